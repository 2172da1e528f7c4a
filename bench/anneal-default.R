# What anneal_bestshot(g) reaches with no other argument: the worst of three seeds.
source("bench/common.R")

cases <- c(real_networks, "regular4_1e6", "scalefree_1e6")
report("The default call, two threads", cases, function(name) {
  g <- benchmark_graph(name)
  size <- time <- NULL
  for (seed in if (name %in% real_networks) 1:3 else 1) {
    set.seed(seed)
    time <- c(time, system.time(runs <- anneal_bestshot(g))[["elapsed"]])
    size <- c(size, min(runs$size))
  }
  best <- reference_size(name)
  list(
    runs = nrow(runs), steps = runs$steps[[1]], epsilon = runs$epsilon[[1]], reference = best,
    size = max(size), percent_above = round(100 * (max(size) / best - 1), 1), seconds = max(time)
  )
})
