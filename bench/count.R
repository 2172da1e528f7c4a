# Exact counts, their limits, and the Bethe estimate. Run the longest cases alone, by their pattern.
source("bench/common.R")

report("Against igraph", c("regular4_56", "dense_150"), function(name) {
  g <- benchmark_graph(name)
  theirs <- seconds(function() igraph::count_max_cliques(igraph::complementer(g)), 3)
  ours <- seconds(function() count_equilibria(g), 3)
  list(igraph_s = theirs, bestshot_s = ours, ratio = theirs / ours)
})

digits <- function(x) {
  total <- x$exact[[1]]
  if (nchar(total) > 45) sprintf("%s... (%d digits)", substr(total, 1, 20), nchar(total)) else total
}
total <- function(g, ...) attempt(function() count_equilibria(g, by_size = FALSE, ...), digits)

report("The total", c(
  "cities_100", paste0("towns_", c("France", "Italy", "Japan", "Germany", "UK")), "kings_12",
  "torus_9", "grid_14", "knights_10", "sparse_100", "torus_10", "grid_18", "football"
), function(name) {
  g <- benchmark_graph(name)
  total(g)
})

report("By size", c(
  "dolphins", "nc_counties_sids2", "cities_100", "grid_10", "grid_14", "links_1000", "cycle_2000",
  "tree_2000"
), function(name) {
  g <- benchmark_graph(name)
  attempt(function() count_equilibria(g), function(x) paste(nrow(x), "sizes"))
})

report("New totals, in two random orders of the nodes", c(
  "power", "kings_19", "torus_11", "knights_11"
), function(name) {
  g <- benchmark_graph(name)
  counts <- lapply(1:2, function(seed) {
    shuffled <- igraph::permute(g, withr::with_seed(seed, sample.int(igraph::vcount(g))))
    call <- function() count_equilibria(shuffled, by_size = FALSE, memory_limit = 8e9)
    data.frame(attempt(call, function(x) x$exact))
  })
  do.call(rbind, counts)
})

report("Out of reach", c(
  "regular4_1e4", "regular3_300", "grid_40", "facebook_combined", "us_county_adjacency"
), function(name) {
  g <- benchmark_graph(name)
  total(g)
})

report("Limits of 3 s, and of 50 MB", c("grid_22", "grid_24"), function(name) {
  g <- benchmark_graph(name)
  c(time = total(g, time_limit = 3), memory = total(g, memory_limit = 5e7))
})

report("The Bethe estimate", c("regular3_1e5", "regular4_1e5", "scalefree_1e5"), function(name) {
  g <- benchmark_graph(name)
  attempt(function() suppressWarnings(count_equilibria(g, "bethe")), function(x) {
    sprintf("sizes %d to %d, %d converged", min(x$size), max(x$size), sum(x$converged))
  })
})
