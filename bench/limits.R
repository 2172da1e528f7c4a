# How closely calls keep their time limit, and how soon they answer Ctrl-C. A call may overrun by a
# tenth of its limit and half a second. The second table has jobs whose time or memory must follow
# their size.
source("bench/common.R")

hard_parts <- function(count) {
  igraph::disjoint_union(replicate(count, igraph::sample_k_regular(120, 5), simplify = FALSE))
}
with_hub <- function(leaves) {
  g <- igraph::add_vertices(igraph::sample_k_regular(400, 5), leaves)
  igraph::add_edges(g, rbind(1, 400 + seq_len(leaves)))
}
village <- function() {
  villages <- igraph::decompose(benchmark_graph("karnataka_19_villages"))
  villages[[which.min(abs(vapply(villages, igraph::vcount, 0) - 131))]]
}
learn <- function(g, ...) anneal_bestshot(g, target = "learn", ...)
many_runs <- function(g, ...) anneal_bestshot(g, runs = 1e4, ...)
bethe <- function(g, ...) count_equilibria(g, "bethe", ...)

# Each case has a function, a network and a limit.
limited <- alist(
  first_best_random = list(first_best, igraph::sample_gnm(20000, 5e5), 10),
  optimal_random = list(optimal_equilibrium, igraph::sample_gnm(20000, 5e5), 10),
  first_best_pace_017 = list(first_best, benchmark_graph("pace_017"), 10),
  optimal_pace_017 = list(optimal_equilibrium, benchmark_graph("pace_017"), 10),
  anarchy_places = list(price_of_anarchy, benchmark_graph("places_1e5"), 3),
  importance_village = list(node_importance, village(), 10),
  importance_wiki_vote = list(node_importance, benchmark_graph("wiki_vote"), 0.01),
  importance_600_parts = list(node_importance, hard_parts(600), 2),
  importance_hub = list(node_importance, with_hub(40000), 1),
  importance_bipartite = list(node_importance, igraph::make_full_bipartite_graph(20, 19000), 1),
  learner_star = list(learn, igraph::make_star(30000, "undirected"), 0.5),
  runs_karate = list(many_runs, igraph::make_graph("Zachary"), 1),
  count_grid = list(count_equilibria, benchmark_graph("grid_19"), 2),
  bethe_random = list(bethe, benchmark_graph("regular4_1e5"), 2),
  sample_parts = list(sample_equilibria, rep(benchmark_graph("grid_15"), 200), 2)
)

# The seconds from a Ctrl-C, sent halfway to the limit, to the end of the call.
seconds_to_stop <- function(call, after) {
  gc()
  due <- Sys.time() + after
  system(sprintf("(sleep %f && kill -INT %d)", after, Sys.getpid()), wait = FALSE)
  tryCatch(list(call(), Sys.sleep(after + 1)), interrupt = identity)
  as.numeric(Sys.time() - due, units = "secs")
}

report("Time limits", names(limited), function(name) {
  set.seed(1)
  case <- eval(limited[[name]])
  call <- function() {
    suppressMessages(suppressWarnings(
      tryCatch(case[[1]](case[[2]], time_limit = case[[3]]), bestshot_error_limit = identity)
    ))
  }
  took <- seconds(call)
  stopped <- if (took > 0.9) seconds_to_stop(call, took / 2) else NA
  list(limit = case[[3]], took = took, allowed = 1.1 * case[[3]] + 0.5, ctrl_c = stopped)
})

path_across <- function(g) incentive_path(g, sample_start(g), sample_start(g))
sample_start <- function(g) anneal_bestshot(g, steps = 0)
jobs <- alist(
  count_tree = list(igraph::sample_tree(20000), function(g) count_equilibria(g, by_size = FALSE)),
  list_smallest = list(igraph::sample_k_regular(300, 5), function(g) equilibria(g, max_size = 55)),
  bethe_total = list(benchmark_graph("regular4_1e5"), function(g) bethe(g, by_size = FALSE)),
  learner_long = list(igraph::sample_k_regular(150, 5), function(g) learn(g, steps = 1e5)),
  path_long = list(igraph::sample_k_regular(50000, 4), path_across),
  stable_star = list(igraph::make_star(1000, "undirected"), stable_equilibria)
)

report("Time and memory", names(jobs), function(name) {
  set.seed(1)
  job <- eval(jobs[[name]])
  attempt(function() job[[2]](job[[1]]), function(x) {
    paste(nrow(x), "rows in", round(as.double(utils::object.size(x)) / 2^20), "MB")
  })
})
