# first_best() beside highs, with equal and with unequal costs, and beside the cheapest equilibrium.
source("bench/solver-common.R")

compare <- function(title, names, seconds, costs = function(g) NULL) {
  report(paste0(title, ", ", seconds, " s"), names, function(name) {
    g <- benchmark_graph(name)
    beside_highs(first_best, g, seconds, costs(g))
  })
}

known <- first_best_reference
compare("Proved by HiGHS or SCIP", rownames(known)[which(known$best == known$lower_bound)], 10)
compare("Maps", c("us_county_adjacency", "philadelphia_roads"), 20)
compare("A large map", "new_york_roads", 60)
compare("PACE 2025", c("pace_063", "pace_094", "pace_046"), 30)

random_costs <- function(g) withr::with_seed(1, sample.int(100, igraph::vcount(g), replace = TRUE))
compare("Costs drawn from 1 to 100", c(
  "power", "wiki_vote", "us_county_adjacency", "philadelphia_roads"
), 10, random_costs)

report("Beside the cheapest equilibrium, 2 s each", c(
  "us_county_adjacency", "towns_UK", "grid_30", "regular3_1e4", "geometric20_1e4", "C1000.9",
  "frb59-26-1", "hamming8-2"
), function(name) {
  g <- benchmark_graph(name)
  do.call(rbind, lapply(seeds, function(seed) {
    size <- function(solve) withr::with_seed(seed, solve(g, time_limit = 2, threads = 2)$size)
    data.frame(seed, first_best = size(first_best), equilibrium = size(optimal_equilibrium))
  }))
})
