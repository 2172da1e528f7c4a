#' Read a file of places, and keep an argument together with what the user has said about it
#' @param x,id,coords,pairs As users give them.
#' @param arg A string: the argument that holds `x`.
#' @param inherited A character vector: which of `id` and `coords` were given for another table, and
#'   so give way to the usual headings if `x` lacks theirs.
#' @return A list of the arguments, in which `x` is no longer a path, and its `source`.
#' @noRd
open_places <- function(x, arg, id = NULL, coords = NULL, pairs = NULL, inherited = NULL) {
  input <- list(
    x = x, arg = arg, id = id, coords = coords, pairs = pairs, inherited = inherited,
    source = object_source(arg)
  )
  if (rlang::is_string(x)) input <- read_places(input)
  if (!is.data.frame(input$x) && !is.matrix(input$x) && !inherits(input$x, c("sfc", "dist"))) {
    abort_argument(arg, "a table of places, an sf layer, distances or the path of a file", x)
  }
  settle_choices(input, colnames(input$x))
}

#' Open the table or layer of sites
#' @param input A list from `open_places()`: the demand.
#' @param places Its set of places, or `NULL` if it has distances and no coordinates.
#' @param options A list of `spatial_network()`'s arguments.
#' @return A list from `open_places()`.
#' @noRd
open_sites <- function(input, places, options) {
  own <- vapply(options[c("id", "coords")], function(x) is.list(x) && length(x) == 2, NA)
  # Columns that were chosen by position are looked for under their headings.
  id <- if (is.numeric(input$id) && !is.null(places)) colnames(input$x)[input$id] else input$id
  coords <- if (!is.null(input$coords) && !is.null(places$columns)) {
    roles <- if (places$earth) c("lon", "lat") else if (places$confirmed) c("x", "y")
    stats::setNames(places$columns, roles)
  }
  if (own[["id"]]) id <- options$id[[2]]
  if (own[["coords"]]) coords <- options$coords[[2]]
  inherited <- names(own)[!own & c(is.character(id), is.character(coords))]
  open_places(options$sites, "sites", id, coords, inherited = inherited)
}
