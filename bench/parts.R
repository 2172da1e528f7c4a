# What each part of the solver earns. It leaves out one part at a time, on five seeds and two
# threads, and on the networks where that part runs. The pattern picks some of the parts. A third
# argument, "everywhere", tries each part on all of these networks, which takes about half an hour.
source("bench/common.R")

equilibrium <- function(name, seconds = 2, costs = function(g) NULL) {
  list(name = name, solve = optimal_equilibrium, seconds = seconds, costs = costs)
}
cover <- function(name, seconds = 2) {
  utils::modifyList(equilibrium(name, seconds), list(solve = first_best))
}
cases <- list(
  counties = equilibrium("us_county_adjacency"),
  facebook = equilibrium("facebook_combined", 1),
  email = equilibrium("email-Eu-core"),
  pgp = equilibrium("pgp_trust"),
  philadelphia = equilibrium("philadelphia_roads"),
  power = equilibrium("power"),
  new_york = equilibrium("new_york_roads"),
  towns_sqrt_costs = equilibrium("towns_Italy", costs = function(g) sqrt(1 + igraph::degree(g))),
  dense_costs = equilibrium("C500.9", 1, function(g) 10 + seq_len(igraph::vcount(g)) %% 7),
  haverford = equilibrium("college_haverford"),
  grid = equilibrium("grid_100", 1),
  C2000.9 = equilibrium("C2000.9", 4),
  san1000 = equilibrium("san1000", 5),
  pace_094_first_best = cover("pace_094")
)

# The names are those of src/solve/toolkit.h.
parts <- list(
  annealing = "new_york", restarts = "facebook", forced_windows = "facebook", tabu = "dense_costs",
  clashes = "haverford", beam = "grid",
  windows = "philadelphia", swaps = "C2000.9", weighting = "pace_094_first_best",
  lifted_covers = "email", zero_half_cuts = "pgp", whole_dp = "towns_sqrt_costs", regions = "power",
  branch_and_cut = "email", branch_and_bound = "san1000"
)
if ("everywhere" %in% arguments) parts[] <- list(names(cases))

left_out <- character()
run_solver <- get("run_solver", asNamespace("bestshot"))
utils::assignInNamespace("run_solver", ns = "bestshot", function(game, request, ...) {
  run_solver(game, c(request, list(left_out = left_out)), ...)
})

# The mean cost, bound and seconds over the seeds, each with its standard error.
measure <- function(case, part = character()) {
  g <- benchmark_graph(case$name)
  left_out <<- part
  runs <- vapply(1:5, function(seed) {
    set.seed(seed)
    time <- system.time(
      x <- case$solve(g, case$costs(g), time_limit = case$seconds, threads = 2)
    )
    c(x$cost, x$bound, time[["elapsed"]])
  }, c(cost = 0, bound = 0, seconds = 0))
  errors <- apply(runs, 1, stats::sd) / sqrt(ncol(runs))
  as.list(stats::setNames(sprintf("%.1f (%.1f)", rowMeans(runs), errors), rownames(runs)))
}

as_it_is <- list()
report("Means of five seeds, with their standard errors", names(parts), function(part) {
  do.call(rbind, lapply(parts[[part]], function(name) {
    if (is.null(as_it_is[[name]])) as_it_is[[name]] <<- measure(cases[[name]])
    data.frame(network = name, as_it_is[[name]], changed = measure(cases[[name]], part))
  }))
})
