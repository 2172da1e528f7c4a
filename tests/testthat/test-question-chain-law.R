test_that("the checked networks have their published law", {
  published <- c(
    regular = 0.6492650593, scale_free = 0.9421857807, counterexample_9 = 0.5078490796,
    counterexample_12 = 0.0409685080
  )
  law <- function(name) chain_law(equilibrium_chain(bestshot_example(name)), 0.5, 1000)$p_optimal
  expect_equal(vapply(names(published), law, 0), published, tolerance = 1e-9)
})

test_that("with costs and a given start it is the oracle's law", {
  g <- bestshot_example("counterexample_12")
  cost <- c(1.5, 1, 2, 1, 0.7, 3, 1, 1, 0.2, 1, 1.1, 1)
  chain <- equilibrium_chain(g, cost)
  start <- chain$states[nrow(chain$states), ]
  law <- chain_law(chain, c(0.3, 1), c(25, 0, 3), start)
  expect_identical(law$step, rep(c(0, 3, 25), 2))
  for (row in seq_len(nrow(law))) {
    truth <- with(
      law[row, ], oracle_law(oracle_aligned(g, chain), start$contributors[[1]], epsilon, step, cost)
    )
    expect_equal(law$p_optimal[[row]], sum(truth[chain$states$optimal]))
    expect_equal(law$mean_cost[[row]], sum(truth * chain$states$cost))
  }
  last <- as.numeric(seq_len(nrow(chain$states)) == nrow(chain$states))
  expect_identical(chain_law(chain, c(0.3, 1), c(25, 0, 3), last), law)
})

test_that("annealing agrees with the law, on the network and on the chain", {
  set.seed(1)
  g <- bestshot_example("regular")
  chain <- equilibrium_chain(g)
  agrees <- function(runs, law) {
    yes_or_no <- function(p) c(`TRUE` = p, `FALSE` = 1 - p)
    expect_law(as.character(runs$final_size == 4), yes_or_no(law$p_optimal))
    expect_law(as.character(runs$size == 4), yes_or_no(law$p_visited))
    expect_gt(stats::t.test(runs$final_cost, mu = law$mean_cost)$p.value, 1e-4)
  }
  worst <- chain$states[128, ]
  for (on in list(g, chain)) {
    agrees(anneal_bestshot(on, 0.4, 40, 20000, worst, trace = 0), chain_law(chain, 0.4, 40, worst))
  }
  agrees(anneal_bestshot(chain, 0.4, 5, 20000, trace = 0), chain_law(chain, 0.4, 5))
})

test_that("a stored chain works, and a damaged one is refused", {
  chain <- equilibrium_chain(karate())
  expect_identical(chain_law(unserialize(serialize(chain, NULL)), 1, 9), chain_law(chain, 1, 9))
  cut <- chain
  cut$states <- cut$states[1:5, ]
  expect_refused(chain_law(cut, 1, 1), "do not fit")
  expect_refused(anneal_bestshot(cut), "do not fit")
  expect_refused(chain_law(karate(), 1, 1), "chain")
  expect_refused(chain_law(chain, -1, 1), "epsilon")
  expect_refused(chain_law(chain, 1, 1, rep(0.5, 228)), "sum to 1")
  expect_refused(anneal_bestshot(chain, cost = rep(2, 34)), "fixes")
})
