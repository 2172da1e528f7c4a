cells_of <- function(...) {
  table <- read_table_file(open_source(write_file(c(...)), "file"))
  apply(cell_text(table, table$cells), 1, paste, collapse = "|")
}

test_that("between tabs, a quotation mark that would swallow fields or rows is text", {
  set.seed(1)
  for (trial in 1:30) {
    cells <- matrix(paste0("w", 1:24), 6)
    marked <- sort(sample(5:24, 2))
    cells <- t(replace(t(cells), marked, c("\"open", sample(c("shut\"", "plain"), 1))))
    rows <- function(sep) apply(cells, 1, paste, collapse = sep)
    expect_identical(cells_of(rows("\t")), rows("|"))
  }
  expect_reads(c("from\tto", "a\t\"b", "c\td", "e\"\tf"), "\"b-a c-d e\"-f")
})

test_that("between tabs, a field that is really quoted stays one field", {
  expect_identical(
    cells_of("a\tb\tc", "\"x\"\t\"y\tz\"\t1", "p\tq\t\"two", "lines\"", "\"r", "s\"\tt\tu"),
    c("a|b|c", "x|y\tz|1", "p|q|two\nlines", "r\ns|t|u")
  )
})

test_that("between commas, a quotation that joins two whole rows is refused", {
  expect_refused(cells_of("a,b,c", "1,2,\"x", "y\",5,6"), "line 2", "ambiguous")
})

test_that("a name that begins like a comment is kept, or else refused", {
  rows <- c("name,x,y", "Alder,1,2", "% Coffee,3,4", "Fir,5,6")
  expect_identical(cells_of(rows), chartr(",", "|", rows))
  expect_length(cells_of(rows[3:4]), 2)
  expect_length(cells_of(rows, "% measured in May, by hand", "% x, y, z"), 4)
  expect_refused(cells_of(rows, "# 1 Depot,7,8"), "Line 5", "ambiguous")
  expect_reads(c("from,to", "Ann,Bo", "% Coffee,Bo", "Cy,Ann"), "% Coffee-Bo Ann-Bo Ann-Cy")
  expect_reads(c("from,to", "Ann,# 1", "# 1,Bo"), "# 1-Ann # 1-Bo")
})

test_that("headers and rows that have been commented out stay comments", {
  expect_reads(c("% from,to", "a,b", "% a,c", "b,c"), "a-b b-c")
  expect_reads(c("1,2", "% 7,8", "# 8,9", "2,3"), "1-2 2-3")
})

test_that("numbers are read with either decimal mark and any separator of thousands", {
  expect_identical(
    text_numbers(c("1,234.5", "12,34,567", "1'234", "-.5e1", "Inf", "1,23", "0,123", ""), "."),
    c(1234.5, 1234567, 1234, -5, Inf, NA, NA, NA)
  )
  expect_identical(text_numbers(c("1.234,5", "1 234", "1.5"), ","), c(1234.5, 1234, NA))
  expect_identical(decimal_marks(c("32,530", "7")), c(".", ","))
  expect_identical(decimal_marks(c("32,530", "7,5")), ",")
})
