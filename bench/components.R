# How the time of each engine grows with the number of components. A `growth` of 10 is linear.
source("bench/common.R")

# A network of `k` copies of one small component.
copies <- function(part, k) {
  ends <- c(t(igraph::as_edgelist(part)))
  n <- igraph::vcount(part)
  igraph::make_graph(ends + rep(n * (seq_len(k) - 1), each = length(ends)), n * k, directed = FALSE)
}

cpu_seconds <- function(call) sum(system.time(call())[c("user.self", "sys.self")])

set.seed(1)
dense <- igraph::sample_gnp(14, 0.6)
path <- igraph::make_ring(3, circular = FALSE)
single <- igraph::make_empty_graph(1, directed = FALSE)
left_alone <- function(g) play_bestshot(g)$contributors[[1]]

# The solver's route of node_importance(), which small components take only if they are made to.
importance_by_solver <- function(g) {
  inside <- asNamespace("bestshot")
  game <- bestshot_game(g)
  found <- list(
    least = 0, extra_with = double(game$n), extra_without = double(game$n),
    proved = logical(game$n),
    out_of_reach = unname(split(seq_len(game$n), igraph::components(g)$membership))
  )
  clock <- inside$new_clock(Inf)
  inside$search_importance(found, game, inside$compile_game(game), clock, c(1, 1), 1)
}

# For each case: the component, the lesser number of copies, and the call.
cases <- list(
  list_smallest = list(path, 1e4, function(g) equilibria(g, max_size = igraph::vcount(g) / 3)),
  best_10 = list(dense, 3e3, function(g) equilibria(g, best = 10)),
  count_total = list(dense, 3e3, function(g) count_equilibria(g, by_size = FALSE)),
  count_by_size = list(path, 500, count_equilibria),
  sample_20 = list(dense, 3e3, function(g) sample_equilibria(g, 20)),
  sample_by_size = list(path, 500, function(g) sample_equilibria(g, size = igraph::vcount(g) / 2)),
  importance = list(dense, 3e3, node_importance),
  importance_by_solver = list(path, 30, importance_by_solver),
  bethe = list(path, 1e4, function(g) count_equilibria(g, "bethe")),
  play = list(dense, 1e4, play_bestshot),
  stable = list(single, 1e4, function(g) stable_equilibria(igraph::disjoint_union(path, g))),
  best_response = list(dense, 1e4, function(g) {
    x <- left_alone(g)
    best_response(g, x, setdiff(1:14, x)[[1]])
  }),
  incentive_path = list(path, 300, function(g) incentive_path(g, left_alone(g), left_alone(g)))
)

report("CPU seconds for some components, and for ten times as many", names(cases), function(name) {
  case <- stats::setNames(cases[[name]], c("part", "copies", "call"))
  times <- vapply(case$copies * c(1, 10), function(k) {
    g <- copies(case$part, k)
    cpu_seconds(function() case$call(g))
  }, 0)
  list(
    components = case$copies, seconds = times[[1]], tenfold_seconds = times[[2]],
    growth = times[[2]] / times[[1]]
  )
})
