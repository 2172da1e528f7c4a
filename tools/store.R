# Saves objects as the installed version makes them, for test-stored.R to open in every later one.
# Run from the repository's root at each release: Rscript tools/store.R <name>

library(bestshot)
folder <- file.path("tests", "testthat", "stored", commandArgs(trailingOnly = TRUE)[[1]])
if (!dir.create(folder, recursive = TRUE)) stop("Stored objects are never rewritten.")

set.seed(1)
g <- igraph::set_vertex_attr(bestshot_example("counterexample_9"), "name", value = letters[1:9])
cost <- c(1, 1, 0.5, 1, 1, 2, 1, 1.5, 1)

# A planner after `before` steps, the contributors that she saw in the others, and her history.
course <- function(graph, start, target, cost, before, steps) {
  planner <- planner_start(start, 0.5, cost, target)
  saved <- seen <- NULL
  for (step in seq_len(steps)) {
    if (step == before + 1) saved <- planner
    outcome <- best_response(graph, planner$actions, planner_propose(planner))
    if (step > before) seen <- c(seen, list(seq_along(start) %in% outcome$contributors[[1]]))
    planner <- planner_observe(planner, outcome)
  }
  list(planner = saved, seen = seen, history = planner$history)
}

towns <- data.frame(name = c("Ash", "Birch", "Cedar", "Elm"), x = c(0, 4, 7, 20), y = 0)
depots <- data.frame(name = c("West", "Middle", "East"), x = c(3, 12, 18), y = 1, rent = c(3, 1, 2))
objects <- list(
  runs = anneal_bestshot(g, 0.1, 500, 2, cost = cost, target = "learn", trace = 5),
  optimum = optimal_equilibrium(g, cost),
  chain = equilibrium_chain(g),
  counts = count_equilibria(g),
  courses = lapply(c("uniform", "learn"), course, graph = g, start = 1:9 <= 6, cost, 10, 20),
  fixed = equilibria(g, cost = cost, always = "a", never = "h"),
  first_best = first_best(g, cost, never = "g", optional = "c"),
  sites = first_best(spatial_network(towns, 5, sites = depots), "rent", always = "Middle"),
  anarchy = price_of_anarchy(g, cost, runs = 5),
  importance = node_importance(g, cost),
  plays = play_bestshot(g, runs = 2, trace = 5)
)
set.seed(1)
objects$study <- accuracy_experiment(list(g), c(10, 100), folder = file.path(folder, "study"))
saveRDS(objects, file.path(folder, "objects.rds"))

ring <- bestshot_game(igraph::make_ring(4, directed = TRUE), direction = "to")
saveRDS(file = file.path(folder, "games.rds"), list(
  game = ring, many = optimal_equilibrium(list(ring = ring, nine = g)),
  profile = evaluate_profile(ring, 1:2), steps = mechanism_steps(g, 2, beta = 1)
))

club <- igraph::make_graph("Zachary")
start <- 1:34 %in% optimal_equilibrium(club, worst = TRUE)$contributors[[1]]
cost <- 1 + igraph::degree(club) / 4
saveRDS(file = file.path(folder, "planners.rds"), list(
  course(club, start, "learn", NULL, 5, 100), course(club, start, "learn", cost, 5, 100),
  course(club, start, cost, NULL, 5, 100)
))
