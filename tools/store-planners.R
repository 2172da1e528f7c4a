# Saves planners in mid-course on the karate club, as the installed version makes them, for
# test-stored.R to resume in every later one. Run from the repository's root after tools/store.R:
#   Rscript tools/store-planners.R <name>

library(bestshot)
file <- file.path("tests", "testthat", "stored", commandArgs(TRUE)[[1]], "planners.rds")
if (file.exists(file)) stop("Stored objects are never rewritten.")

set.seed(1)
g <- igraph::make_graph("Zachary")
start <- 1:34 %in% optimal_equilibrium(g, worst = TRUE)$contributors[[1]]

# A planner after five steps, the contributors that she saw in 95 more, and her whole history.
course <- function(target, cost) {
  planner <- planner_start(start, 0.4, cost, target)
  saved <- seen <- NULL
  for (step in 1:100) {
    outcome <- best_response(g, planner$actions, planner_propose(planner))$contributors[[1]]
    if (step == 6) saved <- planner
    if (step >= 6) seen <- c(seen, list(as.integer(outcome)))
    planner <- planner_observe(planner, 1:34 %in% outcome)
  }
  list(planner = saved, seen = seen, history = planner$history)
}

cost <- 1 + igraph::degree(g) / 4
saveRDS(list(course("learn", NULL), course("learn", cost), course(cost, NULL)), file)
