# What the rest of the package makes of a first best, and of a network of sites.

depots <- function(names = c("a", "b", "c", "d", "x", "y", "z")) {
  towns <- data.frame(name = names[1:4], x = c(0, 4, 7, 20), y = 0)
  sites <- data.frame(name = names[5:7], x = c(3, 12, 18), y = 1)
  spatial_network(towns, radius = 5, sites = sites, quiet = TRUE)
}

test_that("every function that needs an equilibrium says why a first best is none", {
  g <- dumbbell()
  best <- first_best(g)
  chain <- equilibrium_chain(g)
  calls <- alist(
    best_response(g, best, 3), incentive_path(g, best, 3:8), incentive_path(g, 3:8, best),
    anneal_bestshot(g, start = best), anneal_bestshot(chain, start = best),
    chain_law(chain, 1, 10, start = best), planner_observe(planner_start(1:8 > 2, 1), best)
  )
  for (call in calls) {
    error <- expect_refused(eval(call), "could order", "not_equilibrium")
    expect_identical(error$nodes, 1:2)
  }
  # Play may start anywhere, and a first best that needs no subsidy is an equilibrium.
  expect_true(is_equilibrium(g, play_bestshot(g, best)))
  expect_identical(best_response(star(3), first_best(star(3)), 2)$size, 3L)
})

test_that("every function that takes a graph for the game refuses sites, and names first_best()", {
  g <- depots()
  exported <- mget(getNamespaceExports("bestshot"), asNamespace("bestshot"))
  takers <- Filter(function(f) any(names(formals(f))[1] %in% c("graph", "graphs")), exported)
  takers[c("first_best", "bestshot_game", "evaluate_profile")] <- NULL
  expect_gte(length(takers), 14)
  for (f in takers) expect_refused(f(g), "first_best", "sites")
})

test_that("sites stay apart when networks are joined, or saved and read again", {
  g <- depots()
  expect_identical(first_best(igraph::disjoint_union(g, depots(LETTERS)))$size, 4L)
  for (format in c("graphml", "gml")) {
    file <- withr::local_tempfile(fileext = paste0(".", format))
    # igraph warns that GML has no logical values.
    ids <- if (format == "gml") list(id = 1:7)
    suppressWarnings(do.call(igraph::write_graph, c(list(g, file, format), ids)))
    again <- read_network(file, quiet = TRUE)
    expect_identical(first_best(again)$contributors, list(c(5L, 7L)))
    expect_refused(optimal_equilibrium(again), "first_best", "sites")
  }
})

test_that("the first best tells the progress bar how much of its time has gone", {
  g <- withr::with_seed(1, igraph::sample_k_regular(500, 5))
  shares <- double()
  spy <- function(...) function(share) shares <<- c(shares, share)
  with_replaced("progress_poll", spy, first_best(g, time_limit = 0.6))
  expect_gt(length(unique(shares)), 1)
  expect_true(!is.unsorted(shares) && all(shares >= 0 & shares <= 1))
})
