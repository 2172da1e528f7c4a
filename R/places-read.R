#' Link places that lie within a radius of each other
#'
#' Makes a network from places, in which two are linked if a station at one could serve the other:
#' that is, if they are no more than `radius` apart. Places stay separate nodes even if they share a
#' name or a position. A message says what was read. The table shows what `x` can be, and the unit
#' in which `radius` is then taken.
#'
#' | `x` | places | `radius` |
#' |---|---|---|
#' | A data frame, a matrix or a file | Columns of longitude and latitude | km |
#' | The same | Columns `x` and `y`, or `easting` and `northing` | their own unit |
#' | sf points | In any coordinate system on the earth | km |
#' | sf points | With no coordinate system, or an undefined one | their own unit |
#' | sf polygons, with no `radius` | Linked where they share a point | none |
#' | sf polygons, with a `radius` | Their centroids | as for points |
#' | A `dist` object or a square matrix | Distances or travel times | their own unit |
#' | A data frame or a file | A row per pair: origin, destination, distance | their own unit |
#'
#' On the earth, distances run along great circles of a sphere of radius 6,371.0088 km, also for
#' projected layers. Centroids and contiguity are sf's, and hold across the date line.
#'
#' @section How a table is read:
#' The arguments decide first, and then the first of these rules that fits. Headings may be in any
#' case and order. Titles, the header and missing values are found as in [bestshot-tables].
#'
#' 1. Columns `lon` (or `long`, `lng`, `longitude`) and `lat`; `x` and `y`; or `easting` and
#'    `northing` are coordinates.
#' 2. A square of numbers with the same labels on both sides, or with zeros on its diagonal, holds
#'    the distances from its rows to its columns. The diagonal and any margins of sums are ignored,
#'    and `Inf` is out of reach. One triangle is enough: the other may be empty or hold zeros. A
#'    zero is a true distance if its two places are equally far from every other place. Other zeros
#'    of an `xtabs()` are pairs that were not listed.
#' 3. Columns such as `from_id` and `to_id`, or `origin` and `destination`, with one such as
#'    `distance` or `travel_time`, are pairs. A pair that is not listed, or whose distance is
#'    missing, is out of reach. A place that is in no row is in the network only if `places` has it.
#' 4. Two headings that differ only in saying longitude and latitude, such as `stop_lon` and
#'    `stop_lat` or `INTPTLONG` and `INTPTLAT`, are coordinates. So are `utm_x` and `utm_y`.
#' 5. Any other symmetric square holds distances.
#'
#' In a file, `32,530` could have a decimal comma or a comma that separates thousands. It is read in
#' the way that agrees with the file's other numbers, and as a decimal if it is in degrees. If
#' nothing shows which is meant, there is an error.
#'
#' Where the values contradict a rule, an error of class `bestshot_error_ambiguous` prints the call
#' for each possible reading. That happens for plane coordinates that look like degrees, a radius
#' that seems to be in another unit, places at (0, 0), other zeros between different places, and
#' origins and destinations that are evidently different sets. A radius that carries its unit is
#' always accepted.
#'
#' @section Distances with their map:
#' Give a router's travel times as `x`, and the table or layer of the places as `places`. The links
#' then follow the times, and the nodes get their attributes and shapes, so that `plot()` draws a
#' map. `sites` can be such a table too. Rows are matched by the column `id`, or else by the one
#' that holds the labels of `x`, and an error lists the ids that do not match. A matrix with no
#' labels is matched by order.
#'
#' @section Sites apart from demand:
#' With `sites`, the places of `x` are to be served, and only the sites can serve them. Each link
#' joins a place to a site. Sites need no service and make no decisions, so such a network has no
#' equilibria. Give it to [first_best()], and its result to [node_table()] for each place's site and
#' the distance to it.
#'
#' The columns of both tables become vertex attributes, which are `NA` on the side that lacks them.
#' So costs and fixed nodes can be columns of the sites. In a table of pairs, a further column
#' becomes an attribute of the sites if all rows of each site agree in it, and likewise for the
#' places.
#'
#' @param x Places, as in the table. A file is a table that [read_network()] could open, or a layer
#'   such as a shapefile, which needs sf.
#' @param radius A number, or a value from the units package: how far a station serves.
#' @param id The heading or the position of the column with the places' names. By default it is
#'   `name` or `id`, else the first column of text that tells them apart, else the row names. A
#'   table of sites is read by the same heading if it has it. A list of two gives the choices for
#'   `x` and `sites`.
#' @param coords The headings or positions of two columns, east first. They are degrees if their
#'   headings say so, or if you name them, as in `c(lon = "a", lat = "b")`. Name them `x` and `y` to
#'   confirm that they lie on a plane. For sites, it works as `id` does.
#' @param pairs The headings or positions of three columns: origin, destination and distance. `x`
#'   then has a row per pair of places.
#' @param direction A string, for distances that differ by direction. `"either"` links two places if
#'   one of the two trips is within the radius, and `"both"` only if both are. With `"to"` a trip's
#'   destination serves its origin, as a shop does, and with `"from"` its origin serves, as a fire
#'   station does. These two give a directed graph. If the choice matters and you make none, there
#'   is an error.
#' @param snap A number: polygons this near count as touching. It is in metres on the earth, and
#'   otherwise in their own unit. By default hairline gaps are closed: those below both a metre and
#'   a ten-thousandth of a typical polygon's width. With 0, none is.
#' @param quiet `TRUE` leaves out the message that says what was read.
#' @param sites Where stations can stand, if not at the places themselves. For places with
#'   coordinates, it is a second table, layer or file. For a matrix of distances, it is `"rows"` or
#'   `"columns"`, and for a table of pairs, `"from"` or `"to"`. For either of those it can also be a
#'   table, layer or file of sites, whose ids are the labels on one side. If they fit both, name
#'   the side, as in `list(to = clinics)`. `FALSE` declares that both sides are the same places.
#' @param places The table, layer or file of the places whose distances `x` holds. `id` and `coords`
#'   then choose its columns.
#' @param na A character vector of cells that mean "missing", such as `"-1"`. Such a distance is out
#'   of reach.
#' @param spelling A string that settles ids which differ only in case, in a final full stop, or
#'   between two tables in leading zeros. `"loose"` makes them one place, and `"exact"` keeps them
#'   apart.
#' @inheritParams read_network
#' @inheritParams shared-arguments
#' @return An igraph object with a node for each place, in order. The columns are its vertex
#'   attributes, which can be named as `cost`, `always` or `never`. Each link has its `distance`.
#'   Any sites follow the places, and the logical vertex attribute `site` marks them.
#' @seealso [node_table()] and [bestshot-plots], which use the places.
#' @examples
#' towns <- data.frame(
#'   name = c("Pisa", "Lucca", "Livorno", "Florence", "Prato"),
#'   lon = c(10.40, 10.50, 10.31, 11.26, 11.10), lat = c(43.72, 43.84, 43.55, 43.77, 43.88)
#' )
#' g <- spatial_network(towns, radius = 25)
#' optimal_equilibrium(g)
#'
#' trips <- data.frame(
#'   from = c("Pisa", "Pisa", "Lucca"), to = c("Lucca", "Livorno", "Prato"), minutes = c(28, 25, 45)
#' )
#' by_road <- spatial_network(trips, radius = 30, places = towns)
#' node_table(optimal_equilibrium(by_road))
#'
#' depots <- data.frame(
#'   name = c("Coast", "Hills", "Plain"), lon = c(10.4, 10.8, 11.2), lat = 43.7, rent = c(3, 4, 2)
#' )
#' first_best(spatial_network(towns, radius = 25, sites = depots), cost = "rent")
#' @export
spatial_network <- function(x, radius = NULL, id = NULL, coords = NULL, threads = NULL,
                            pairs = NULL, direction = NULL, snap = NULL, quiet = FALSE,
                            sites = NULL, places = NULL, encoding = NULL, na = NULL,
                            spelling = NULL) {
  check_direction(direction)
  check_id_options(na, spelling)
  check_flag(quiet, "quiet")
  if (!is.null(pairs) && !is.null(coords) && is.null(places)) {
    abort_bestshot("argument", "Give {.arg coords} for places or {.arg pairs} for pairs, not both.")
  }
  options <- list(
    radius = radius, id = id, coords = coords, threads = check_threads(threads), pairs = pairs,
    direction = direction, snap = snap, sites = sites, places = places, encoding = encoding,
    na = na, spelling = spelling
  )
  # Beside `places`, the choices of columns are for that table.
  own <- setdiff(names(options), if (!is.null(places)) c("id", "coords"))
  input <- open_places(x, "x", options[own])
  form <- place_form(input, sites, places)
  if (!is.null(snap) && !(is_polygons(input$x) && is.null(radius))) {
    abort_bestshot("argument", c(
      "{.arg snap} is only for polygons that are linked where they touch.",
      i = "Leave out {.arg snap}, or give polygons and no {.arg radius}."
    ))
  }
  draft <- switch(form,
    places = link_places(input, options),
    matrix = link_matrix(input, options),
    pairs = link_pairs(input, options)
  )
  if (!quiet) announce_places(draft, input$source)
  place_graph(draft)
}

#' Apply the rules of the help page, which say what kind of table or object an input is
#' @param input A list from `open_places()`.
#' @param sites,places As users give them.
#' @return A string: `"places"`, `"matrix"` or `"pairs"`.
#' @noRd
place_form <- function(input, sites, places) {
  x <- input$x
  headings <- colnames(x)
  rules <- list(
    pairs = function() !is.null(input$pairs) || any(named_side(sites) %in% pair_sides),
    matrix = function() inherits(x, "dist") || any(named_side(sites) %in% matrix_sides),
    places = function() inherits(x, c("sf", "sfc")) || !is.null(input$coords),
    places = function() !is.null(coordinate_columns(headings)),
    matrix = function() is_distance_square(square_numbers(input)),
    pairs = function() names_pairs(headings),
    places = function() length(coordinate_candidates(headings)) > 0,
    pairs = function() length(headings) == 3 && !is.null(pair_ends(headings)),
    matrix = function() holds_distances(input, sites),
    pairs = function() !is.null(pair_ends(headings) %||% places),
    places = function() TRUE
  )
  names(rules)[[Position(function(fits) fits(), rules)]]
}
