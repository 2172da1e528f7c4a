#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_importance <- function(object, type = NULL, layout = NULL, labels = NULL, ...) {
  check_result(
    object, c("id", "share", "share_optimal", "cost_with", "cost_without"), "node_importance()"
  )
  titles <- c(
    share_optimal = "share of the cheapest equilibria", share = "share of all equilibria",
    cost_without = "extra cost without it", cost_with = "extra cost with it"
  )
  type <- check_choice(
    type %||% if (anyNA(object$share)) "cost_without" else "share_optimal", "type", names(titles)
  )
  network <- stored_network(object)
  scene <- arrange_nodes(network, layout)
  nodes <- scene_nodes(scene, network, object$id)
  shares <- startsWith(type, "share")
  least <- if (shares) 0 else min(object$cost_with, object$cost_without, na.rm = TRUE)
  nodes$value <- replace(object[[type]] - least, is.infinite(object[[type]]), NA)
  size <- point_size(nrow(nodes))
  ggplot2::ggplot(nodes[order(nodes$value), ], ggplot2::aes(.data$x, .data$y)) +
    ground_layer(scene, nodes, ggplot2::aes(geometry = .data$geometry, fill = .data$value)) +
    ggplot2::geom_point(
      ggplot2::aes(fill = .data$value),
      shape = 21, size = size, colour = "grey35", stroke = min(0.4, size / 8),
      alpha = as.double(is.null(scene$shapes))
    ) +
    label_layer(check_flag(labels %||% (nrow(nodes) <= 40), "labels")) +
    ggplot2::scale_fill_gradient(
      titles[[type]],
      low = "white", high = "#00456E", na.value = inks[["vermilion"]], limits = if (shares) 0:1
    ) +
    scene_frame(scene, if (anyNA(nodes$value)) "Red: no such equilibrium is known.")
}

#' @param x A result of `optimal_equilibrium()`.
#' @noRd
plot_history <- function(x) {
  history <- attr(x, "history")
  if (is.null(history)) {
    abort_bestshot("argument", "Only a result of {.fn optimal_equilibrium} has a history.")
  }
  lines <- data.frame(
    seconds = history$seconds, cost = c(history$cost, history$bound),
    line = factor(rep(1:2, each = nrow(history)), labels = c("best found", "bound"))
  )
  # The first moments lie far apart, and would flatten the rest.
  late <- lines$cost[lines$seconds >= max(lines$seconds) / 20]
  ggplot2::ggplot(
    lines, ggplot2::aes(.data$seconds, .data$cost, colour = .data$line, linetype = .data$line)
  ) +
    (if (nrow(history) > 1) ggplot2::geom_step(linewidth = 0.7, na.rm = TRUE)) +
    ggplot2::geom_point(data = lines[nrow(history) * 1:2, ]) +
    ggplot2::coord_cartesian(ylim = range(late, na.rm = TRUE)) +
    colour_scale(lines$line) +
    ggplot2::labs(colour = NULL, linetype = NULL) +
    plot_theme()
}
