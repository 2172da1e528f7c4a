#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_anarchy <- function(object, ...) {
  check_result(
    object, c("outcome", "cost", "bound", "proved", "ratio_low", "ratio_high"), "price_of_anarchy()"
  )
  bars <- anarchy_bars(object)
  open <- bars[which(bars$low < bars$high), ]
  ggplot2::ggplot(bars, ggplot2::aes(y = .data$outcome)) +
    ggplot2::geom_col(
      ggplot2::aes(.data$cost, fill = .data$outcome),
      width = 0.65, orientation = "y", show.legend = FALSE
    ) +
    ggplot2::geom_errorbar(
      ggplot2::aes(xmin = .data$low, xmax = .data$high), open,
      width = 0.25, orientation = "y"
    ) +
    ggplot2::geom_text(
      ggplot2::aes(.data$end, label = .data$label),
      hjust = 0, vjust = ifelse(bars$high == Inf, -0.5, 0.5), size = 3.2
    ) +
    ggplot2::scale_fill_manual(
      values = stats::setNames(unname(inks[c("orange", "sky", "sky", "sky")]), outcome_labels)
    ) +
    ggplot2::scale_x_continuous(
      "cost",
      labels = format_number, expand = ggplot2::expansion(c(0, 0.35))
    ) +
    (if (max(bars$table) > 1) ggplot2::facet_wrap("table", ncol = 1, scales = "free_x")) +
    ggplot2::labs(y = NULL, caption = paste(c(
      "The labels are ratios to the first best.",
      if (nrow(open) > 0) "A line spans the costs that are not ruled out."
    ), collapse = " ")) +
    plot_theme() +
    ggplot2::theme(panel.grid.major.y = ggplot2::element_blank())
}

outcome_labels <- c(
  first_best = "first best", cheapest = "cheapest equilibrium", left_alone = "left alone",
  costliest = "costliest equilibrium"
)

#' Work out a bar, an interval and a label for each outcome
#' @param x One or more tables from `price_of_anarchy()`, one below the other.
#' @return A data frame with a row for each of theirs. `table` numbers the tables.
#' @noRd
anarchy_bars <- function(x) {
  label <- function(k) {
    if (is.na(x$cost[[k]])) {
      return(if (isTRUE(x$proved[[k]])) "there is none" else "none found")
    }
    sub("between (.*) and", "\\1 to", quote_ratio(x[k, ]))
  }
  rows <- seq_len(nrow(x))
  bars <- data.frame(
    outcome = factor(x$outcome, rev(names(outcome_labels)), rev(outcome_labels)),
    table = stats::ave(rows, x$outcome, FUN = seq_along),
    cost = replace(x$cost, is.na(x$cost), 0), label = paste0("  ", vapply(rows, label, ""))
  )
  bars$low <- pmin(bars$cost, x$bound, na.rm = TRUE)
  bars$high <- pmax(bars$cost, x$bound, na.rm = TRUE)
  bars$end <- ifelse(is.finite(bars$high), bars$high, bars$cost)
  bars
}
