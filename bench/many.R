# One call for 1,000 networks of 50 nodes, as a ratio to a loop over them. Below 1 is faster.
source("bench/common.R")

set.seed(1)
graphs <- replicate(1000, igraph::sample_gnm(50, 100), simplify = FALSE)
calls <- list(
  optimal_equilibrium = optimal_equilibrium, first_best = first_best,
  count_equilibria = count_equilibria, play_bestshot = play_bestshot,
  anneal_bestshot = function(g) anneal_bestshot(g, steps = 1e4)
)
report("Seconds, the least of three tries", names(calls), function(name) {
  least <- function(f) min(replicate(3, system.time(f())[["elapsed"]]))
  together <- least(function() calls[[name]](graphs))
  loop <- least(function() lapply(graphs, calls[[name]]))
  data.frame(together, loop, ratio = round(together / loop, 2))
})
