# Properties of the interpreter on the random tables of helper-tables.R.

trials <- as.integer(Sys.getenv("BESTSHOT_TABLES", 2))
forms <- c("frame", "file", "read.csv")

# The reader finds the true network of a table, with no warning, or refuses it. The result is a
# flag: was it read?
expect_right_or_refused <- function(table, form) {
  x <- table_as(table, form)
  g <- testthat::expect_no_warning(
    tryCatch(read_network(x, quiet = TRUE, direction = "either"), bestshot_error = identity)
  )
  read <- igraph::is_igraph(g)
  found <- if (read) sketch(g) else offered_networks(g, environment())
  # Whatever a refusal offers must run, and lead to some network.
  if (!read && length(advised_calls(g)) > 0) testthat::expect_gt(length(found), 0)
  if (read) testthat::expect_identical(found, true_sketch(table), info = deparse1(c(table)))
  read
}

# Change a table, and keep its header and its truth.
changed <- function(x, to) structure(to, truth = attr(x, "truth"), header = attr(x, "header"))

test_that("each table gives its true network or is refused, and plain ones are never refused", {
  set.seed(1)
  for (kind in rep(names(table_kinds), trials)) {
    table <- table_kinds[[kind]](random_links())
    read <- expect_right_or_refused(table, sample(forms, 1))
    if (kind %in% plain_kinds) expect_true(read, info = deparse1(c(table)))
  }
})

test_that("no change of order leads to another network", {
  set.seed(2)
  # The order of rows matters in a bare matrix, and totals must come last.
  kinds <- table_kinds[!names(table_kinds) %in% c("bare_matrix", "matrix_with_totals")]
  read <- vapply(rep(kinds, trials), function(kind) {
    x <- kind(random_links())
    expect_right_or_refused(changed(x, x[sample.int(nrow(x)), ]), sample(forms, 1))
  }, NA)
  expect_gt(mean(read), 0.3)
  for (trial in seq_len(5 * trials)) {
    x <- table_kinds$known_ends_first(random_links())
    expect_right_or_refused(changed(x, x[sample.int(ncol(x))]), sample(forms, 1))
  }
})

test_that("no further column or added row alters how the other rows are read", {
  set.seed(3)
  kinds <- c("known_ends_first", "other_ends", "assignment", "depots", "households", "no_header")
  read <- vapply(rep(table_kinds[kinds], 3 * trials), function(kind) {
    x <- kind(random_links())
    form <- sample(forms, 1)
    wider <- changed(x, cbind(x, further_column(nrow(x))))
    # The new row joins the first end of one row to the second end of another.
    longer <- rbind(x, replace(x[sample.int(nrow(x), 1), ], 2, x[sample.int(nrow(x), 1), 2]))
    longer <- holding(longer, longer[[1]], longer[[2]], header = attr(x, "header"))
    c(expect_right_or_refused(wider, form), expect_right_or_refused(longer, form))
  }, logical(2))
  expect_gt(mean(read), 0.3)
})
