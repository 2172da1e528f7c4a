# Formats that are not read, each with its first bytes, its endings, and the way round.
foreign_formats <- list(
  list(
    "a saved R object", "^([XAB]\n\\x00|A\n[23]\n\\d{5,}\n|RD[XAB][23]\n)",
    c("rds", "rdata", "rda"),
    "Load it with {.fn readRDS} or {.fn load}, and pass the object itself."
  ),
  list(
    "a shapefile", "^\\x00\\x00\\x27\\x0a", c("shp", "shx"),
    "Read it with {.fn sf::st_read}, and pass the layer to {.fn spatial_network}."
  ),
  list(
    "a GeoPackage or another SQLite database", "^SQLite format 3", "gpkg",
    "Read a layer with {.fn sf::st_read}, and pass it to {.fn spatial_network}."
  ),
  list(
    "a dBase table", "^[\\x03\\x30\\x83\\x8b].[\\x01-\\x0c][\\x01-\\x1f]...\\x00", "dbf",
    "Read it with {.fn foreign::read.dbf}, and pass the data frame."
  ),
  list(
    "an SPSS file", "^[$]FL[23]", "sav",
    "Read it with {.fn haven::read_sav}, and pass the data frame."
  ),
  list(
    "a SAS file", "^\\x00{12}\\xc2\\xea", "sas7bdat",
    "Read it with {.fn haven::read_sas}, and pass the data frame."
  ),
  list(
    "a Parquet or Arrow file", "^(PAR1.\\x00|PAR1\\x15|ARROW1\\x00)", c("parquet", "feather"),
    "Read it with the package {.pkg arrow}, and pass the data frame."
  ),
  list(
    "a MATLAB, NumPy or HDF5 file", "^(MATLAB \\d[.]\\d MAT|\\x93NUMPY|\\x89HDF)", c("npy", "npz"),
    "Save its matrix as CSV or Matrix Market."
  ),
  list(
    "a Python pickle", "^\\x80[\\x02-\\x05]", c("pkl", "gpickle"), "Save the network as GraphML."
  ),
  list("a Gephi project", NA, "gephi", "Export the network as GEXF or GraphML."),
  list("an OpenDocument file", "^PK.{28}mimetypeapplication/vnd.oasis", "ods", "Save it as CSV."),
  list("a PDF or a picture", "^(%PDF-\\d|\\x89PNG|\\xff\\xd8\\xff)", character(), character()),
  list(
    "a tar, 7z, rar or zstd archive", "^(.{257}ustar|7z\\xbc\\xaf|Rar!\\x1a|\\x28\\xb5\\x2f\\xfd)",
    character(), "Unpack it first."
  )
)

#' Stop with advice if the bytes are those of a format that is not read
#' @param bytes A raw vector.
#' @param binary A flag: do they hold no text? Only then is the file's ending believed.
#' @noRd
refuse_foreign_bytes <- function(bytes, binary, source) {
  # A string cannot hold a zero byte, so a letter past Latin-1 stands for it.
  opening <- as.integer(utils::head(bytes, 300))
  opening <- intToUtf8(c(replace(opening, opening == 0, 256), 256))
  for (format in foreign_formats) {
    pattern <- paste0("(?s)", gsub("\\x00", "\\x{100}", format[[2]], fixed = TRUE))
    if (!is.na(format[[2]]) && grepl(pattern, opening, perl = TRUE) ||
      binary && file_ending(source) %in% format[[3]]) {
      abort_source(source, "It is {format[[1]]}, which is not read.", format[[4]])
    }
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
