# Files in formats that are not read.

#' Stop with advice if a file that is no text has the ending of a well-known format
#' @param source An environment from `open_source()`.
#' @noRd
refuse_foreign_file <- function(source) {
  readers <- c(
    rds = "readRDS", rdata = "load", rda = "load", shp = "sf::st_read", gpkg = "sf::st_read",
    dbf = "foreign::read.dbf", sav = "haven::read_sav", sas7bdat = "haven::read_sas",
    parquet = "arrow::read_parquet"
  )
  reader <- readers[file_ending(source)]
  if (!is.na(reader)) {
    abort_source(source, "Its format is not read.", "Pass the result of {.fn {reader}} instead.")
  }
}

#' Stop with advice if the text is in a format that is not read
#' @param opening A string: the start of a file's text.
#' @noRd
refuse_foreign_text <- function(opening, source) {
  marks <- c(
    "XML, but neither GraphML nor GEXF" = "\\A\\s*<([?!]|[\\w:]+( [\\w:]+=|>\\s*<))",
    "JSON" = "\\A\\s*[[{]\\s*[[{\"\n]",
    "in Graphviz's DOT language" =
      "^\\s*(strict\\s+)?(di)?graph\\s*(\"[^\"\n]*\"|\\w+)?\\s*\\{",
    "in the Trivial Graph Format" = "\\A(\\d+( +[^\\d\\s].*)?\n)+#\n\\d+ \\d+",
    "in GUESS's GDF" = "\\Anodedef>", "in Netdraw's VNA" = "^[*](node|tie) data",
    "in LEDA's format" = "^LEDA[.]GRAPH", "in Tulip's format" = "\\A\\s*[(]tlp ",
    "a TSPLIB instance" = "^(NODE_COORD|EDGE_WEIGHT)_SECTION"
  )
  found <- vapply(paste0("(?im)", marks), grepl, NA, text_opening(opening, 2e4), perl = TRUE)
  name <- c(names(marks)[found], if (file_ending(source) == "lgl") "in the LGL format")
  if (length(name) > 0) {
    abort_source(
      source, "It is {name[[1]]}, which is not read.", "Save it as GraphML or an edge list."
    )
  }
}
