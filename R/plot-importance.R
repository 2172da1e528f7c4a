#' @rdname bestshot-plots
#' @method autoplot bestshot_importance
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_importance)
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
  counted <- !anyNA(object$share_optimal[!is.na(object$id)])
  type <- type %||% if (counted) "share_optimal" else "cost_without"
  check_choice(type, "type", names(titles))
  if (!is.null(labels)) check_flag(labels, "labels")
  shown <- first_networks(object)
  games <- importance_games(object, shown)
  scene <- set_stage(games, levels(shown[["network"]]) %||% "", layout)
  nodes <- importance_nodes(shown, type, scene, games)
  if (length(games) > most_panels) labels <- labels %||% FALSE
  ground <- if (any(scene$is_area)) {
    list(layers = area_layer(scene, nodes, ggplot2::aes(fill = .data$value)))
  } else {
    link_ground(scene, faint = TRUE)
  }
  size <- point_size(nrow(nodes) * min(length(games), 2))
  few <- nrow(nodes) <= most_named || scene$few
  by_need <- is.null(labels) && !few && !is.null(games[[1]]$names) && any(nodes$needed)
  ggplot2::ggplot(nodes[order(nodes$value), ], ggplot2::aes(.data$x, .data$y)) +
    ground$layers +
    ggplot2::geom_point(
      ggplot2::aes(fill = .data$value),
      function(nodes) nodes[is.na(nodes$reason) & !scene$is_area[nodes$id], ],
      shape = 21, size = size, colour = "grey35", stroke = min(0.4, size / 8)
    ) +
    no_value_layers(nodes, size) +
    name_layer(
      nodes,
      named = labels %||% (few | by_need & nodes$needed), first = order(!nodes$fixed, -nodes$rank),
      size = ifelse(is.na(nodes$reason), size, marked_size(nodes, size)),
      keep_clear = few | nodes$needed, fixed = nodes$fixed, force = labels %||% scene$roomy
    ) +
    importance_scale(nodes$value, startsWith(type, "share")) +
    (if (length(games) > 1) ggplot2::facet_wrap("panel")) +
    ggplot2::labs(subtitle = in_words_of(scene, titles[[type]])) +
    scene_frame(scene, c(
      if (by_need) in_words_of(scene, "Each named node contributes in every cheapest equilibrium."),
      if (startsWith(type, "cost") && !all(object[["proved"]])) {
        "Some of these costs are not proved, and may be too high."
      },
      ground$caption, attr(shown, "caption")
    ))
}

#' Speak of places and stations if the nodes are places
#' @param scene A list from `set_stage()`.
#' @param text A character vector about nodes that contribute.
#' @noRd
in_words_of <- function(scene, text) {
  words <- c(
    `fixed contributor` = "existing station", contributes = "has a station",
    contribute = "have a station", node = "place"
  )
  for (word in if (scene$places) names(words)) text <- sub(word, words[[word]], text)
  text
}

#' Find the games of a table of importance, or stop if some rows are not its own
#' @param x A result of `node_importance()`.
#' @param shown Its rows from `first_networks()`.
#' @return A list with the game of each network that is shown.
#' @noRd
importance_games <- function(x, shown) {
  games <- attr(x, "games") %||% list(stored_game(x))
  if (!is.null(names(games))) {
    games <- games[match(levels(shown[["network"]]) %||% x[["network"]][1], drawable(names(games)))]
  }
  rows <- network_rows(shown)
  fits <- function(game, own) {
    !is.null(game) && !anyDuplicated(shown$id[own]) && all(shown$id[own] %in% seq_len(game$n)) &&
      (is.null(shown[["name"]]) || identical(shown$name[own], names_of(game, shown$id[own])))
  }
  if (length(games) != length(rows) || !all(mapply(fits, games, rows))) {
    abort_bestshot("argument", c(
      "{.arg x} does not know the network of all its rows.",
      i = "Plot rows of one call of {.fn node_importance}, with all their columns."
    ))
  }
  lapply(games, check_intact, "x")
}

#' Give each node the value that shades it, or the reason that it has another mark
#' @param x A result of `node_importance()`.
#' @param type A string: one of its columns.
#' @param games A list with the game of each panel.
#' @return The data frame of `scene_nodes()`, with `value` (finite or `NA`), `reason` (a factor that
#'   is `NA` where the value is shown), `fixed` (logical: is the node in `always`?), `needed`
#'   (logical: is it proved to be in every cheapest equilibrium?) and `rank` (what it costs to do
#'   without it).
#' @noRd
importance_nodes <- function(x, type, scene, games) {
  shares <- startsWith(type, "share")
  panel <- as.integer(x[["network"]] %||% rep(1, nrow(x)))
  least <- stats::ave(pmin(x$cost_with, x$cost_without, Inf, na.rm = TRUE), panel, FUN = min)
  value <- x[[type]] - if (shares) 0 else least
  # An infinite cost is a proof that no such equilibrium exists. A missing one proves nothing.
  reasons <- in_words_of(scene, c(
    "fixed contributor",
    paste("contributes in", if (type == "cost_with") "no" else "every", "equilibrium"),
    if (shares) "not counted in time" else "no such equilibrium was found in time"
  ))
  nodes <- scene_nodes(scene)
  nodes$fixed <- unlist(lapply(games, function(game) flags_of(game$always, game)))
  nodes <- nodes[match(panel, as.integer(scene$panel)) - 1 + x$id, ]
  nodes$value <- replace(value, is.infinite(value), NA)
  reason <- ifelse(nodes$fixed, 1, 2 * is.infinite(value) + 3 * is.na(value))
  nodes$reason <- factor(reason, 1:3, reasons)
  dearer <- x$cost_without > least & !same_cost(x$cost_without, least) & (x[["proved"]] %||% FALSE)
  nodes$needed <- x$share_optimal %in% 1 | is.infinite(x$cost_without) | dearer %in% TRUE
  nodes$rank <- x$cost_without
  nodes
}

#' Mark the nodes that are fixed or have no value, by a shape for each reason
#' @param nodes A data frame from `importance_nodes()`.
#' @param size A number: the size of the other marks.
#' @return A list to add to a ggplot object, or `NULL`.
#' @noRd
no_value_layers <- function(nodes, size) {
  marked <- nodes[!is.na(nodes$reason), ]
  if (nrow(marked) == 0) {
    return(NULL)
  }
  rim <- marked_size(nodes, size) + 0.8
  by_reason <- function(scale, values) {
    scale(NULL, values = stats::setNames(values, levels(nodes$reason)))
  }
  list(
    # A white rim keeps the marks in sight on a dark polygon.
    ggplot2::geom_point(ggplot2::aes(shape = .data$reason), marked, colour = "white", size = rim),
    ggplot2::geom_point(
      ggplot2::aes(shape = .data$reason, colour = .data$reason), marked,
      size = rim - 0.8
    ),
    by_reason(ggplot2::scale_shape_manual, c(15, 17, 4)),
    by_reason(ggplot2::scale_colour_manual, c("black", inks[["vermilion"]], "grey30")),
    ggplot2::guides(shape = ggplot2::guide_legend(ncol = 1, override.aes = list(size = 3)))
  )
}

marked_size <- function(nodes, size) max(size, notable_size(sum(!is.na(nodes$reason))))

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
