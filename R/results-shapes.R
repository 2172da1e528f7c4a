#' Mark a column of shapes so that `write.csv()` writes each in one field
#'
#' `write.csv()` turns a column that is not text into text with `as.character()`, and does not quote
#' it. A plain column of shapes then spills its commas into the file. These give quoted text.
#' @param shapes An sfc object. sf reads the type of the shapes from its first class, which stays.
#' @noRd
writable_shapes <- function(shapes) {
  if (inherits(shapes, "sfc")) {
    class(shapes) <- append(setdiff(class(shapes), "bestshot_shapes"), "bestshot_shapes", 1)
  }
  shapes
}

#' @export
as.character.bestshot_shapes <- function(x, ...) quote_fields(shape_text(x))

#' @export
`[.bestshot_shapes` <- function(x, ...) writable_shapes(NextMethod())

#' Write shapes as well-known text
#' @param shapes An sfc object, or a plain list of shapes.
#' @return A character vector.
#' @noRd
shape_text <- function(shapes) {
  withr::local_options(OutDec = ".")
  vapply(shapes, sf::st_as_text, "", digits = 15, USE.NAMES = FALSE)
}
