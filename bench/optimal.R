# optimal_equilibrium() with no outside solver, beside highs alone, each on two threads. A third
# argument sets the number of seeds, and a fourth, "alone", leaves out highs. One seed takes about
# an hour with highs, so pick cases by their pattern.
source("bench/common.R")
seeds <- seq_len(as.integer(c(arguments[-(1:2)], 1)[[1]]))
with_peers <- !"alone" %in% arguments

# The textbook programme: a row per link, and one per node.
highs_alone <- function(g, seconds) {
  n <- igraph::vcount(g)
  if (!requireNamespace("highs", quietly = TRUE) || n >= 1e5) {
    return(c(NA, NA))
  }
  ends <- igraph::as_edgelist(g, names = FALSE)
  links <- Matrix::sparseMatrix(c(row(ends)), c(ends), x = 1, dims = c(nrow(ends), n))
  covers <- igraph::as_adjacency_matrix(g) + Matrix::Diagonal(n)
  is_link <- rep(c(TRUE, FALSE), c(nrow(ends), n))
  out <- highs::highs_solve(
    L = rep(1, n), lower = rep(0, n), upper = rep(1, n), types = rep("I", n),
    A = rbind(links, covers), lhs = ifelse(is_link, -Inf, 1), rhs = ifelse(is_link, 1, Inf),
    control = highs::highs_control(threads = 2L, time_limit = seconds, mip_rel_gap = 0)
  )
  c(round(out$objective_value), ceiling(out$info$mip_dual_bound - 1e-6))
}

# The size and the bound that a result had reached by then.
reached <- function(x, seconds) {
  history <- attr(x, "history")
  if (seconds < history$seconds[[1]]) {
    return("")
  }
  paste(history[max(which(history$seconds <= seconds)), c("cost", "bound")], collapse = " / ")
}

compare <- function(title, names, seconds) {
  report(paste0(title, ", ", seconds, " s"), names, function(name) {
    g <- benchmark_graph(name)
    peer <- if (with_peers) highs_alone(g, seconds) else c(NA, NA)
    do.call(rbind, lapply(seeds, function(seed) {
      set.seed(seed)
      time <- system.time(x <- optimal_equilibrium(g, time_limit = seconds, solver = "none"))
      save_record(name, x)
      data.frame(
        reference = reference_size(name),
        at = lapply(c(`0.1` = 0.1, `1` = 1, `10` = 10), reached, x = x),
        x[c("size", "bound")], gap = round(100 * (1 - x$bound / x$size), 2),
        seconds = time[["elapsed"]], highs = peer[[1]], highs_bound = peer[[2]]
      )
    }))
  })
}

proved <- real_networks[reference[real_networks, "best"] == reference[real_networks, "lower_bound"]]
towns <- paste0("towns_", c("France", "Germany", "Italy", "Japan", "UK"))
compare("Small real networks", c(proved, towns, "roads_1e4"), 10)
compare("Larger ones", c("roads_3e4", "villages_8000", "regular3_1e4"), 30)
compare("The hardest", c(
  setdiff(real_networks, proved), "grid_30", "new_york_roads", "geometric10_1e5", "geometric20_1e5"
), 60)
compare("DIMACS and BHOSLIB", rownames(reference)[reference$kind == "benchmark"], 10)

report("A million nodes, in the default annealer's time", c(
  "regular4_1e6", "scalefree_1e6"
), function(name) {
  g <- benchmark_graph(name)
  time <- system.time(annealed <- anneal_bestshot(g))[["elapsed"]]
  solve <- function() optimal_equilibrium(g, time_limit = time, solver = "none")
  c(list(annealer_s = time, annealer = min(annealed$size)), attempt(solve, function(x) x$size))
})
