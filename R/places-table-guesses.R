# Doubts about files of places, matrices of distances and tables of pairs. Each function here weighs
# the cells themselves. It gives one warning that says what was assumed and how to settle it, or
# refuses where no reading is safe.

# Two sides of a matrix may spell the same places differently if at least this share of the labels
# are short for those opposite them.
labels_alike <- 0.6

#' Judge the rows of a file that have more fields than there are headings
#'
#' `write.table()` gives the row names no heading, so every row is then one field wider. Otherwise
#' the further fields are notes at the end, which draws a warning. Or a name or a number holds the
#' separator and shifts the columns after it, which is refused.
#' @param headings A character vector, with `""` above the further fields.
#' @param body A list from `new_table()`: the rows.
#' @param numbers A list from `number_columns()`.
#' @param source An environment from `open_source()` or `object_source()`.
#' @return A flag: does the first column hold row names?
#' @noRd
rows_have_names <- function(headings, body, numbers, source) {
  named <- max(which(nzchar(headings)), 0)
  width <- if (named < length(headings) && !is.null(body[["sep"]])) row_widths(body$cells)
  wide <- which(width > named)
  if (length(wide) == 0) {
    return(FALSE)
  }
  measured <- length(numbers$columns) > 0
  fits <- measured && all(is_entry(cell_text(body, body$cells[wide, numbers$columns]), FALSE))
  first <- body$cells[, 1]
  row_names <- all(
    named == length(headings) - 1, !anyDuplicated(first), !measured | length(wide) == length(first),
    !fits | identical(body$number[first], as.double(seq_along(first)))
  )
  problem <- "{row_name(source, body$line[[wide[[1]]]])} has {width[[wide[[1]]]]} fields under
    {named} headings."
  remedy <- c(
    "If a name or a number holds the separator, as {.val 32,53} does, put it in quotation marks.",
    "Otherwise give every column a heading."
  )
  if (!row_names && (!fits || splits_numbers(keep_rows(body, wide), numbers, max(width) - named))) {
    abort_source(source, problem, remedy)
  }
  if (fits) {
    reading <- if (row_names) "The first is taken as a row number." else "The rest are left out."
    warn_source(source, "guess", paste(problem, reading), remedy)
  }
  row_names
}

#' Tell whether the separator seems to have split numbers at their commas
#' @param wide A list from `new_table()`: the rows that are too wide.
#' @param excess A whole number: how many fields too many the widest has.
#' @noRd
splits_numbers <- function(wide, numbers, excess) {
  halves <- cell_text(wide, wide$cells[, min(numbers$columns) + 0:1, drop = FALSE])
  # Plane coordinates are often whole, so with them one further field is no sign.
  wide$sep == "," && all(grepl("^[-+]?[0-9]+,[0-9]+$", paste0(halves[, 1], ",", halves[, 2]))) &&
    (numbers$earth || excess >= length(numbers$columns))
}

#' Tell whether a matrix of numbers has the labels 1, 2, ... on both sides, with 0 in the corner
#' @param first A character vector: the first row.
#' @param side A character vector: the first column below it.
#' @return A flag.
#' @noRd
numbered_from_corner <- function(first, side, source) {
  numbered <- length(side) > 3 && identical(first, as.character(0:length(side))) &&
    identical(first[-1], side)
  if (numbered) {
    warn_source(
      source, "guess", "The first row and column count from 0, and are taken as labels.",
      "If they are, empty the corner. If they are distances, read the file and give the matrix."
    )
  }
  numbered
}

#' Warn that points in a column were taken to separate thousands
#' @param heading A string.
#' @param text A character vector of its cells.
#' @noRd
doubt_thousands <- function(heading, text, source) {
  warn_source(
    source, "guess",
    "The point in {describe(grep('[.]', text, value = TRUE)[[1]])} under {describe(heading)} is
     taken to separate thousands, because the file's other numbers have no decimal point.",
    "If it does not, read the file yourself and give the data frame."
  )
}

#' Warn that points were taken to mark decimals, where there is a sign that they separate thousands
#'
#' One sign is a semicolon between the fields. The other is `900` beside `1.250`, since a program
#' that writes no decimals for the first would write no final zero for the second.
#' @param heading A string.
#' @param text A character vector of its cells, in which three digits follow every point.
#' @param sep The file's separator, or `NULL`.
#' @noRd
doubt_decimals <- function(heading, text, sep, source) {
  pointed <- grep(".", text, fixed = TRUE, value = TRUE)
  if (identical(sep, ";") || any(grepl("^[1-9][0-9]*$", text)) && any(endsWith(pointed, "0"))) {
    warn_source(
      source, "guess",
      "The point in {describe(pointed[[1]])} under {describe(heading)} is taken to mark decimals,
       but could separate thousands.",
      "To settle it, read the file yourself and give the data frame."
    )
  }
}

#' Warn that a table was read as places, although its headings also name pairs
#' @param headings A character vector.
#' @param columns Two integer positions: the coordinates.
#' @noRd
doubt_places_or_pairs <- function(headings, columns, source) {
  if (names_pairs(headings)) {
    pairs <- headings[c(pair_ends(headings), distance_columns(headings)[[1]])] # nolint
    warn_source(
      source, "guess", "Each row is taken as a place, but could be a pair of places.",
      "For places, set {.code coords = {as_code(headings[columns])}}. For pairs, set
       {.code pairs = {as_code(pairs)}}."
    )
  }
}

#' Check that a square matrix whose two sides are not labelled alike is about one set of places
#' @param x A square numeric matrix.
#' @noRd
doubt_one_set <- function(x, source) {
  own <- diag(x)
  hollow <- all(own %in% c(0, NA, Inf))
  as_sites <- "If one side holds sites, set {.arg sites} to {.val rows} or {.val columns}."
  sides <- list(rownames(x), colnames(x))
  # Numbers from 1 may be the ids of places, but not where each is 0 from the place opposite it.
  if (!any(vapply(sides, is_numbering, NA, bare = hollow))) {
    problem <- "Its rows name {.val {utils::head(sides[[1]], 3)}}, but its columns
      {.val {utils::head(sides[[2]], 3)}}."
    remedy <- c(as_sites, "If they are the same places in the same order, label both sides alike.")
    if (!hollow || mean(mapply(is_short_for, sides[[1]], sides[[2]])) < labels_alike) {
      abort_source(source, problem, remedy)
    }
    problem <- paste(problem, "They are taken as the same places, in the same order.")
    return(warn_source(source, "guess", problem, remedy))
  }
  if (hollow) {
    return()
  }
  diag(x) <- NA
  across <- suppressWarnings(apply(x, 1, range, na.rm = TRUE))
  if (any(own > across[2, ] & is.finite(across[2, ]), na.rm = TRUE)) {
    abort_bestshot("argument", c(
      "{.arg x} is square, but its diagonal is not that of distances.",
      i = "For coordinates, name their two columns in {.arg coords}.", i = as_sites
    ))
  }
  if (!isSymmetric(unname(x))) {
    warn_source(
      source, "guess",
      "Its rows and columns are taken as the same places, although its diagonal is not zero.",
      c(as_sites, "If they are the same places, label both sides alike.")
    )
  }
}

#' Check the diagonal of a square matrix whose two sides have the same labels, in the same order
#' @noRd
doubt_diagonal <- function(x, source) {
  own <- diag(x)
  n <- length(own)
  if (n < 3 || !isTRUE(all(own > 0 & is.finite(own)))) {
    return()
  }
  # One large number all along the diagonal only keeps a place from being its own nearest.
  marks <- all(own == own[[1]]) && own[[1]] > 1
  if (!marks && all(x <= own, na.rm = TRUE)) {
    warn_source(
      source, "guess",
      "Its numbers are taken as distances, but each row's largest is on the diagonal, as with flows
       or similarities.",
      "If they are distances, set the diagonal to 0."
    )
  }
}

#' Tell whether labels are missing, or only count the rows or columns as R and pandas do
#' @param labels A character vector, or `NULL`.
#' @param bare A flag: do plain numbers count too, or only such as `V1`?
#' @noRd
is_numbering <- function(labels, bare) {
  counts <- function(stem, from) identical(labels, paste0(stem, seq_along(labels) + from - 1L))
  stems <- c("V", "...", if (bare) c("", "X"))
  is.null(labels) || any(outer(stems, 0:2, Vectorize(counts)))
}

#' Tell whether one of two labels begins as the other does, and has only letters of it, in order
#' @param a,b Strings.
#' @noRd
is_short_for <- function(a, b) {
  keys <- label_keys(c(a, b))
  keys <- keys[order(nchar(keys))]
  grepl(paste0("^", paste(strsplit(keys[[1]], "")[[1]], collapse = ".*")), keys[[2]])
}

#' Warn of distances of zero between different places
#' @param zeros A whole number: how many there are.
#' @noRd
doubt_zeros <- function(zeros, source) {
  if (zeros > 0) {
    warn_source(
      source, "guess",
      "{count_of(zeros, 'distance')} between different places {if (zeros == 1) 'is' else 'are'} 0,
       and taken as in reach. But {.fn xtabs} and others write 0 for a pair that was not listed.",
      "If such pairs are out of reach, set {.code x[x == 0] <- Inf}, or give the table of pairs
       itself, in which 0 is always a distance."
    )
  }
}

#' Warn of zeros in a matrix of sites, unless each can be a site that stands at one place
#' @param zeros An integer matrix: the row and the column of each.
#' @param crosstab A flag: did `xtabs()` or `table()` make the matrix?
#' @noRd
doubt_site_zeros <- function(zeros, crosstab, source) {
  if (crosstab || anyDuplicated(zeros[, 1]) || anyDuplicated(zeros[, 2])) {
    doubt_zeros(nrow(zeros), source)
  }
}

#' Warn if the first column of a data frame of distances could as well be the ids of its rows
#' @param x A data frame.
#' @noRd
doubt_label_column <- function(x, source) {
  first <- x[[1]]
  stems <- gsub("[0-9]+| [a-z]$", "", heading_words(names(x)[1:2]))
  whole <- is.numeric(first) && isTRUE(all(as.double(first) %% 1 == 0))
  unlabelled <- ncol(x) > 1 && .row_names_info(x) < 0
  if (all(unlabelled, whole, !anyDuplicated(first), !anyDuplicated(stems))) {
    warn_source(
      source, "guess",
      "The first column, {describe(names(x)[[1]])}, is taken as distances, but could be ids.",
      "If it holds ids, head it {.val id}. If it does not, give {.code as.matrix(x)}."
    )
  }
}

#' Warn that a column whose heading names no distance was taken as one
#' @param headings Three strings: origin, destination and that column.
#' @noRd
doubt_measure <- function(headings, source) {
  warn_source(
    source, "guess", "The column {describe(headings[[3]])} is taken as the distance.",
    "If it is, set {.code pairs = {as_code(headings)}}."
  )
}

#' Warn if no origin in a table of pairs is also a destination
#' @param ends A list of two results of `pair_end()`.
#' @noRd
doubt_two_sets <- function(ends, source) {
  if (anyDuplicated(ends[[1]]$index) + anyDuplicated(ends[[2]]$index) > 0 &&
    !any(ends[[1]]$labels %in% ends[[2]]$labels)) {
    warn_source(
      source, "guess",
      "Origins and destinations are taken as one set of places, although none is both.",
      "If one side holds sites, set {.arg sites} to {.val from} or {.val to}."
    )
  }
}

#' Warn of names in a table of pairs that differ only in case, leading zeros or a final full stop
#' @param labels A character vector of distinct names.
#' @noRd
doubt_spellings <- function(labels, source) {
  valid <- labels[validUTF8(labels)]
  keys <- tolower(gsub("^0+(?=[0-9])|[.]$", "", valid, perl = TRUE))
  again <- anyDuplicated(keys)
  if (again > 0) {
    warn_source(
      source, "guess", "{.val {valid[keys == keys[[again]]]}} are taken as different places.",
      "If they are one, spell it alike in every row."
    )
  }
}

#' Warn if every site is also a place, but none is listed as reaching itself
#' @param demand,sites Lists from `pair_end()`.
#' @noRd
doubt_own_site <- function(demand, sites, source) {
  place <- match(sites$labels, demand$labels)
  if (length(place) > 0 && !anyNA(place) && !any(place[sites$index] == demand$index)) {
    warn_source(
      source, "guess",
      "Each site has the name of a place, but is not listed with it, and so does not serve it.",
      "If they are the same, add a row with the distance 0 for each."
    )
  }
}

#' Warn of trips that are listed both within the radius and beyond it
#' @param trips A whole number: how many there are.
#' @noRd
doubt_repeated_trips <- function(trips, source) {
  if (trips > 0) {
    warn_source(
      source, "guess",
      "{count_of(trips, 'pair is', 'pairs are')} listed both within {.arg radius} and beyond it. The
       shortest distance is taken.",
      "Keep one row for each pair, such as that of one mode or one time of day."
    )
  }
}

#' Warn that `direction = "both"` links nothing, because each pair is listed in one direction only
#' @param trips A whole number of rows between different places.
#' @noRd
doubt_both_ways <- function(trips, source) {
  if (trips > 0) {
    warn_source(
      source, "guess", "No pair is listed in both directions, so none is linked.",
      "If each row stands for both, set {.code direction = \"either\"}."
    )
  }
}
