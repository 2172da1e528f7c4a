# The exact chain: building it, and its limit and depth.
source("bench/common.R")

cases <- c("dolphins", "star_1000", "regular4_34", "regular4_38", "scalefree_50", "links_12")
report("equilibrium_chain()", cases, function(name) {
  g <- benchmark_graph(name)
  attempt(function() suppressMessages(equilibrium_chain(g)), function(chain) {
    sprintf(
      "%d states, %d moves, depth %g, limit on optima %g", nrow(chain$states),
      length(chain$transition@x), chain$depth, sum(chain$states$limit[chain$states$optimal])
    )
  })
})

cases <- c("regular", "scale_free", "links_12", "regular4_34", "regular4_38")
report("chain_speed() at ten temperatures", cases, function(name) {
  g <- if (grepl("[0-9]", name)) benchmark_graph(name) else bestshot_example(name)
  chain <- equilibrium_chain(g)
  used <- NULL
  solve <- function() {
    before <- proc.time()
    on.exit(used <<- processor_seconds(proc.time() - before))
    chain_speed(chain)
  }
  outcome <- attempt(solve, function(speed) paste(sum(is.na(speed)), "values missing"))
  c(states = nrow(chain$states), processor_seconds = used, outcome)
})
