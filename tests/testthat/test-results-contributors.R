test_that("parts of the contributors keep their graph through a garbage collection", {
  made <- function() {
    contributors(optimal_equilibrium(named(path(5), letters[1:5]), c(1, 9, 1, 9, 1)))
  }
  parts <- list(
    made()[1], rev(made()), unique(made()), utils::head(made(), 2), (function(x) c(x, x[1]))(made())
  )
  gc()
  expect_identical(
    vapply(parts, function(nodes) paste(nodes$name, collapse = ""), ""),
    c("a", "eca", "ace", "ac", "acea")
  )
  wanted <- "c"
  expect_identical(made()[name == wanted]$name, "c")
})

test_that("attaching the package says nothing", {
  skip_on_cran()
  said <- callr::r(function() utils::capture.output(library(bestshot), type = "message"))
  expect_identical(said, character())
})
