# The model, slowly and literally, sharing nothing with the package.

key <- function(set) paste0("{", paste(sort(set), collapse = " "), "}")
keys <- function(sets) vapply(sets, key, "")

adjacency <- function(g) {
  a <- matrix(0, igraph::vcount(g), igraph::vcount(g))
  edges <- igraph::as_edgelist(g, names = FALSE)
  a[rbind(edges, edges[, 2:1])] <- 1
  diag(a) <- 0
  a
}

oracle_unsatisfied <- function(a, x) which(x != (a %*% x == 0))

oracle_is_equilibrium <- function(g, set) {
  length(oracle_unsatisfied(adjacency(g), seq_len(igraph::vcount(g)) %in% set)) == 0
}

# Every profile on small graphs, igraph's maximal cliques of the complement on others.
oracle_equilibria <- function(g) {
  n <- igraph::vcount(g)
  if (n > 10) {
    cliques <- igraph::max_cliques(igraph::complementer(igraph::simplify(g)))
    return(lapply(cliques, function(set) sort(as.integer(set))))
  }
  profiles <- outer(seq_len(2^n) - 1, seq_len(n) - 1, function(k, bit) k %/% 2^bit %% 2)
  stable <- which(rowSums(profiles != (profiles %*% adjacency(g) == 0)) == 0)
  lapply(stable, function(row) which(profiles[row, ] == 1))
}

# The exact law of F on `flip` and then B, by following every order of events.
oracle_response <- function(a, set, flip) {
  known <- new.env()
  settle <- function(x) {
    name <- key(which(x))
    if (is.null(known[[name]])) {
      movers <- setdiff(oracle_unsatisfied(a, x), flip)
      law <- if (length(movers) == 0) {
        stats::setNames(1, name)
      } else {
        ends <- unlist(lapply(movers, function(node) settle(replace(x, node, !x[node]))))
        vapply(split(ends, names(ends)), sum, 0) / length(movers)
      }
      assign(name, law, known)
    }
    known[[name]]
  }
  settle(seq_len(nrow(a)) %in% c(set, flip))
}

# The proposal matrix, when nodes are flipped in proportion to `weight`.
oracle_chain <- local({
  known <- new.env()
  function(g, weight = rep(1, igraph::vcount(g))) {
    a <- adjacency(g)
    name <- rlang::hash(list(a, weight))
    if (is.null(known[[name]])) {
      sets <- oracle_equilibria(g)
      p <- matrix(0, length(sets), length(sets), dimnames = list(keys(sets), keys(sets)))
      for (set in sets) {
        idle <- setdiff(seq_len(nrow(a)), set)
        for (flip in idle) {
          law <- oracle_response(a, set, flip) * weight[flip] / sum(weight[idle])
          p[key(set), names(law)] <- p[key(set), names(law)] + law
        }
        if (length(idle) == 0) p[key(set), key(set)] <- 1
      }
      known[[name]] <- list(sets = sets, p = p)
    }
    known[[name]]
  }
})

set_costs <- function(sets, cost = NULL) {
  vapply(sets, function(set) if (is.null(cost)) length(set) else sum(cost[set]), 0)
}

# One step's transition matrix at inverse temperature beta.
oracle_kernel <- function(chain, beta, cost = NULL) {
  u <- set_costs(chain$sets, cost)
  kernel <- chain$p * exp(-beta * pmax(outer(u, u, function(from, to) to - from), 0))
  diag(kernel) <- 0
  diag(kernel) <- 1 - rowSums(kernel)
  kernel
}

# The law of the state after `steps` steps from the equilibrium `start`.
oracle_law <- function(chain, start, epsilon, steps, cost = NULL) {
  law <- as.numeric(rownames(chain$p) == key(start))
  for (t in seq_len(steps)) law <- law %*% oracle_kernel(chain, epsilon * log(t), cost)
  drop(law)
}

# The p-value of a chi-squared test of `draws` against a named law. Rare outcomes are pooled.
fit <- function(draws, law) {
  law <- law[law > 0]
  if (!all(draws %in% names(law))) {
    return(0)
  }
  seen <- as.vector(table(factor(draws, names(law))))
  expected <- law * length(draws)
  rare <- rank(expected, ties.method = "first") <= sum(expected < 5) + any(expected < 5)
  if (any(rare)) {
    seen <- c(seen[!rare], sum(seen[rare]))
    expected <- c(expected[!rare], sum(expected[rare]))
  }
  stopifnot(length(seen) > 1)
  stats::pchisq(sum((seen - expected)^2 / expected), length(seen) - 1, lower.tail = FALSE)
}

expect_law <- function(draws, law) testthat::expect_gt(fit(draws, law), 1e-4)

# The equilibria with fixed nodes, from their definition: those of the nodes that `always` leaves
# unserved, in which nobody in `never` contributes.
oracle_fixed <- function(g, always = integer(), never = integer()) {
  a <- adjacency(g)
  rest <- setdiff(which(rowSums(a[, always, drop = FALSE]) == 0), always)
  sets <- if (length(rest) > 0) oracle_equilibria(igraph::induced_subgraph(g, rest)) else list(0)
  sets <- lapply(sets, function(set) sort(as.integer(c(always, rest[set]))))
  Filter(function(set) !any(set %in% never), sets)
}
