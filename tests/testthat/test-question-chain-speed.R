example_chain <- function(name) equilibrium_chain(bestshot_example(name))
worst_error <- function(found, truth) max(0, abs(found / truth - 1)[found != truth])

# The definitions, by R's dense algebra. It is accurate only while the chain is warm.
literal_speed <- function(chain, beta) {
  rise <- pmax(outer(chain$states$cost, chain$states$cost, function(from, to) to - from), 0)
  kernel <- as.matrix(chain$transition) * exp(-beta * rise)
  diag(kernel) <- diag(kernel) + 1 - rowSums(kernel)
  rest <- !chain$states$optimal
  waits <- if (any(rest)) solve(diag(sum(rest)) - kernel[rest, rest], rep(1, sum(rest)))
  c(
    sum(oracle_stationary(kernel)[!rest]), sum(waits) / length(rest),
    1 / (1 - c(sort(Mod(eigen(kernel, only.values = TRUE)$values), TRUE), 0)[[2]])
  )
}

test_that("the checked networks have their known speeds", {
  known <- list(
    regular = rbind(c(1, 0.0721143, 119.8271, 10.3417), c(4, 0.8178399, 823.2332, 3357.056)),
    scale_free = rbind(c(4, 0.9662996, 21.78432, 16.14781)),
    counterexample_9 = rbind(c(4, 0.5212345, 178.8814, 172.0693)),
    counterexample_12 = rbind(
      c(1, 0.1986663, 40.24379, 11.93291), c(4, 0.02016422, 14764.69, 480.7726)
    )
  )
  for (name in names(known)) {
    speed <- chain_speed(example_chain(name), known[[name]][, 1])
    expect_named(speed, c("beta", "p_optimal", "steps_to_optimum", "relaxation_time"))
    expect_lt(worst_error(as.matrix(speed), known[[name]]), 1e-6)
  }
})

test_that("at beta = 10 the speeds agree with arithmetic of 33 digits", {
  # These come from Gaussian elimination and repeated squaring, in quadruple precision.
  known <- list(
    regular = c(0.9995114398, 290551.0561, 528596206.4),
    scale_free = c(0.9999148792, 21.75236885, 15.00715518),
    counterexample_9 = c(0.538418289, 70488.89046, 71158.05824),
    counterexample_12 = c(5.107231207e-5, 2402722874, 198228.0659)
  )
  for (name in names(known)) {
    expect_lt(worst_error(unlist(chain_speed(example_chain(name), 10)[-1]), known[[name]]), 1e-8)
  }
})

test_that("warm chains have the speed that dense algebra gives", {
  set.seed(1)
  graphs <- c(list(karate()), replicate(40, random_graph(sample(4:18, 1)), simplify = FALSE))
  for (g in graphs) {
    cost <- random_costs(igraph::vcount(g))
    chain <- equilibrium_chain(g, cost)
    beta <- stats::runif(1, 0.05, 1.5) / max(cost, 1)
    found <- unlist(chain_speed(chain, beta)[-1])
    truth <- literal_speed(chain, beta)
    periodic <- abs(truth) > 1e12
    expect_identical(unname(found == Inf), periodic)
    expect_lt(worst_error(found[!periodic], truth[!periodic]), 1e-7)
  }
})

test_that("a chain with a large dense core is solved alike on any number of threads", {
  chain <- equilibrium_chain(grid(5) + path(4))
  expect_equal(nrow(chain$states), 1074)
  speed <- chain_speed(chain, 1, threads = 2)
  expect_identical(speed, chain_speed(chain, 1, threads = 1))
  kernel <- chain$transition
  moves <- chain_moves(chain)
  kernel@x <- kernel@x * exp(-pmax(moves$rise, 0))
  outflow <- Matrix::Diagonal(x = Matrix::rowSums(kernel)) - kernel
  rest <- !chain$states$optimal
  waits <- solve(as.matrix(outflow[rest, rest]), rep(1, sum(rest)))
  expect_equal(speed$steps_to_optimum, sum(waits) / length(rest), tolerance = 1e-9)
})

test_that("a cold chain keeps its digits", {
  # To leading order, the 9-node chain leaves its optimum at rate q / 7 and its trap at rate q / 6.
  for (beta in c(25, 100, 280)) {
    speed <- chain_speed(example_chain("counterexample_9"), beta)
    expect_equal(speed$p_optimal, 7 / 13, tolerance = 1e-9)
    expect_equal(speed$relaxation_time, exp(beta) / (1 / 7 + 1 / 6), tolerance = 1e-9)
  }
  set.seed(3)
  for (name in rep(c("counterexample_9", "counterexample_12"), 4)) {
    g <- bestshot_example(name)
    cost <- sample(4:5, igraph::vcount(g), replace = TRUE)
    chain <- equilibrium_chain(g, cost)
    law <- oracle_stationary(oracle_kernel(oracle_aligned(g, chain), 10, cost))
    expect_lt(worst_error(chain_speed(chain, 10)$p_optimal, sum(law[chain$states$optimal])), 1e-9)
  }
})

test_that("the relaxation time is right where the optimum is all but never visited", {
  # Far below 1e-16, its growth must still be that of a whole power of exp(beta).
  speed <- chain_speed(example_chain("counterexample_12"), c(20, 60, 100))
  expect_lt(speed$p_optimal[[3]], 1e-40)
  scaled <- speed$relaxation_time / exp(speed$beta)
  expect_lt(worst_error(scaled, scaled[[1]]), 1e-7)
})

test_that("the time to an optimum grows with the chain's depth, and the share tends to its limit", {
  set.seed(4)
  graphs <- c(
    lapply(c("regular", "scale_free", "counterexample_9", "counterexample_12"), bestshot_example),
    replicate(25, random_graph(sample(10:18, 1)), simplify = FALSE)
  )
  depths <- NULL
  for (k in seq_along(graphs)) {
    n <- igraph::vcount(graphs[[k]])
    chain <- equilibrium_chain(graphs[[k]], if (k > 4) sample.int(3, n, replace = TRUE))
    if (all(chain$states$optimal)) next
    speed <- suppressWarnings(chain_speed(chain, 24:25), classes = "bestshot_warning_accuracy")
    expect_lt(abs(diff(log(speed$steps_to_optimum)) - chain$depth), 1e-5)
    expect_lt(abs(speed$p_optimal[[2]] - with(chain$states, sum(limit[optimal]))), 1e-6)
    depths <- union(depths, chain$depth)
  }
  expect_true(all(0:2 %in% depths))
})

test_that("an eigenvalue near -1 counts, and a periodic chain never relaxes", {
  # A star alternates between its centre and its leaves, but for the rises that are refused.
  beta <- c(0, 1e-5, 1, 10)
  speed <- chain_speed(equilibrium_chain(star(3)), beta)
  expect_lt(worst_error(speed$relaxation_time, 1 / abs(expm1(-2 * beta))), 1e-9)
  expect_equal(speed$p_optimal, 1 / (1 + exp(-2 * beta)))
  expect_equal(speed$steps_to_optimum, rep(0.5, 4))
  speed_of <- function(g) unname(unlist(chain_speed(equilibrium_chain(g), 1)[-1]))
  expect_equal(speed_of(links(1:12)), c(1, 0, Inf))
  expect_equal(speed_of(igraph::make_full_graph(5)), c(1, 0, 4 / 3))
  expect_equal(speed_of(no_links(3)), c(1, 0, 1))
})

test_that("what cannot be computed is NA, with a warning", {
  expect_warning(
    speed <- chain_speed(example_chain("regular"), c(1, 400, 1e300)),
    "steps_to_optimum at beta = 400",
    class = "bestshot_warning_accuracy"
  )
  expect_identical(unname(as.matrix(speed[2:3, -1])), matrix(NA_real_, 2, 3))
  expect_false(anyNA(speed[1, ]))
  expect_warning(
    speed <- chain_speed(equilibrium_chain(star(3)), 1e-12), "sensitive to rounding",
    class = "bestshot_warning_accuracy"
  )
  expect_identical(names(Filter(is.na, speed)), "relaxation_time")
})

test_that("the default temperatures follow the unit of cost", {
  g <- bestshot_example("counterexample_9")
  speed <- chain_speed(equilibrium_chain(g, rep(1000, 9)))
  expect_equal(speed[-1], chain_speed(equilibrium_chain(g))[-1])
  expect_equal(max(speed$beta), 0.01)
})

test_that("bad arguments and chains out of reach are refused", {
  chain <- example_chain("counterexample_9")
  for (beta in list(NA, -1, Inf, "a", numeric())) expect_refused(chain_speed(chain, beta), "`beta`")
  expect_refused(chain_speed(karate(), 1), "equilibrium_chain")
  large <- suppressMessages(equilibrium_chain(igraph::make_ring(33), analysis_limit = 0))
  expect_refused(chain_speed(large, 1), "10,717 equilibria", "limit")
})

test_that("the plot sets the share on an optimum against both waits", {
  skip_if_not_installed("ggplot2")
  speed <- chain_speed(example_chain("regular"), c(4, 1, 2))
  points <- ggplot2::layer_data(plot(speed), 2)
  sorted <- speed[c(2, 3, 1), ]
  expect_equal(10^points$x, c(sorted$steps_to_optimum, sorted$relaxation_time))
  expect_equal(points$y, rep(sorted$p_optimal, 2))
  expect_match(plot(chain_speed(equilibrium_chain(star(3)), 0:1))$labels$caption, "3 of 4")
  expect_refused(plot(chain_speed(equilibrium_chain(links(1:2)), 1)), "nothing to plot")
})

test_that("a small chain's plot names its states on the axis, clear of the arrows", {
  skip_if_not_installed("ggplot2")
  built <- ggplot2::ggplot_build(plot(example_chain("counterexample_9")))
  axis <- built$layout$panel_params[[1]]$x
  optimum <- built$data[[2]]$x[built$data[[2]]$y == 2]
  expect_match(axis$get_labels()[axis$get_breaks() == optimum], "^7,? 8$")
  expect_length(unique(axis$get_breaks()), 5)
})
