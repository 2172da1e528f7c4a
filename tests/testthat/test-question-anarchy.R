prices <- function(..., runs = 20) price_of_anarchy(..., runs = runs)
printed <- function(x) gsub(" +", " ", paste(utils::capture.output(print(x)), collapse = " "))
expect_says <- function(x, sentence) expect_match(printed(x), sentence, fixed = TRUE)

# Answers as the solver does, but with the sets and bounds given for each outcome. Every call is
# noted in `calls`.
scripted <- function(answers, calls = new.env()) {
  function(game, settings, turn, start) {
    outcome <- sub("equilibria", "cheapest", settings$question)
    time_limit <- turn$seconds
    calls$outcome <- c(calls$outcome, outcome)
    calls$seconds <- c(calls$seconds, time_limit)
    answer <- answers[[outcome]]
    if (is.function(answer)) answer <- answer(time_limit)
    columns <- set_columns(list(as.integer(answer$set)), game)
    proved <- columns$cost == answer$bound
    reason <- answer$reason %||% if (proved) "proved" else "time_limit"
    c(columns, list(bound = answer$bound, proved = proved, stop_reason = reason))
  }
}
with_answers <- function(answers, g = dumbbell(), ...) {
  with_replaced("solve_and_check", scripted(answers), prices(g, ..., iterations = 1))
}

test_that("the checked values are found, proved and put into words", {
  set.seed(1)
  x <- prices(dumbbell())
  expect_identical(x$outcome, c("first_best", "cheapest", "left_alone", "costliest"))
  expect_identical(x$cost[-3], c(2, 4, 6))
  expect_identical(x$proved, c(TRUE, TRUE, NA, TRUE))
  expect_identical(x$subsidy, c(2, 0, 0, 0))
  for (ratio in x[c("ratio", "ratio_low", "ratio_high")]) expect_identical(ratio, x$cost / 2)
  expect_says(x, "The cheapest equilibrium has 4 contributors, so the price of stability is 2.")
  expect_says(x, "The costliest equilibrium has 6 contributors, so the price of anarchy is 3.")
  expect_says(x, "The least subsidy that a first best needs is 2.")
  expect_identical(attr(x, "results")$first_best$contributors, list(1:2))
  expect_true(is_equilibrium(dumbbell(), attr(x, "results")$cheapest))

  expect_identical(prices(karate())$cost[-3], c(4, 4, 20))
  x <- prices(karate(), igraph::degree(karate()))
  expect_identical(x$cost[1:2], c(36, 36))
  expect_says(x, "The first best costs 36.")
  expect_says(x, "No subsidy is needed")
  expect_identical(prices(no_links(0))$ratio, rep(1, 4))
  expect_identical(prices(path(2), c(0, 5), always = 1)$ratio_high, rep(1, 4))
})

test_that("it agrees with brute force, with costs and fixed nodes", {
  set.seed(2)
  seen <- character()
  for (trial in 1:80) {
    p <- random_problem(sample(1:14, 1))
    least <- oracle_first_best(p$g, p$cost, p$always, p$never)
    solve <- function() prices(p$g, p$cost, always = p$always, never = p$never, runs = 4)
    if (least == Inf) {
      seen <- c(seen, "unserved")
      expect_error(solve(), class = "bestshot_error_infeasible")
    } else if (length(p$sets) == 0) {
      seen <- c(seen, "no equilibrium")
      expect_warning(x <- solve(), class = "bestshot_warning_infeasible")
      expect_equal(x$cost, c(least, NA, NA, NA))
      expect_identical(x$proved, c(TRUE, TRUE, NA, TRUE))
    } else {
      x <- solve()
      free <- isTRUE(all.equal(least, min(p$totals)))
      seen <- c(seen, if (free) "free" else "subsidy")
      expect_equal(x$cost[-3], c(least, range(p$totals)))
      expect_true(all(x$proved[-3]) && !is.unsorted(signif(x$cost, 12), na.rm = TRUE))
      expect_identical(x$subsidy[[1]] == 0, free)
    }
  }
  expect_setequal(seen, c("unserved", "no equilibrium", "free", "subsidy"))
})

test_that("left alone is the mean over random orders, of the runs that serve everyone", {
  # In every order, each node in turn contributes if it can and no neighbour does.
  orders <- function(x) {
    if (length(x) < 2) list(x) else do.call(c, lapply(x, function(first) {
      lapply(orders(setdiff(x, first)), function(rest) c(first, rest))
    }))
  }
  g <- links(1, 2, 1, 6, 2, 3, 3, 4, 4, 5, 5, 6, 2, 5, 6, 7, 7, 8)
  a <- adjacency(g)
  cost <- c(1, 5, 2, 3, 1, 4, 2, 1)
  sets <- lapply(orders(2:6), Reduce, init = 8, f = function(set, node) {
    if (any(a[node, set] > 0)) set else c(set, node)
  })
  served <- vapply(sets, function(set) any(c(2, 6) %in% set), NA)
  totals <- set_costs(sets[served], cost)
  set.seed(3)
  x <- prices(g, cost, time_limit = Inf, always = 8, never = c(1, 7), runs = 4000)
  expect_lt(abs(x$served[[3]] - mean(served)), 4 * sqrt(0.25 / 4000))
  expect_lt(abs(x$cost[[3]] - mean(totals)), 4 * x$std_error[[3]])
  expect_equal(x$std_error[[3]], stats::sd(totals) / sqrt(4000 * mean(served)), tolerance = 0.1)
  expect_says(x, "of 4,000 runs. It then pays")

  # Each of 40 stars serves its one `never` spoke in only a third of the runs.
  stars <- igraph::disjoint_union(rep(list(star(3)), 40))
  x <- prices(stars, never = 4 * 1:40)
  expect_identical(x$cost, c(40, 40, NA, 40))
  expect_says(x, "failed to serve everyone in all 20 runs")
})

test_that("without proofs, the intervals hold the true ratios", {
  set.seed(4)
  g <- igraph::sample_k_regular(70, 5)
  cost <- sample.int(3, 70, replace = TRUE) + 10
  rough <- prices(g, cost, iterations = 1)
  exact <- prices(g, cost, time_limit = Inf)
  expect_true(all(exact$proved[-3]) && !any(rough$proved[1:2]))
  expect_true(all((rough$ratio_low <= exact$ratio & exact$ratio <= rough$ratio_high)[-3]))
  expect_says(rough, "the price of anarchy is between")
  again <- function(threads) withr::with_seed(1, prices(g, iterations = 3, threads = threads))
  expect_identical(again(1), again(2))
})

test_that("each outcome tightens the others", {
  answers <- list(
    first_best = list(set = 1:8, bound = 3), cheapest = list(set = c(1, 6:8), bound = 1),
    costliest = list(set = c(1, 6:8), bound = 7)
  )
  set.seed(5)
  x <- with_answers(answers)
  # The runs found the costliest, and the cheapest is the best candidate for the first best.
  expect_identical(x$cost[-3], c(4, 4, 6))
  expect_identical(x$bound[-3], c(3, 3, 7))
  expect_identical(c(x$ratio_low[-3], x$ratio_high[-3]), c(1, 1, 6 / 4, 1, 4 / 3, 7 / 3))
  expect_says(x, "the price of anarchy is between 1.5 and 2.34.")
  expect_says(x, "There may be a cheaper set.")

  answers$first_best <- list(set = 1:2, bound = 2)
  x <- with_answers(answers)
  expect_says(x, "The least subsidy that a first best needs is 2.")
  sentence <- function(bound) subsidy_sentence(replace(x, "subsidy_bound", bound), FALSE)
  expect_match(sentence(1), "The least that would do is between 1 and 2.")
  expect_match(sentence(0), "An equilibrium that is as cheap is not ruled out.")

  # A first best without a subsidy settles the cheapest equilibrium, which is then not sought.
  x <- with_answers(list(
    first_best = list(set = 1, bound = 1), costliest = list(set = 2:31, bound = 30)
  ), star(30), runs = 1)
  expect_identical(x$proved, c(TRUE, TRUE, NA, TRUE))
  expect_says(x, "The first best has 1 contributor.")

  answers$cheapest <- list(set = 3:8, bound = 6)
  expect_error(with_answers(answers), class = "bestshot_error_internal")
})

test_that("rounding neither hides a tie nor makes one", {
  # The centres cost 0.3 + 0.3, and the equilibrium of 1, 4 and 5 costs 0.3 + 0.1 + 0.2.
  g <- links(1, 2, 1, 3, 2, 4, 2, 5)
  expect_says(prices(g, c(0.3, 0.3, 9, 0.1, 0.2)), "No subsidy is needed")
  x <- prices(dumbbell(), c(1e14, 1e14, 1e14, 1e14, 1e14, 1e14 - 1, 1, 1))
  expect_identical(x$cost[[2]] - x$cost[[1]], 1)
  expect_says(x, "The least subsidy that a first best needs is 200,000,000,000,000.")
  expect_says(x, "price of stability is 1.000000000000005")
  x <- prices(igraph::add_vertices(dumbbell(), 1), c(rep(1, 8), 1e18))
  expect_false(grepl("No subsidy is needed", printed(x)))
  expect_identical(
    c(quote_range(c(1.2391, 1.2401), 3), quote_range(1.997, 3), quote_range(c(1234, Inf), 3)),
    c("between 1.23 and 1.25", "2.00", "at least 1,234")
  )
})

test_that("time that the easy searches do not need goes to the hard one", {
  calls <- new.env()
  slow <- function(seconds) {
    Sys.sleep(min(seconds, 0.05))
    list(set = c(1, 6:8), bound = if (seconds > 200) 4 else 3)
  }
  solver <- scripted(calls = calls, list(
    first_best = list(set = 1:2, bound = 2), cheapest = slow, costliest = list(set = 3:8, bound = 6)
  ))
  x <- with_replaced("solve_and_check", solver, prices(dumbbell(), time_limit = 300))
  expect_identical(calls$outcome, c("first_best", "cheapest", "costliest", "cheapest"))
  expect_true(sum(calls$seconds[1:3]) < 30 && calls$seconds[[4]] > 250 && calls$seconds[[4]] < 300)
  expect_true(x$proved[[2]])
})

test_that("a search that finds nothing says so", {
  lost <- function(seconds) abort_bestshot("not_found", "None.", stop_reason = "time_limit")
  answers <- list(first_best = list(set = 1:2, bound = 2), cheapest = lost, costliest = lost)
  expect_warning(x <- with_answers(answers, never = 3:8), class = "bestshot_warning_not_found")
  expect_identical(x$proved, c(TRUE, FALSE, NA, FALSE))
  expect_says(x, "There may still be one.")
})

test_that("bad arguments are refused before any work", {
  for (bad in list(list(time_limit = 0), list(runs = 0), list(iterations = 0))) {
    expect_refused(do.call(price_of_anarchy, c(list(karate()), bad)), names(bad))
  }
})

test_that("the table behaves as a data frame, and only an intact one is put into words", {
  set.seed(7)
  x <- prices(dumbbell())
  other <- prices(karate())
  file <- withr::local_tempfile()
  utils::write.csv(x, file, row.names = FALSE)
  expect_equal(as.list(utils::read.csv(file)), as.list(x), ignore_attr = TRUE)
  saveRDS(x, file)
  expect_identical(printed(readRDS(file)), printed(x))
  expect_null(attr(rbind(x, other), "results"))
  changed <- list(x[2:3, ], x[0, ], x["cost"], rbind(x, other), within(x, cost <- 2 * cost))
  for (part in changed) expect_false(grepl("The first best", printed(part)))
  expect_identical(x[4, "ratio"], 3)
  skip_if_not_installed("dplyr")
  expect_says(dplyr::mutate(x, network = "dumbbell"), "price of anarchy is 3.")
  both <- dplyr::bind_rows(dumbbell = x, karate = other, .id = "network")
  expect_identical(dplyr::filter(both, outcome == "costliest")$ratio, c(3, 5))
  expect_false(grepl("The first best", printed(dplyr::slice(both, 5:8))))
})

test_that("the plot has a bar for each outcome, and a line where a proof is missing", {
  skip_if_not_installed("ggplot2")
  set.seed(8)
  x <- with_answers(list(
    first_best = list(set = 1:2, bound = 2), cheapest = list(set = c(1, 6:8), bound = 3),
    costliest = list(set = 3:8, bound = 6)
  ))
  layers <- drawn(plot(x))
  expect_equal(layers[[1]]$xmax, x$cost)
  expect_equal(c(layers[[2]]$xmin, layers[[2]]$xmax), 3:4)
  expect_identical(trimws(layers[[3]]$label[-3]), c("1", "1.5 to 2", "3"))
  none <- suppressWarnings(prices(dumbbell(), never = 3:8))
  expect_identical(trimws(drawn(plot(none))[[3]]$label[1:2]), c("1", "there is none"))
  expect_true(all(c("Table 1", "Table 2") %in% labels_of(written(plot(rbind(x, none))))))
  expect_refused(plot(x["cost"]), "lacks")
})
