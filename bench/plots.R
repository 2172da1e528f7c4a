# Drawing results to a PNG file, against a plain ggplot2 scatter plot of as many points.
source("bench/common.R")

# Points on a patch of the earth, with about eight others within a kilometre.
scattered <- function(n) {
  side <- sqrt(n * pi / 8) / 111.195
  data.frame(
    name = paste("Place", seq_len(n)),
    lon = stats::runif(n, 0, side), lat = stats::runif(n, 0, side)
  )
}

result_to_draw <- function(name) {
  set.seed(1)
  n <- as.numeric(sub(".*_", "", name))
  switch(sub("_.*", "", name),
    places = optimal_equilibrium(spatial_network(scattered(n), 1, quiet = TRUE), iterations = 1),
    sites = {
      demand <- scattered(n)
      g <- spatial_network(demand, 5, sites = demand[seq_len(n / 10), ], quiet = TRUE)
      first_best(g, iterations = 1)
    },
    polygons = {
      square <- sf::st_bbox(c(xmin = 0, ymin = 0, xmax = 1, ymax = 1))
      optimal_equilibrium(sf::st_make_grid(square, n = round(sqrt(n))), iterations = 1)
    },
    optimal_equilibrium(benchmark_graph(name), iterations = 1)
  )
}

# Seconds of processor time to make a plot and draw it on 7 x 7 inches at 150 pixels an inch.
drawing_seconds <- function(make) {
  draw <- function() withr::with_png(tempfile(), print(make()), 1050, 1050, res = 150)
  stats::median(replicate(3, system.time(draw())[["user.self"]]))
}

cases <- c("places_1e5", "sites_1e5", "polygons_1e4", "tree_5e3")
report("Drawing a result", cases, function(name) {
  x <- result_to_draw(name)
  points <- scattered(as.numeric(sub(".*_", "", name)))
  peer <- drawing_seconds(function() {
    ggplot2::ggplot(points, ggplot2::aes(lon, lat)) + ggplot2::geom_point()
  })
  service <- drawing_seconds(function() plot(x, "service"))
  network <- drawing_seconds(function() plot(x, "network"))
  list(service_s = service, network_s = network, scatter_s = peer, ratio = service / peer)
})
