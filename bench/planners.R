# What the learner, the uniform planner and the degree planner pay to come within 5% of the
# reference size: the median flips, and the median incentives, which count the reversals too. The
# last two planners get their best epsilon for each figure on each network, chosen with hindsight.
source("bench/common.R")

epsilons <- c(0.7, 0.5, 1, 0.4, 2, 0.3, 5, 0.2)
most_flips <- 1e5

# A run that does not reach the goal counts with what it has paid, so a figure may be a lower limit.
median_prices <- function(g, target, goal, runs) {
  set.seed(1)
  runs <- anneal_bestshot(
    g, epsilons, most_flips, runs, target = target, goal = goal, trace = 0, incentives = TRUE
  )
  by_rate <- function(paid) min(tapply(paid, match(runs$epsilon, runs$epsilon), stats::median))
  c(flips = by_rate(runs$steps), incentives = by_rate(runs$incentives))
}

compare <- function(title, names, runs = 31) {
  gains <- NULL
  report(title, names, function(name) {
    set.seed(7)
    g <- if (name == "paper_200") sample_scale_free(200) else benchmark_graph(name)
    best <- reference_size(name)
    if (is.na(best)) best <- optimal_equilibrium(g, iterations = 1000)$size
    paid <- sapply(c("uniform", "degree", "learn"), median_prices, g = g, 1.05 * best, runs)
    gain <- paid[, "uniform"] / paid[, "learn"]
    gains <<- rbind(gains, gain)
    c(as.list(paid["incentives", ]), gain = gain[["incentives"]], gain_in_flips = gain[["flips"]])
  })
  if (length(gains) > 0) cat("Geometric means of the gains:", exp(colMeans(log(gains))), "\n")
}

compare("Networks that had no part in her design", c(
  "roads_400", "geometric10_400", "towns_Austria", "towns_Greece", "smallworld_300", "blocks_300",
  "C250.9", "hamming8-2"
))
compare("Networks that were watched while she was tuned", c(
  "dolphins", "football", "jazz", "nc_counties_sids2", "email-Eu-core", "regular4_200", "paper_200",
  "scalefree_300", "regular3_300", "grid_12", "tree_300", "knights_12", "sparse_300", "torus_12",
  "kings_16", "towns_Netherlands", "regular4_500", "towns_Portugal", "cities_200"
))
compare("A village, whose runs are short and vary widely", "karnataka_village1_individuals", 601)
