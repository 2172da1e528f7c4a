# optimal_equilibrium() beside the integer-programming solver alone and the annealer, each with the
# same time and two threads, over three seeds. The whole table takes about two hours. A third
# argument sets the number of seeds, and a fourth, "alone", leaves out the peers.
source("bench/common.R")
seeds <- seq_len(as.integer(c(arguments[-(1:2)], 3)[[1]]))
with_peers <- !"alone" %in% arguments

# The textbook programme: a row per link, and one per node.
highs_alone <- function(g, seconds) {
  n <- igraph::vcount(g)
  if (!requireNamespace("highs", quietly = TRUE) || n > 1e5) {
    return(c(NA, NA))
  }
  ends <- igraph::as_edgelist(g)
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

# Two runs, with as many steps as a pilot says will fit.
annealer_alone <- function(g, seconds) {
  pilot <- system.time(runs <- anneal_bestshot(g))[["elapsed"]]
  steps <- ceiling(sum(runs$steps) / 2 * seconds / pilot)
  min(anneal_bestshot(g, steps = steps, runs = 2)$size)
}

compare <- function(title, names, seconds) {
  report(paste0(title, ", ", seconds, " s"), names, function(name) {
    g <- benchmark_graph(name)
    found <- do.call(rbind, lapply(seeds, function(seed) {
      set.seed(seed)
      time <- system.time(x <- optimal_equilibrium(g, time_limit = seconds))[["elapsed"]]
      save_record(name, x)
      data.frame(x[c("size", "bound", "proved")], time = time)
    }))
    peers <- if (with_peers) c(highs_alone(g, seconds), annealer_alone(g, seconds)) else rep(NA, 3)
    list(
      reference = reference_size(name), sizes = toString(found$size), bound = min(found$bound),
      proved = sum(found$proved), seconds = round(max(found$time), 2), highs = peers[[1]],
      highs_bound = peers[[2]], annealer = peers[[3]]
    )
  })
}

# A set that beats both the reference table and the saved one replaces the saved one.
save_record <- function(name, x) {
  file <- file.path("bench", "records", paste0(name, ".txt"))
  saved <- if (file.exists(file)) length(scan(file, quiet = TRUE))
  if (isTRUE(x$size < min(reference_size(name), saved))) {
    writeLines(strwrap(paste(x$contributors[[1]], collapse = " "), 100), file)
  }
}

proved <- real_networks[reference[real_networks, "best"] == reference[real_networks, "lower_bound"]]
open <- c("email-Eu-core", "us_county_adjacency", "facebook_combined")
compare("Proved optima", proved, 2)
compare("Proved optima", c("power", "ca-GrQc"), 60)
compare("Open real networks and a grid", c(open, "grid_30"), 10)
compare("Hubs, and a random 3-regular network", c("as-22july06", "regular3_1e4"), 30)
compare("Hard benchmarks", rownames(reference)[reference$kind == "benchmark"], 60)

report("A million nodes, in the default annealer's time", c(
  "regular4_1e6", "scalefree_1e6"
), function(name) {
  g <- benchmark_graph(name)
  time <- system.time(annealed <- anneal_bestshot(g))[["elapsed"]]
  solve <- function() optimal_equilibrium(g, time_limit = time)
  c(list(annealer_s = time, annealer = min(annealed$size)), attempt(solve, function(x) x$size))
})
