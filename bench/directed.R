# Service in one direction, and the least subsidy, beside the values that other solvers proved.
source("bench/common.R")

directed <- known_sizes("directed/reference.tsv")
report("Along arcs: seconds to prove each size, and to count", rownames(directed), function(name) {
  file <- supplied_file(paste0("directed/", name, ".csv.gz"))
  game <- bestshot_game(read_network(file, direction = "to", quiet = TRUE))
  calls <- list(
    first_best = function() first_best(game), cheapest = function() optimal_equilibrium(game),
    costliest = function() optimal_equilibrium(game, worst = TRUE)
  )
  times <- Map(names(calls), calls, f = function(question, call) {
    time <- system.time(x <- call())[["elapsed"]]
    stopifnot(x$proved, x$size == directed[name, question])
    # A first best goes on to lower its subsidy after the proof, which its history times.
    if (question == "first_best") c(max(attr(x, "history")$seconds), time) else time
  })
  known <- directed[name, "equilibria"]
  count <- function() stopifnot(sum(count_equilibria(game)$count) == known)
  counting <- if (is.na(known)) NA else seconds(count)
  c(first_best = times[[1]][[1]], with_subsidy = times[[1]][[2]], times[-1], count = counting)
})

# SCIP 10 proved these on one core, and found nothing for pgp_trust in 15 seconds.
scip <- data.frame(
  row.names = c(
    "dolphins", "jazz", "karnataka_village1_individuals", "karnataka_19_villages", "power",
    "ca-GrQc", "email-Eu-core", "pgp_trust"
  ),
  least = c(2, 5, 8, 346, 200, 295, 59, NA), seconds = c(0.02, 0.5, 0.6, 19, 6, 9, 8, NA)
)
report("The least subsidy on one thread, and a plain call's", rownames(scip), function(name) {
  g <- benchmark_graph(name)
  set.seed(1)
  time <- system.time(least <- first_best(g, prefer = "subsidy", threads = 1, time_limit = 20))
  plain_time <- system.time(plain <- first_best(g))[["elapsed"]]
  list(
    subsidy = least$subsidy, bound = least$subsidy_bound, seconds = time[["elapsed"]],
    scip_subsidy = scip[name, "least"], scip_seconds = scip[name, "seconds"],
    plain = plain$subsidy, plain_bound = plain$subsidy_bound, plain_seconds = plain_time
  )
})
