# Names beside nodes, written where there is room. Room depends on the size of the page, so the
# names are placed only when the plot is drawn. A larger or a zoomed picture then shows more.
# ggrepel does not suit a crowded map: it has no order of precedence, and its names cover stations.

# Networks of up to this many nodes have all of them named by default.
most_named <- 40

# The size of names, and the least size of a named contributor's mark, in ggplot2's millimetres.
name_size <- 2.7
named_mark_size <- 1.6

#' Make a layer that names nodes
#' @param nodes A data frame with `x`, `y`, `label` and `panel`.
#' @param named A logical vector: should the node be named?
#' @param first An integer vector: the rows of `nodes` in the order in which they get room.
#' @param size A double vector: the sizes of the nodes' marks.
#' @param keep_clear A logical vector: must no name cover the node's mark? Names avoid the other
#'   marks where they can.
#' @param fixed A logical vector: does the node always contribute? Its name is then bold.
#' @param faint A logical vector: is the name written in grey?
#' @param force A flag: are names written even where there is no room?
#' @param enlarged An integer vector: the row of `roles` whose mark is drawn with the name, or `NA`.
#' @return A layer, or `NULL` if no node is to be named.
#' @noRd
name_layer <- function(nodes, named, first, size, keep_clear, fixed, faint = FALSE, force = FALSE,
                       enlarged = NA_integer_) {
  if (!any(named) || nrow(nodes) == 0) {
    return(NULL)
  }
  nodes$label[!named | !nzchar(nodes$label)] <- NA
  nodes <- nodes[c("x", "y", "label", "panel")]
  nodes <- cbind(nodes, reach = 0.45 * size + 0.2, keep_clear, fixed, faint, enlarged)[first, ]
  draw <- function(data, panel_params, coord) {
    own <- nodes[data$row, ]
    own[c("x", "y")] <- coord$transform(data, panel_params)[c("x", "y")]
    font <- grid::gpar(fontsize = name_size * ggplot2::.pt)
    grid::gTree(nodes = own, force = force, gp = font, cl = "bestshot_names")
  }
  geom <- ggplot2::ggproto(NULL, ggplot2::Geom, optional_aes = c("label", "row"), draw_panel = draw)
  mapping <- ggplot2::aes(label = .data$label, row = seq_along(.data$x))
  ggplot2::layer(geom, "identity", nodes, mapping, "identity", show.legend = FALSE)
}

#' @exportS3Method grid::makeContent
makeContent.bestshot_names <- function(x) {
  mm <- function(length) grid::unit(length, "mm")
  whole <- grid::unit(1, "npc")
  panel <- c(grid::convertWidth(whole, "mm", TRUE), grid::convertHeight(whole, "mm", TRUE))
  nodes <- x$nodes[which(pmin(x$nodes$x, x$nodes$y) >= 0 & pmax(x$nodes$x, x$nodes$y) <= 1), ]
  nodes$x <- nodes$x * panel[[1]]
  nodes$y <- nodes$y * panel[[2]]
  # A name takes some 30 square millimetres, and names should leave most of the picture in view.
  tries <- max(most_named, ceiling(prod(panel) / 120))
  if (!x$force) nodes <- thin_crowds(nodes)
  named <- utils::head(which(!is.na(nodes$label)), if (x$force) Inf else tries)
  if (length(named) == 0) {
    return(x)
  }
  names <- nodes[named, ]
  names$label <- gsub("\\s+", " ", names$label)
  # Bold letters are wider by about an eighth.
  width <- grid::convertWidth(grid::stringWidth(names$label), "mm", TRUE)
  names$width <- width * (1 + names$fixed / 8) + 0.6
  height <- 1.05 * name_size
  names$at <- place_names(nodes, named, names$width, height, panel, x$force, tries)
  names <- names[!is.na(names$at$x), ]
  if (nrow(names) == 0) {
    return(x)
  }
  far <- names[names$at$far, ]
  specks <- names[!is.na(names$enlarged), ]
  grid::setChildren(x, grid::gList(
    if (nrow(far) > 0) {
      edge <- function(from, to, half) mm(pmin(pmax(from, to - half), to + half))
      grid::segmentsGrob(
        mm(far$x), mm(far$y), edge(far$x, far$at$x, far$width / 2),
        edge(far$y, far$at$y, height / 2),
        name = "leaders", gp = grid::gpar(col = roles$fill[role_of("always")])
      )
    },
    grid::rectGrob(
      mm(names$at$x), mm(names$at$y), mm(names$width), mm(height),
      gp = grid::gpar(col = NA, fill = "#FFFFFFB3")
    ),
    grid::textGrob(
      names$label, mm(names$at$x), mm(names$at$y),
      name = "names",
      gp = grid::gpar(col = ifelse(names$faint, "grey40", "black"), font = 1L + names$fixed)
    ),
    if (nrow(specks) > 0) {
      fill <- roles$fill[specks$enlarged]
      grid::pointsGrob(
        mm(specks$x), mm(specks$y), roles$shape[specks$enlarged],
        name = "marks",
        gp = grid::gpar(col = "grey20", fill = fill, fontsize = named_mark_size * ggplot2::.pt)
      )
    }
  ))
}

#' Spare the search for room what cannot matter on a crowded page
#'
#' A node that is not fixed loses its label if over six marks that must be kept clear share its
#' square of 4 mm. Of the unnamed marks that may be covered, one in each square millimetre stands
#' for the rest.
#' @param nodes A data frame of `x` and `y` in millimetres, `label`, `keep_clear` and `fixed`.
#' @noRd
thin_crowds <- function(nodes) {
  square <- function(side) {
    key <- floor(nodes$x / side) * 1e6 + floor(nodes$y / side)
    match(key, key)
  }
  large <- square(4)
  nodes$label[tabulate(large[nodes$keep_clear], nrow(nodes))[large] > 6 & !nodes$fixed] <- NA
  nodes[nodes$keep_clear | !is.na(nodes$label) | !duplicated(square(1)), ]
}

#' Find a position for each name in turn, among eight around its node
#'
#' A position has room if it lies in the panel, and covers no earlier name and no mark that must be
#' kept clear. Of those, one is preferred that is not next to another such mark, whose name it
#' would seem to be, and then one that covers the fewest other marks. The name of a fixed node may
#' also lie further off, and as a last resort covers marks that are not fixed. Lengths are in
#' millimetres.
#' @param nodes A data frame of `x`, `y`, `reach` (the mark's radius), `keep_clear` and `fixed`.
#' @param named An integer vector of its rows.
#' @param width,height A double vector and a number: the sizes of the names.
#' @param panel Two numbers: the panel's width and height.
#' @param force A flag: does a name with no room take the least crowded position?
#' @param tries A whole number. Names after this many go above their nodes with no search.
#' @return A data frame with the centres `x` and `y` of the names, and `far`: does the name need a
#'   line to its node? `x` is `NA` for a name that is left out.
#' @noRd
place_names <- function(nodes, named, width, height, panel, force, tries) {
  # The positions in order of preference: above, right, left, below, and then the corners.
  across <- c(0, 1, -1, 0, 1, -1, 1, -1)
  up <- c(1, 0, 0, -1, 1, 1, -1, -1)
  slant <- ifelse(across != 0 & up != 0, 0.6, 1)
  x <- nodes$x[named]
  y <- nodes$y[named] + nodes$reach[named] + height / 2
  far <- logical(length(named))
  for (k in seq_len(min(length(named), tries))) {
    node <- named[[k]]
    fixed <- nodes$fixed[[node]]
    away <- rep(if (fixed) c(0, 3, 6, 9) else 0, each = 8)
    gap <- (nodes$reach[[node]] + away) * slant
    at_x <- nodes$x[[node]] + across * (gap + width[[k]] / 2)
    at_y <- nodes$y[[node]] + up * (gap + height / 2)
    # For each position, how many it meets of some boxes, given by centres and half sizes.
    meets <- function(x, y, half_width, half_height = half_width) {
      beside <- abs(outer(x, at_x, "-")) < half_width + width[[k]] / 2
      colSums(beside & abs(outer(y, at_y, "-")) < half_height + height / 2)
    }
    marks <- function(ids, margin) meets(nodes$x[ids], nodes$y[ids], nodes$reach[ids] + margin)
    near <- which(abs(nodes$y - nodes$y[[node]]) < max(gap) + height + 5)
    near <- near[abs(nodes$x[near] - nodes$x[[node]]) < max(gap) + width[[k]] + 5 & near != node]
    clear <- near[nodes$keep_clear[near]]
    outside <- abs(at_x - panel[[1]] / 2) > (panel[[1]] - width[[k]]) / 2 |
      abs(at_y - panel[[2]] / 2) > (panel[[2]] - height) / 2
    written <- which(!is.na(x[seq_len(k - 1)]))
    blocked <- outside + marks(near[nodes$fixed[near]], 1) +
      meets(x[written], y[written], width[written] / 2 + 0.4, height / 2)
    covered <- marks(clear, 0.3)
    best <- order(blocked, covered, away, marks(clear, 1.5), marks(near, 0))[[1]]
    has_room <- blocked[[best]] == 0 && (fixed || covered[[best]] == 0)
    x[[k]] <- if (force || has_room) at_x[[best]] else NA
    y[[k]] <- at_y[[best]]
    far[[k]] <- away[[best]] > 0
  }
  data.frame(x, y, far)
}
