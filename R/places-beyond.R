# A network of places has links only within its radius. Where the user gave distances, the graph
# attribute `trips` refers to them all, so that an unserved place can still be told how far it is.
#
# It is a list. `measured` is a matrix, a `dist` object, or a list of `from`, `to` and `distance`.
# `rows` and `columns` give the node of each origin and each destination. `direction` is the user's.
# `key` tells whether the graph is still the one whose nodes these are.

trips_key <- function(n, names, from, to) {
  c(n, digest_text(as_labels(names %||% character())), seal_sets_cpp(list(as.integer(from + to))))
}

#' Find the distances from some nodes to those who could serve them
#' @param trips A list, as described above.
#' @param needy,members Logical vectors with an element per node. No node is in both.
#' @return A data frame with a row per pair: the needy `node` and a `distance`.
#' @noRd
trips_between <- function(trips, needy, members) {
  measured <- trips$measured
  if (inherits(measured, "dist")) measured <- as.matrix(measured)
  between <- function(origins, destinations) {
    rows <- which(origins[trips$rows])
    columns <- which(destinations[trips$columns])
    found <- if (is.matrix(measured)) {
      list(
        from = rep(rows, length(columns)), to = rep(columns, each = length(rows)),
        distance = as.double(measured[rows, columns])
      )
    } else {
      lapply(measured, `[`, measured$from %in% rows & measured$to %in% columns)
    }
    list(from = trips$rows[found$from], to = trips$columns[found$to], distance = found$distance)
  }
  direction <- trips$direction %||% "either"
  found <- new_data_frame(Map(
    c, between(needy & direction != "from", members), between(members, needy & direction != "to")
  ))
  found <- found[order(found$distance, na.last = NA), ]
  found <- found[!duplicated(arc_keys(cbind(found$from, found$to), length(needy))), ]
  joined <- join_arcs(found$from, found$to, found$distance, direction, FALSE)
  data.frame(node = ifelse(needy[joined$from], joined$from, joined$to), distance = joined$distance)
}
