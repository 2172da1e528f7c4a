# Listing against igraph, the k cheapest, and importance against a count.
source("bench/common.R")
igraph::igraph_options(return.vs.es = FALSE)

report("Listing", "regular4_56", function(name) {
  g <- benchmark_graph(name)
  # igraph 1.3.5 knows its independent-set lister by another name.
  exported <- intersect(c("max_ivs", "maximal_ivs"), getNamespaceExports("igraph"))
  lister <- getExportedValue("igraph", exported[[1]])
  cliques <- seconds(function() igraph::max_cliques(igraph::complementer(g)), 3)
  sets <- seconds(function() lister(g))
  ours <- seconds(function() equilibria(g), 3)
  list(
    equilibria = nrow(equilibria(g)), max_cliques_s = cliques, ivs_s = sets, bestshot_s = ours,
    ratio = min(cliques, sets) / ours
  )
})

headline <- function(x) utils::capture.output(print(x))[[1]]

report("Refusing to list", c(
  "links_60", "cycle_1e5", "jazz", "football", "dense_1000"
), function(name) {
  g <- benchmark_graph(name)
  attempt(function() equilibria(g), headline)
})

report("The 100 cheapest and every node's importance, with unequal costs", c(
  "nc_counties_sids2", "cities_100", "grid_12"
), function(name) {
  g <- benchmark_graph(name)
  cost <- withr::with_seed(1, stats::runif(igraph::vcount(g), 1, 2))
  count <- seconds(function() count_equilibria(g), 5)
  importance <- seconds(function() node_importance(g, cost), 5)
  list(
    best_100_s = seconds(function() equilibria(g, cost = cost, best = 100), 5), count_s = count,
    importance_s = importance, ratio = importance / count
  )
})
