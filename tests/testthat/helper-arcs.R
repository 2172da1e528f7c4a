# A random game along arcs, and all that brute force says of it. `provides[i, j]` is 1 if j is a
# provider of i. Each row of `profiles` is a set of contributors.
random_arc_game <- function(n = sample(1:9, 1), fixed = stats::runif(1) < 0.5, mutual = FALSE) {
  provides <- `diag<-`(matrix(stats::rbinom(n * n, 1, stats::runif(1, 0.1, 0.5)), n), 0)
  if (stats::runif(1) < 0.5) provides <- pmax(provides, t(provides) * stats::rbinom(n * n, 1, 0.7))
  if (mutual) provides <- provides * upper.tri(provides) + t(provides * upper.tri(provides))
  role <- sample(3, n, TRUE, c(0.1, 0.15, 1) * c(fixed, fixed, 1))
  cost <- random_costs(n)
  direction <- sample(c("to", "from"), 1)
  g <- igraph::graph_from_adjacency_matrix(if (direction == "to") provides else t(provides))
  profiles <- unname(as.matrix(expand.grid(rep(list(c(FALSE, TRUE)), n))))
  has_provider <- profiles %*% t(provides) > 0
  all_of <- function(test, nodes) rowSums(!test[, nodes, drop = FALSE]) == 0
  obeys <- all_of(profiles, role == 1) & all_of(!profiles, role == 2)
  price <- cost %||% rep(1, n)
  list(
    game = bestshot_game(g, cost, which(role == 1), which(role == 2), direction = direction),
    profiles = profiles, cost = c(profiles %*% price), has_provider = has_provider,
    equilibrium = obeys & all_of(profiles != has_provider, role != 1),
    serving = obeys & all_of(profiles | has_provider, TRUE),
    subsidy = c((profiles & has_provider) %*% (price * (role != 1)))
  )
}

# The rows of a matrix of profiles, or the sets of a result, as sorted strings.
profile_keys <- function(x) {
  sets <- if (is.matrix(x)) lapply(seq_len(nrow(x)), function(k) which(x[k, ])) else x$contributors
  sort(vapply(as.list(sets), toString, ""))
}

directed_ring <- function(n) bestshot_game(igraph::make_ring(n, directed = TRUE), direction = "to")
