# first_best() beside highs, with equal and with unequal costs.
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
compare("PACE 2025", c("pace_063", "pace_094", "pace_046", "pace_017"), 30)

random_costs <- function(g) withr::with_seed(1, sample.int(100, igraph::vcount(g), replace = TRUE))
compare("Costs drawn from 1 to 100", c(
  "power", "wiki_vote", "us_county_adjacency", "philadelphia_roads"
), 10, random_costs)
