arcs <- data.frame(from = c("a", "b", "b"), to = c("b", "a", "c"))
nominations <- stats::setNames(arcs, c("ego", "alter"))
as_matrix <- function(arcs) {
  unclass(table(factor(arcs[[1]], letters[1:3]), factor(arcs[[2]], letters[1:3])))
}

test_that("arcs are links if all are returned, or none, or they are a plain table of pairs", {
  for (rows in list(c(1, 3), c(1:3, NA))) {
    listed <- arcs[rows, ]
    listed[is.na(rows), ] <- list("c", "b")
    forms <- list(listed, igraph::graph_from_data_frame(listed), as_matrix(listed))
    for (x in forms) expect_coerces(x, "a-b b-c")
  }
  expect_coerces(arcs, "a-b b-c")
  expect_coerces(nominations[1:2, ], "a-b")
  expect_silent(equilibria(igraph::sample_pa(10)))
})

test_that("other arcs are refused, with a call for each direction", {
  wide <- data.frame(id = c("a", "b", "c"), friend1 = c("b", "a", NA), friend2 = c(NA, "c", NA))
  neighbours <- structure(list(2L, c(1L, 3L), 0L), class = "nb", region.id = letters[1:3])
  forms <- list(nominations, wide, igraph::graph_from_data_frame(arcs), as_matrix(arcs), neighbours)
  for (x in forms) {
    error <- expect_refused(optimal_equilibrium(x), "1 of its 3", "direction")
    readings <- vapply(run_advice(error), function(game) sketch(graph_of(game)), "")
    expect_identical(readings[1:2], c("a-b b-c", "a-b c"))
  }
  expect_refused(bestshot_game(nominations[c(1, 3), ]), "2 of its 2 nominations", "direction")
  expect_identical(sketch(graph_of(arcs, direction = "both")), "a-b c")
  expect_refused(bestshot_game(arcs, direction = "up"), "either")
})

test_that("files follow the same rule, and the advice keeps the file's name whole", {
  file <- file.path(withr::local_tempdir(), "wave  2 of the {survey}.csv")
  utils::write.csv(nominations, file, row.names = FALSE)
  withr::local_options(cli.condition_width = 30)
  error <- expect_refused(eval(bquote(read_network(.(file), isolated = TRUE))), NULL, "direction")
  expect_match(conditionMessage(error), file, fixed = TRUE)
  expect_match(conditionMessage(error), "isolated = TRUE, direction = \"both\"", fixed = TRUE)
  pajek <- c("*Vertices 3", "*Arcs", "1 2", "2 1", "2 3")
  expect_refused(read_text(pajek, direction = NULL), "returned", "direction")
  expect_reads(pajek, "1-2 3", direction = "both")
})
