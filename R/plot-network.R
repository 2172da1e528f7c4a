#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_equilibria <- function(object, type = NULL, layout = NULL, labels = NULL, ...) {
  check_result(object, "size", "a function that returns equilibria")
  type <- type %||% if (nrow(object) > 12) "sizes" else "network"
  switch(check_choice(type, "type", c("network", "sizes", "history")),
    network = plot_network(object, layout, labels),
    sizes = plot_sizes(object),
    history = plot_history(object)
  )
}

# Each role has its own shape and its own lightness, so that they differ in grey too.
roles <- data.frame(
  row.names = c("always contributes", "contributes", "free-rides", "cannot contribute"),
  fill = c("#00456E", "#E69F00", "white", "grey82"), shape = c(22, 21, 21, 4),
  scale = c(1.15, 1, 0.6, 0.6)
)

plot_network <- function(x, layout, labels) {
  check_result(x, c("size", "cost", "contributors"), "a function that returns equilibria")
  network <- stored_network(x)
  rows <- seq_len(min(nrow(x), 12))
  scene <- arrange_nodes(network, layout)
  titles <- paste0(
    if (length(rows) > 1) paste0(rows, ": "), vapply(x$size[rows], count_of, "", "contributor"),
    if (!is.null(network$cost)) paste(", cost", format_number(x$cost[rows]))
  )
  role <- unlist(lapply(x$contributors[rows], function(set) {
    replace(replace(replace(rep(3, network$n), network$never, 4), set, 2), network$always, 1)
  }))
  nodes <- scene_nodes(scene, network, rep(seq_len(network$n), length(rows)))
  nodes$panel <- factor(rep(titles, each = network$n), titles)
  used <- sort(union(2:3, role))
  nodes$action <- factor(role, used, rownames(roles)[used])
  labels <- check_flag(labels %||% (network$n <= 40), "labels")
  inside <- labels && all(nchar(nodes$label) <= 2) && all(role %in% 2:3)
  size <- if (inside) 6 - 0.15 * length(rows) else point_size(nrow(nodes))
  manual <- function(scale, values) scale(NULL, values = values[used], drop = FALSE)
  ggplot2::ggplot(nodes[order(role < 3), ], ggplot2::aes(.data$x, .data$y)) +
    ground_layer(scene, nodes, ggplot2::aes(geometry = .data$geometry, fill = .data$action)) +
    role_layers(nodes, size, !is.null(scene$shapes)) +
    label_layer(labels, inside) +
    manual(ggplot2::scale_fill_manual, roles$fill) +
    manual(ggplot2::scale_shape_manual, roles$shape) +
    manual(ggplot2::scale_size_manual, size * if (inside) rep(1, 4) else roles$scale) +
    (if (network$n > 0) ggplot2::facet_wrap("panel")) +
    ggplot2::guides(
      size = "none", fill = ggplot2::guide_legend(override.aes = list(size = 3, stroke = 0.4))
    ) +
    scene_frame(scene, omission(length(rows), nrow(x), "equilibria"))
}

#' @param ids An integer vector.
#' @return A data frame of `id`, `x`, `y` and `label`.
#' @noRd
scene_nodes <- function(scene, network, ids) {
  new_data_frame(list(
    id = ids, x = scene$xy[ids, 1], y = scene$xy[ids, 2],
    label = network$names[ids] %||% as_labels(ids)
  ))
}

point_size <- function(points) min(4, max(0.3, 45 / sqrt(points)))

#' Past some number, outlines cannot be seen and take most of the time, so free riders become dots.
#' @param on_map A flag: do polygons show the free riders?
#' @noRd
role_layers <- function(nodes, size, on_map) {
  plain <- if (on_map || nrow(nodes) > 20000) "free-rides"
  list(
    if (!on_map && !is.null(plain)) {
      ggplot2::geom_point(data = nodes[nodes$action == plain, ], shape = ".", colour = "grey60")
    },
    ggplot2::geom_point(
      ggplot2::aes(fill = .data$action, shape = .data$action, size = .data$action),
      function(nodes) nodes[!nodes$action %in% plain, ],
      colour = "grey20", stroke = min(0.4, size / 6)
    )
  )
}

label_layer <- function(labels, inside = FALSE) {
  if (labels) {
    ggplot2::geom_text(
      ggplot2::aes(label = .data$label), size = 2.7, vjust = if (inside) 0.5 else -1.3
    )
  }
}

#' What lies under the nodes: their polygons, or else their links
#' @param scene A list from `arrange_nodes()`.
#' @param nodes A data frame from `scene_nodes()`.
#' @param mapping The polygons' aesthetics.
#' @noRd
ground_layer <- function(scene, nodes, mapping) {
  if (!is.null(scene$shapes)) {
    layer <- sf::st_sf(nodes, geometry = scene$shapes[nodes$id])
    return(ggplot2::geom_sf(
      mapping, layer,
      colour = "grey55", linewidth = 0.2, inherit.aes = FALSE, show.legend = FALSE
    )[[1]])
  }
  from <- scene$xy[scene$ends[, 1], , drop = FALSE]
  to <- scene$xy[scene$ends[, 2], , drop = FALSE]
  links <- data.frame(x = from[, 1], y = from[, 2], xend = to[, 1], yend = to[, 2])
  ggplot2::geom_segment(
    ggplot2::aes(xend = .data$xend, yend = .data$yend), links,
    colour = "grey55", linewidth = 0.3, alpha = min(1, 40 / sqrt(nrow(links)))
  )
}

#' @param caption A string, or `NULL`.
#' @return A list of the coordinates, the caption and the theme.
#' @noRd
scene_frame <- function(scene, caption = NULL) {
  list(
    if (is.null(scene$shapes)) {
      ggplot2::coord_fixed(scene$aspect %||% 1, clip = "off")
    } else {
      ggplot2::coord_sf(datum = NA)
    },
    ggplot2::labs(
      caption = paste(c(caption, omission(nrow(scene$ends), scene$links, "links")), collapse = " ")
    ),
    ggplot2::theme_void(),
    ggplot2::theme(
      legend.position = "bottom", panel.spacing = ggplot2::unit(1.5, "lines"),
      strip.text = ggplot2::element_text(size = 10, margin = ggplot2::margin(b = 10)),
      plot.margin = ggplot2::margin(6, 12, 6, 12)
    )
  )
}
