#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_importance <- function(object, type = NULL, layout = NULL, labels = NULL, ...) {
  check_result(
    object, c("id", "share", "share_optimal", "cost_with", "cost_without"), "node_importance()"
  )
  titles <- c(
    share_optimal = "Share of the cheapest equilibria in which the node contributes",
    share = "Share of all equilibria in which the node contributes",
    cost_without = "Extra cost if the node must not contribute",
    cost_with = "Extra cost if the node must contribute"
  )
  type <- type %||% if (anyNA(object$share_optimal)) "cost_without" else "share_optimal"
  check_choice(type, "type", names(titles))
  if (!is.null(labels)) check_flag(labels, "labels")
  network <- stored_network(object)
  scene <- arrange_nodes(network, layout)
  nodes <- importance_nodes(object, type, scene, network)
  ground <- if (any(scene$is_area)) {
    list(layers = area_layer(scene, nodes, ggplot2::aes(fill = .data$value)))
  } else {
    link_ground(scene, network, faint = TRUE)
  }
  size <- point_size(nrow(nodes))
  few <- nrow(nodes) <= most_named
  by_need <- is.null(labels) && !few && !is.null(network$names) && any(nodes$needed)
  ggplot2::ggplot(nodes[order(nodes$value), ], ggplot2::aes(.data$x, .data$y)) +
    ground$layers +
    ggplot2::geom_point(
      ggplot2::aes(fill = .data$value),
      function(nodes) nodes[!is.na(nodes$value) & !scene$is_area[nodes$id], ],
      shape = 21, size = size, colour = "grey35", stroke = min(0.4, size / 8)
    ) +
    no_value_layers(nodes, size) +
    name_layer(
      nodes,
      named = labels %||% (few | by_need & nodes$needed), first = order(-nodes$rank), size = size,
      keep_clear = few | nodes$needed, force = labels %||% few
    ) +
    importance_scale(nodes$value, startsWith(type, "share")) +
    ggplot2::labs(subtitle = titles[[type]]) +
    scene_frame(scene, c(
      if (by_need) "Named nodes contribute in every cheapest equilibrium.",
      if (startsWith(type, "cost") && !all(object[["proved"]])) {
        "Some of these costs are not proved, and may be too high."
      },
      ground$caption
    ))
}

#' Give each node the value that shades it, or the reason that it has none
#' @param x A result of `node_importance()`.
#' @param type A string: one of its columns.
#' @return The data frame of `scene_nodes()`, with `value` (finite or `NA`), `reason` (a factor that
#'   is `NA` where there is a value), `needed` (logical: is the node proved to be in every cheapest
#'   equilibrium?) and `rank` (what it costs to do without it).
#' @noRd
importance_nodes <- function(x, type, scene, network) {
  shares <- startsWith(type, "share")
  least <- min(x$cost_with, x$cost_without, Inf, na.rm = TRUE)
  value <- x[[type]] - if (shares) 0 else least
  # An infinite cost is a proof that no such equilibrium exists. A missing one proves nothing.
  reasons <- c(
    paste("contributes in", if (type == "cost_with") "no" else "every", "equilibrium"),
    if (shares) "not counted in time" else "no such equilibrium was found in time"
  )
  nodes <- scene_nodes(scene, network, x$id)
  nodes$value <- replace(value, is.infinite(value), NA)
  nodes$reason <- factor(is.infinite(value) + 2 * is.na(value), 1:2, reasons)
  dearer <- x$cost_without > least & !same_cost(x$cost_without, least) & (x[["proved"]] %||% FALSE)
  nodes$needed <- x$share_optimal %in% 1 | is.infinite(x$cost_without) | dearer %in% TRUE
  nodes$rank <- x$cost_without
  nodes
}

#' Mark the nodes that have no value by a shape for each reason
#' @param nodes A data frame from `importance_nodes()`.
#' @param size A number: the size of the other marks.
#' @return A list to add to a ggplot object, or `NULL`.
#' @noRd
no_value_layers <- function(nodes, size) {
  marked <- nodes[!is.na(nodes$reason), ]
  if (nrow(marked) == 0) {
    return(NULL)
  }
  by_reason <- function(scale, values) {
    scale(NULL, values = stats::setNames(values, levels(nodes$reason)))
  }
  list(
    ggplot2::geom_point(
      ggplot2::aes(shape = .data$reason, colour = .data$reason), marked,
      size = max(size, notable_size(nrow(marked)))
    ),
    by_reason(ggplot2::scale_shape_manual, c(17, 4)),
    by_reason(ggplot2::scale_colour_manual, c(inks[["vermilion"]], "grey30")),
    ggplot2::guides(shape = ggplot2::guide_legend(ncol = 1, override.aes = list(size = 3)))
  )
}

#' Shade values from white, at 0, to dark blue
#' @param values A double vector.
#' @param shares A flag: are they shares, and not costs?
#' @noRd
importance_scale <- function(values, shares) {
  top <- max(values, 0, na.rm = TRUE)
  bar <- ggplot2::guide_colourbar(frame.colour = "grey35", order = 1)
  whole <- !shares && all(values == round(values), na.rm = TRUE)
  ggplot2::scale_fill_gradient(
    NULL,
    low = "white", high = "#00456E", na.value = "#F5DCC8",
    limits = c(0, if (shares || top == 0) 1 else top),
    breaks = if (shares) 0:2 / 2 else if (whole) whole_breaks else function(range) pretty(range, 3),
    labels = if (shares) percent_labels else plain_numbers,
    guide = if (all(is.na(values))) "none" else bar
  )
}
