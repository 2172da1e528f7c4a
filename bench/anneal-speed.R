# Steps per second against the plain annealer, the floor that memory sets, the gain from a second
# thread, and memory.
source("bench/common.R")
Sys.setenv(PKG_CXXFLAGS = "-std=c++17")
Rcpp::sourceCpp("bench/plain_annealer.cpp")
Rcpp::sourceCpp("bench/random_reads.cpp")

# The least processor time of each call. They take turns, so that a change in the machine's speed
# touches all of them.
race <- function(...) {
  once <- function(call) processor_seconds(system.time(call()))
  calls <- list(...)
  apply(replicate(3, vapply(calls, once, 0)), 1, min)
}
integer_edges <- function(g) matrix(as.integer(igraph::as_edgelist(g)), ncol = 2)

steps <- c(
  regular4_20 = 1e7, scalefree_20 = 1e7, regular4_60 = 1e7, regular4_1e4 = 1e7, regular4_1e6 = 1e7,
  facebook_combined = 3e5, `as-22july06` = 3e5
)
report("One thread, whole R call", names(steps), function(name) {
  g <- benchmark_graph(name)
  edges <- integer_edges(g)
  count <- steps[[name]]
  epsilon <- unique(c(bestshot:::default_epsilon(list(n = igraph::vcount(g)), count), 0.5))
  times <- vapply(epsilon, function(epsilon) {
    race(
      function() plain_annealer(igraph::vcount(g), edges, count, epsilon),
      function() anneal_bestshot(g, epsilon, count, runs = 1, threads = 1)
    )
  }, c(0, 0))
  list(
    epsilon = epsilon, plain_ns = 1e9 * times[1, ] / count, bestshot_ns = 1e9 * times[2, ] / count,
    ratio = times[1, ] / times[2, ]
  )
})

sizes <- c(20, 40, 60, 90, 150, 300, 1000)
cases <- paste0(rep(c("regular4_", "scalefree_"), each = length(sizes)), sizes)
report("The default call on one thread, without and with incentives", cases, function(name) {
  g <- benchmark_graph(name)
  edges <- integer_edges(g)
  runs <- anneal_bestshot(g)
  plain <- function(k) plain_annealer(igraph::vcount(g), edges, runs$steps[k], runs$epsilon[k], k)
  # Two runs stand for all of them.
  times <- race(
    function() lapply(1:2, plain), function() anneal_bestshot(g, threads = 1),
    function() anneal_bestshot(g, threads = 1, incentives = TRUE)
  )
  list(
    kept = sum(runs$accepted) / sum(runs$steps), ratio = nrow(runs) / 2 * times[[1]] / times[[2]],
    with_incentives = nrow(runs) / 2 * times[[1]] / times[[3]]
  )
})

# A step must read each node that it draws, until one does not contribute. If it is kept, it must
# also read the links of each node that changes its action, and tell each neighbour.
report("The floor that memory sets", "regular4_1e6", function(name) {
  g <- benchmark_graph(name)
  n <- igraph::vcount(g)
  count <- steps[[name]]
  plain <- plain_annealer(n, integer_edges(g), count, 0.5)
  reads <- n / (n - plain[["final"]]) + plain[["changes"]] / count * (1 + mean(igraph::degree(g)))
  # The engine's arrays take 52 bytes for each node of this network.
  megabytes <- 52 * n / 1e6
  times <- 1e9 / count * race(
    function() random_reads(megabytes, 0), function() random_reads(megabytes, reads * count),
    function() anneal_bestshot(g, 0.5, 0, threads = 1),
    function() anneal_bestshot(g, 0.5, count, threads = 1)
  )
  least <- times[[2]] - times[[1]]
  list(
    reads_per_step = reads, ns_per_read = least / reads, floor_ns = least, set_up_ns = times[[3]],
    step_ns = times[[4]] - times[[3]], over_floor = (times[[4]] - times[[3]]) / least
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
