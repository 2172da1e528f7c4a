# Names beside nodes, written where there is room. Room depends on the size of the page, so the
# names are placed only when the plot is drawn. A larger or a zoomed picture then shows more.

# Networks of up to this many nodes have all of them named by default.
most_named <- 40

# The size of names, and the least size of a named contributor's mark, in ggplot2's millimetres.
name_size <- 2.7
named_mark_size <- 1.6

#' Make a layer that names nodes
#' @param nodes A data frame with `x`, `y`, `label` and perhaps `panel`.
#' @param named A logical vector: should the node be named?
#' @param first An integer vector: the rows of `nodes` in the order in which they get room.
#' @param size A double vector: the sizes of the nodes' marks.
#' @param keep_clear A logical vector: must no name cover the node's mark? Names avoid the other
#'   marks where they can.
#' @param faint A logical vector: is the name written in grey?
#' @param force A flag: are names written even where there is no room?
#' @param enlarged An integer vector: the row of `roles` whose mark is drawn with the name, or `NA`.
#' @return A layer, or `NULL` if no node is to be named.
#' @noRd
name_layer <- function(nodes, named, first, size, keep_clear, faint = FALSE, force = FALSE,
                       enlarged = NA_integer_) {
  if (!any(named) || nrow(nodes) == 0) {
    return(NULL)
  }
  nodes$label[!named] <- NA
  nodes$reach <- 0.45 * size + 0.2
  nodes$keep_clear <- keep_clear
  nodes$faint <- faint
  nodes$enlarged <- enlarged
  geom <- ggplot2::ggproto(
    "GeomBestshotNames", ggplot2::Geom,
    required_aes = c("x", "y"),
    optional_aes = c("label", "reach", "keep_clear", "faint", "enlarged"),
    draw_panel = draw_names
  )
  ggplot2::layer(
    geom, "identity", nodes[first, ],
    ggplot2::aes(
      label = .data$label, reach = .data$reach, keep_clear = .data$keep_clear,
      faint = .data$faint, enlarged = .data$enlarged, group = 1
    ),
    "identity",
    params = list(force = force), show.legend = FALSE
  )
}

#' Make the graphical object of a panel's names, which is filled in when it is drawn
#' @param data,panel_params,coord As ggplot2 gives them to a geom.
#' @noRd
draw_names <- function(data, panel_params, coord, force = FALSE) {
  grid::gTree(
    nodes = coord$transform(data, panel_params), force = force,
    gp = grid::gpar(fontsize = name_size * ggplot2::.pt), cl = "bestshot_names"
  )
}

#' @exportS3Method grid::makeContent
makeContent.bestshot_names <- function(x) {
  in_mm <- function(length, convert = grid::convertWidth) convert(length, "mm", valueOnly = TRUE)
  panel <- c(in_mm(grid::unit(1, "npc")), in_mm(grid::unit(1, "npc"), grid::convertHeight))
  nodes <- x$nodes[which(pmin(x$nodes$x, x$nodes$y) >= 0 & pmax(x$nodes$x, x$nodes$y) <= 1), ]
  nodes$x <- nodes$x * panel[[1]]
  nodes$y <- nodes$y * panel[[2]]
  if (!x$force) nodes <- thin_crowds(nodes)
  named <- which(!is.na(nodes$label) & nzchar(nodes$label))
  # A name takes some 30 square millimetres, and names should leave most of the picture in view.
  tries <- max(most_named, ceiling(prod(panel) / 120))
  if (!x$force) named <- utils::head(named, tries)
  if (length(named) == 0) {
    return(x)
  }
  text <- gsub("\\s+", " ", nodes$label[named])
  width <- in_mm(grid::stringWidth(text)) + 0.6
  boxes <- place_names(nodes, named, width, 1.05 * name_size, panel, x$force, tries)
  kept <- which(!is.na(boxes$x))
  if (length(kept) == 0) {
    return(x)
  }
  boxes <- boxes[kept, ]
  grid::setChildren(x, grid::gList(
    grid::rectGrob(
      boxes$x, boxes$y, width[kept], 1.05 * name_size,
      default.units = "mm", gp = grid::gpar(col = NA, fill = "#FFFFFFB3")
    ),
    grid::textGrob(
      text[kept], boxes$x, boxes$y,
      default.units = "mm", name = "names",
      gp = grid::gpar(col = ifelse(nodes$faint[named[kept]], "grey40", "black"))
    ),
    enlarged_marks(nodes[named[kept], ])
  ))
}

#' Draw the marks of named nodes again, where they were too small to show whose name it is
#' @param nodes A data frame of `x` and `y` in millimetres, and `enlarged`.
#' @return A graphical object, or `NULL`.
#' @noRd
enlarged_marks <- function(nodes) {
  nodes <- nodes[!is.na(nodes$enlarged), ]
  if (nrow(nodes) > 0) {
    grid::pointsGrob(
      nodes$x, nodes$y, roles$shape[nodes$enlarged],
      default.units = "mm", name = "marks",
      gp = grid::gpar(
        col = "grey20", fill = roles$fill[nodes$enlarged], lwd = 0.6,
        fontsize = named_mark_size * ggplot2::.pt
      )
    )
  }
}

#' Spare the search for room what cannot matter on a crowded page
#'
#' A node loses its label if over six marks that must be kept clear share its square of 4 mm. Of the
#' unnamed marks that may be covered, one in each square millimetre stands for the rest.
#' @param nodes A data frame of `x` and `y` in millimetres, `label` and `keep_clear`.
#' @noRd
thin_crowds <- function(nodes) {
  square <- function(side) {
    key <- floor(nodes$x / side) * 1e6 + floor(nodes$y / side)
    match(key, key)
  }
  large <- square(4)
  nodes$label[tabulate(large[nodes$keep_clear], nrow(nodes))[large] > 6] <- NA
  nodes[nodes$keep_clear | !is.na(nodes$label) | !duplicated(square(1)), ]
}

#' Find a position for each name in turn, among eight around its node
#'
#' A position has room if it lies in the panel, and covers no earlier name and no mark that must be
#' kept clear. Of those, one is preferred that is not next to another such mark, whose name it
#' would seem to be, and then one that covers the fewest other marks. Lengths are in millimetres.
#' @param nodes A data frame of `x`, `y`, `reach` (the radius of the mark) and `keep_clear`.
#' @param named An integer vector of its rows.
#' @param width,height A double vector and a number: the sizes of the names.
#' @param panel Two numbers: the panel's width and height.
#' @param force A flag: does a name with no room take the least crowded position?
#' @param tries A whole number. Names after this many go above their nodes with no search.
#' @return A data frame with the centres `x` and `y` of the names. `x` is `NA` for one left out.
#' @noRd
place_names <- function(nodes, named, width, height, panel, force, tries) {
  # The positions in order of preference: above, right, left, below, and then the corners.
  across <- c(0, 1, -1, 0, 1, -1, 1, -1)
  up <- c(1, 0, 0, -1, 1, 1, -1, -1)
  slant <- ifelse(across != 0 & up != 0, 0.6, 1)
  x <- nodes$x[named]
  y <- nodes$y[named] + nodes$reach[named] + height / 2
  marks <- as.list(nodes[c("x", "y", "reach", "keep_clear")])
  nearby <- strip_finder(marks$y, nodes$y[named], 2 * max(marks$reach) + height + 2)
  written <- integer()
  for (k in seq_len(min(length(named), tries))) {
    node <- named[[k]]
    gap <- marks$reach[[node]] * slant
    at_x <- marks$x[[node]] + across * (gap + width[[k]] / 2)
    at_y <- marks$y[[node]] + up * (gap + height / 2)
    # For each position, whether it meets each of some boxes, given by centres and half sizes.
    meets <- function(x, y, half_width, half_height) {
      abs(outer(x, at_x, "-")) < half_width + width[[k]] / 2 &
        abs(outer(y, at_y, "-")) < half_height + height / 2
    }
    near <- nearby(k)
    near <- near[abs(marks$x[near] - marks$x[[node]]) < width[[k]] + 8 & near != node]
    marks_within <- function(ids, margin) {
      reach <- marks$reach[ids] + margin
      colSums(meets(marks$x[ids], marks$y[ids], reach, reach))
    }
    clear <- near[marks$keep_clear[near]]
    outside <- abs(at_x - panel[[1]] / 2) > (panel[[1]] - width[[k]]) / 2 |
      abs(at_y - panel[[2]] / 2) > (panel[[2]] - height) / 2
    clashes <- outside + marks_within(clear, 0.3) +
      colSums(meets(x[written], y[written], width[written] / 2 + 0.4, height / 2))
    if (!force && all(clashes > 0)) {
      x[[k]] <- NA
      next
    }
    best <- order(clashes, marks_within(clear, 1.5), marks_within(near, 0))[[1]]
    x[[k]] <- at_x[[best]]
    y[[k]] <- at_y[[best]]
    written <- c(written, k)
  }
  data.frame(x = x, y = y)
}

#' Make a function of `k` that gives the positions of the `values` within `radius` of `centres[k]`
#' @param values,centres Double vectors.
#' @noRd
strip_finder <- function(values, centres, radius) {
  sorted <- order(values)
  before <- findInterval(centres - radius, values[sorted])
  last <- findInterval(centres + radius, values[sorted])
  function(k) sorted[seq(before[[k]] + 1, length.out = last[[k]] - before[[k]])]
}
