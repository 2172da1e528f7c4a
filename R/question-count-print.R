#' @rdname count_equilibria
#' @param x A result of `count_equilibria()`.
#' @param n A whole number: how many rows to print, from both ends.
#' @param ... Not used.
#' @export
print.bestshot_counts <- function(x, n = 20, ...) {
  if (nrow(x) == 0 || !all(c("count", "log_count", "exact") %in% names(x))) {
    if (!has_problems(x)) {
      return(NextMethod())
    }
    print_rows(x, n)
    return(invisible(x))
  }
  n <- check_whole(n, "n", 1, infinite = TRUE)
  rows <- network_rows(x)
  totals <- if (length(rows) > 1) count_totals(x, utils::head(rows, max(n, 30)))
  if (!is.null(totals)) {
    cat("# Counts of the equilibria of ", count_of(length(rows), "network"), "\n", sep = "")
    print_rows(totals, Inf)
    left <- length(rows) - nrow(totals)
    if (left > 0) cat("# and ", count_of(left, "more network"), "\n", sep = "")
    remark("These are the totals of ", count_of(nrow(x), "row"), ", which as.data.frame() shows.")
    return(invisible(x))
  }
  cat("# ", count_heading(x), "\n", sep = "")
  row <- seq_len(nrow(x))
  shown <- as.data.frame(x)[row <= ceiling(n / 2) | rev(row) <= n %/% 2, ]
  long <- which(nchar(shown$exact) > 40)
  digits <- shown$exact[long]
  shown$exact[long] <- sprintf("%s... (%d digits)", substr(digits, 1, 20), nchar(digits))
  print(shown, row.names = FALSE)
  if (nrow(x) > n) cat("# and ", count_of(nrow(x) - n, "more size"), " in between\n", sep = "")
  invisible(x)
}

#' The logarithm of a sum of numbers that are given by their logarithms
#' @noRd
log_sum <- function(logs) max(logs) + log(sum(exp(logs - max(logs))))

#' Format a number that is given by its logarithm
#' @param log_value A number: the natural logarithm of one that may overflow.
#' @return A string such as `"2.66e+24"`.
#' @noRd
format_log <- function(log_value) {
  exponent <- floor(log_value / log(10))
  if (exponent < 12) {
    return(format_number(signif(exp(log_value), 3)))
  }
  sprintf("%.2fe+%d", exp(log_value - exponent * log(10)), exponent)
}

#' Say how many equilibria there are, if the rows are all those of one count
#' @param x A result of `count_equilibria()` with some rows.
#' @return A string.
#' @noRd
count_heading <- function(x) {
  if (!is_whole_count(x)) {
    "Some counts of equilibria. They are not the whole of one count, so there is no total."
  } else if (anyNA(x$exact)) {
    paste("An estimate:", count_total(x), "equilibria")
  } else if (sum(x$count) < 1e15) {
    paste("Exactly", count_of(sum(x$count), "equilibrium", "equilibria"))
  } else {
    paste("Exact counts, of", count_total(x), "equilibria in all")
  }
}

count_total <- function(x) {
  small <- !anyNA(x$exact) && sum(x$count) < 1e15
  if (small) format_number(sum(x$count)) else paste("about", format_log(log_sum(x$log_count)))
}

#' Give each of many networks one row, with its total and its least and largest size
#' @param rows A list from `network_rows()`.
#' @return A data frame, or `NULL` if some network's count is not whole.
#' @noRd
count_totals <- function(x, rows) {
  parts <- lapply(rows, function(own) x[own, ])
  failed <- vapply(parts, function(part) anyNA(part$count), NA)
  if (!all(vapply(parts[!failed], is_whole_count, NA))) {
    return(NULL)
  }
  totals <- data.frame(network = names(rows), equilibria = "NA")
  totals$equilibria[!failed] <- vapply(parts[!failed], count_total, "")
  if (!all(is.na(x[["size"]]))) {
    totals[c("least", "largest")] <- t(vapply(parts, function(part) range(part$size), integer(2)))
  }
  totals$problem <- x[["problem"]][vapply(rows, `[[`, 0L, 1)]
  totals
}

#' @export
`[.bestshot_counts` <- function(x, ...) keep_made(NextMethod(), x)

#' @exportS3Method dplyr::dplyr_row_slice
dplyr_row_slice.bestshot_counts <- function(data, ...) keep_made(NextMethod(), data) # nolint

#' Note which rows a count has, so that a part of it or a joined table is not taken for the whole
#' @param x A result of `count_equilibria()`.
#' @return The result, with a digest of each network's rows in the attribute `made`.
#' @noRd
note_made <- function(x) {
  rows <- paste(x[["size"]], sprintf("%.12g", as.double(x[["log_count"]])))
  digest <- function(own) digest_text(sort(rows[own], method = "radix"))
  structure(x, made = unname(vapply(network_rows(x), digest, 0)))
}

# A count from before 0.3.0 has no note, and is whole as it was stored.
made_note <- function(x) attr(x, "made") %||% attr(note_made(x), "made")

is_whole_count <- function(x) {
  length(network_rows(x)) == 1 && attr(note_made(x), "made") %in% made_note(x) &&
    !anyDuplicated(x[["size"]]) && !anyNA(x$log_count)
}

keep_made <- function(part, x) {
  if (is.data.frame(part)) attr(part, "made") <- if ("log_count" %in% names(part)) made_note(x)
  part
}
