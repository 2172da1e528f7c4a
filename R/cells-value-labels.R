# Columns from Stata, SPSS and SAS, in which haven holds a value in each row and labels for values.

#' Take the values of a column, without their labels
#' @return An atomic vector with `NA` for each kind of missing value. If it had labels, those of the
#'   other values are in its attribute `labels`.
#' @noRd
column_values <- function(x) {
  given <- attributes(x)
  if (is.factor(x) || is.null(given[["labels"]]) &&
    !inherits(x, c("haven_labelled", "AsIs", "units", "difftime"))) {
    return(x)
  }
  is_missing <- function(x) {
    range <- given[["na_range"]] %||% c(NA, NA)
    is.na(x) | x %in% given[["na_values"]] | (x >= range[[1]] & x <= range[[2]]) %in% TRUE
  }
  x <- as.vector(unclass(x))
  labels <- given[["labels"]]
  if (!is.null(names(labels))) attr(x, "labels") <- labels[!is_missing(labels)]
  replace(x, is_missing(x), NA)
}

value_labels <- function(x) attr(x, "labels", exact = TRUE)

#' Spell a vector from `column_values()` by its labels
#' @return A character vector, or `NULL` if a value has no label or shares it with another.
#' @noRd
by_labels <- function(x, labels = value_labels(x)) {
  used <- labels[labels %in% x]
  if (all(x %in% c(used, NA)) && !anyDuplicated(names(used))) {
    as.character(names(used))[match(x, used)]
  }
}

#' Turn a vector from `column_values()` into the cells that show what kind of column it is
#'
#' Marks become 0 and 1, however they were coded: 1 for "Yes" and 2 for "No", or 0 for "Strangers"
#' and 1 for "Friends". Other values go by their labels if those tell them apart.
#' @return An atomic vector.
#' @noRd
labelled_cells <- function(x) {
  labels <- value_labels(x)
  if (length(labels) == 0) {
    return(x)
  }
  unanswered <- is_no_answer(names(labels)) & tolower(names(labels)) != "none" |
    grepl("^not (asked|applicable|stated|known)", names(labels), ignore.case = TRUE)
  answers <- labels[!unanswered]
  denial <- "^(no|not|none|false|absent|un(linked|connected|tied))\\b"
  no <- grepl(denial, names(answers), ignore.case = TRUE)
  if (length(answers) == 2 && sum(no) == 1 && all(x %in% c(labels, NA))) {
    as.double(!no)[match(x, answers)]
  } else if (0 %in% answers[no] || all(x %in% c(0, 1, labels[unanswered], NA))) {
    replace(as.vector(x), x %in% labels[unanswered], NA)
  } else {
    by_labels(x) %||% as.vector(x)
  }
}

#' Take the columns of ids from a body, with labelled ones spelled so that they can be compared
#' @param body A list from `table_body()`.
#' @param columns An integer vector.
#' @return A list from `new_table()` with only those columns.
#' @noRd
id_table <- function(body, columns, source) {
  given <- body$columns[columns]
  if (all(lengths(lapply(given, value_labels)) == 0) || body$line[[1]] == 0) {
    body$cells <- body$cells[, columns, drop = FALSE]
    body$levels <- body$levels[columns]
    return(body)
  }
  ids <- lapply(comparable_ids(given, source), `[`, body$line)
  coded <- encode_columns(c(ids, lapply(given, levels)))
  cells <- do.call(cbind, coded$codes[seq_along(ids)])
  new_table(cells, coded, body$line, levels = coded$codes[-seq_along(ids)])
}

#' Spell a list of vectors from `column_values()` so that one node has one id in all of them
#'
#' Where the columns' labels agree, a value is the same node in each, so the values are the ids. The
#' labels only name them, and only if every column gives each value a label of its own. But Stata's
#' `encode` numbers each column apart, and then only the labels can be compared. The same holds
#' beside a column of names.
#' @return A list of atomic vectors.
#' @noRd
comparable_ids <- function(columns, source) {
  sets <- lapply(unname(columns), value_labels)
  labelled <- lengths(sets) > 0
  pooled <- unlist(sets)
  disjoint <- !anyDuplicated(pooled)
  pooled <- pooled[!duplicated(paste(pooled, names(pooled)))]
  values <- lapply(columns, as.vector)
  spelled <- lapply(columns, by_labels)
  others <- setdiff(unlist(values[!labelled]), c(pooled, NA))
  if (!anyDuplicated(pooled) && !any(others %in% names(pooled))) {
    named <- all(lengths(spelled) > 0) && !is.null(by_labels(unlist(values), pooled))
    if (all(disjoint, lengths(spelled) > 0, !named)) abort_labels(source)
    return(if (named) spelled else values)
  }
  if (any(lengths(spelled[labelled]) == 0)) abort_labels(source)
  # Columns that differ in some labels, but give no label two values, may only spell them apart.
  agreed <- length(pooled) < length(unlist(sets))
  if (all(agreed, !anyDuplicated(names(pooled)), labelled)) abort_labels(source)
  replace(values, labelled, spelled[labelled])
}

abort_labels <- function(source) {
  abort_unclear(
    source, "Its columns of ids are labelled differently, so a node could go by either.",
    remedy = "To go by the values, apply {.fn haven::zap_labels} to the data frame first. To go by
      the labels, apply {.fn haven::as_factor}."
  )
}
