#' Take the start of a long text
#' @param text A string in UTF-8.
#' @param bytes A whole number.
#' @return Its start. `substr()` would read all of it.
#' @noRd
text_opening <- function(text, bytes) {
  if (nchar(text, "bytes") <= bytes) text else text_opening_cpp(text, bytes)
}

#' Plain line ends and spaces, with no byte-order mark or other invisible character
#' @param text A string in UTF-8.
#' @noRd
tidy_text <- function(text) {
  changes <- c(
    "\\r+\\n|\\r" = "\n", "\\xc2\\xa0|\\xe2\\x80\\xaf|[\\x0b\\x0c]" = " ",
    "\\xef\\xbb\\xbf|\\xe2\\x80\\x8b|\\x1a" = ""
  )
  if (any(grepl("[\\r\\x0b\\x0c\\x1a\\xc2\\xe2\\xef]", text, perl = TRUE, useBytes = TRUE))) {
    for (pattern in names(changes)) text <- replace_in(text, pattern, changes[[pattern]])
  }
  text
}

#' Byte by byte, which keeps the time linear on one long string
#' @noRd
replace_in <- function(text, pattern, replacement) {
  if (!any(grepl(pattern, text, perl = TRUE, useBytes = TRUE))) {
    return(text)
  }
  `Encoding<-`(gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE), "UTF-8")
}

#' Split a text into lines
#' @param text A string in UTF-8.
#' @return A character vector.
#' @noRd
split_lines <- function(text) {
  `Encoding<-`(strsplit(text, "\n", fixed = TRUE, useBytes = TRUE)[[1]], "UTF-8")
}

#' Follow a path of XML elements, whatever their namespace
#' @param x An XML document, node or set of nodes.
#' @param ... Strings: the names of the elements.
#' @return A set of nodes.
#' @noRd
xml_path <- function(x, ...) {
  path <- paste0("*[local-name() = '", c(...), "']", collapse = "/")
  xml2::xml_find_all(x, path, ns = character())
}
