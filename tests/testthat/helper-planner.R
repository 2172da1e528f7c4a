# A population that responds literally, and much faster than a call to best_response().
population <- function(g) {
  a <- adjacency(g)
  function(actions, flip) {
    actions[[flip]] <- TRUE
    repeat {
      movers <- setdiff(oracle_unsatisfied(a, actions), flip)
      if (length(movers) == 0) {
        return(actions)
      }
      mover <- movers[[sample.int(length(movers), 1)]]
      actions[[mover]] <- !actions[[mover]]
    }
  }
}

# Takes a planner through some steps or, with `until_done`, until she says that she has finished.
drive <- function(planner, respond, steps, until_done = FALSE) {
  for (step in seq_len(steps)) {
    if (until_done && planner$finished) break
    planner <- planner_observe(planner, respond(planner$actions, planner_propose(planner)))
  }
  planner
}

profile <- function(g, set) seq_len(igraph::vcount(g)) %in% set
karate_start <- function() profile(karate(), utils::tail(equilibria(karate())$contributors, 1)[[1]])
