#' Turn cells into nodes
#'
#' @param body A list from `table_body()`.
#' @param ends An integer matrix of codes, with two columns.
#' @param columns An integer vector: where they came from. Their factors' levels are nodes too.
#' @param options A list of `read_network()`'s arguments.
#' @return A list: `names` (character: levels first, then sorted if all are numbers, else as they
#'   occur) and `edges` (an integer matrix of positions in `names`, with `NA` for a missing end).
#' @noRd
identify_nodes <- function(body, ends, columns, options, source) {
  codes <- setdiff(unique(c(t(ends))), blank_code)
  known <- setdiff(unlist(body$levels[columns]), blank_code)
  spelled <- c(codes, known)[!is.na(body$text[c(codes, known)])]
  spellings <- body$text[spelled]
  body$text[spelled] <- tidy_ids(spellings)
  words <- unique(body$text[spelled[is.na(body$number[spelled])]])
  missing <- options$na %||% missing_marks(words, !is.null(source$text) || !is.null(source$bytes))
  if (length(missing) > 0) {
    codes <- codes[!cell_text(body, codes) %in% missing]
    known <- known[!cell_text(body, c(integer(), known)) %in% missing]
  }
  if (!anyNA(body$number[codes])) codes <- codes[order(body$number[codes])]
  codes <- union(known, codes)
  names <- cell_text(body, codes)
  node <- rep(NA_integer_, length(body$text))
  node[codes] <- seq_along(codes)
  if (!identical(spellings, body$text[spelled]) || !all(is.na(body$number[spelled]))) {
    node[codes] <- match(names, unique(names))
    names <- unique(names)
  }
  warn_about_slips(setdiff(words, missing), length(names), source)
  list(names = names, edges = matrix(node[ends], ncol = 2))
}

missing_words <- c("na", "nan", "n/a", "null", "none", "-", "?", ".")

#' @param words A character vector: the distinct ids that are not numbers.
#' @param in_file A flag. In R, a missing value is never the text `"NA"`.
#' @return Those that stand for a missing value.
#' @noRd
missing_marks <- function(words, in_file) {
  errors <- words[is_error_cell(words)]
  short <- words[nchar(words, "bytes") <= 4]
  marks <- c(errors, short[tolower(short) %in% missing_words])
  if (length(marks) == length(words)) {
    marks
  } else {
    c(errors, if (in_file && "NA" %in% marks && all(nchar(setdiff(words, marks)) > 2)) "NA")
  }
}

#' What a spreadsheet shows for a formula that failed
#' @noRd
is_error_cell <- function(x) grepl("^#(N/A|[A-Z/0]+[!?])$", x, perl = TRUE, useBytes = TRUE)

#' A survey's code for "no answer" would become a hub. It is named, but never names anyone.
#' @param nodes A list from `identify_nodes()`.
#' @param survey A flag: are these nominations, where such a code is as likely as a node?
#' @noRd
flag_missing_codes <- function(nodes, survey, source) {
  names <- nodes$names
  silent <- names[tabulate(nodes$edges[, 1], length(names)) == 0]
  silent <- silent[nchar(silent, "bytes") <= 14]
  codes <- silent[is_no_answer(silent)]
  if (all(nchar(setdiff(names, codes), "bytes") <= 2) || !survey) codes <- setdiff(codes, "NA")
  numbers <- grep("^(0|-[0-9]+|9+[789]|888*|777*)$", silent, value = TRUE, useBytes = TRUE)
  if (length(numbers) > 0) codes <- c(codes, outlying_codes(numbers, nodes, survey))
  if (length(codes) == 0) {
    return()
  }
  problem <- "{.val {codes}} {?is/are} named but never name{?s/} anyone, like a code for no answer."
  setting <- paste0("na = ", deparse1(codes), if (!survey) ", isolated = TRUE") # nolint
  remedy <- "If so, set {.code {setting}}. For a node of that name, set {.code na = character()}."
  if (survey) abort_source(source, problem, remedy, "ambiguous")
  warn_source(source, "ids", problem, remedy)
}

is_no_answer <- function(x) {
  words <- any_of_words(
    "na n/a nan null none nobody no.?one unknown missing refused don.t.know no.answer [-?.]+"
  )
  grepl(paste0("^", words, "$"), x, ignore.case = TRUE, perl = TRUE, useBytes = TRUE)
}

#' @param numbers A character vector of ids that surveys use as codes.
#' @return Those that lie apart from all other ids.
#' @noRd
outlying_codes <- function(numbers, nodes, survey) {
  others <- as_number(setdiff(nodes$names, numbers))
  value <- as.double(numbers)
  if (anyNA(others) || length(others) == 0) {
    return(numbers[length(others) > 0 & mean(is.na(others)) > 0.9 & (survey | value != 0)])
  }
  # A row that names 0 twice is padded with it, and no survey names a node that was not asked.
  named <- nodes$edges[nodes$edges[, 2] %in% match("0", nodes$names), 1]
  padded <- survey && (anyDuplicated(named) > 0 || all(nodes$edges[, 2] %in% c(
    NA, match(numbers, nodes$names), nodes$edges[, 1]
  )))
  numbers[value < 0 & min(others) >= 0 | value > 2 * max(others) | value == 0 & padded]
}

#' A slip in typing an id makes a node of its own
#' @param words A character vector of the distinct ids that are not numbers.
#' @param n A whole number: how many ids there are in all.
#' @noRd
warn_about_slips <- function(words, n, source) {
  folded <- where_matching(words[validUTF8(words)], "[^ -@[-~]|[.]$", function(x) {
    sub("[.]$", "", utf8::utf8_normalize(x, map_case = TRUE, map_compat = TRUE))
  })
  twins <- words[validUTF8(words)][folded == folded[anyDuplicated(folded)]]
  # Nodes called a, b, A and B are meant so.
  if (all(nchar(twins) == 1)) twins <- NULL
  strays <- length(words) %in% seq_len(max(1, n / 100)) && n > 3 && !all(is_no_answer(words))
  if (strays || length(twins) > 0) {
    warn_source(
      source, "ids",
      if (strays) {
        "{describe(words[[1]])} is a node, while nearly all other ids are numbers."
      } else {
        "{describe(twins[[1]])} and {describe(twins[[2]])} are two nodes."
      },
      "If that is a slip, mend it."
    )
  }
}
