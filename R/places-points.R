# Places that have coordinates. A set of places is a list with `xy` (a double matrix, east and
# north) and `earth` (a flag: are these degrees?). One that was just read also has its `attributes`,
# and either the headings of its coordinate `columns` or the `shapes` of its layer.

#' Link a table or a layer of places, to each other or to sites
#' @param input A list from `open_places()`.
#' @param options A list of `spatial_network()`'s arguments.
#' @return A list from `place_draft()`.
#' @noRd
link_places <- function(input, options) {
  if (!is.null(options$places)) {
    abort_bestshot("argument", c(
      "{.arg places} goes with distances, but {.arg x} has places of its own.",
      i = "Give the matrix or the table of pairs as {.arg x}."
    ))
  }
  if (isFALSE(options$sites)) options$sites <- NULL
  touching <- is.null(options$radius) && is.null(options$sites) && is_polygons(input$x)
  places <- locate_places(input, rough = touching)
  if (!is.null(options$sites)) {
    places <- join_places(places, locate_places(open_sites(input, places, options)))
  }
  if (touching) {
    links <- touching_links(places, options$snap, input$source)
    links$distance <- place_distances(places, links$from, links$to)
    kind <- "polygons"
    reach <- "where they touch"
  } else {
    radius <- check_radius(options$radius, if (places$earth) "km")
    plain <- !is.object(options$radius)
    if (plain) doubt_radius(places, radius, input$source)
    links <- links_within(places, radius, options$threads)
    if (plain) doubt_short_radius(places, radius, links, input$source)
    kind <- paste(
      if (is_polygons(places$shapes)) "centroids" else "points",
      if (places$earth) "on the earth" else "on a plane"
    )
    reach <- describe_reach(radius, if (places$earth) "km")
  }
  place_draft(places, links, kind, reach)
}

#' Find the pairs of places, or of a place and a site, that lie within a radius
#' @param places A set of places. If it has sites, `demand` is the number of places before them.
#' @param radius,threads Numbers.
#' @return A list of `from`, `to` and `distance`.
#' @noRd
links_within <- function(places, radius, threads) {
  points <- place_points(places)
  if (isTRUE(places$demand == 0)) points <- points[0, , drop = FALSE]
  reach <- if (places$earth) 2 * earth_radius * sin(min(radius / earth_radius, pi) / 2) else radius
  # A place at the very radius must not be lost to rounding, as 0.3 - 0.2 would be at 0.1.
  extent <- max(abs(points), 0)
  reach <- min(reach * (1 + 1e-12), 4 * extent) + 8 * .Machine$double.eps * extent
  links <- explain_refusals(
    pairs_within_cpp(
      points, places$demand %||% 0, reach, limits$links, threads, progress_poll("Linking places")
    ),
    too_many = c(
      "A {.arg radius} of {format_number(radius)} gives more than
       {format_number(limits$links)} links.",
      i = "It is in {if (places$earth) 'kilometres' else 'the unit of the coordinates'}."
    )
  )
  if (places$earth) links$distance <- chord_to_arc(links$distance)
  links
}
