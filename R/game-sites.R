# Networks in which the candidate sites are apart from the demand, as `spatial_network(sites = )`
# makes them. The demand cannot contribute, and the sites need not be served.

#' Find a graph's sites, and refuse them where the nodes must be players
#' @param graph An igraph object.
#' @param question A string, as for `as_network()`.
#' @return An integer vector of ids, or `NULL` if every node is both a place and a site.
#' @noRd
graph_sites <- function(graph, question) {
  if (!has_sites_apart(graph)) {
    return(NULL)
  }
  if (question != "first_best") {
    abort_bestshot("sites", c(
      "{.arg graph} has sites apart from the places that they serve, so it has no equilibria.",
      i = "A site is not a player: it needs no service, and so has no reason to contribute.",
      i = "Use {.fn first_best} to find the cheapest sites that serve every place."
    ))
  }
  site <- igraph::vertex_attr(graph, "site")
  if (igraph::vcount(graph) > 0 && !(length(site) > 0 && all(site %in% 0:1))) {
    abort_bestshot("argument", c(
      "{.arg graph} has sites apart from demand, but its vertex attribute {.field site} is not
       TRUE or FALSE for every node.",
      i = "Make the network again with {.fn spatial_network}."
    ))
  }
  which(as.logical(site))
}

#' The nodes that are not sites
#' @param network A list with `n` and `sites`.
#' @return An integer vector of ids, or `NULL` if the sites are not apart.
#' @noRd
demand_of <- function(network) {
  if (!is.null(network$sites)) which(!seq_len(network$n) %in% network$sites)
}

#' Add the demand to the nodes that cannot contribute, and the sites to those that are optional
#' @param fixed A list of `always`, `never` and `optional`: sorted integer vectors.
#' @return The same list.
#' @noRd
fix_demand <- function(fixed, network) {
  stray <- setdiff(fixed$always, network$sites)
  if (length(stray) > 0) {
    abort_bestshot("argument", c(
      "{.arg always} must hold sites, but node {node_label(network, stray[[1]])} is a place to be
       served.",
      i = "The sites come after the places. Give their names, or TRUE or FALSE for each site."
    ))
  }
  ids <- seq_len(network$n)
  is_site <- ids %in% network$sites
  fixed$never <- which(!is_site | ids %in% fixed$never)
  fixed$optional <- which(is_site | ids %in% fixed$optional)
  fixed
}

#' Hide the names of all other nodes, since a place and a site may have the same name
#' @param side An integer vector of ids, or `NULL` to hide none.
#' @return `network`.
#' @noRd
named_on <- function(network, side) {
  if (!is.null(side) && !is.null(network$names)) {
    network$names[!seq_len(network$n) %in% side] <- NA
  }
  network
}

#' Turn a vector with a value for each site, or for each place, into one for each node
#' @param x A vector. One of any other length is returned as it is.
#' @param arg A string: the argument's name.
#' @param side An integer vector of ids, or `NULL`.
#' @param others The value for the other nodes.
#' @noRd
spread_over_nodes <- function(x, arg, network, side, others) {
  if (is.null(side) || length(x) != length(side) || !(is.numeric(x) || is.logical(x))) {
    return(x)
  }
  replace(rep(others, network$n), side, in_node_order(x, arg, list(names = network$names[side])))
}
