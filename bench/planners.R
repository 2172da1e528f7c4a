# How many flips each planner needs to come within 5% of the reference size: medians over seeds.
# The uniform and the degree planner get their best epsilon on each network, chosen with hindsight.
# The learner has one epsilon for all.
source("bench/common.R")

flips <- function(g, goal, target, epsilons, most_steps, seeds) {
  tries <- vapply(epsilons, function(epsilon) {
    set.seed(1)
    runs <- anneal_bestshot(g, epsilon, most_steps, seeds, target = target, goal = goal, trace = 0)
    missed <- ifelse(runs$stop_reason == "goal", 0, Inf)
    c(
      stats::median(runs$steps + missed), stats::median(runs$steps - runs$accepted + missed),
      epsilon
    )
  }, numeric(3))
  best <- tries[, which.min(tries[1, ])]
  stats::setNames(as.list(best), paste0(target, c("", "_backs", "_eps")))
}

compare <- function(title, names, seeds = 100) {
  ratios <- NULL
  report(title, names, function(name) {
    g <- benchmark_graph(name)
    best <- reference_size(name)
    if (is.na(best)) best <- optimal_equilibrium(g, iterations = 1000)$size
    grid <- c(0.2, 0.3, 0.4, 0.5, 0.7, 1, 2, 5)
    row <- c(
      flips(g, 1.05 * best, "uniform", grid, 1e5, seeds),
      flips(g, 1.05 * best, "degree", grid, 1e5, seeds),
      flips(g, 1.05 * best, "learn", 0.4, 2e4, seeds)[1:2]
    )
    ratios <<- c(ratios, row$uniform / row$learn)
    c(row, list(ratio = row$uniform / row$learn))
  })
  if (length(ratios) > 0) cat("Geometric mean of the ratios:", exp(mean(log(ratios))), "\n")
}

compare("Flips and switch-backs", c(
  "dolphins", "football", "jazz", "nc_counties_sids2", "email-Eu-core", "regular4_200"
))
compare("A village, whose goal lies close to the start", "karnataka_village1_individuals", 500)
compare("Networks that were watched while the learner was tuned", c(
  "scalefree_300", "regular3_300", "grid_12", "tree_300", "knights_12"
))
compare("Networks that had no part in her design", c(
  "sparse_300", "torus_12", "kings_16", "towns_Netherlands", "regular4_500"
))
