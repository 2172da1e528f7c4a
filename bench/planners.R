# The learner against the uniform and the degree planner: the median flips to come within 5% of the
# reference size and to reach it, and the mean best size after 300, 3,000 and 30,000 flips. The
# other two get their best epsilon for each figure on each network, chosen with hindsight.
source("bench/common.R")

epsilons <- c(0.7, 0.5, 1, 0.4, 2, 0.3, 5, 0.2)
most_flips <- 1e5

run <- function(g, target, epsilon, steps, runs, goal) {
  set.seed(1)
  anneal_bestshot(g, epsilon, steps, runs, target = target, goal = goal, trace = 0)
}

# Inf if most runs never reach their goal.
median_flips <- function(runs) stats::median(ifelse(runs$stop_reason == "goal", runs$steps, Inf))

# No run needs to go far past the least median so far.
fewest_flips <- function(g, target, runs, goal) {
  fewest <- Inf
  for (epsilon in epsilons) {
    steps <- min(ceiling(fewest), most_flips)
    fewest <- min(fewest, median_flips(run(g, target, epsilon, steps, runs, goal)))
  }
  fewest
}

least_mean_size <- function(g, steps, runs, goal) {
  found <- run(g, "uniform", epsilons, steps, runs, goal)
  min(tapply(found$size, found$epsilon, mean))
}

# A gain is a lower limit where the uniform planner needs more than `most_flips`.
measure <- function(name, seeds) {
  set.seed(7)
  g <- if (name == "paper_200") sample_scale_free(200) else benchmark_graph(name)
  best <- reference_size(name)
  set.seed(1)
  if (is.na(best)) best <- optimal_equilibrium(g, iterations = 1000)$size
  near <- c(
    uniform = fewest_flips(g, "uniform", seeds, 1.05 * best),
    degree = fewest_flips(g, "degree", seeds, 1.05 * best),
    learner = median_flips(run(g, "learn", NULL, 30000, seeds, 1.05 * best))
  )
  long <- run(g, "learn", NULL, 30000, 11, best)
  list(
    best = best, uniform = near[["uniform"]], degree = near[["degree"]],
    learner = near[["learner"]], gain = min(near[["uniform"]], most_flips) / near[["learner"]],
    u_best = fewest_flips(g, "uniform", 31, best), l_best = median_flips(long),
    u_300 = least_mean_size(g, 300, seeds, best),
    l_300 = mean(run(g, "learn", NULL, 300, seeds, best)$size),
    u_3000 = least_mean_size(g, 3000, 31, best),
    l_3000 = mean(run(g, "learn", NULL, 3000, 11, best)$size),
    u_30000 = least_mean_size(g, 30000, 11, best), l_30000 = mean(long$size)
  )
}

compare <- function(title, names, seeds = 51) {
  gains <- NULL
  report(title, names, function(name) {
    row <- measure(name, seeds)
    gains <<- c(gains, row$gain)
    row
  })
  if (length(gains) > 0) cat("Geometric mean of the gains:", exp(mean(log(gains))), "\n")
}

options(width = 160)
compare("The main networks", c(
  "dolphins", "football", "jazz", "nc_counties_sids2", "email-Eu-core", "regular4_200"
))
compare("Networks that had no part in her design", c(
  "roads_400", "geometric10_400", "towns_Austria", "towns_Greece", "smallworld_300", "blocks_300",
  "C250.9", "hamming8-2"
))
compare("Further networks that were watched while she was tuned", c(
  "paper_200", "scalefree_300", "regular3_300", "grid_12", "tree_300", "knights_12", "sparse_300",
  "torus_12", "kings_16", "towns_Netherlands", "regular4_500", "towns_Portugal", "cities_200"
))
compare("A village, whose goal lies close to the start", "karnataka_village1_individuals", 301)
