#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_equilibria <- function(object, type = NULL, layout = NULL, labels = NULL, ...) {
  check_result(object, "size", "a function that returns equilibria")
  if (is.null(type) && nrow(object) > most_panels) type <- "sizes"
  if (!is.null(type)) check_choice(type, "type", c(network_views, "sizes", "history"))
  switch(type %||% "default",
    sizes = plot_sizes(object),
    history = plot_history(object),
    plot_network(object, type, layout, labels)
  )
}

# The types of plot that draw contributors on their network.
network_views <- c("service", "network")
most_panels <- 12

#' Draw the first rows of a result on their network, a panel for each
#' @param x A data frame of equilibria, or a first best.
#' @param view A string from `network_views`, or `NULL` for the one that suits the network.
#' @param layout,labels As users give them.
#' @noRd
plot_network <- function(x, view, layout, labels) {
  check_result(x, c("size", "cost", "contributors"), "a function that returns equilibria")
  if (!is.null(labels)) check_flag(labels, "labels")
  network <- stored_network(x)
  service <- if (is.null(view)) holds_places(network) else view == "service"
  scene <- arrange_nodes(network, layout)
  shown <- x[seq_len(min(nrow(x), most_panels)), ]
  nodes <- panel_nodes(shown, network, scene, service)
  ground <- (if (service) service_ground else role_ground)(scene, nodes, network)

  # Labels of one or two characters fit inside the marks of a small network.
  inside <- !service && (labels %||% TRUE) && network$n <= most_named &&
    all(nchar(nodes$label) <= 2) && all(roles[levels(nodes$action), "holds_text"])
  sizes <- if (inside) text_mark_sizes(nodes) else mark_sizes(nodes, service)
  ggplot2::ggplot(nodes[order(roles$height[nodes$role]), ], ggplot2::aes(.data$x, .data$y)) +
    ground$layers +
    role_layers(nodes, sizes, !service & scene$is_area[nodes$id]) +
    (if (inside) {
      ggplot2::geom_text(ggplot2::aes(label = .data$label), size = name_size)
    } else {
      role_names(nodes, sizes, labels, service, network$n)
    }) +
    (if (network$n > 0) ggplot2::facet_wrap("panel")) +
    scene_frame(scene, c(
      ground$caption,
      if (scene$computed && holds_places(network)) "With no coordinates, this is not a map.",
      omission(nrow(shown), nrow(x), "equilibria")
    ))
}

#' Whether a network's nodes are places, whose plots should show who serves whom
#'
#' Attributes `x` and `y` are not enough, since files of social networks keep a drawing in them.
#' @param network A list from `as_network()`.
#' @noRd
holds_places <- function(network) {
  graph <- network$graph
  !is.null(network$sites) || has_geometry(graph) || isTRUE(node_places(graph)$earth) ||
    is.character(igraph::graph_attr(graph)[["coords"]]) ||
    is.numeric(igraph::edge_attr(graph)[["distance"]])
}

#' Describe every node once for each row of a result
#' @param x A data frame of equilibria, or a first best.
#' @param scene A list from `arrange_nodes()`.
#' @param service A flag: is each node's provider wanted?
#' @return The data frame of `scene_nodes()`, with `panel` (a factor of titles), `role` (rows of
#'   `roles`), `action` (the same as a factor) and perhaps `provider` (rows of this data frame).
#' @noRd
panel_nodes <- function(x, network, scene, service) {
  nodes <- scene_nodes(scene, network, rep(seq_len(network$n), nrow(x)))
  role <- lapply(x$contributors, node_roles, network)
  titles <- panel_titles(x, role, network)
  nodes$panel <- factor(rep(titles, each = network$n), titles)
  nodes$role <- unlist(role)
  usual <- role_of(if (is.null(network$sites)) c("contributor", "free_rider") else "chosen_site")
  if (role_of("subsidised") %in% nodes$role) usual <- NULL
  keys <- sort(union(usual, nodes$role))
  nodes$action <- factor(rownames(roles)[nodes$role], rownames(roles)[keys])
  if (service) {
    provider <- lapply(x$contributors, function(set) {
      replace(node_service(network, set)$provider, set, set)
    })
    nodes$provider <- unlist(provider) + rep(network$n * (seq_len(nrow(x)) - 1), each = network$n)
  }
  nodes
}

#' Say above each panel how many contribute, at what cost, and who is paid or left out
#' @param role A list with an integer vector from `node_roles()` for each row of `x`.
#' @return A character vector.
#' @noRd
panel_titles <- function(x, role, network) {
  count <- function(kind) vapply(role, function(role) sum(role == role_of(kind)), 0L)
  noun <- if (holds_places(network)) "place" else "node"
  clause <- function(n, one, many) {
    ifelse(n > 0, paste0("; ", vapply(n, count_of, "", one, many)), "")
  }
  paste0(
    if (nrow(x) > 1) paste0("Row ", rownames(x), ": "),
    vapply(x$size, count_of, "", if (is.null(network$sites)) "contributor" else "chosen site"),
    if (!is.null(network$cost)) paste(", cost", format_number(x$cost)),
    clause(count("subsidised"), "needs a subsidy", "need a subsidy"),
    clause(count("unserved"), paste(noun, "is not served"), paste0(noun, "s are not served"))
  )
}

#' What lies under the marks in the view `"network"`: polygons in the colours of their roles, or
#' else all links
#' @param nodes A data frame from `panel_nodes()`.
#' @return A list of `layers` and `caption`.
#' @noRd
role_ground <- function(scene, nodes, network) {
  ground <- if (any(scene$is_area)) {
    # The polygons are paler than the marks, which would otherwise vanish on them.
    list(layers = area_layer(scene, nodes, ggplot2::aes(fill = .data$action), alpha = 0.6))
  } else {
    link_ground(scene, network)
  }
  paid <- subsidy_ground(scene, nodes, network)
  list(layers = list(ground$layers, paid$layers), caption = c(ground$caption, paid$caption))
}

#' Mark the links between contributors, which are the reason that some of them need a subsidy
#' @return As for `role_ground()`, or `NULL` if nobody needs one.
#' @noRd
subsidy_ground <- function(scene, nodes, network) {
  paid <- nodes$role == role_of("subsidised")
  if (!any(paid)) {
    return(NULL)
  }
  contributes <- roles$contributes[nodes$role]
  ends <- simple_links_cpp(network, FALSE)$edges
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
    caption = "Thick lines join contributors who are neighbours."
  )
}
