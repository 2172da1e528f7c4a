links <- function(..., n = max(0, ...)) {
  igraph::make_graph(c(numeric(), ...), n = n, directed = FALSE)
}
no_links <- function(n) igraph::make_empty_graph(n, directed = FALSE)
star <- function(leaves) igraph::make_star(leaves + 1, mode = "undirected")
path <- function(n) igraph::make_ring(n, circular = FALSE)
grid <- function(n) igraph::make_lattice(c(n, n))
karate <- function() igraph::make_graph("Zachary")
named <- function(g, names) igraph::set_vertex_attr(g, "name", value = names)

# Graphs of many kinds, with leaves, twins, triangles, hubs and several components among them.
random_graph <- function(n) {
  g <- switch(sample.int(5, 1),
    igraph::sample_gnp(n, min(1, stats::runif(1, 1, 4) / n)),
    igraph::sample_gnp(n, stats::runif(1, 0.2, 0.8)),
    igraph::sample_pa(n, m = sample.int(3, 1), directed = FALSE),
    igraph::sample_grg(n, stats::runif(1, 1, 2) / sqrt(n)),
    igraph::sample_pa(n, power = 2, out.dist = c(0, 2, 2, 1), directed = FALSE)
  )
  igraph::permute(igraph::simplify(g), sample.int(n))
}

# Equal, whole, decimal or arbitrary costs.
random_costs <- function(n) {
  switch(sample.int(4, 1),
    NULL,
    sample.int(5, n, replace = TRUE),
    sample.int(30, n, replace = TRUE) / 10,
    stats::rexp(n) + 0.01
  )
}

expect_refused <- function(call, pattern, class = "argument") {
  testthat::expect_error(call, pattern, class = paste0("bestshot_error_", class))
}

# A random game with costs and fixed nodes, and its equilibria by brute force. It may have none.
random_problem <- function(n = sample(1:18, 1)) {
  g <- random_graph(n)
  role <- sample(3, n, replace = TRUE, prob = c(stats::runif(2, 0, c(0.15, 0.4)), 1))
  problem <- list(
    g = g, cost = random_costs(n), always = which(role == 1), never = which(role == 2)
  )
  problem$sets <- oracle_fixed(g, problem$always, problem$never)
  c(problem, list(totals = set_costs(problem$sets, problem$cost)))
}

torus <- function(n) {
  ids <- matrix(seq_len(n^2), n)
  shifted <- c(ids[c(2:n, 1), ], ids[, c(2:n, 1)])
  igraph::graph_from_edgelist(unname(cbind(c(ids), shifted)), directed = FALSE)
}
