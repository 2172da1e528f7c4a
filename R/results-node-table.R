#' A row for each node: who contributes, and who serves whom
#'
#' Turns a result into a table with a row for each node, which says whether the node contributes and
#' who serves it. If the result has several rows, the cheapest is used. The table is ready for
#' `write.csv()`, a join or `sf::st_write()`.
#'
#' If the network came from an sf layer, the table is a layer too. `write.csv()` then writes its
#' shapes as text (WKT), which `sf::st_as_sf(wkt = "geometry")` reads back. That also works after
#' you choose rows with `[`. After dplyr, a join or a change of coordinate system, call
#' `sf::st_drop_geometry()` before `write.csv()`. Writing a shapefile shortens the headings, with a
#' warning.
#'
#' @param x A [data frame of equilibria][bestshot_equilibria], or a result of [first_best()].
#' @return A data frame with a row per node, in order. It is an sf layer if the network came from
#'   one.
#' * `id` (integer), and `name` (character, or `NA`).
#' * `contributes` (logical), and `cost` (double): what the node pays if it does.
#' * `providers` (integer): how many of its neighbours contribute.
#' * `provider` (integer): the `id` of one that does, or its own if it contributes. It is the
#'   nearest one if the nodes have coordinates or the links have a `distance`, and otherwise the
#'   first.
#' * `serves` (integer): how many nodes have it as their `provider`, itself included.
#' * The vertex attributes. If one has the name of a column above, in upper or lower case, it gets a
#'   suffix such as `_1`. If it also has the same values, it is left out.
#'
#' A first best has three more columns before the attributes.
#' * `served_by` (character): the name of the `provider`.
#' * `distance` (double): how far away the `provider` is. It is left out if that is not known.
#' * `subsidy` (double): the cost of a contributor who would rather stop, and 0 for other nodes.
#'
#' A node that nobody serves has `NA` as its `provider`. In a network from
#' `spatial_network(sites = )`, the places come first, and each has its nearest chosen site as
#' `provider`. A site has no `provider`, and does not count itself in `serves`. A place has no
#' `cost`.
#' @seealso [as.data.frame.bestshot_equilibria()] to write every row of a result.
#' @examples
#' towns <- data.frame(name = c("Ash", "Birch", "Cedar", "Elm"), x = c(0, 4, 7, 20), y = 0)
#' node_table(optimal_equilibrium(spatial_network(towns, radius = 5)))
#'
#' depots <- data.frame(name = c("West", "Middle", "East"), x = c(3, 12, 18), y = 1)
#' node_table(first_best(spatial_network(towns, radius = 5, sites = depots)))
#' @export
node_table <- function(x) {
  network <- result_network(x)
  id <- seq_len(network$n)
  set <- cheapest_set(x, network)
  service <- node_service(network, set)
  table <- list(
    id = id, name = names_of(network, id), contributes = id %in% set,
    cost = replace(network$cost %||% rep(1, network$n), demand_of(network), NA),
    providers = service$providers, provider = service$provider,
    serves = tabulate(service$provider, network$n)
  )
  if (inherits(x, "bestshot_first_best")) {
    table$served_by <- table$name[service$provider]
    if (!is.null(network$sites) || !all(is.na(service$distance))) table$distance <- service$distance
    table$subsidy <- replace(table$cost, !id %in% subsidised(set, network), 0)
  }
  with_geometry(new_data_frame(c(table, other_attributes(network$graph, table))), network$graph)
}

#' Find who serves each node
#' @param network A list from `as_network()`.
#' @param set An integer vector: the ids of the contributors.
#' @return A list of vectors with an element per node. `provider` is the id of its nearest
#'   contributing neighbour, its own if it contributes, and `NA` if nobody serves it or it is a
#'   site. `distance` is how far that is, or `NA` if it is not known. `providers` counts the
#'   neighbours that contribute.
#' @noRd
node_service <- function(network, set) {
  contributes <- replace(logical(network$n), set, TRUE)
  node <- c(network$edges)
  provider <- c(network$edges[, 2:1])
  offered <- which(contributes[provider] & node != provider)
  node <- node[offered]
  provider <- provider[offered]
  distance <- igraph::edge_attr(network$graph)[["distance"]]
  places <- if (!is.numeric(distance)) node_places(network$graph)
  measured <- is.numeric(distance) || !is.null(places)
  distance <- if (is.numeric(distance)) {
    as.double(distance)[(offered - 1) %% length(distance) + 1]
  } else {
    place_distances(places, node, provider)
  }
  rows <- order(node, distance, provider)
  nearest <- rows[!duplicated(node[rows])]
  own <- setdiff(set, network$sites)
  for_nodes <- function(missing, served, contributing) {
    replace(replace(rep(missing, network$n), node[nearest], served), own, contributing)
  }
  list(
    provider = for_nodes(NA_integer_, as.integer(provider[nearest]), as.integer(own)),
    distance = for_nodes(NA_real_, distance[nearest], if (measured) 0 else NA),
    providers = tabulate(node[!duplicated(node * (network$n + 1) + provider)], network$n)
  )
}

#' Turn the vertex attributes into columns, under headings that differ from those of the table
#'
#' File formats ignore the case of a heading, so these differ by more than case.
#' @param table A named list of the columns so far.
#' @return A named list of atomic vectors.
#' @noRd
other_attributes <- function(graph, table) {
  attributes <- igraph::vertex_attr(graph)
  shapes <- if (has_geometry(graph)) "geometry"
  attributes <- attributes[setdiff(names(attributes), c("name", shapes))]
  repeats <- function(name) {
    isTRUE(
      all.equal(attributes[[name]], table[[tolower(name)]], tolerance = 0, check.attributes = FALSE)
    )
  }
  attributes <- attributes[!vapply(names(attributes), repeats, NA)]
  # A GeoPackage keeps its shapes under the heading `geom`.
  taken <- c(names(table), shapes, if (!is.null(shapes)) "geom")
  wanted <- tolower(c(taken, names(attributes)))
  suffix <- substring(make.unique(wanted, "_"), nchar(wanted) + 1)[-seq_along(taken)]
  stats::setNames(lapply(attributes, flat_column), paste0(names(attributes), suffix))
}

#' Make a table of nodes an sf layer, if the graph came from one
#' @param table A data frame with a row per node.
#' @noRd
with_geometry <- function(table, graph) {
  if (!has_geometry(graph)) {
    return(table)
  }
  sf::st_sf(table, geometry = writable_shapes(graph_geometry(graph)))
}

#' Mark a column of shapes so that `write.csv()` writes each in one field
#'
#' `write.csv()` turns a column that is not text into text with `as.character()`, and does not quote
#' it. A plain column of shapes then spills its commas into the file. These give quoted text.
#' @param shapes An sfc object. sf reads the type of the shapes from its first class, which stays.
#' @noRd
writable_shapes <- function(shapes) {
  if (inherits(shapes, "sfc")) {
    class(shapes) <- append(setdiff(class(shapes), "bestshot_shapes"), "bestshot_shapes", 1)
  }
  shapes
}

#' @export
as.character.bestshot_shapes <- function(x, ...) quote_fields(shape_text(x))

#' @export
`[.bestshot_shapes` <- function(x, ...) writable_shapes(NextMethod())

#' Write shapes as well-known text
#' @param shapes An sfc object, or a plain list of shapes.
#' @return A character vector.
#' @noRd
shape_text <- function(shapes) {
  withr::local_options(OutDec = ".")
  vapply(shapes, sf::st_as_text, "", digits = 15, USE.NAMES = FALSE)
}
