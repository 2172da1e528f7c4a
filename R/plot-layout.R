#' Decide where to draw a network's nodes
#'
#' @param game A game.
#' @param layout As users give it.
#' @return A list: `xy` (a row per node), `degrees` (a flag: are these longitudes and latitudes?),
#'   `aspect` (the length of a unit north, in units east), `is_area` (a logical vector: is the node
#'   drawn as a polygon?), `shapes` (an sfc object, if any node is) and `computed` (a flag: were the
#'   positions made up from the links?).
#' @noRd
arrange_nodes <- function(game, layout) {
  layout <- layout %||% own_layout(game)
  scene <- if (!is.null(layout)) list(xy = check_layout(layout, game)) else map_scene(game)
  scene$computed <- is.null(scene$xy)
  if (scene$computed) {
    ends <- simple_links_cpp(game, FALSE)$edges
    scene$xy <- free_layout(new_graph(game$n, ends[, 1], ends[, 2]))
  }
  utils::modifyList(list(degrees = FALSE, aspect = 1, is_area = logical(game$n)), scene)
}

#' Take the graph attribute `layout`, if it has a position for every node
#' @noRd
own_layout <- function(game) {
  xy <- game$about[["layout"]]
  fits <- is.numeric(xy) && identical(dim(xy), c(game$n, 2L))
  if (fits && all(is.finite(xy))) xy
}

#' Put nodes at their places on a map
#' @return Part of the list of `arrange_nodes()`, which is empty if the nodes have no places.
#' @noRd
map_scene <- function(game) {
  shapes <- if (has_geometry(game)) game_geometry(game)
  places <- if (is.null(shapes)) node_places(game) else layer_places(shapes, degrees = FALSE)
  if (!is.null(shapes) && !inherits(shapes, "sfc_POINT")) {
    # Sites are always drawn as marks, since their polygons would hide those of the demand.
    is_area <- !vapply(shapes, inherits, NA, "POINT") & !seq_along(shapes) %in% game$sites
    if (any(is_area)) {
      return(list(xy = places$xy, is_area = is_area, shapes = shapes))
    }
  }
  if (!isTRUE(places$earth) || nrow(places$xy) == 0) {
    return(list(xy = places$xy))
  }
  # The map's edge goes in the widest gap, so that places across the date line stay together.
  east <- places$xy[, 1] %% 360
  sorted <- sort(east)
  edge <- sorted[[which.max(diff(c(sorted[[length(sorted)]] - 360, sorted)))]]
  east <- (east - edge) %% 360 + (edge + 180) %% 360 - 180
  list(
    xy = cbind(east, places$xy[, 2]), degrees = TRUE,
    aspect = 1 / max(cospi(mean(range(places$xy[, 2])) / 180), 0.2)
  )
}

#' Check a user's layout, and put its rows in node order
#' @return A numeric matrix.
#' @noRd
check_layout <- function(layout, game) {
  xy <- if (is.data.frame(layout)) as.matrix(layout) else layout
  if (!is.numeric(xy) || !identical(dim(xy), c(game$n, 2L)) || !all(is.finite(xy))) {
    abort_argument(
      "layout", paste("two finite coordinates for each of", count_of(game$n, "node")), layout
    )
  }
  by_name <- !anyDuplicated(game$names) && !is.null(game$names) &&
    setequal(rownames(xy), game$names)
  unname(if (by_name) xy[game$names, , drop = FALSE] else xy)
}

#' Lay out a network whose nodes have no places
#'
#' The same graph always gets the same layout, and the user's random numbers are left alone.
#' @param graph A simple igraph object.
#' @return A double matrix.
#' @noRd
free_layout <- function(graph) {
  n <- igraph::vcount(graph)
  if (n <= 2) {
    return(cbind(seq_len(n), seq_len(n)))
  }
  withr::with_seed(1, if (n <= 600) stats::prcomp(force_layout(graph))$x else packed_layout(graph))
}

#' Lay out a small network by forces between its nodes
#' @noRd
force_layout <- function(graph) {
  n <- igraph::vcount(graph)
  # Kamada and Kawai's method finds the overall shape. Fruchterman and Reingold's then pushes apart
  # nodes that have the same neighbours.
  start <- if (n <= 300 && igraph::is_connected(graph)) igraph::layout_with_kk(graph)
  heat <- if (is.null(start)) sqrt(n) else 0.1
  igraph::layout_with_fr(graph, start, niter = 250, start.temp = heat, grid = "nogrid")
}

#' Lay out a large network, one component at a time
#'
#' Each component gets a square with room for its nodes, and the squares fill rows, largest first.
#' @noRd
packed_layout <- function(graph) {
  parts <- igraph::components(graph)
  part <- match(parts$membership, order(-parts$csize))
  size <- tabulate(part)
  turn <- 2 * (order(order(part)) - cumsum(c(0, size))[part]) / size[part]
  xy <- cbind(cospi(turn), sinpi(turn)) * 0.3 * (size[part] > 1)
  for (k in utils::head(which(size > 12), 30)) {
    own <- stress_layout(igraph::induced_subgraph(graph, which(part == k)))
    own <- sweep(own, 2, colMeans(apply(own, 2, range)))
    xy[part == k, ] <- 0.48 * own / max(abs(own))
  }
  side <- sqrt(size)
  along <- cumsum(side) - side
  width <- max(side[[1]], 1.2 * sqrt(sum(size)))
  # The largest component has a column of its own.
  row <- c(0, (along[-1] - side[[1]]) %/% max(width - side[[1]], side[-1]) + 1)
  height <- side[!duplicated(row)][-1]
  x <- along - along[match(row, row)] + side / 2 + side[[1]] * (row > 0)
  y <- c(side[[1]], 2 * cumsum(height) - height)[match(row, unique(row))] / 2
  xy * side[part] + cbind(x, -y)[part, ]
}

#' Lay out a large connected network so that lengths on the page follow distances in the network
#' @param graph A connected igraph object.
#' @return A double matrix.
#' @noRd
stress_layout <- function(graph) {
  require_package("graphlayouts", "A plot of a large network with no `layout`")
  n <- igraph::vcount(graph)
  # The time for sparse stress grows with the square of the nodes, so beyond these it is too slow.
  xy <- if (n <= 5000) {
    graphlayouts::layout_with_sparse_stress(graph, min(n, 50), iter = 30)
  } else {
    graphlayouts::layout_with_pmds(graph, 25)
  }
  # Nodes with the same neighbours land on one spot, so a crowd is scattered by its size.
  spots <- round(xy / max(abs(xy)) * 100) %*% c(1, 1000)
  spot <- match(spots, spots)
  xy + stats::rnorm(2 * n) * max(abs(xy)) * sqrt((tabulate(spot)[spot] - 1) / n) / 4
}
