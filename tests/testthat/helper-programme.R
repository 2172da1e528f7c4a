# The solver's claims on graphs of 150 to 1,000 nodes, judged by an integer-programming solver. The
# programme is the textbook's, on the whole graph, and shares nothing with the package.

# Graphs that reductions alone do not solve. Their sizes are only near `n`.
middling_graphs <- list(
  places = function(n) igraph::sample_grg(n, sqrt(stats::runif(1, 6, 16) / pi / n)),
  roads = function(n) {
    g <- igraph::make_lattice(rep(ceiling(sqrt(n)), 2))
    igraph::delete_edges(g, which(stats::runif(igraph::ecount(g)) < stats::runif(1, 0.1, 0.4)))
  },
  strip = function(n) {
    width <- sample(4:10, 1)
    igraph::make_lattice(c(width, ceiling(n / width)), nei = sample(2, 1))
  },
  hubs = function(n) igraph::sample_pa(n, m = sample(2:4, 1), directed = FALSE),
  power_law = function(n) igraph::sample_fitness_pl(n, sample(2:4, 1) * n, 2.2),
  sparse = function(n) igraph::sample_gnp(n, stats::runif(1, 2.5, 5) / n),
  regular = function(n) igraph::sample_k_regular(n + n %% 2, 3),
  small_world = function(n) igraph::sample_smallworld(1, n, sample(2:4, 1), 0.04),
  villages = function(n) igraph::sample_islands(ceiling(n / 30), 30, 0.18, sample(0:1, 1)),
  households = function(n) {
    members <- replicate(n %/% 2, sample.int(n, sample(2:6, 1)), simplify = FALSE)
    igraph::make_graph(unlist(lapply(members, utils::combn, 2)), n, directed = FALSE)
  },
  pieces = function(n) {
    kinds <- sample(c("places", "hubs", "sparse", "regular"), 3, replace = TRUE)
    igraph::disjoint_union(lapply(unname(middling_graphs[kinds]), function(make) make(n %/% 3)))
  }
)

middling_questions <- c("first_best", "cheapest", "costliest")

# A random question about a random graph. `serves` is a sparse matrix of who serves whom.
middling_problem <- function(most = 1000, kind = sample(names(middling_graphs), 1),
                             question = sample(middling_questions, 1, prob = c(2, 2, 1))) {
  g <- igraph::simplify(middling_graphs[[kind]](round(150 * (most / 150)^stats::runif(1))))
  n <- igraph::vcount(g)
  g <- igraph::permute(g, sample.int(n))
  some <- function(shares) which(stats::runif(n) < sample(shares, 1))
  always <- some(c(0, 0, 0.01, 0.03))
  never <- setdiff(some(c(0, 0, 0.03, 0.15, 0.4)), always)
  serves <- igraph::as_adjacency_matrix(g, sparse = TRUE) + Matrix::Diagonal(n)
  # Most problems are kept from being infeasible for a trivial reason.
  if (stats::runif(1) < 0.9) {
    beside <- if (question != "first_best") as.vector(serves %*% (seq_len(n) %in% always)) > 0
    able <- !seq_len(n) %in% c(never, setdiff(which(as.logical(beside)), always))
    never <- setdiff(never, which(as.vector(serves %*% able) == 0))
  }
  cost <- switch(sample.int(6, 1),
    rep(1, n),
    rep(1, n),
    sample.int(5, n, replace = TRUE),
    sample(80:120, n, replace = TRUE) / 10,
    sqrt(igraph::degree(g) + 1),
    stats::rexp(n) + 0.01
  )
  list(
    kind = kind, g = g, n = n, serves = serves, question = question, cost = cost, always = always,
    never = never, optional = if (question == "first_best") some(c(0, 0, 0.1, 0.5))
  )
}

# Every node that is not optional is served, and in the game no clique has two contributors, links
# between `always` nodes aside. Row k says that `a[k, ] %*% x >= least[k]`.
textbook_programme <- function(p) {
  ids <- seq_len(p$n)
  a <- p$serves[setdiff(ids, p$optional), , drop = FALSE]
  least <- rep(1, nrow(a))
  if (p$question != "first_best") {
    ends <- igraph::as_edgelist(p$g, names = FALSE)
    both_stand <- which(ends[, 1] %in% p$always & ends[, 2] %in% p$always)
    cliques <- igraph::max_cliques(igraph::delete_edges(p$g, both_stand), min = 2)
    rows <- rep(seq_along(cliques), lengths(cliques))
    a <- rbind(a, Matrix::sparseMatrix(rows, unlist(cliques), x = -1, dims = c(max(rows), p$n)))
    least <- c(least, rep(-1, length(cliques)))
  }
  list(
    price = if (p$question == "costliest") -p$cost else p$cost, a = a, least = least,
    lower = as.double(ids %in% p$always), upper = as.double(!ids %in% p$never)
  )
}

# The price of a vector of 0s and 1s, or Inf if it breaks a rule of the programme.
programme_value <- function(programme, x) {
  keeps <- length(x) == length(programme$price) &&
    all(x >= programme$lower, x <= programme$upper, as.vector(programme$a %*% x) >= programme$least)
  if (isTRUE(keeps)) sum(programme$price * x) else Inf
}

# The `value` of the peer's best solution (Inf for none), and whether it `finished`.
peer_answer <- function(programme, seconds) {
  ids <- seq_along(programme$price)
  bounds <- lapply(programme[c("lower", "upper")], function(x) list(ind = ids, val = x))
  directions <- rep(">=", length(programme$least))
  out <- Rglpk::Rglpk_solve_LP(
    programme$price, programme$a, directions, programme$least, bounds, "I",
    control = list(tm_limit = 1000 * seconds, presolve = TRUE, canonicalize_status = FALSE)
  )
  # These are GLPK's codes for "no solution" and "optimal".
  finished <- out$status %in% 4:5
  list(value = programme_value(programme, round(as.double(out$solution))), finished = finished)
}

# The package's `value` and `bound` as prices. Both are Inf if it says that there is no solution.
package_answer <- function(p, programme, ...) {
  worst <- p$question == "costliest"
  fixed <- list(p$g, p$cost, always = p$always, never = p$never, ...)
  tryCatch(
    {
      found <- if (p$question == "first_best") {
        do.call(first_best, c(fixed, list(optional = p$optional)))
      } else {
        do.call(optimal_equilibrium, c(fixed, worst = worst))
      }
      sign <- if (worst) -1 else 1
      value <- programme_value(programme, seq_len(p$n) %in% found$contributors[[1]])
      list(value = value, bound = sign * found$bound, stated = sign * found$cost)
    },
    bestshot_error_infeasible = function(error) list(value = Inf, bound = Inf, stated = Inf),
    bestshot_error_not_found = function(error) list(value = Inf, bound = -Inf, stated = Inf)
  )
}

# Says "false" if a set is not as stated, or if a bound is above a solution that anyone has found.
# Otherwise a proof is "confirmed" by the peer's own, or is "unrefuted". Without a proof the "bound
# holds" against the optimum, or all is "open". A peer whose optimum is beaten is a "peer's fault".
judge_answers <- function(ours, peer) {
  above <- function(a, b) a > b && (is.infinite(a - b) || a - b > 1e-9 * abs(a))
  values <- vapply(ours, `[[`, 0, "value")
  bound <- max(vapply(ours, `[[`, 0, "bound"))
  misstated <- vapply(ours, function(x) above(x$value, x$stated) || above(x$stated, x$value), NA)
  proved <- !above(min(values), bound)
  if (any(misstated) || above(bound, min(values, peer$value))) {
    "false"
  } else if (!peer$finished) {
    if (proved) "unrefuted" else "open"
  } else if (above(peer$value - 1e-6 * abs(min(values, 1e300)), min(values))) {
    "peer's fault"
  } else {
    if (proved) "confirmed" else "bound holds"
  }
}

# Parts of the solver to switch off, so that regions alone, or branch and cut alone, must give the
# bound. All searches but one go too: the solver stops when its bound meets its set, so a bound that
# is too high shows only beside a set that is not yet optimal.
handicaps <- lapply(list(regions = "branch_and_cut", cuts = "regions"), c, c(
  "whole_dp", "branch_and_bound", "annealing", "restarts", "tabu", "swaps", "weighting"
))

# Solves a problem briefly, at length and with each handicap, and gives a row with the verdict. A
# problem that is proved at once exercises little of the solver, and is "skipped" unless `all`.
judge_middling_proof <- function(p, seconds, iterations, all = TRUE) {
  programme <- textbook_programme(p)
  whole <- get("run_solver", asNamespace("bestshot"))
  solve <- function(iterations, left_out = NULL) {
    handicapped <- function(game, request, ...) {
      whole(game, c(request, list(left_out = left_out)), ...)
    }
    with_replaced("run_solver", handicapped, package_answer(p, programme, iterations = iterations))
  }
  ours <- list(solve(sample.int(5, 1)))
  easy <- ours[[1]]$bound >= ours[[1]]$stated
  if (!easy) ours <- c(ours, lapply(c(list(NULL), handicaps), solve, iterations = iterations))
  verdict <- "skipped"
  if (all || !easy) verdict <- judge_answers(ours, peer_answer(programme, seconds))
  data.frame(p[c("kind", "n", "question")], easy = easy, verdict = verdict)
}

# The least subsidy by the plain programme. First the cost is minimised. Then it is held there, and
# each end of each link gets a row that makes it paid if both ends contribute.
glpk_subsidy <- function(g, cost, optional) {
  n <- length(cost)
  one <- diag(n)
  serves <- (adjacency(g) + one)[setdiff(seq_len(n), optional), ]
  arcs <- which(adjacency(g) > 0, arr.ind = TRUE)
  minimise <- function(price, a, least) {
    Rglpk::Rglpk_solve_LP(price, a, rep(">=", nrow(a)), least, types = "B")$optimum
  }
  first <- minimise(cost, serves, rep(1, nrow(serves)))
  a <- rbind(
    cbind(serves, 0 * serves), c(-cost, 0 * cost),
    cbind(-one[arcs[, 1], ] - one[arcs[, 2], ], one[arcs[, 1], ])
  )
  minimise(c(0 * cost, cost), a, c(rep(1, nrow(serves)), -first - 1e-7, rep(-1, nrow(arcs))))
}
