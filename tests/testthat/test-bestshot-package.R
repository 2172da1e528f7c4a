# The names that a piece of code gives to getOption().
options_read <- function(code) {
  if (!is.call(code) && !is.list(code)) {
    return(NULL)
  }
  here <- if (is.call(code) && identical(code[[1]], quote(getOption))) code[[2]]
  c(here, unlist(lapply(as.list(code), options_read), use.names = FALSE))
}

test_that("the package's help page lists every option that the code reads", {
  functions <- Filter(is.function, as.list(asNamespace("bestshot")))
  code <- lapply(functions, function(f) as.call(c(quote(list), as.list(f))))
  read <- unique(options_read(Filter(function(code) "getOption" %in% all.names(code), code)))
  expect_true(all(c("bestshot.threads", "bestshot.progress") %in% read))

  # A checkout has the page's source. R CMD check has only the installed page.
  source <- test_path("..", "..", "man", "bestshot-package.Rd")
  page <- if (file.exists(source)) {
    tools::parse_Rd(source)
  } else {
    tools::Rd_db("bestshot")[["bestshot-package.Rd"]]
  }
  sections <- Filter(function(part) attr(part, "Rd_tag") == "\\section", page)
  section <- Find(function(part) identical(unlist(part[[1]]), "Options"), sections)
  listed <- unlist(section)
  expect_identical(setdiff(read, listed), character())
  expect_identical(setdiff(grep("^bestshot[.][a-z_.]+$", listed, value = TRUE), read), character())
})

test_that("the website's index lists every help page", {
  index <- test_path("..", "..", "_pkgdown.yml")
  skip_if_not(file.exists(index), "Only a checkout has the index.")
  pages <- sub("[.]Rd$", "", list.files(test_path("..", "..", "man"), "[.]Rd$"))
  expect_identical(setdiff(pages, unlist(strsplit(readLines(index), "[][, ]+"))), character())
})
