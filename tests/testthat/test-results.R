test_that("results survive subsetting, binding, dplyr and saving", {
  g <- named(star(3), c("hub", "a", "b", "c"))
  runs <- anneal_bestshot(g, steps = 20, runs = 3)
  file <- withr::local_tempfile()
  saveRDS(runs, file)
  changed <- list(
    runs[2:3, ], runs[, c("cost", "contributors")], runs[c("cost", "contributors")],
    subset(runs, run > 1), rbind(runs, runs), rbind(runs, readRDS(file)), readRDS(file)
  )
  if (rlang::is_installed("dplyr")) {
    changed <- c(changed, list(
      dplyr::filter(runs, run > 1), dplyr::select(runs, cost, contributors),
      dplyr::arrange(dplyr::mutate(runs, extra = 1), -run), dplyr::bind_rows(runs, runs)
    ))
  }
  for (x in changed) {
    expect_identical(names(contributors(x)), "hub")
    expect_output(print(x), "hub")
  }
  expect_identical(unique(run_trace(runs[2, ])$run), 2L)
  expect_identical(runs[, "size"], rep(1L, 3))
  expect_output(print(runs[0, ]), "0 equilibria")
})

test_that("a first best and an equilibrium join into a plain data frame", {
  g <- igraph::make_graph(c(1, 2, 1, 3, 1, 4, 1, 5, 2, 6, 2, 7, 2, 8), directed = FALSE)
  orders <- first_best(g)
  cheapest <- optimal_equilibrium(g)
  both <- rbind(orders, cheapest)
  expect_identical(class(both), "data.frame")
  expect_identical(both$cost, c(2, 4))
  expect_identical(both$subsidy, c(2, 0))
  expect_identical(both$contributors, c(orders$contributors, cheapest$contributors))
  expect_identical(rbind(cheapest, orders)$subsidy, c(0, 2))
  expect_identical(rbind(orders["size"], cheapest["size"]), data.frame(size = c(2L, 4L)))
  expect_identical(rownames(rbind(a = orders, b = cheapest)), c("a", "b"))
  expect_s3_class(rbind(orders, orders), "bestshot_first_best")
})

test_that("equilibria from different functions join, with NA for the columns that they lack", {
  g <- named(star(3), c("hub", "a", "b", "c"))
  runs <- anneal_bestshot(g, steps = 20, runs = 2)
  joined <- rbind(runs, optimal_equilibrium(g), NULL, equilibria(g), make.row.names = FALSE)
  expect_identical(class(joined), c("bestshot_equilibria", "data.frame"))
  expect_identical(joined$size, c(1L, 1L, 1L, 1L, 3L))
  expect_identical(joined$run, c(1:2, NA, NA, NA))
  expect_identical(joined$proved, c(NA, NA, TRUE, NA, NA))
  expect_identical(names(contributors(joined)), "hub")
  expect_output(print(joined), "5 equilibria")
  expect_identical(as.data.frame(joined, flat = TRUE)$contributors[[5]], "a, b, c")
})

test_that("contributors are a vertex sequence of the user's graph", {
  g <- star(3)
  best <- contributors(anneal_bestshot(g, steps = 20))
  expect_s3_class(best, "igraph.vs")
  expect_equal(igraph::degree(g, best), 3)
})

test_that("a result from a later format is refused", {
  x <- best_response(star(2), 1, 2)
  attr(x, "network")$format <- 99L
  expect_refused(contributors(x), "Update", "format")
})

test_that("long results print briefly", {
  lines <- capture_output_lines(anneal_bestshot(grid(30), steps = 1, runs = 50), print = TRUE)
  expect_lt(length(lines), 22)
  expect_lte(max(nchar(lines)), 80)
  expect_match(lines, "40 more rows", all = FALSE)
})
