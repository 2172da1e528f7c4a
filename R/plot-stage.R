# A stage is a scene for a picture with a panel for each of some games. It has these fields too.
# * `game`: the network that is drawn. If the panels have different ones, it holds them all.
# * `ids`: for each mark, its node in that network. `panel`: its panel, as a factor of titles.
# * `apart`: do the panels have different networks? `places`: are the nodes places?
# * `few`: are the networks small enough for every node to be named? `roomy`: are the marks of
#   all panels together so few that every name will fit?
# * `reach`: a list of the different ways in which the places were linked, such as "within 30 km".

#' Set the stage for some panels
#' @param games A list with a game for each panel.
#' @param titles A character vector of their titles.
#' @param layout As users give it.
#' @return A stage.
#' @noRd
set_stage <- function(games, titles, layout) {
  n <- vapply(games, `[[`, 0L, "n")
  apart <- !all(vapply(games, same_network, NA, games[[1]]))
  if (apart && !is.null(layout)) {
    abort_bestshot("argument", c(
      "{.arg layout} is for one network, but these rows have several.",
      i = "Give each graph its own attribute {.field layout}, or plot one network's rows."
    ))
  }
  stage <- if (apart) stage_apart(games) else c(arrange_nodes(games[[1]], layout), game = games[1])
  if (length(n) <= most_panels) {
    # A page of seven inches has room for some 84 letters, which the columns of panels share.
    width <- 84 / ggplot2::wrap_dims(length(n))[[2]]
    wrap <- function(lines) paste(strwrap(lines, width), collapse = "\n")
    titles <- vapply(strsplit(drawable(titles), "\n"), wrap, "")
  }
  titles <- make.unique(titles, " ")
  few <- max(n) <= most_named && length(n) <= most_panels
  c(stage, list(
    ids = if (apart) seq_len(sum(n)) else sequence(n), panel = factor(rep(titles, n), titles),
    apart = apart, places = all(vapply(games, holds_places, NA)),
    few = few, roomy = few && sum(n) <= 3 * most_named,
    reach = unique(lapply(games, function(game) game$about[["reach"]]))
  ))
}

#' Arrange different networks as one, each within the same square
#' @inheritParams set_stage
#' @return A scene with its `game`.
#' @noRd
stage_apart <- function(games) {
  games <- unname(games)
  n <- vapply(games, `[[`, 0L, "n")
  scenes <- lapply(games, arrange_nodes, NULL)
  in_square <- function(scene) {
    xy <- scene$xy %*% diag(c(1, scene$aspect))
    if (nrow(xy) > 0) xy <- sweep(xy, 2, colMeans(apply(xy, 2, range)))
    xy / max(abs(xy), 1e-300)
  }
  one_way <- any(vapply(games, `[[`, NA, "one_way"))
  edges <- Map(games, cumsum(n) - n, f = function(game, before) {
    rbind(game$edges, if (one_way && !game$one_way) game$edges[, 2:1]) + before
  })
  names <- lapply(games, function(game) game$names %||% as_labels(seq_len(game$n)))
  list(
    xy = do.call(rbind, lapply(scenes, in_square)), degrees = FALSE, aspect = 1,
    is_area = logical(sum(n)), computed = any(vapply(scenes, `[[`, NA, "computed")),
    game = list(n = sum(n), edges = do.call(rbind, edges), names = unlist(names), one_way = one_way)
  )
}

#' Take the rows of a result's first networks, as many as a picture has room for
#' @param x A data frame.
#' @return The rows that have an answer. With several networks, `network` is a factor and the
#'   attribute `caption` says what is left out. Otherwise there is no such column.
#' @noRd
first_networks <- function(x) {
  rows <- network_rows(x)
  answered <- if (has_problems(x)) Filter(function(own) anyNA(x$problem[own]), rows) else rows
  if (length(answered) == 0) abort_bestshot("argument", "No network of {.arg x} has an answer.")
  shown <- utils::head(answered, most_networks)
  if (length(rows) == 1) {
    x$network <- NULL
    return(x)
  }
  x <- x[unlist(shown), , drop = FALSE]
  x$network <- factor(rep(drawable(names(shown)), lengths(shown)), drawable(names(shown)))
  structure(x, caption = omission(length(shown), length(rows), "networks"))
}

#' Give each network a panel, if there are several
#' @param x A data frame from `first_networks()`.
#' @param scales A string, as for [ggplot2::facet_wrap()].
#' @return A list to add to a ggplot object, or `NULL`.
#' @noRd
network_facets <- function(x, scales = "fixed") {
  if (!is.null(x[["network"]])) {
    list(ggplot2::facet_wrap("network", scales = scales), ggplot2::theme(
      axis.text = ggplot2::element_text(size = 6), panel.spacing = ggplot2::unit(0.3, "lines"),
      strip.text = ggplot2::element_text(size = 8, margin = ggplot2::margin(1, 0, 1, 0))
    ))
  }
}

#' Take the row of each network that is first by some measure
#' @param x A data frame.
#' @param measure A numeric vector with an element per row.
#' @noRd
least_rows <- function(x, measure) {
  x[vapply(network_rows(x), function(own) own[order(measure[own])[[1]]], 0L), , drop = FALSE]
}

#' Work out a table for each network, and join them
#' @param x A data frame from `first_networks()`.
#' @param f A function of one network's rows, which returns a list of columns.
#' @return A data frame, with the factor `network` if `x` has it.
#' @noRd
by_network <- function(x, f) {
  if (is.null(x[["network"]])) {
    return(new_data_frame(f(x)))
  }
  joined <- stack_networks(lapply(network_rows(x), function(own) f(x[own, , drop = FALSE])))
  joined$network <- factor(joined$network, levels(x$network))
  joined
}
