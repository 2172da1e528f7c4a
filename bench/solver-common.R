# What the benchmarks of the solver share. A third argument sets the number of seeds, and a fourth,
# "alone", leaves out the peer.
source("bench/common.R")
seeds <- seq_len(as.integer(c(arguments[-(1:2)], 1)[[1]]))
with_peer <- !"alone" %in% arguments && requireNamespace("highs", quietly = TRUE)

# The cost and the bound that highs reaches on two threads, on the textbook programme: a row per
# node and, for an equilibrium, one per link.
highs_alone <- function(g, seconds, cost = NULL, independent = TRUE) {
  n <- igraph::vcount(g)
  if (!with_peer || n >= 1e5) {
    return(c(NA, NA))
  }
  ends <- igraph::as_edgelist(g, names = FALSE)[seq_len(independent * igraph::ecount(g)), ]
  links <- Matrix::sparseMatrix(c(row(ends)), c(ends), x = 1, dims = c(nrow(ends), n))
  covers <- igraph::as_adjacency_matrix(g) + Matrix::Diagonal(n)
  is_link <- rep(c(TRUE, FALSE), c(nrow(ends), n))
  out <- highs::highs_solve(
    L = if (is.null(cost)) rep(1, n) else cost, lower = rep(0, n), upper = rep(1, n),
    types = rep("I", n), A = rbind(links, covers),
    lhs = ifelse(is_link, -Inf, 1), rhs = ifelse(is_link, 1, Inf),
    control = highs::highs_control(threads = 2L, time_limit = seconds, mip_rel_gap = 0)
  )
  c(round(out$objective_value), ceiling(out$info$mip_dual_bound - 1e-6))
}

# The cost and the bound that a result had reached by then.
reached <- function(x, seconds) {
  history <- attr(x, "history")
  if (seconds < history$seconds[[1]]) {
    return("")
  }
  paste(history[max(which(history$seconds <= seconds)), c("cost", "bound")], collapse = " / ")
}

# A row for each seed, with what solve() reaches on two threads and what the peer does. `keep` is
# called on each result.
beside_highs <- function(solve, g, seconds, cost = NULL, keep = identity) {
  force(g)
  time <- system.time(peer <- highs_alone(g, seconds, cost, !identical(solve, first_best)))
  do.call(rbind, lapply(seeds, function(seed) {
    set.seed(seed)
    x <- NULL
    ours <- attempt(function() x <<- solve(g, cost, time_limit = seconds, threads = 2), keep)
    data.frame(
      at_1_s = reached(x, 1), cost = x$cost, bound = x$bound,
      gap = round(100 * (1 - x$bound / x$cost), 2), seconds = round(ours$seconds, 2), mb = ours$mb,
      highs = peer[[1]], highs_bound = peer[[2]], highs_s = round(time[["elapsed"]], 2)
    )
  }))
}
