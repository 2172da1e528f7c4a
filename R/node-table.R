#' A row for each node: who contributes, and who serves whom
#'
#' The cheapest row of a result as a flat table, ready for `write.csv()`, a join or
#' `sf::st_write()`.
#'
#' @param x A [data frame of equilibria][bestshot_equilibria].
#' @return A data frame with a row per node, in order. It is an sf layer if the network came from
#'   one.
#' * `id` (integer), and `name` (character, or `NA`).
#' * `contributes` (logical), and `cost` (double): what the node pays if it does.
#' * `providers` (integer): how many of its neighbours contribute.
#' * `provider` (integer): the `id` of one that does, or its own if it contributes. It is the
#'   nearest, if the nodes have places or the links a `distance`, and otherwise the first.
#' * `serves` (integer): how many nodes have it as their `provider`, itself included.
#' * The vertex attributes. One whose name is taken, in upper or lower case, gets a suffix such as
#'   `_1`, unless it only repeats that column.
#' @seealso [as.data.frame.bestshot_equilibria()] to write every row of a result.
#' @examples
#' towns <- data.frame(name = c("Ash", "Birch", "Cedar", "Elm"), x = c(0, 4, 7, 20), y = 0)
#' node_table(optimal_equilibrium(spatial_network(towns, radius = 5)))
#' @export
node_table <- function(x) {
  network <- result_network(x)
  id <- seq_len(network$n)
  contributes <- id %in% cheapest_set(x, network)
  offers <- service_links(network, contributes)
  provider <- ifelse(contributes, id, offers$provider[match(id, offers$node)])
  table <- list(
    id = id, name = names_of(network, id), contributes = contributes,
    cost = network$cost %||% rep(1, network$n), providers = tabulate(offers$node, network$n),
    provider = as.integer(provider), serves = tabulate(as.integer(provider), network$n)
  )
  with_geometry(new_data_frame(c(table, other_attributes(network$graph, table))), network$graph)
}

#' @param contributes A logical vector.
#' @return A list of `node` and `provider`: each node's contributing neighbours, the nearest first.
#' @noRd
service_links <- function(network, contributes) {
  node <- c(network$edges)
  provider <- c(network$edges[, 2:1])
  offered <- which(contributes[provider] & node != provider)
  node <- node[offered]
  provider <- provider[offered]
  distance <- igraph::edge_attr(network$graph)[["distance"]]
  distance <- if (is.numeric(distance)) {
    rep(distance, 2)[offered]
  } else {
    place_distances(node_places(network$graph), node, provider)
  }
  rows <- order(node, distance, provider)
  rows <- rows[!duplicated(node[rows] * (network$n + 1) + provider[rows])]
  list(node = node[rows], provider = provider[rows])
}

#' File formats ignore the case of a column's name.
#' @param table A named list of the columns so far.
#' @return A named list of atomic vectors.
#' @noRd
other_attributes <- function(graph, table) {
  attributes <- igraph::vertex_attr(graph)
  attributes <- attributes[setdiff(
    names(attributes), c("name", if (has_geometry(graph)) "geometry")
  )]
  repeats <- function(name) {
    isTRUE(
      all.equal(attributes[[name]], table[[tolower(name)]], tolerance = 0, check.attributes = FALSE)
    )
  }
  attributes <- attributes[!vapply(names(attributes), repeats, NA)]
  wanted <- tolower(c(names(table), names(attributes)))
  suffix <- substring(make.unique(wanted, "_"), nchar(wanted) + 1)[-seq_along(table)]
  stats::setNames(lapply(attributes, flat_column), paste0(names(attributes), suffix))
}

flat_column <- function(x) {
  if (is.list(x)) vapply(x, function(cell) join_labels(as_labels(unlist(cell))), "") else x
}

#' Results as plain data frames
#'
#' A set of nodes is a list column, which `write.csv()` cannot write. With `flat = TRUE` each set
#' becomes one string: its nodes' names, or their ids, separated by `", "`. A name that holds a
#' comma or a quotation mark is quoted as in a CSV file, so `scan(text = , what = "", sep = ",",
#' quote =
#' "\"", strip.white = TRUE)` gives the names back. The columns `trace` and `learned` are left out:
#' [run_trace()] and [learned_links()] read them.
#'
#' @param x A [data frame of equilibria][bestshot_equilibria], or an [equilibrium_chain()] for its
#'   states.
#' @param row.names,optional,... As for [base::as.data.frame()].
#' @param flat A flag: turn sets into text?
#' @return A data frame with no class of this package.
#' @examples
#' as.data.frame(equilibria(bestshot_example("nine_nodes")), flat = TRUE)
#' @export
as.data.frame.bestshot_equilibria <- function(x, row.names = NULL, optional = FALSE, ..., # nolint
                                              flat = FALSE) {
  plain <- as.data.frame.data.frame(x, row.names, optional, ...)
  if (!check_flag(flat, "flat")) {
    return(plain)
  }
  names <- attr(x, "network")$names
  plain[c("trace", "learned")] <- NULL
  sets <- intersect(names(Filter(is.list, plain)), c("contributors", "final_contributors"))
  if (!is.null(names)) plain[sets] <- lapply(plain[sets], lapply, function(ids) names[ids])
  plain[] <- lapply(plain, flat_column)
  structure(plain, network = NULL, history = NULL)
}

#' @rdname as.data.frame.bestshot_equilibria
#' @export
as.data.frame.bestshot_chain <- function(x, ...) as.data.frame(x$states, ...)

#' @param labels A character vector.
#' @return A string.
#' @noRd
join_labels <- function(labels) {
  quote <- function(x) paste0("\"", gsub("\"", "\"\"", x, fixed = TRUE), "\"", recycle0 = TRUE)
  paste(where_matching(as.character(labels), "[,\"\n\r]|^\\s|\\s$|^$", quote), collapse = ", ")
}
