# Properties of the interpreter on the random tables of helper-tables.R.

trials <- as.integer(Sys.getenv("BESTSHOT_TABLES", 2))
forms <- c("frame", "file", "read.csv")

read_as <- function(x, form) {
  outcome_of(read_network(table_as(x, form), quiet = TRUE, direction = "either"))
}

# Unless it warns or refuses, the reader finds the true network of `x`. The result is a flag: was it
# silent?
expect_right_or_loud <- function(x, form) {
  outcome <- read_as(x, form)
  silent <- is.null(outcome$guess) && !is.na(outcome$sketch)
  if (silent) testthat::expect_identical(outcome$sketch, true_sketch(x), info = deparse1(c(x)))
  silent
}

# Change a table, and keep its header and its truth.
changed <- function(x, to) structure(to, truth = attr(x, "truth"), header = attr(x, "header"))

test_that("no table is misread in silence, and each guess prints the call that declares it", {
  set.seed(1)
  for (kind in rep(table_kinds, trials)) {
    table <- kind(random_links())
    x <- table_as(table, sample(forms, 1))
    outcome <- outcome_of(read_network(x, quiet = TRUE, direction = "either"))
    if (!is.null(outcome$guess)) {
      expect_length(outcome$guess, 1)
      declared <- follow_advice(outcome$guess, x)[[1]]
      expect_identical(declared, list(sketch = outcome$sketch, guess = NULL), info = outcome$guess)
    } else if (!is.na(outcome$sketch)) {
      expect_identical(outcome$sketch, true_sketch(table), info = deparse1(c(table)))
    }
  }
})

test_that("without a warning, no change of order alters how a table is read", {
  set.seed(2)
  # The order of rows matters in a bare matrix, and totals must come last.
  kinds <- table_kinds[!names(table_kinds) %in% c("bare_matrix", "matrix_with_totals")]
  silent <- vapply(rep(kinds, trials), function(kind) {
    x <- kind(random_links())
    expect_right_or_loud(changed(x, x[sample.int(nrow(x)), ]), sample(forms, 1))
  }, NA)
  expect_gt(mean(silent), 0.3)
  for (trial in seq_len(5 * trials)) {
    x <- table_kinds$known_ends_first(random_links())
    expect_right_or_loud(changed(x, x[sample.int(ncol(x))]), sample(forms, 1))
  }
})

test_that("without a warning, no further column or added row alters how the other rows are read", {
  set.seed(3)
  kinds <- c("known_ends_first", "other_ends", "assignment", "depots", "households", "no_header")
  silent <- vapply(rep(table_kinds[kinds], 3 * trials), function(kind) {
    x <- kind(random_links())
    form <- sample(forms, 1)
    wider <- changed(x, cbind(x, further_column(nrow(x))))
    # The new row joins the first end of one row to the second end of another.
    longer <- rbind(x, replace(x[sample.int(nrow(x), 1), ], 2, x[sample.int(nrow(x), 1), 2]))
    longer <- holding(longer, longer[[1]], longer[[2]], header = attr(x, "header"))
    c(expect_right_or_loud(wider, form), expect_right_or_loud(longer, form))
  }, logical(2))
  expect_gt(mean(silent), 0.3)
})
