# Networks of places against igraph's planar ones, their files, and the game with no planner.
source("bench/common.R")

# Places on a patch of the earth, with about eight others within a kilometre.
places <- function(n) {
  side <- sqrt(n * pi / 8) / 111.195
  withr::with_seed(1, data.frame(lon = stats::runif(n, 0, side), lat = stats::runif(n, 0, side)))
}

report("Linking places", c("places_1e5", "places_1e6"), function(name) {
  x <- places(as.numeric(sub(".*_", "", name)))
  own <- attempt(function() spatial_network(x, 1, quiet = TRUE), igraph::ecount)
  peer <- seconds(function() igraph::sample_grg(nrow(x), sqrt(8 / pi / nrow(x))))
  c(own, sample_grg_s = peer, ratio = own$seconds / peer)
})

report("Linking places to 10,000 sites, about eight in reach of each", "sites_1e6", function(name) {
  x <- cbind(name = paste("Place", seq_len(1e6)), places(1e6))
  sites <- x[seq_len(1e4), ]
  own <- attempt(function() spatial_network(x, 10, sites = sites, quiet = TRUE), igraph::ecount)
  peer <- seconds(function() igraph::sample_grg(nrow(x), sqrt(16 / pi / nrow(x))))
  c(own, sample_grg_s = peer, ratio = own$seconds / peer)
})

report("Reading a CSV file, against read.csv()", c("places_file", "pairs_file"), function(name) {
  x <- places(2e5)
  if (name == "pairs_file") x <- igraph::as_data_frame(spatial_network(x, 1, quiet = TRUE))
  file <- withr::local_tempfile()
  utils::write.csv(x, file, row.names = FALSE)
  own <- seconds(function() spatial_network(file, 0.5, quiet = TRUE))
  peer <- seconds(function() utils::read.csv(file))
  list(rows = nrow(x), seconds = own, read_csv_s = peer, ratio = own / peer)
})

report("Best response until it settles, against a random start of the mechanism", c(
  "regular4_1e6", "scalefree_1e6"
), function(name) {
  g <- benchmark_graph(name)
  own <- seconds(function() play_bestshot(g), 3)
  peer <- seconds(function() anneal_bestshot(g, steps = 0), 3)
  list(seconds = own, peer = peer, ratio = own / peer)
})

report("A thousand mistakes a node", "regular4_1e3", function(name) {
  g <- benchmark_graph(name)
  time <- function(mistakes) {
    seconds(function() play_bestshot(g, mistakes = mistakes, steps = 1e6 / mistakes), 3)
  }
  list(at_1e_3 = time(1e-3), at_1e_6 = time(1e-6))
})

report("Stable equilibria of the paper's examples", c("regular", "scale_free"), function(name) {
  list(seconds = seconds(function() stable_equilibria(bestshot_example(name))))
})
