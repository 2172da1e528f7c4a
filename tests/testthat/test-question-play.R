whos <- c("contributors", "free_riders", "all")

test_that("best response ends where the literal chain does, from any profile", {
  set.seed(1)
  g <- links(1, 3, 1, 4, 2, 4, 1, 5, 2, 5, 3, 5, 5, 6)
  p <- oracle_play(g, 0, "all")$p
  moving <- diag(p) < 1
  visits <- solve(diag(sum(moving)) - p[moving, moving])
  for (start in list(integer(), 1:6, c(1, 3, 6))) {
    played <- play_bestshot(g, start, runs = 20000, trace = 0)
    expect_law(keys(played$contributors), drop(visits[key(start), ] %*% p[moving, !moving]))
    expect_equal(mean(played$steps), sum(visits[key(start), ]), tolerance = 0.02)
    expect_true(all(played$settled))
  }
})

test_that("with mistakes, the profile after some steps has the literal chain's law", {
  set.seed(2)
  g <- links(1, 2, 2, 3, 3, 1, 3, 4, 4, 5)
  cost <- 2^(0:4) # A cost tells the profile.
  for (who in whos) {
    oracle <- oracle_play(g, 0.2, who)
    laws <- Reduce(`%*%`, rep(list(oracle$p), 12), diag(32)[4, ], accumulate = TRUE)[-1]
    played <- play_bestshot(g, 1:2, 0.2, who, 12, 20000, cost, trace = 2)
    ends <- vapply(played$trace, function(points) points[2, 3], 0)
    expect_law(as.character(ends), stats::setNames(c(laws[[12]]), 0:31))
    expect_equal(mean(played$mean_cost), mean(sapply(laws, `%*%`, 0:31)), tolerance = 0.015)
    expect_identical(played$settled, ends == played$cost)
    expect_setequal(keys(unique(played$contributors)), keys(oracle_equilibria(g)))
  }
})

test_that("long runs have the checked mean sizes", {
  set.seed(3)
  means <- sapply(whos, function(who) play_bestshot(path(5), NULL, 0.05, who, 2e7)$mean_size)
  expect_equal(unname(means), c(2.752119, 2.564931, 2.525808), tolerance = 0.002)
})

test_that("rare mistakes take time by the switch, and approach the stable shares", {
  set.seed(4)
  played <- play_bestshot(star(4), mistakes = 1e-9, steps = 2e11, runs = 5000, trace = 0)
  expect_identical(unique(played$steps), 2e11)
  expect_law(keys(played$contributors), c(`{1}` = 1 / 15, `{2 3 4 5}` = 14 / 15))
})

test_that("from nobody contributing, networks jam at the known densities", {
  set.seed(5)
  density <- function(g) mean(play_bestshot(g, runs = 4)$size) / 5e4
  expect_equal(density(igraph::make_ring(5e4)), (1 - exp(-2)) / 2, tolerance = 0.003)
  expect_equal(density(igraph::sample_k_regular(5e4, 3)), 3 / 8, tolerance = 0.004)
  expect_equal(density(igraph::sample_gnm(5e4, 1e5)), log(5) / 4, tolerance = 0.008)
})

test_that("plays follow the seed alone, and their traces run from start to end", {
  play <- function(...) withr::with_seed(6, play_bestshot(karate(), 1:3, 0.01, runs = 5, ...))
  played <- play(threads = 1, trace = 20)
  expect_identical(played$contributors, play(threads = 2, trace = 0)$contributors)
  for (run in split(run_trace(played), ~run)) {
    expect_lte(nrow(run), 20)
    expect_identical(c(range(run$step), run$size[[1]]), c(0, played$steps[[1]], 3))
    expect_false(is.unsorted(run$step, strictly = TRUE))
  }
})

test_that("odd games are played, fixed nodes hold, and bad arguments are named", {
  expect_identical(play_bestshot(no_links(0), mistakes = 0.1, steps = 5)$steps, 5)
  expect_identical(play_bestshot(no_links(3), NULL, 1, "free_riders")$contributors, list(1:3))
  still <- play_bestshot(star(3), 1)
  expect_identical(c(still$steps, still$mean_size), c(0, 1))
  cut <- play_bestshot(grid(9), steps = 3)
  expect_true(cut$steps == 3 && !cut$settled && is_equilibrium(grid(9), cut))
  fixed <- play_bestshot(karate(), mistakes = 0.1, always = 33:34, runs = 9)
  expect_true(all(keys(fixed$contributors) %in% keys(oracle_fixed(karate(), 33:34))))
  expect_gte(min(run_trace(fixed)$size), 2)
  expect_refused(play_bestshot(star(2), mistakes = 2), "mistakes")
  expect_refused(play_bestshot(star(2), mistakes = 0.1, steps = Inf), "steps")
  expect_refused(play_bestshot(star(2), who = "planner"), "who")
  expect_refused(play_bestshot(star(2), optimal_equilibrium(star(2), never = 1)), "never")
})

share_of <- function(g, set) {
  vapply(whos, USE.NAMES = FALSE, FUN.VALUE = 0, function(who) {
    stable <- stable_equilibria(g, who)
    stable$share[keys(stable$contributors) == key(set)]
  })
}

test_that("stable shares have their checked values", {
  expect_equal(share_of(path(3), c(1, 3)), c(1, 3 / 4, 5 / 6))
  expect_equal(share_of(path(5), c(1, 3, 5)), c(1, 93 / 167, 31 / 47))
  expect_equal(share_of(star(4), 2:5), c(1, 10 / 11, 14 / 15))
  expect_equal(share_of(igraph::make_ring(6), c(1, 3, 5)), c(1 / 2, 1 / 3, 5 / 13))
  # The centre wins if all k spokes drop before it does, and a spoke wins half of the time.
  for (k in c(60, 100, 700)) expect_equal(share_of(star(k), 1)[[2]], 1 / (1 + (k + 1) * k / 2))
})

test_that("they are the limit of the literal chain on all profiles", {
  set.seed(7)
  for (trial in 1:45) {
    g <- random_graph(sample(2:7, 1))
    # Twins are counted in groups, so some networks have several.
    if (trial > 30) {
      copied <- c(1:3, sample.int(4, 4, replace = TRUE))
      g <- igraph::graph_from_adjacency_matrix(random_graph(4)[][copied, copied], "undirected")
    }
    who <- whos[[trial %% 3 + 1]]
    stable <- stable_equilibria(g, who)
    names <- keys(stable$contributors)
    law <- oracle_long_run(oracle_play(g, 1e-11, who)$p, names[[1]])
    expect_setequal(names, keys(oracle_equilibria(g)))
    expect_equal(stable$share, unname(law[names]), tolerance = 1e-8)
  }
})

test_that("the paper's networks are weighed, and what is too large is refused", {
  for (g in list(bestshot_example("regular"), bestshot_example("scale_free"), no_links(0))) {
    shares <- stable_equilibria(g)$share
    expect_true(all(shares > 0) && isTRUE(all.equal(sum(shares), 1)))
  }
  expect_identical(nrow(stable_equilibria(karate(), always = 33:34)), 26L)
  expect_refused(stable_equilibria(grid(8)), "8,000 equilibria", "limit")
  clique <- igraph::make_full_graph(80)
  expect_refused(stable_equilibria(clique), "play_bestshot", "limit")
})
