# Proposals per second against the plain annealer, the gain from a second thread, and memory.
source("bench/common.R")
Rcpp::sourceCpp(file.path(shared, "bench", "plain_annealer.cpp"))

steps <- c(
  regular4_20 = 1e7, regular4_1e4 = 1e7, regular4_1e6 = 1e7,
  facebook_combined = 3e5, `as-22july06` = 3e5
)
report("One thread, whole R call", names(steps), function(name) {
  g <- benchmark_graph(name)
  edges <- igraph::as_edgelist(g)
  storage.mode(edges) <- "integer"
  count <- steps[[name]]
  epsilon <- c(0.5, bestshot:::default_epsilon(list(n = igraph::vcount(g)), count))
  # The two take turns, so that a change in the machine's speed touches both.
  times <- vapply(epsilon, function(epsilon) {
    apply(MARGIN = 1, FUN = min, replicate(3, c(
      seconds(function() plain_annealer(igraph::vcount(g), edges, count, epsilon)),
      seconds(function() anneal_bestshot(g, epsilon, count, runs = 1, threads = 1))
    )))
  }, c(0, 0))
  list(
    epsilon = epsilon, plain_ns = 1e9 * times[1, ] / count, bestshot_ns = 1e9 * times[2, ] / count,
    ratio = times[1, ] / times[2, ]
  )
})

report("Eight runs of 10^7 steps", "regular4_1e4", function(name) {
  g <- benchmark_graph(name)
  time <- function(threads) {
    seconds(function() anneal_bestshot(g, 0.5, 1e7, runs = 8, threads = threads), 3)
  }
  times <- c(time(1), time(2))
  list(one_thread_s = times[[1]], two_threads_s = times[[2]], ratio = times[[1]] / times[[2]])
})

report("Memory beyond the igraph object, two runs on two threads", "regular4_1e6", function(name) {
  g <- benchmark_graph(name)
  peak <- function(steps) peak_megabytes(function() anneal_bestshot(g, 0.5, steps, runs = 2))
  list(mb_1e6_steps = peak(1e6), mb_1e8_steps = peak(1e8))
})
