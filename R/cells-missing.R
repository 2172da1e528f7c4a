# Cells that stand for no value, and ids that are spelled in more than one way.

missing_words <- c("na", "nan", "n/a", "null", "none", "-", "?", ".")

#' Tell, as a logical vector, which strings stand for a missing number
#' @noRd
is_missing_word <- function(x) {
  short <- which(nchar(x, "bytes") <= 7)
  words <- tolower(x[short]) %in% c("", missing_words) | is_error_cell(x[short])
  replace(is.na(x), short, words)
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
    codes <- sum(grepl("^[A-Z]{2}$", short)) > 1
    c(errors, if (in_file) intersect(marks, c(if (!codes) "NA", "NULL")))
  }
}

#' Tell, as a logical vector, which strings are what a spreadsheet shows for a failed formula
#' @noRd
is_error_cell <- function(x) grepl("^#(N/A|[A-Z/0]+[!?])$", x, perl = TRUE, useBytes = TRUE)

is_no_answer <- function(x) {
  words <- "n/?a|nan|null|none|nobody|no.?one|unknown|missing|refused|don.t.know|no.answer|[-?.]+"
  grepl(paste0("^(", words, ")$"), x, ignore.case = TRUE, perl = TRUE, useBytes = TRUE)
}

#' Refuse ids that look like a survey's codes for no answer, such as -99 or "none"
#' @param names A character vector of all ids.
#' @param edges An integer matrix of two columns: positions in `names`, or `NA`.
#' @param missing A character vector: what is taken as missing already.
#' @param survey A flag: does a row name several others, so that it may be padded with 0?
#' @param also A list of further settings that reading them as missing needs.
#' @noRd
doubt_missing_codes <- function(names, edges, missing, source, survey = FALSE, also = NULL) {
  occurs <- lapply(1:2, function(end) tabulate(edges[, end], length(names)) > 0)
  number <- suppressWarnings(as.double(names))
  negative <- number < 0 & !is.na(number)
  suspect <- which(!occurs[[1]] | !occurs[[2]] & (negative | is.na(number)))
  words <- suspect[is.na(number[suspect])]
  codes <- names[words[is_no_answer(names[words])]]
  # Namibia's code is NA.
  if ("NA" %in% codes && all(grepl("^[A-Z]{2}$", names))) codes <- setdiff(codes, "NA")
  usual <- c(0, 10^(2:7) - rep(1:3, each = 6), 8 * (10^(2:7) - 1) / 9, 7 * (10^(2:7) - 1) / 9)
  at <- suspect[negative[suspect] | number[suspect] %in% usual]
  if (length(at) %in% 1:5 && length(at) < length(names)) {
    others <- number[-at]
    # A survey is padded with 0 if a row names it twice, or if all other named nodes were asked.
    padded <- survey && (anyDuplicated(edges[number[edges[, 2]] %in% 0, 1]) > 0 ||
      all(occurs[[1]][-at]))
    value <- number[at]
    apart <- value < 0 & min(others) >= 0 | value > 2 * max(others) | value == 0 & padded
    codes <- c(codes, names[at[which(apart | all(is.na(others)) & (survey | value != 0))]])
  }
  if (length(codes) > 0) {
    abort_unclear(
      source, "{.val {codes}} could be {?a node/nodes}, or stand for no answer.",
      "it stands for no answer" = c(list(na = c(missing, codes)), also),
      "it is a node" = list(na = missing)
    )
  }
}

#' Reduce ids to what is left if case and a final full stop are ignored, and perhaps leading zeros
#' @param ids A character vector.
#' @param zeros A flag.
#' @noRd
loose_ids <- function(ids, zeros = TRUE) {
  ids <- where_matching(ids, "[^ -@[-~]|[.]$", function(x) {
    valid <- validUTF8(x)
    folded <- utf8::utf8_normalize(x[valid], map_case = TRUE, map_compat = TRUE)
    replace(x, valid, sub("[.]$", "", folded))
  })
  if (zeros) sub("^0+(?=[0-9])", "", ids, perl = TRUE) else ids
}

#' Give ids that differ only in their spelling one spelling, or refuse them unless `spelling` is set
#' @param ids A character vector of distinct ids.
#' @param spelling As users give it.
#' @param zeros A flag: could leading zeros have been lost from some of them?
#' @return A character vector like `ids`.
#' @noRd
settle_spelling <- function(ids, spelling, source, zeros = FALSE) {
  if (identical(spelling, "exact")) {
    return(ids)
  }
  keys <- loose_ids(ids, zeros || identical(spelling, "loose"))
  if (identical(spelling, "loose")) {
    return(ids[match(keys, keys)])
  }
  # Nodes called a, b, A and B are meant so.
  again <- which(duplicated(keys))
  twins <- ids[keys %in% keys[again[nchar(ids[again], "bytes") > 1][1]]]
  if (length(twins) > 0) {
    reason <- "{describe(twins[[1]])} and {describe(twins[[2]])} differ only in their spelling."
    abort_unclear(source, reason, spelling = "loose", spelling = "exact")
  }
  ids
}

#' Check the arguments on ids that both readers take
#' @param na,spelling As users give them.
#' @noRd
check_id_options <- function(na, spelling) {
  if (!is.null(na) && !is.character(na)) abort_argument("na", "a character vector", na)
  if (!is.null(spelling)) check_choice(spelling, "spelling", c("exact", "loose"))
}

#' Refuse ids that were read into R as numbers, and have more digits than a number keeps
#' @param ids A double vector.
#' @noRd
check_id_digits <- function(ids, source) {
  if (any(abs(ids) >= 2^53, na.rm = TRUE)) {
    abort_source(
      source, "Its ids are numbers of over 15 digits, so they have lost their last ones.",
      "Read them as text, or give the path of the file."
    )
  }
}
