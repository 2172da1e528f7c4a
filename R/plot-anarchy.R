#' @rdname bestshot-plots
#' @method autoplot bestshot_anarchy
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_anarchy)
autoplot.bestshot_anarchy <- function(object, ...) {
  check_result(
    object, c("outcome", "cost", "bound", "proved", "ratio_low", "ratio_high"), "price_of_anarchy()"
  )
  object <- object[!is.na(object$outcome), ]
  if (anyDuplicated(object$outcome)) {
    return(plot_many_prices(object))
  }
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
    ggplot2::labs(y = NULL, caption = paste(c(
      "The labels are ratios to the first best.",
      if (nrow(open) > 0) "A line spans the costs that are not ruled out."
    ), collapse = " ")) +
    plot_theme() +
    ggplot2::theme(panel.grid.major.y = ggplot2::element_blank())
}

#' Work out a bar, an interval and a label for each outcome
#' @param x A table from `price_of_anarchy()`.
#' @return A data frame with a row for each of its own.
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
    cost = replace(x$cost, is.na(x$cost), 0), label = paste0("  ", vapply(rows, label, ""))
  )
  bars$low <- pmin(bars$cost, x$bound, na.rm = TRUE)
  bars$high <- pmax(bars$cost, x$bound, na.rm = TRUE)
  bars$end <- ifelse(is.finite(bars$high), bars$high, bars$cost)
  bars
}

#' Draw the ratios of many networks to their first bests, a line for each network
#' @param x Tables from `price_of_anarchy()`, one below the other.
#' @noRd
plot_many_prices <- function(x) {
  network <- paste(x[["network"]] %||% "Table")
  copy <- stats::ave(seq_len(nrow(x)), network, x$outcome, FUN = seq_along)
  network <- drawable(if (max(copy) > 1) paste(network, copy) else network)
  points <- data.frame(
    network = factor(network, rev(unique(network))), as.data.frame(x)[c("ratio_low", "ratio_high")],
    ratio = x[["ratio"]] %||% x$ratio_low,
    outcome = factor(x$outcome, names(outcome_labels)[-1], outcome_labels[-1])
  )
  points <- points[!is.na(points$outcome) & !is.na(points$ratio), ]
  open <- points[which(points$ratio_low < points$ratio_high), ]
  named <- nlevels(points$network) <= 60
  ggplot2::ggplot(points, ggplot2::aes(.data$ratio, .data$network, colour = .data$outcome)) +
    ggplot2::geom_vline(xintercept = 1, colour = inks[["orange"]]) +
    ggplot2::geom_linerange(
      ggplot2::aes(xmin = .data$ratio_low, xmax = .data$ratio_high), open,
      orientation = "y", show.legend = FALSE
    ) +
    ggplot2::geom_point(ggplot2::aes(shape = .data$outcome), size = if (named) 2 else 0.7) +
    colour_scale(points$outcome) +
    ggplot2::scale_y_discrete(drop = FALSE, breaks = if (named) ggplot2::waiver()) +
    ggplot2::labs(
      x = "cost, as a ratio to the first best", y = "network", colour = NULL, shape = NULL,
      caption = if (nrow(open) > 0) "A line spans the ratios that are not ruled out."
    ) +
    plot_theme()
}
