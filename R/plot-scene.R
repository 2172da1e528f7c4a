# The parts that all pictures of a network share. A `scene` is a list from `set_stage()`.

#' List the nodes of every panel, with their positions and labels
#' @return A data frame of `id`, `x`, `y`, `label` and `panel`.
#' @noRd
scene_nodes <- function(scene) {
  ids <- scene$ids
  names <- scene$game$names
  new_data_frame(list(
    id = ids, x = scene$xy[ids, 1], y = scene$xy[ids, 2],
    label = if (is.null(names)) as_labels(ids) else drawable(names)[ids], panel = scene$panel
  ))
}

#' Replace the bytes of a character vector that are not text, at which a graphics device would stop
#' @noRd
drawable <- function(names) iconv(enc2utf8(names), "UTF-8", "UTF-8", sub = "?")

# The size of a mark among so many points, and of one among so many that must stand out from them.
point_size <- function(points) min(4, max(0.3, 45 / sqrt(points)))
notable_size <- function(points) pmin(2.6, pmax(0.6, 24 / sqrt(points)))

#' Draw the network's links, or an even sample of them if they are too many to see
#' @param faint A flag: keep them paler than marks that are shaded?
#' @return A list of `layers` and `caption`.
#' @noRd
link_ground <- function(scene, faint = FALSE) {
  ends <- simple_links_cpp(scene$game, FALSE)$edges
  drawn <- evenly_spaced(nrow(ends), 30000)
  nodes <- list(x = scene$xy[, 1], y = scene$xy[, 2], panel = if (scene$apart) scene$panel)
  lines <- function(ends, ...) {
    line_layer(
      scene, nodes, ends[, 1], ends[, 2], ..., colour = if (faint) "grey78" else "grey55",
      linewidth = 0.3, alpha = min(1, 30 / sqrt(length(drawn)))
    )
  }
  arcs <- if (isTRUE(scene$game$one_way)) lone_arcs(scene$game, ends[drawn, , drop = FALSE])
  head <- grid::arrow(20, grid::unit(min(2.2, 25 / sqrt(NROW(arcs))), "mm"), type = "closed")
  list(
    # An arrow stops short, so that no mark hides it.
    layers = list(
      lines(ends[drawn, , drop = FALSE]), if (!is.null(arcs)) lines(arcs, arrow = head, part = 0.7)
    ),
    caption = c(
      if (!is.null(arcs)) "An arrow points to a node's provider. A plain link serves both ends.",
      omission(length(drawn), nrow(ends), "links")
    )
  )
}

#' Find the arcs that are not returned among some links
#' @param game A game whose service runs one way.
#' @param ends A two-column matrix of links.
#' @return Such a matrix of arcs, each from a node to her provider.
#' @noRd
lone_arcs <- function(game, ends) {
  lone <- arc_keys(game$edges, game$n)[!simple_links_cpp(game, TRUE)$returned]
  arcs <- rbind(ends, ends[, 2:1])
  arcs[arc_keys(arcs, game$n) %in% lone, , drop = FALSE]
}

#' Draw straight lines between nodes
#' @param nodes A list of `x`, `y` and perhaps `panel`. Without it, every panel gets every line.
#' @param from,to Numeric vectors of positions in `nodes`.
#' @param ... The lines' colour and width.
#' @param part A number: the share of the way that is drawn.
#' @noRd
line_layer <- function(scene, nodes, from, to, ..., part = 1) {
  lines <- data.frame(x = nodes$x[from], y = nodes$y[from], xend = nodes$x[to], yend = nodes$y[to])
  lines$panel <- nodes$panel[from]
  # On a map of the whole earth, a line leaves by the edge and does not cross the picture.
  if (scene$degrees) lines$xend <- lines$xend - 360 * round((lines$xend - lines$x) / 360)
  if (part < 1) lines[3:4] <- lines[1:2] + part * (lines[3:4] - lines[1:2])
  ggplot2::geom_segment(ggplot2::aes(xend = .data$xend, yend = .data$yend), lines, ...)
}

#' Draw the nodes that are polygons
#' @param nodes A data frame from `scene_nodes()`.
#' @param mapping The polygons' aesthetics.
#' @param colour A character vector: the colour of their borders.
#' @param ... Other fixed aesthetics.
#' @noRd
area_layer <- function(scene, nodes, mapping = ggplot2::aes(), colour = "grey55", ...) {
  areas <- nodes[scene$is_area[nodes$id], ]
  ggplot2::geom_sf(
    mapping, sf::st_sf(areas, geometry = scene$shapes[areas$id]),
    colour = colour, linewidth = min(0.25, 8 / sqrt(nrow(areas))), ...,
    inherit.aes = FALSE, show.legend = FALSE
  )[[1]]
}

#' Give a picture of a network its coordinates, caption and theme
#' @param caption A character vector of sentences, or `NULL`.
#' @return A list to add to a ggplot object.
#' @noRd
scene_frame <- function(scene, caption = NULL) {
  crowded <- nlevels(scene$panel) > most_panels
  heading <- ggplot2::element_text(
    size = if (crowded) 8 else 10, hjust = 0.5,
    margin = ggplot2::margin(2, 0, if (crowded) 2 else 10, 0)
  )
  list(
    if (any(scene$is_area)) {
      ggplot2::coord_sf(datum = NA)
    } else {
      list(widen_panel(scene), ggplot2::coord_fixed(scene$aspect, clip = "off"))
    },
    ggplot2::labs(caption = as_caption(c(reach_caption(scene$reach), caption))),
    ggplot2::theme_void(),
    ggplot2::theme(
      strip.text = heading, strip.clip = "off",
      panel.spacing = ggplot2::unit(if (crowded) 0.3 else 1.5, "lines"),
      plot.subtitle = heading, plot.title.position = "plot", legend.position = "bottom",
      plot.caption = ggplot2::element_text(hjust = 0.5, colour = "grey30", lineheight = 1.1),
      plot.caption.position = "plot", plot.background = white_page(),
      plot.margin = ggplot2::margin(6, 12, 6, 12)
    )
  )
}

#' Say how far a station serves, if that is known and the same in every panel
#' @param reach A list, as in a stage.
#' @return A string, or `NULL`.
#' @noRd
reach_caption <- function(reach) {
  if (length(reach) == 1 && rlang::is_string(reach[[1]])) {
    reach <- sub("within (.*) of their own unit", "within a distance of \\1", reach[[1]])
    paste0("A station serves places ", sub("where they touch", "that touch its own", reach), ".")
  }
}

#' Leave room for names beside nodes that lie along a line or in a narrow country, and for the
#' titles of panels that stand in several rows
#' @return A layer that draws nothing, or `NULL`.
#' @noRd
widen_panel <- function(scene) {
  if (nrow(scene$xy) == 0) {
    return(NULL)
  }
  limits <- apply(scene$xy, 2, range)
  unit <- c(1, scene$aspect)
  extent <- (limits[2, ] - limits[1, ]) * unit
  width <- c(0.7, 1.4, 2)[[findInterval(nlevels(scene$panel), c(4, most_panels + 1)) + 1]]
  half <- pmax(extent, c(width, 0.3) * rev(extent)) / unit / 2
  corners <- data.frame(x = c(-1, 1) * half[[1]], y = c(-1, 1) * half[[2]])
  ggplot2::geom_blank(data = corners + rep(colMeans(limits), each = 2))
}
