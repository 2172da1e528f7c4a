# Networks of places against igraph's planar ones, plots, and the game with no planner.
source("bench/common.R")

# Places on a patch of the earth, with about eight others within a kilometre.
places <- function(n) {
  side <- sqrt(n * pi / 8) / 111.195
  withr::with_seed(1, data.frame(lon = stats::runif(n, 0, side), lat = stats::runif(n, 0, side)))
}

report("Linking places", c("places_1e5", "places_1e6"), function(name) {
  x <- places(as.numeric(sub(".*_", "", name)))
  own <- attempt(function() spatial_network(x, 1), igraph::ecount)
  peer <- seconds(function() igraph::sample_grg(nrow(x), sqrt(8 / pi / nrow(x))))
  c(own, sample_grg_s = peer, ratio = own$seconds / peer)
})

report("Drawing a result to a PNG file", c("power", "places_1e5"), function(name) {
  g <- if (name == "power") benchmark_graph(name) else spatial_network(places(1e5), 1)
  x <- optimal_equilibrium(g, time_limit = 1)
  list(seconds = seconds(function() withr::with_png(tempfile(), print(plot(x))), 3))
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
