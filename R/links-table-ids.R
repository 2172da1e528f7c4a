#' Turn the cells of a table from `id_table()` into nodes
#' @param ends An integer matrix of codes, with two columns.
#' @return A list: `names` (character: the levels of factors first, then sorted if all are numbers,
#'   else as they occur), the `number` that each spells, `edges` (an integer matrix of positions in
#'   `names`, with `NA` for a missing end) and `missing` (character: the ids that stood for that).
#' @noRd
identify_nodes <- function(table, ends, options, source) {
  codes <- setdiff(unique(c(t(ends))), blank_code)
  known <- setdiff(as.integer(unlist(table$levels)), blank_code)
  spelled <- c(codes, known)[!is.na(table$text[c(codes, known)])]
  spellings <- table$text[spelled]
  table$text[spelled] <- tidy_ids(spellings)
  words <- unique(table$text[spelled[is.na(table$number[spelled])]])
  if (is.null(source$text)) check_id_digits(table$number[setdiff(codes, spelled)], source)
  missing <- options$na %||% missing_marks(words, source$kind == "file")
  given <- function(x) if (length(missing) > 0) x[!cell_text(table, x) %in% missing] else x
  codes <- given(codes)
  if (!anyNA(table$number[codes])) codes <- codes[order(table$number[codes])]
  codes <- union(given(known), codes)
  names <- cell_text(table, codes)
  node <- rep(NA_integer_, length(table$text))
  node[codes] <- seq_along(codes)
  loose <- identical(options$spelling, "loose")
  if (loose || !identical(spellings, table$text[spelled]) || anyNA(table$number[spelled])) {
    distinct <- unique(names)
    names <- settle_spelling(distinct, options$spelling, source)[match(names, distinct)]
    if (is.null(options$spelling)) doubt_typos(setdiff(words, missing), length(distinct), source)
  }
  if (length(spelled) > 0 && anyDuplicated(names)) {
    node[codes] <- match(names, unique(names))
    codes <- codes[!duplicated(node[codes])]
    names <- unique(names)
  }
  edges <- matrix(node[ends], ncol = 2)
  list(names = names, number = table$number[codes], edges = edges, missing = missing)
}

#' Refuse a few words among numbers that look like mistyped numbers, as `l0` does
#' @param words A character vector of the distinct ids that are not numbers.
#' @param n A whole number: how many ids there are in all.
#' @noRd
doubt_typos <- function(words, n, source) {
  typos <- if (length(words) <= max(1, n / 100)) grep("^[0-9lIoO .,;'`]+$", words, value = TRUE)
  if (n > 3 && any(grepl("[0-9]", typos))) {
    abort_unclear(
      source, "{describe(typos[[1]])} looks like a mistyped number.",
      "it is a node" = list(spelling = "exact"), remedy = "Otherwise correct it."
    )
  }
}
