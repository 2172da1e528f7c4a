#' List nodes by name, as far as they fit
#' @param ids An integer vector.
#' @param names A character vector of all nodes' names, or `NULL`.
#' @param width A number of characters.
#' @return A string of about that width at most, such as `"Ann, Bo, +12 more"`.
#' @noRd
format_nodes <- function(ids, names, width) {
  if (length(ids) == 0) {
    return("(nobody)")
  }
  first <- utils::head(ids, width)
  labels <- encodeString(if (is.null(names)) as_labels(first) else names[first])
  ends <- cumsum(nchar(labels, "width") + 2) - 2
  if (length(first) == length(ids) && max(ends) <= width) {
    return(toString(labels))
  }
  fitting <- max(1, sum(ends <= width - nchar(length(ids)) - 8))
  left <- length(ids) - fitting
  toString(c(labels[seq_len(fitting)], if (left > 0) paste0("+", left, " more")))
}

#' Write wrapped paragraphs, with no markup read in them
#' @param ... Strings, pasted together.
#' @noRd
say <- function(...) {
  writeLines(strwrap(paste0(...), getOption("width"), exdent = 2))
}

format_share <- function(share) {
  paste0(format(100 * share, digits = 3, decimal.mark = "."), "%")
}

#' Describe a value in a few words
#' @param x Any value.
#' @return A string that shows the value in an error message.
#' @noRd
describe <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (!is.atomic(x) || is.object(x)) {
    paste0("an object of class <", class(x)[[1]], ">")
  } else if (length(x) != 1) {
    paste0("a ", mode(x), if (is.matrix(x)) " matrix" else " vector", " of length ", length(x))
  } else if (is.character(x)) {
    encodeString(x, quote = "\"")
  } else {
    format(x, digits = 15)
  }
}

#' Format numbers for a message or a printed table
#' @param x A numeric vector.
#' @return A character vector: the numbers as a reader wants them, such as `"1,250,000"`.
#' @noRd
format_number <- function(x) {
  one <- function(value) {
    plain <- !is.finite(value) || value == 0 || (abs(value) >= 1e-4 && abs(value) < 1e15)
    format(value, digits = 4, big.mark = ",", decimal.mark = ".", scientific = !plain)
  }
  vapply(x, one, "", USE.NAMES = FALSE)
}

#' Write a number with its noun in the singular or the plural
#' @param n A number.
#' @param one,many Strings: a noun and its plural.
#' @return A string such as `"1 node"` or `"1,000 nodes"`.
#' @noRd
count_of <- function(n, one, many = paste0(one, "s")) {
  paste(format_number(n), if (n == 1) one else many)
}

#' Write a value as R code
#' @param x A call, or a vector with no attributes but names.
#' @return A string.
#' @noRd
as_code <- function(x) deparse1(x, control = "niceNames")

#' Name a node in a message
#' @param game A list with the nodes' `names`, which may be `NULL`.
#' @param id An integer vertex id.
#' @return A string.
#' @noRd
node_label <- function(game, id) {
  if (is.null(game$names)) as_labels(id) else describe(as_labels(game$names[[id]]))
}

#' Look up the names of some nodes
#' @param ids An integer vector.
#' @return A character vector, `NA` if the nodes have no names.
#' @noRd
names_of <- function(game, ids) {
  if (is.null(game$names)) rep(NA_character_, length(ids)) else game$names[ids]
}

#' Name some nodes at the start of a sentence, as far as they fit in `width` characters
#' @return A string.
#' @noRd
list_nodes <- function(game, ids, width = 60) {
  paste(if (length(ids) == 1) "Node" else "Nodes", format_nodes(ids, game$names, width))
}

quote_fields <- function(x) paste0("\"", gsub("\"", "\"\"", x, fixed = TRUE), "\"", recycle0 = TRUE)

#' Write a wrapped comment above or below a printed table
#' @inheritParams say
#' @noRd
remark <- function(...) writeLines(strwrap(paste0(...), getOption("width") - 2, prefix = "# "))

#' Reduce some text to a number that can be stored. Library hashes may change between versions.
#' @param text A character vector.
#' @return A double.
#' @noRd
digest_text <- function(text) {
  seal_sets_cpp(list(as.integer(charToRaw(paste(enc2utf8(text), collapse = "\n")))))
}
