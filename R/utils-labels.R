#' Turn node ids into text
#' @param x An atomic vector of node ids.
#' @return A character vector, in which the number 100000 is not spelled `1e+05`.
#' @noRd
as_labels <- function(x) {
  if (!is.numeric(x) || is.object(x)) {
    return(as.character(x))
  }
  if (is.integer(x) || isTRUE(all(abs(x) < 2e9 & x == trunc(x)))) {
    return(as.character(as.integer(x)))
  }
  per_distinct(x, function(values) {
    whole <- is.finite(values) & values == trunc(values)
    replace(sprintf("%.0f", values), !whole, as.character(values[!whole]))
  })
}

#' Apply a vectorised function to each distinct value only once
#' @param x An atomic vector.
#' @noRd
per_distinct <- function(x, f) {
  values <- unique(c(x))
  f(values)[match(x, values)]
}

#' Apply a vectorised function only to the strings that it may change
#' @param x A character vector.
#' @param pattern A regular expression that those strings match.
#' @noRd
where_matching <- function(x, pattern, f) {
  at <- grep(pattern, x, perl = TRUE, useBytes = TRUE)
  replace(x, at, f(x[at]))
}

#' Numbers as files spell them, with a decimal point or a decimal comma
#' @param x A character vector.
#' @noRd
is_number <- function(x) {
  grepl("^[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]+)?$", x, perl = TRUE, useBytes = TRUE)
}

as_number <- function(x) {
  if (is.numeric(x)) {
    return(as.double(x))
  }
  numbers <- is_number(x)
  replace(rep(NA_real_, length(x)), numbers, as.double(chartr(",", ".", x[numbers])))
}

#' Undo what software does to whole numbers: R writes 100000 as `1e+05`, and a column of floats has
#' `7.0` for 7. An accent may be part of its letter or follow it. Other spellings, such as leading
#' zeros, tell ids apart.
#' @param x A character vector of ids.
#' @noRd
tidy_ids <- function(x) {
  per_distinct(x, function(ids) {
    ids <- where_matching(ids, "[^ -~]", function(x) {
      replace(x, validUTF8(x), utf8::utf8_normalize(`Encoding<-`(x[validUTF8(x)], "UTF-8")))
    })
    exponent <- "^[1-9]([.,][0-9]+)?[eE][+][01][0-9]$"
    ids <- where_matching(ids, exponent, function(x) as_labels(as_number(x)))
    if (all(grepl("^(-?[0-9]+([.,]0)?|NA|)$", ids, perl = TRUE, useBytes = TRUE))) {
      sub("[.,]0$", "", ids)
    } else {
      ids
    }
  })
}
