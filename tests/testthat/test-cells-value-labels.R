skip_if_not_installed("haven")

people <- c(Ann = 1, Bo = 2, Cy = 3)
ties <- function(from, to, ...) {
  data.frame(from = haven::labelled(c(1, 2), from), to = haven::labelled(c(2, 3), to), ...)
}

# A data frame gives this network in silence, and so does the Stata file that holds it.
expect_labelled <- function(x, network) {
  expect_coerces(x, network)
  file <- withr::local_tempfile(fileext = ".dta")
  haven::write_dta(x, file)
  testthat::expect_identical(sketch(read_network(file, quiet = TRUE)), network)
}

test_that("labels name the nodes only where they split and merge none", {
  expect_labelled(ties(people, people), "Ann-Bo Bo-Cy")
  expect_labelled(ties(people[1:2], people[1:2]), "1-2 2-3")
  expect_labelled(ties(people, NULL), "1-2 2-3")
  expect_labelled(ties(NULL, people), "1-2 2-3")
  namesakes <- c(Ann = 1, Bo = 2, Ann = 3)
  expect_labelled(ties(namesakes, namesakes), "1-2 2-3")
})

test_that("columns that are numbered apart go by their labels", {
  expect_labelled(ties(people[1:2], c(Ann = 1, Cy = 2, Bo = 3)), "Ann-Cy Bo")
  x <- data.frame(from = haven::labelled(c(1, 2), people), to = c("Bo", "Cy"))
  expect_labelled(x, "Ann-Bo Bo-Cy")
  expect_refused(bestshot_game(ties(people[1:2], c(Ann = 2))), "zap_labels", "ambiguous")
  respelled <- ties(people, c(Ann = 1, Bob = 2, Cy = 3))
  expect_refused(bestshot_game(respelled), "labelled differently", "ambiguous")
})

test_that("labelled marks go by their meaning, however they are coded", {
  marked <- function(values, labels) ties(people, people, tie = haven::labelled(values, labels))
  expect_labelled(marked(c(1, 0), c(No = 0, Yes = 1)), "Ann-Bo Cy")
  expect_labelled(marked(c(1, 2), c(Yes = 1, No = 2, Refused = 9)), "Ann-Bo Cy")
  expect_labelled(marked(c(1, 0), c(Strangers = 0, Friends = 1)), "Ann-Bo Cy")
  graded <- marked(c(2, 0), c(None = 0, Weak = 1, Strong = 2))
  expect_identical(sketch(read_network(graded, linked = "tie", quiet = TRUE)), "Ann-Bo Cy")
  expect_refused(bestshot_game(marked(c(0, 9), c(No = 0, Yes = 1, Refused = 9))), "row 2")
})

test_that("tagged and declared missing values name nobody", {
  survey <- function(named, ...) {
    data.frame(id = 1:3, friend1 = named(c(2, 1, ...)), friend2 = named(c(..., ..., ...)))
  }
  refused <- haven::tagged_na("a")
  expect_labelled(survey(function(x) haven::labelled(x, c(Refused = refused)), refused), "1-2 3")
  spss <- function(x) haven::labelled_spss(x, c(Refused = 99), na_values = 99)
  expect_coerces(survey(spss, 99), "1-2 3")
  expect_coerces(survey(function(x) haven::labelled_spss(x, na_range = c(-9, -1)), -7), "1-2 3")
  lone <- data.frame(from = c(1, 3), to = spss(c(2, 99)))
  expect_refused(bestshot_game(lone), "Row 2 has a missing end")
})

test_that("a table of nodes is matched by values or by labels, and keeps no missing code", {
  price <- haven::labelled_spss(c(1, 2, 99), na_values = 99)
  nodes <- data.frame(id = haven::labelled(c(1, 2, 3), people), price = price)
  for (x in list(ties(people, people), ties(people, NULL))) {
    expect_identical(igraph::V(read_network(x, nodes = nodes, quiet = TRUE))$price, c(1, 2, NA))
  }
})
