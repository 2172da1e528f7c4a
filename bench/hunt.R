# Searches the DIMACS and BHOSLIB graphs for a size, and saves what beats the published one. Further
# arguments are the seconds, the number of seeds, and how far below the published size to aim.
source("bench/common.R")
settings <- c(seconds = 60, seeds = 1, below = 1)
settings[seq_along(arguments[-(1:2)])] <- as.numeric(arguments[-(1:2)])

hard <- rownames(reference)[reference$kind %in% c("benchmark", "record")]
report("Seconds to the goal, in calls of 3 s that each go on from the last", hard, function(name) {
  g <- benchmark_graph(name)
  goal <- reference_size(name) - settings[["below"]]
  do.call(rbind, lapply(seq_len(settings[["seeds"]]), function(seed) {
    set.seed(seed)
    x <- NULL
    used <- 0
    while (used < settings[["seconds"]] && !isTRUE(x$size <= goal)) {
      x <- optimal_equilibrium(g, time_limit = 3, start = x)
      used <- used + 3
    }
    save_record(name, x)
    data.frame(published = reference_size(name), size = x$size, seconds = used)
  }))
})
