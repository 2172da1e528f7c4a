#' @export
print.bestshot_anarchy <- function(x, n = 30, ...) {
  rows <- network_rows(x)
  if (length(rows) > 1 && has_all_outcomes(x, rows)) {
    cat("# The price of anarchy of ", count_of(length(rows), "network"), "\n", sep = "")
    print_rows(anarchy_overview(x, rows), n)
    remark("Each network has four rows, which as.data.frame() shows.")
    return(invisible(x))
  }
  results <- attr(x, "results")
  if (!is.data.frame(results[["first_best"]])) {
    results <- if (length(names(rows)) == 1) results[[names(rows)]]
  }
  # The sentences speak of the table as it was made, which dplyr may have changed since.
  table <- if (!is.null(results)) anarchy_table(results)
  intact <- !is.null(table) && identical(as.list(x)[names(table)], as.list(table)[names(table)])
  games <- if (intact) result_games(results$first_best)
  cat("# The price of anarchy", of_networks(games), "\n", sep = "")
  print_rows(x, n, hide = if (intact) c("subsidy", "std_error", "served", "subsidy_bound"))
  if (intact) {
    cat("\n")
    for (sentence in anarchy_sentences(table, results)) say(sentence)
  }
  invisible(x)
}

#' Tell whether each network that has an answer has its four rows, in order
#' @param x A table of many networks.
#' @param rows A list from `network_rows()`.
#' @return A flag.
#' @noRd
has_all_outcomes <- function(x, rows) {
  whole <- function(own) identical(x$outcome[own], names(outcome_labels)) || anyNA(x$outcome[own])
  all(c("outcome", "cost", "ratio", "proved") %in% names(x)) && all(vapply(rows, whole, NA))
}

#' Give each of many networks one row, with the costs of its outcomes and its two prices
#' @inheritParams has_all_outcomes
#' @return A data frame.
#' @noRd
anarchy_overview <- function(x, rows) {
  of <- function(k, column) x[[column]][vapply(rows, `[`, 0L, k)]
  overview <- new_data_frame(c(
    list(network = names(rows)), stats::setNames(lapply(1:4, of, "cost"), names(outcome_labels)),
    list(
      stability = round(of(2, "ratio"), 2), anarchy = round(of(4, "ratio"), 2),
      proved = of(1, "proved") & of(2, "proved") & of(4, "proved")
    )
  ))
  overview$problem <- of(1, "problem")
  overview
}

#' Put the table of `price_of_anarchy()` into words
#' @param table A data frame from `anarchy_table()`.
#' @param results A list from `outcome_results()`.
#' @return A character vector of sentences.
#' @noRd
anarchy_sentences <- function(table, results) {
  game <- row_game(results$first_best)
  counting <- is.null(game$cost)
  amount <- function(k) {
    range <- quote_range(sort(c(table$cost[[k]], table$bound[[k]])), 6)
    if (!counting) {
      return(paste("costs", range))
    }
    paste("has", range, if (range == "1") "contributor" else "contributors")
  }
  equilibrium <- function(k, price) {
    paste0(
      "The ", table$outcome[[k]], " equilibrium ", amount(k), ", so the price of ", price, " is ",
      quote_ratio(table[k, ]), "."
    )
  }
  c(
    paste0("The first best ", amount(1), "."),
    if (!is.null(results$cheapest)) {
      c(
        equilibrium(2, "stability"), left_alone_sentence(table[3, ], results$left_alone, game),
        equilibrium(4, "anarchy")
      )
    } else {
      no_equilibrium_sentence(table$proved[[2]], game)
    },
    subsidy_sentence(table, length(find_fault(results$first_best$contributors[[1]], game)) == 0)
  )
}

#' Say what the network comes to when it is left alone
#' @param row The table's row for it.
#' @param runs A data frame with a row per run.
#' @param game A game.
#' @return A string.
#' @noRd
left_alone_sentence <- function(row, runs, game) {
  counting <- is.null(game$cost)
  aim <- if (game$one_way) c("settle", "settled") else c("serve everyone", "served everyone")
  counted <- sum(runs$served)
  if (counted == 0) {
    return(paste0(
      "Left alone, the network failed to ", aim[[1]], " in ",
      if (nrow(runs) == 1) "its one run." else paste("all", format_number(nrow(runs)), "runs.")
    ))
  }
  paste0(
    "Left alone, the network ",
    if (counted < nrow(runs)) {
      paste0(
        aim[[2]], " in ", format_number(counted), " of ", count_of(nrow(runs), "run"),
        ". It then "
      )
    },
    if (counting) "ends with " else "pays ",
    if (counting) count_of(row$cost, "contributor") else format_number(row$cost),
    " on average, which is ", quote_ratio(row), " times the first best (", count_of(counted, "run"),
    if (counted > 1) paste(", standard error", format_number(signif(row$std_error, 2))), ")."
  )
}

#' Say whether the first best needs a subsidy, as far as that is proved
#' @param stable A flag: is the set that was found for it an equilibrium?
#' @return A string.
#' @noRd
subsidy_sentence <- function(table, stable) {
  first <- table[1, ]
  cheapest <- table[2, ]
  subsidy <- quote_range(first$subsidy, 6)
  least <- first[["subsidy_bound"]] %||% 0
  # A ratio that is above 1 only by rounding rules nothing out.
  ruled_out <- if (is.na(cheapest$cost)) cheapest$proved else cheapest$ratio_low > 1 + 1e-15
  if (first$subsidy == 0 && !stable) {
    "No contributor needs a subsidy, but optional nodes that go unserved would rather pay."
  } else if (first$subsidy == 0 && first$proved) {
    "No subsidy is needed: an equilibrium is as cheap as the first best."
  } else if (first$subsidy == 0) {
    "The cheapest set found is an equilibrium, and needs no subsidy. There may be a cheaper set."
  } else if (least == first$subsidy) {
    paste0("The least subsidy that a first best needs is ", subsidy, ".")
  } else if (first$proved && (least > 0 || ruled_out)) {
    range <- if (least > 0) quote_range(c(least, first$subsidy), 6) else paste("at most", subsidy)
    paste0("The first best needs a subsidy. The least that would do is ", range, ".")
  } else if (ruled_out) {
    paste0("The first best needs a subsidy. For the set that was found, it is ", subsidy, ".")
  } else {
    paste0(
      "The cheapest set found needs a subsidy of ", subsidy,
      ". An equilibrium that is as cheap is not ruled out."
    )
  }
}

#' Write a row's ratio, with enough digits to tell it from 1
#' @param row One row of the table.
#' @return A string, as from `quote_range()`.
#' @noRd
quote_ratio <- function(row) {
  ends <- c(row$ratio_low, row$ratio_high)
  excess <- min(ends[ends > 1] - 1, 1)
  quote_range(ends, min(max(2 - floor(log10(excess)), 3), 16))
}

#' Write a number, or an interval whose ends are rounded outwards so that it stays true
#' @param ends One or two numbers, the lesser first.
#' @param digits A whole number of significant digits. Those before the point are all kept.
#' @return A string such as `"1.07"`, `"between 13.2 and 13.6"` or `"at least 2"`.
#' @noRd
quote_range <- function(ends, digits) {
  write <- function(x, rounding) {
    decimals <- if (x > 0) max(digits - 1 - floor(log10(x)), 0) else 0
    scaled <- round(x * 10^decimals, 6)
    plain <- x == 0 || (x >= 1e-4 && x < 1e16)
    # A rounded number keeps its zeros, so that 1.997 is not quoted as exactly 2.
    format(
      rounding(scaled) / 10^decimals,
      digits = max(digits, 15), nsmall = if (plain && scaled != round(scaled)) decimals else 0,
      big.mark = ",", decimal.mark = ".", scientific = !plain
    )
  }
  if (min(ends) == max(ends)) {
    write(ends[[1]], round)
  } else if (ends[[2]] == Inf) {
    paste("at least", write(ends[[1]], floor))
  } else {
    paste("between", write(ends[[1]], floor), "and", write(ends[[2]], ceiling))
  }
}

outcome_labels <- c(
  first_best = "first best", cheapest = "cheapest equilibrium", left_alone = "left alone",
  costliest = "costliest equilibrium"
)
