#' A row for each node: who contributes, and who serves whom
#'
#' Turns a result into a table with a row for each node, which says whether the node contributes and
#' who serves it. If the result has several rows, the cheapest is used. The table is ready for
#' `write.csv()`, a join or `sf::st_write()`. A result for many networks gives the nodes of each
#' that has an answer, after a first column `network`.
#'
#' If the network came from an sf layer, the table is a layer too. `write.csv()` then writes its
#' shapes as text (WKT), which `sf::st_as_sf(wkt = "geometry")` reads back. That also works after
#' you choose rows with `[`. After dplyr, a join or a change of coordinate system, call
#' `sf::st_drop_geometry()` before `write.csv()`. Writing a shapefile shortens the headings, with a
#' warning.
#'
#' @param x A [data frame of equilibria][bestshot_equilibria], or a result of [first_best()] or
#'   [evaluate_profile()].
#' @param part `"places"` or `"sites"` gives only that part of a network of sites, with only its own
#'   columns and one kind of shape, as a shapefile needs. `NULL` gives every node.
#' @return A data frame with a row per node, in order. It is an sf layer if the network came from
#'   one.
#' * `id` (integer), and `name` (character, or `NA`).
#' * `contributes` (logical), and `cost` (double): what the node pays if it does.
#' * `providers` (integer): how many of the nodes that can serve it contribute, itself aside.
#' * `provider` (integer): the `id` of one that does, or its own if it contributes. It is the
#'   nearest one if the nodes have coordinates or the links have a `distance`, and otherwise the
#'   first.
#' * `serves` (integer): how many nodes have it as their `provider`, itself included.
#' * The vertex attributes. If one has the name of a column above, in upper or lower case, it gets a
#'   suffix such as `_1`. If it also has the same values, it is left out.
#'
#' A first best or a profile has these further columns, before the attributes. Any result for a
#' network of places has `served_by` and `distance`.
#' * `served_by` (character): the name of the `provider`, or its id if it has none.
#' * `distance` (double): how far away the `provider` is. It is left out if that is not known.
#' * `subsidy` (double): the cost of a contributor who would rather stop, and 0 for other nodes.
#' * `satisfied` (logical), in a profile only: whether the node plays its best response.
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
node_table <- function(x, part = NULL) {
  if (!is.null(part)) check_choice(part, "part", c("places", "sites"))
  check_result(x, c("cost", "contributors"), "a function that returns equilibria")
  rows <- network_rows(x)
  if (!all(is.na(x$cost))) rows <- Filter(function(own) !all(is.na(x$cost[own])), rows)
  rows <- lapply(rows, function(own) leading_row(x[own, , drop = FALSE]))
  games <- lapply(rows, row_game)
  tables <- Map(network_nodes, rows, games, if (is.null(names(rows))) list(NULL) else names(rows))
  if (!is.null(part)) tables <- Map(part_of_nodes, tables, games, part)
  # One layer has one coordinate system. Other shapes are given as text.
  layer <- all(vapply(games, has_geometry, NA)) &&
    length(unique(lapply(games, function(game) game$about$crs))) == 1
  if (!layer) tables <- lapply(tables, lapply, flat_column)
  table <- new_data_frame(stack_columns(tables))
  if (!layer) {
    return(table)
  }
  sf::st_sf(table[names(table) != "geometry"], geometry = writable_shapes(table$geometry))
}

#' Describe the nodes of one network
#' @param row A result of one row.
#' @param game Its game.
#' @param name A string: the network's name. `NULL` if the result has no such column.
#' @return A named list of columns.
#' @noRd
network_nodes <- function(row, game, name) {
  id <- seq_len(game$n)
  set <- unname(row$contributors[[1]])
  service <- node_service(game, set)
  table <- list(
    id = id, name = names_of(game, id), contributes = flags_of(set, game),
    cost = replace(node_costs(game), demand_of(game), NA),
    providers = service$providers, provider = service$provider,
    serves = tabulate(service$provider, game$n)
  )
  if (!is.null(name)) table <- c(list(network = rep(name, game$n)), table)
  if (game$kind != "equilibrium" || holds_places(game)) {
    table$served_by <- (game$names %||% as_labels(id))[service$provider]
    if (holds_places(game) || !all(is.na(service$distance))) table$distance <- service$distance
  }
  gaps <- which(!is.na(game[["gaps"]]))
  if (length(gaps) > 0) table$distance[gaps] <- game$gaps[gaps]
  if (game$kind != "equilibrium") {
    table$subsidy <- replace(table$cost, !flags_of(subsidised(set, game), game), 0)
  }
  if (game$kind == "profile") table$satisfied <- is_satisfied(set, game)
  table <- c(table, other_attributes(game, table))
  # With their names, these can be given back beside a table of links.
  if (!game$ordered) names(table$contributes) <- names(table$cost) <- game$names
  if (has_geometry(game)) table$geometry <- game_geometry(game)
  table
}

#' Keep the places or the sites of a table of nodes, with only the columns that speak of them
#' @param table A list from `network_nodes()`.
#' @param part A string: `"places"` or `"sites"`.
#' @return The list.
#' @noRd
part_of_nodes <- function(table, game, part) {
  if (is.null(game$sites)) {
    if (part == "sites") abort_bestshot("argument", "{.arg x} has no sites apart from its places.")
    return(table)
  }
  rows <- if (part == "sites") game$sites else demand_of(game)
  foreign <- list(
    places = c("contributes", "cost", "serves"),
    sites = c("providers", "provider", "served_by", "distance")
  )
  # An attribute that only the other part has is empty here.
  empty <- vapply(table, function(column) is.atomic(column) && all(is.na(column[rows])), NA)
  others <- names(table)[empty & seq_along(table) > match("subsidy", names(table))]
  lapply(table[setdiff(names(table), c(foreign[[part]], "subsidy", "site", others))], `[`, rows)
}

#' Find who serves each node
#' @param game A game.
#' @param set An integer vector: the ids of the contributors.
#' @return A list of vectors with an element per node. `provider` is the id of its nearest
#'   contributing neighbour, its own if it contributes, and `NA` if nobody serves it or it is a
#'   site. `distance` is how far that is, or `NA` if it is not known. `providers` counts the
#'   neighbours that contribute.
#' @noRd
node_service <- function(game, set) {
  offered <- offers(game, flags_of(set, game))
  node <- offered$node
  provider <- offered$provider
  places <- if (is.null(game$distance)) node_places(game)
  measured <- !is.null(game$distance) || !is.null(places)
  distance <- as.double(game$distance[offered$link] %||% place_distances(places, node, provider))
  rows <- order(node, distance, provider)
  nearest <- rows[!duplicated(node[rows])]
  own <- setdiff(set, game$sites)
  for_nodes <- function(missing, served, contributing) {
    replace(replace(rep(missing, game$n), node[nearest], served), own, contributing)
  }
  list(
    provider = for_nodes(NA_integer_, as.integer(provider[nearest]), as.integer(own)),
    distance = for_nodes(NA_real_, distance[nearest], if (measured) 0 else NA),
    providers = tabulate(node[!duplicated(node * (game$n + 1) + provider)], game$n)
  )
}

#' Turn the vertex attributes into columns, under headings that differ from those of the table
#'
#' File formats ignore the case of a heading, so these differ by more than case.
#' @param table A named list of the columns so far.
#' @return A named list of atomic vectors.
#' @noRd
other_attributes <- function(game, table) {
  attributes <- game$attributes
  shapes <- if (has_geometry(game)) "geometry"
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
