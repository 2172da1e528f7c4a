haversine <- function(places) {
  half <- function(degrees) sinpi(outer(degrees, degrees, "-") / 360)^2
  shrink <- outer(cospi(places$lat / 180), cospi(places$lat / 180))
  2 * 6371.0088 * asin(sqrt(pmin(half(places$lat) + shrink * half(places$lon), 1)))
}
within_radius <- function(apart, radius) `diag<-`(unname(apart <= radius) * 1, 0)
tuscany <- data.frame(
  name = c("Pisa", "Lucca", "Livorno", "Florence", "Prato"),
  lon = c(10.40, 10.50, 10.31, 11.26, 11.10), lat = c(43.72, 43.84, 43.55, 43.77, 43.88)
)

# Places in Alabama. Within 30 km, the first three form a path and the next two a pair.
alabama <- data.frame(
  name = c("Alder", "Birch", "Cedar", "Dogwood", "Elm", "Fir"),
  lat = c(32.53, 32.6, 32.58, 31.87, 31.95, 30.66),
  lon = c(-86.64, -86.5, -86.2, -85.4, -85.31, -87.72)
)
alabama_links <- "Alder-Birch Birch-Cedar Dogwood-Elm Fir"

# The call is passed on as it was written, so that the advice in its errors can be run.
link <- function(...) {
  eval(as.call(c(quote(spatial_network), as.list(sys.call())[-1], quiet = TRUE)), parent.frame())
}
link_text <- function(lines, ...) link(write_file(lines), ...)

# A layer of rectangles, each given by its west, south, east and north.
boxes <- function(..., crs = sf::NA_crs_) {
  ring <- function(box) sf::st_polygon(list(matrix(box[c(1, 3, 3, 1, 1, 2, 2, 4, 4, 2)], 5)))
  sf::st_sfc(lapply(list(...), ring), crs = crs)
}
