#' @rdname bestshot-plots
#' @method autoplot bestshot_equilibria
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_equilibria)
autoplot.bestshot_equilibria <- function(object, type = NULL, layout = NULL, labels = NULL, ...) {
  check_result(object, "size", "a function that returns equilibria")
  networks <- length(network_rows(object))
  if (is.null(type) && nrow(object) > max(most_panels, min(networks, most_networks))) {
    type <- "sizes"
  }
  if (!is.null(type)) check_choice(type, "type", c(network_views, "sizes", "history"))
  switch(type %||% "default",
    sizes = plot_sizes(object),
    history = plot_history(object),
    plot_network(object, type, layout, labels)
  )
}

# The types of plot that draw contributors on their network.
network_views <- c("service", "network")

#' Draw the first rows of a result on their network, a panel for each
#' @param x A data frame of equilibria, or a first best.
#' @param view A string from `network_views`, or `NULL` for the one that suits the network.
#' @param layout,labels As users give them.
#' @noRd
plot_network <- function(x, view, layout, labels) {
  check_result(x, c("size", "cost", "contributors"), "a function that returns equilibria")
  shown <- drawn_rows(x)
  games <- lapply(seq_len(nrow(shown)), function(row) row_game(shown[row, ]))
  sets <- lapply(shown$contributors, unname)
  role <- Map(node_roles, sets, games)
  stage <- set_stage(games, panel_titles(shown, role, games), layout)
  service <- if (is.null(view)) stage$places else view == "service"
  crowded <- nrow(shown) > most_panels
  draw_roles(stage, sets, games, role, service, labels, c(
    if (crowded) "Each title has a network's name and its number of contributors.",
    attr(shown, "caption")
  ))
}

#' Draw the nodes of each panel in their roles
#' @inheritParams panel_nodes
#' @param labels As users give it.
#' @param caption A character vector of further sentences.
#' @noRd
draw_roles <- function(stage, sets, games, role, service, labels, caption = NULL) {
  if (!is.null(labels)) check_flag(labels, "labels")
  nodes <- panel_nodes(stage, sets, games, role, service)
  ground <- (if (service) service_ground else role_ground)(stage, nodes)

  # Labels of one or two characters fit inside the marks of a small network.
  inside <- !service && (labels %||% stage$roomy) && stage$few &&
    all(nchar(nodes$label) <= 2) && all(roles[levels(nodes$action), "holds_text"])
  sizes <- if (inside) text_mark_sizes(nodes) else mark_sizes(nodes, service)
  if (length(sets) > most_panels) labels <- labels %||% FALSE
  ggplot2::ggplot(nodes[order(roles$height[nodes$role]), ], ggplot2::aes(.data$x, .data$y)) +
    ground$layers +
    role_layers(nodes, sizes, !service & stage$is_area[nodes$id], stage$places) +
    (if (inside) {
      ggplot2::geom_text(ggplot2::aes(label = .data$label), size = name_size)
    } else {
      role_names(nodes, sizes, labels, service, stage)
    }) +
    (if (nrow(nodes) > 0) ggplot2::facet_wrap("panel")) +
    scene_frame(stage, c(
      ground$caption,
      if (stage$computed && stage$places) "With no coordinates, this is not a map.",
      caption
    ))
}

#' Choose the rows that get a panel: the first, or if there are many networks the cheapest of each
#' @param x A data frame of equilibria.
#' @return Some of its rows, as from `first_networks()`.
#' @noRd
drawn_rows <- function(x) {
  if (length(network_rows(x)) > 1) {
    return(first_networks(if (nrow(x) > most_panels) least_rows(x, x$cost) else x))
  }
  shown <- first_networks(x)[seq_len(min(nrow(x), most_panels)), ]
  structure(shown, caption = omission(nrow(shown), nrow(x), "equilibria"))
}

#' Describe every node of every panel
#' @param stage A list from `set_stage()`.
#' @param sets,games,role Lists with an element for each panel: its contributors, its game, and a
#'   vector from `node_roles()`.
#' @param service A flag: is each node's provider wanted?
#' @return The data frame of `scene_nodes()`, with `role` (rows of `roles`), `action` (the same as a
#'   factor) and perhaps `provider` (rows of this data frame).
#' @noRd
panel_nodes <- function(stage, sets, games, role, service) {
  nodes <- scene_nodes(stage)
  nodes$role <- unlist(role)
  usual <- role_of(if (is.null(games[[1]]$sites)) c("contributor", "free_rider") else "chosen_site")
  if (role_of("subsidised") %in% nodes$role) usual <- NULL
  keys <- sort(union(usual, nodes$role))
  nodes$action <- factor(rownames(roles)[nodes$role], rownames(roles)[keys])
  if (service) {
    before <- cumsum(lengths(role)) - lengths(role)
    nodes$provider <- unlist(Map(sets, games, before, f = function(set, game, before) {
      replace(node_service(game, set)$provider, set, set) + before
    }))
  }
  nodes
}

#' Say above each panel how many contribute, at what cost, and who is paid or left out
#' @param x A data frame from `drawn_rows()`.
#' @inheritParams panel_nodes
#' @return A character vector.
#' @noRd
panel_titles <- function(x, role, games) {
  if (nrow(x) > most_panels) {
    return(paste0(x$network, ": ", format_number(x$size)))
  }
  starts <- x[["network"]] %||% paste("Row", rownames(x))
  vapply(seq_len(nrow(x)), function(k) {
    game <- games[[k]]
    places <- holds_places(game)
    noun <- if (places) "place" else "node"
    new <- length(setdiff(x$contributors[[k]], game$always))
    clause <- function(kind, one, many) {
      n <- sum(role[[k]] == role_of(kind))
      if (n > 0) paste0(if (nrow(x) > 1) ";\n" else "; ", count_of(n, one, many))
    }
    paste0(
      if (nrow(x) > 1) paste0(starts[[k]], if (nrow(x) > 6) ":\n" else ": "),
      count_of(x$size[[k]], if (places) "station" else "contributor"),
      if (places && new < x$size[[k]]) paste0(" (", format_number(new), " new)"),
      if (!is.null(game$cost)) paste(", cost", format_number(x$cost[[k]])),
      clause("subsidised", "needs a subsidy", "need a subsidy"),
      clause("unserved", paste(noun, "is not served"), paste0(noun, "s are not served"))
    )
  }, "")
}

#' What lies under the marks in the view `"network"`: polygons in the colours of their roles, or
#' else all links
#' @param nodes A data frame from `panel_nodes()`.
#' @return A list of `layers` and `caption`.
#' @noRd
role_ground <- function(scene, nodes) {
  ground <- if (any(scene$is_area)) {
    # The polygons are paler than the marks, which would otherwise vanish on them.
    list(layers = area_layer(scene, nodes, ggplot2::aes(fill = .data$action), alpha = 0.6))
  } else {
    link_ground(scene)
  }
  paid <- subsidy_ground(scene, nodes)
  list(layers = list(ground$layers, paid$layers), caption = c(ground$caption, paid$caption))
}

#' Mark the links between contributors, which are the reason that some of them need a subsidy
#' @return As for `role_ground()`, or `NULL` if nobody needs one.
#' @noRd
subsidy_ground <- function(scene, nodes) {
  paid <- nodes$role == role_of("subsidised")
  if (!any(paid)) {
    return(NULL)
  }
  contributes <- roles$contributes[nodes$role]
  ends <- simple_links_cpp(scene$game, FALSE)$edges
  ends <- do.call(rbind, lapply(which(nodes$id == 1) - 1, function(before) {
    from <- ends[, 1] + before
    to <- ends[, 2] + before
    cbind(from, to)[contributes[from] & contributes[to] & (paid[from] | paid[to]), , drop = FALSE]
  }))
  list(
    layers = line_layer(
      scene, nodes, ends[, 1], ends[, 2],
      colour = inks[["vermilion"]], linewidth = min(0.9, max(0.3, 9 / sqrt(nrow(ends))))
    ),
    caption = paste(
      "Thick lines join neighbouring", if (scene$places) "stations." else "contributors."
    )
  )
}
