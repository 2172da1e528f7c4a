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
  missing <- options$na %||% missing_marks(words, source$kind == "file")
  given <- function(x) if (length(missing) > 0) x[!cell_text(table, x) %in% missing] else x
  codes <- given(codes)
  if (!anyNA(table$number[codes])) codes <- codes[order(table$number[codes])]
  codes <- union(given(known), codes)
  names <- cell_text(table, codes)
  node <- rep(NA_integer_, length(table$text))
  node[codes] <- seq_along(codes)
  if (!identical(spellings, table$text[spelled]) || !all(is.na(table$number[spelled]))) {
    node[codes] <- match(names, unique(names))
    codes <- codes[!duplicated(node[codes])]
    names <- unique(names)
  }
  warn_about_slips(setdiff(words, missing), length(names), source)
  edges <- matrix(node[ends], ncol = 2)
  list(names = names, number = table$number[codes], edges = edges, missing = missing)
}

#' Select those of the distinct `words` among the ids that stand for a missing value
#' @param in_file A flag. In R, a missing value is never the text `"NA"`.
#' @noRd
missing_marks <- function(words, in_file) {
  errors <- words[is_error_cell(words)]
  short <- words[nchar(words, "bytes") <= 4]
  marks <- c(errors, short[tolower(short) %in% missing_words])
  if (length(marks) == length(words)) {
    marks
  } else {
    c(errors, if (in_file && "NA" %in% marks && sum(grepl("^[A-Z]{2}$", short)) == 1) "NA")
  }
}

#' Tell, as a logical vector, which strings are what a spreadsheet shows for a failed formula
#' @noRd
is_error_cell <- function(x) grepl("^#(N/A|[A-Z/0]+[!?])$", x, perl = TRUE, useBytes = TRUE)

#' Warn of ids that look mistyped, since each makes a node of its own
#' @param words A character vector of the distinct ids that are not numbers.
#' @param n A whole number: how many ids there are in all.
#' @noRd
warn_about_slips <- function(words, n, source) {
  valid <- words[validUTF8(words)]
  folded <- where_matching(valid, "[^ -@[-~]|[.]$", function(x) {
    sub("[.]$", "", utf8::utf8_normalize(x, map_case = TRUE, map_compat = TRUE))
  })
  twins <- valid[folded == folded[anyDuplicated(folded)]]
  strays <- length(words) %in% seq_len(max(1, n / 100)) && n > 3 && !all(is_no_answer(words))
  # Nodes called a, b, A and B are meant so.
  problem <- if (strays) {
    "{describe(words[[1]])} is a node, while nearly all other ids are numbers."
  } else if (any(nchar(twins) > 1)) {
    "{describe(twins[[1]])} and {describe(twins[[2]])} are two nodes."
  }
  if (!is.null(problem)) warn_source(source, "ids", problem, "If that is a typo, correct it.")
}
