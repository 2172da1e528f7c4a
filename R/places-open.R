#' Read a file of places, and keep an argument together with what the user has said about it
#' @param x As users give it.
#' @param arg A string: the argument that holds `x`.
#' @param options A list with the user's `id`, `coords`, `pairs`, `na` and `encoding` for it.
#' @param inherited A character vector: which of `id` and `coords` were given for another table, and
#'   so give way to the usual headings if `x` lacks theirs.
#' @return A list of these, in which `x` is no longer a path, and its `source`.
#' @noRd
open_places <- function(x, arg, options = list(), inherited = NULL) {
  input <- list(
    x = x, arg = arg, id = first_choice(options$id), coords = first_choice(options$coords),
    pairs = options$pairs, na = options$na, encoding = options$encoding, inherited = inherited,
    source = object_source(arg)
  )
  if (rlang::is_string(x)) input <- read_places(input)
  if (!is.data.frame(input$x) && !is.matrix(input$x) && !inherits(input$x, c("sfc", "dist"))) {
    abort_argument(arg, "a table of places, an sf layer, distances or the path of a file", x)
  }
  if (length(input$na) > 0 && !inherits(input$x, "sfc")) input$x <- with_na(input$x, input$na)
  settle_choices(input, colnames(input$x))
}

#' Put `NA` for the cells that the user has declared missing
#' @param x A data frame or an array.
#' @param na A character vector.
#' @noRd
with_na <- function(x, na) {
  if (is.data.frame(x)) {
    for (k in which(vapply(x, is.atomic, NA))) x[[k]] <- with_na(x[[k]], na)
    return(x)
  }
  x[as.vector(x) %in% if (is.numeric(x)) as_number(na) else na] <- NA
  x
}

#' Open the table or layer of sites
#' @param input A list from `open_places()`: the demand.
#' @param places Its set of places, or `NULL` if it has distances and no coordinates.
#' @param options A list of `spatial_network()`'s arguments.
#' @return A list from `open_places()`.
#' @noRd
open_sites <- function(input, places, options, sites = options$sites) {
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
  choices <- list(id = id, coords = coords, encoding = options$encoding)
  open_places(sites, "sites", choices, inherited)
}

#' Find the places of a table or a layer
#' @param rough As for `shape_centroids()`.
#' @return A set of places.
#' @noRd
locate_places <- function(input, rough = FALSE) {
  places <- if (inherits(input$x, c("sf", "sfc"))) read_layer(input, rough) else table_places(input)
  doubt_origin(places, input$source)
  places
}
