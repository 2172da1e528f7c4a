#' Tell whether a game came from an sf layer, whose shapes it keeps
#' @param game A game.
#' @return A flag.
#' @noRd
has_geometry <- function(game) {
  inherits(game$about[["crs"]], "crs") && is.list(game$attributes[["geometry"]]) &&
    is_installed("sf")
}

#' Take the shapes of a game that came from a layer
#' @return An sfc object.
#' @noRd
game_geometry <- function(game) sf::st_sfc(game$attributes[["geometry"]], crs = game$about[["crs"]])

#' Find where a game's nodes lie
#' @param game A game.
#' @return A set of places, or `NULL`.
#' @noRd
node_places <- function(game) {
  if (has_geometry(game)) {
    return(layer_places(game_geometry(game)))
  }
  attributes <- game$attributes
  known <- game$about
  found <- coordinate_columns(names(attributes))
  columns <- if (is.character(known[["coords"]])) known[["coords"]] else found$columns
  xy <- if (length(columns) == 2) cbind(attributes[columns][[1]], attributes[columns][[2]])
  if (is.numeric(xy) && ncol(xy) == 2 && all(is.finite(xy))) {
    list(xy = xy, earth = isTRUE(known[["earth"]] %||% found$earth) && all(abs(xy[, 2]) <= 90))
  }
}

#' Whether a game's nodes are places, whose plots should show who serves whom
#'
#' Attributes `x` and `y` are not enough, since files of social networks keep a drawing in them.
#' @param game A game.
#' @noRd
holds_places <- function(game) {
  !is.null(game$sites) || has_geometry(game) || isTRUE(node_places(game)$earth) ||
    is.character(game$about[["coords"]]) || !is.null(game$distance)
}
