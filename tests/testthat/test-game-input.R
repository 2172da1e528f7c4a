square <- matrix(0, 4, 4, dimnames = list(letters[1:4], letters[1:4]))
square[cbind(c(1, 2, 2, 3), c(2, 1, 3, 2))] <- 1

test_that("matrices keep their names and isolated nodes", {
  expect_coerces(square)
  expect_coerces(square > 0)
  expect_coerces(square[, 4:1])
  expect_coerces(as.data.frame(square))
  expect_coerces(as.table(square))
  expect_coerces(unname(square), "1-2 2-3 4")
  expect_coerces(`diag<-`(square, NA))
  expect_coerces(Matrix::Matrix(square, sparse = TRUE))
  expect_coerces(Matrix::Matrix(square, sparse = FALSE))
  expect_coerces(
    Matrix::sparseMatrix(c(1, 2, 3), c(2, 1, 1), x = c(1, 1, 0), dims = c(3, 3)), "1-2 3"
  )
  expect_coerces(matrix(0, 0, 0), "")
  expect_coerces(square * upper.tri(square))
})

test_that("in lists of links, ids are labels", {
  expect_coerces(data.frame(x = c(1e5, 7), y = c(7L, 100L)), "100-7 100000-7")
  expect_coerces(data.frame(w = 1:2, Target = c("a", "b"), Source = c("b", "c")), "a-b b-c")
  expect_coerces(data.frame(from = factor(c("a", "b"), letters[1:4]), to = factor(c("b", "c"))))
  expect_coerces(rbind(c("a", "b"), c("b", "c")), "a-b b-c")
  expect_coerces(cbind(1:3, 2:4), "1-2 2-3 3-4")
  expect_coerces(cbind(from = 1:2, to = 2:3), "1-2 2-3")
  expect_coerces(data.frame(from = character(), to = character()), "")
})

test_that("other packages' networks are taken", {
  neighbours <- structure(list(2L, c(1L, 3L), 2L, 0L), class = "nb", region.id = letters[1:4])
  expect_coerces(neighbours)
  expect_coerces(structure(list(neighbours = neighbours), class = c("listw", "nb")))
  skip_if_not_installed("tidygraph")
  expect_coerces(tidygraph::as_tbl_graph(graph_of(square)))
  skip_if_not_installed("network")
  statnet <- network::network(square, directed = FALSE)
  network::set.vertex.attribute(statnet, "price", c(1, 5, 1, 1))
  expect_coerces(statnet)
  expect_coerces(network::network.initialize(2), "1 2")
  expect_identical(optimal_equilibrium(statnet, "price")$cost, 3)
})

test_that("every function takes a network in another form", {
  expect_identical(names(contributors(anneal_bestshot(square))), c("b", "d"))
  expect_true(is_equilibrium(square, c("b", "d")))
  expect_identical(best_response(square, c("b", "d"), "a")$size, 3L)
  expect_identical(c(nrow(equilibria(square)), nrow(equilibrium_chain(square)$states)), c(2L, 2L))
  expect_identical(count_equilibria(square)$size, 2:3)
  expect_identical(sample_equilibria(square, size = 2)$contributors, list(c(2L, 4L)))
  expect_identical(incentive_path(square, c(1, 3, 4), c(2, 4))$name, "b")
})

test_that("what cannot be read is refused with its cause", {
  expect_refused(bestshot_game(1 - diag(2)), "2 x 2", "ambiguous")
  expect_coerces(1 - diag(2) != 0, "1-2")
  expect_refused(bestshot_game(data.frame(from = c("a", NA), to = "b")), "Row 2.*NA")
  expect_refused(bestshot_game(replace(square, 2, NA)), "row 2, column 1")
  expect_refused(bestshot_game(matrix(0, 3, 4)), "square")
  expect_refused(bestshot_game(data.frame(a = 1)), "from")
  expect_refused(bestshot_game("net.csv"), "read_network")
  expect_refused(bestshot_game(equilibria(square)), "network")
  expect_refused(bestshot_game(structure(list(5L), class = "nb")), "neighbour list")
})
