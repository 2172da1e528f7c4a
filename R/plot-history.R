#' Draw how the solver's best cost and its bound closed in on each other
#' @param x A result of `optimal_equilibrium()` or `first_best()`.
#' @noRd
plot_history <- function(x) {
  history <- attr(x, "history")
  by_work <- isTRUE(attr(history, "iterations")) || identical(x[["stop_reason"]], "iterations")
  networks <- utils::head(x[["network"]], most_networks)
  if (is.null(history)) {
    abort_bestshot(
      "argument", "Only a result of {.fn optimal_equilibrium} or {.fn first_best} has a history."
    )
  }
  x <- first_networks(x)
  if (!is.null(history[["network"]])) {
    history <- history[history$network %in% networks, ]
    history$network <- if (nrow(x) > 1) factor(drawable(history$network), levels(x$network))
  }
  # With a budget of iterations, the column `seconds` counts thousands of them.
  lines <- data.frame(
    time = history$seconds * if (by_work) 1000 else 1, cost = c(history$cost, history$bound),
    line = factor(rep(1:2, each = nrow(history)), labels = c("best found", "bound"))
  )
  lines$network <- history[["network"]]
  last <- lines[!duplicated(paste(lines$line, lines[["network"]]), fromLast = TRUE), ]
  # The first costs lie far apart and would flatten the rest, so they may be out of the picture.
  late <- lines$cost[lines$time >= max(lines$time) / 20]
  ggplot2::ggplot(
    lines, ggplot2::aes(.data$time, .data$cost, colour = .data$line, linetype = .data$line)
  ) +
    (if (nrow(history) > nrow(x)) ggplot2::geom_step(linewidth = 0.7, na.rm = TRUE)) +
    ggplot2::geom_point(ggplot2::aes(shape = .data$line), last, size = 2.5, na.rm = TRUE) +
    ggplot2::expand_limits(x = c(0, if (by_work) 1 else 0.001)) +
    ggplot2::scale_x_continuous(n.breaks = if (nrow(x) > 1) 3, labels = format_number) +
    (if (nrow(x) == 1) ggplot2::coord_cartesian(ylim = range(late, finite = TRUE))) +
    cost_scale(lines$cost) +
    colour_scale(lines$line) +
    ggplot2::scale_shape_manual(values = c(16, 2)) +
    ggplot2::labs(
      x = if (by_work) "iterations" else "seconds", colour = NULL, linetype = NULL, shape = NULL,
      caption = if (nrow(x) > 1) attr(x, "caption") else paste0(
        "The search ended at a cost of ", plain_numbers(last$cost[[1]]), ", with a ",
        if (isTRUE(x[["proved"]])) "proof" else paste("bound of", plain_numbers(last$cost[[2]])),
        "."
      )
    ) +
    plot_theme() +
    network_facets(x, "free")
}
