#' Check a user's graph and costs
#'
#' @param graph,cost,always,never,optional As users give them.
#' @param like As for `check_fixed()`.
#' @param question A string: `"game"` where the nodes are players, and `"first_best"` where a
#'   planner gives orders. Only the second takes `optional` nodes, or sites apart from demand.
#' @return A list: `graph` (igraph), `n` (integer), `edges` (two-column double matrix, perhaps with
#'   loops and repeats), `names` (character or `NULL`), `question`, `sites` (ids or `NULL`),
#'   `always`, `never` and `optional` (sorted ids), and `cost` (double, or `NULL` for all 1).
#' @noRd
as_network <- function(graph, cost = NULL, always = NULL, never = NULL, like = NULL,
                       optional = NULL, question = "game") {
  graph <- as_igraph(graph)
  check_limit(igraph::vcount(graph), "nodes", "nodes", "`graph`")
  check_limit(igraph::ecount(graph), "links", "links", "`graph`")
  sites <- graph_sites(graph, question)
  warn_one_way_arcs(count_one_way(graph), "`graph`")
  edges <- igraph::as_edgelist(graph, names = FALSE)
  storage.mode(edges) <- "double"
  network <- list(
    graph = graph, n = as.integer(igraph::vcount(graph)), edges = edges, names = node_names(graph),
    question = question, sites = sites
  )
  network <- c(network, check_fixed(network, always, never, optional, like))
  c(network, list(cost = check_cost(cost, network)))
}

#' Count the arcs that have no reverse
#' @param graph An igraph object.
#' @return A number.
#' @noRd
count_one_way <- function(graph) {
  if (igraph::is_directed(graph)) {
    sum(!igraph::which_mutual(graph) & !igraph::which_loop(graph))
  } else {
    0
  }
}

#' Check the costs, which may be the name of a vertex attribute
#' @param network A list from `as_network()`.
#' @return A double vector, or `NULL` if every node pays 1.
#' @noRd
check_cost <- function(cost, network) {
  if (is.null(cost)) {
    return(NULL)
  }
  if (rlang::is_string(cost)) {
    known <- igraph::vertex_attr_names(network$graph)
    if (!cost %in% known) {
      abort_bestshot("argument", c(
        "{.arg cost} names the vertex attribute {.val {cost}}, which {.arg graph} lacks.",
        i = if (length(known) > 0) "It has {.val {known}}." else "Give a number per node instead."
      ))
    }
    cost <- igraph::vertex_attr(network$graph, cost)
  }
  cost <- spread_over_nodes(cost, "cost", network, network$sites, NA)
  fixed <- function(x, ids) seq_along(x) %in% ids
  cost <- check_per_node(cost, "cost", network, "positive", function(x) {
    x > 0 | x == 0 & fixed(x, network$always)
  }, exempt = network$never)
  if (!isTRUE(all(cost == 1))) cost
}

#' Check an argument that has a number for each node
#' @param sign A string that describes `valid`.
#' @param exempt An integer vector of nodes whose values do not matter.
#' @return A double vector in node order.
#' @noRd
check_per_node <- function(x, arg, network, sign, valid, exempt = integer()) {
  if (!is.numeric(x) || length(x) != network$n) {
    abort_argument(arg, paste("a", sign, "number for each of", count_of(network$n, "node")), x)
  }
  x <- in_node_order(x, arg, network)
  x <- as.double(x)
  used <- !seq_along(x) %in% exempt
  wrong <- which((!is.finite(x) | !valid(x)) & used)[1]
  if (!is.na(wrong)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be {sign} and finite for every node.",
      x = "Node {node_label(network, wrong)} has {x[[wrong]]}.",
      i = if (arg == "cost" && x[[wrong]] %in% c(0, Inf)) {
        "A node that contributes already belongs in {.arg always}, and one that cannot in
         {.arg never}."
      }
    ))
  }
  if (sum(x[used]) > 1e250 || any(x > 0 & x < 1e-250 & used)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} has values too large or too small to compute with.",
      i = "Change its unit, so that they lie between 1e-250 and 1e250."
    ))
  }
  x
}

#' A vector that carries the vertex names goes by them. Other names, or none, mean node order.
#' @param x A vector with a value per node.
#' @noRd
in_node_order <- function(x, arg, network) {
  given <- names(x)
  names <- network$names
  if (is.null(given) || is.null(names) || identical(given, names)) {
    return(x)
  }
  at <- match(names, given)
  if (!anyNA(at) && !anyDuplicated(at)) {
    return(x[at])
  }
  # Such names come from the rows of a data frame.
  if (identical(given, as.character(seq_along(x)))) {
    return(x)
  }
  stray <- c(setdiff(given, names), given[duplicated(given)], given)[[1]] # nolint
  if (all(is.na(at))) {
    warn_bestshot("unmatched", c(
      "{.arg {arg}} is taken in node order: none of its names, such as {describe(stray)}, is
       a node's.",
      i = "If that is meant, drop them with {.fn unname}."
    ))
    return(x)
  }
  abort_bestshot("argument", c(
    "{.arg {arg}} has the name {describe(stray)},
     {if (stray %in% names) 'which does not tell the nodes apart' else 'which is not a node'}.",
    x = if (anyNA(at)) "It lacks {describe(names[is.na(at)][[1]])}.",
    i = "Mend the names, or drop them with {.fn unname} to go by position."
  ))
}

#' Name a node in a message
#' @param id An integer vertex id.
#' @return A string.
#' @noRd
node_label <- function(network, id) {
  if (is.null(network$names)) as_labels(id) else encodeString(network$names[[id]], quote = "\"")
}
