#' What every reader returns
#'
#' @param n A whole number of nodes.
#' @param edges A two-column matrix of vertex ids, perhaps with loops and repeats.
#' @param attributes A named list of vertex attributes, or `NULL`.
#' @param arcs A flag: does each row run one way, from its first end to its second?
#' @param ... What else is known. `rows` is `"pairs"`, `"lists"` or `"nominations"` if the rows of a
#'   table made it, `network` is a factor that gives each node's network, `about` is a list of graph
#'   attributes, and `distance` has the length of each link.
#' @return A list with these.
#' @noRd
new_draft <- function(n, edges, attributes = NULL, arcs = FALSE, ...) {
  check_limit(n, "nodes", "nodes", "The network")
  check_limit(nrow(edges), "links", "links", "The network")
  list(n = n, edges = edges, attributes = Filter(Negate(is.null), attributes), arcs = arcs, ...)
}

#' Turn a draft's arcs into links, by the rule on direction
#' @param draft A list from `new_draft()`.
#' @param direction A string, or `NULL` if the user has not given one.
#' @param source An environment from `open_source()` or `object_source()`.
#' @param simplify A flag: must loops and repeated links go?
#' @return The draft. If service runs one way, its arcs stay, and `about` has their `direction`.
#' @noRd
settle_links <- function(draft, direction, source, simplify = TRUE) {
  remembered <- draft$about[["direction"]]
  if (rlang::is_string(remembered, c("to", "from"))) direction <- direction %||% remembered
  draft$about$direction <- if (draft$arcs && is_one_way(direction)) direction
  if (!is.null(draft$about[["direction"]])) {
    return(if (simplify && is.null(draft$distance)) simplify_arcs(draft, source) else draft)
  }
  join_links(draft, direction, source, simplify)
}

#' Drop a draft's loops and repeated arcs
#' @inheritParams settle_links
#' @noRd
simplify_arcs <- function(draft, source) {
  loop <- draft$edges[, 1] == draft$edges[, 2]
  repeated <- !loop & duplicated(arc_keys(draft$edges, draft$n))
  note_dropped(source, sum(loop), "loop")
  note_dropped(source, sum(repeated), "repeated arc")
  draft$edges <- draft$edges[!loop & !repeated, , drop = FALSE]
  draft
}

#' Make links that serve both of their ends, or refuse arcs whose meaning is not known
#' @inheritParams settle_links
#' @noRd
join_links <- function(draft, direction, source, simplify) {
  arcs <- draft$arcs && !(identical(draft$rows, "pairs") && is.null(direction))
  if (!arcs && !simplify) {
    return(draft)
  }
  simple <- simple_links_cpp(draft, arcs)
  links <- nrow(simple$edges)
  loops <- sum(draft$edges[, 1] == draft$edges[, 2])
  note_dropped(source, loops, "loop")
  note_dropped(source, nrow(draft$edges) - loops - links - simple$mutual, "repeated link")
  one_way <- if (arcs) links - simple$mutual else 0
  if (is.null(direction)) doubt_arcs(one_way, links + simple$mutual, draft$rows, source)
  if (identical(direction, "both") && one_way > 0) {
    note_dropped(source, one_way, "arc that is not returned", "arcs that are not returned")
    draft$edges <- draft$edges[simple$returned, , drop = FALSE]
    draft$distance <- draft$distance[simple$returned]
    if (simplify) simple <- simple_links_cpp(draft, FALSE)
  }
  # Links that have lengths stay as they are, so that each keeps its own.
  if (simplify && is.null(draft$distance)) draft$edges <- simple$edges
  draft
}

#' Refuse nominations that are not returned, and arcs of which only some are
#' @param one_way,arcs Whole numbers: the arcs that are not returned, and all.
#' @param rows A string or `NULL`, as for `new_draft()`.
#' @noRd
doubt_arcs <- function(one_way, arcs, rows, source) {
  noun <- if (identical(rows, "nominations")) "nomination" else "arc"
  if (one_way > 0 && (noun == "nomination" || one_way < arcs)) {
    abort_direction(source, "{format_number(one_way)} of its {count_of(arcs, noun)}
      {if (one_way == 1) 'is' else 'are'} not returned.")
  }
}

#' Make the igraph object of a network that was read
#' @param draft A list from `settle_links()`.
#' @return An igraph object, which is directed only if service runs one way.
#' @noRd
build_graph <- function(draft) {
  directed <- !is.null(draft$about[["direction"]])
  graph <- new_graph(draft$n, draft$edges[, 1], draft$edges[, 2], directed = directed)
  if (length(draft$attributes) > 0) igraph::vertex_attr(graph) <- draft$attributes
  if (length(draft$about) > 0) igraph::graph_attr(graph) <- draft$about
  graph
}

#' Take an igraph object apart
#' @param graph An igraph object.
#' @return A list from `new_draft()`.
#' @noRd
graph_draft <- function(graph) {
  about <- igraph::graph_attr(graph)
  known <- c("layout", "coords", "earth", "crs", "direction", "trips", "reach")
  about <- about[names(about) %in% known]
  about <- Filter(Negate(is.function), about)
  if (has_sites_apart(graph)) about$sites_apart <- TRUE
  distance <- if ("distance" %in% igraph::edge_attr_names(graph)) {
    igraph::edge_attr(graph)[["distance"]]
  }
  new_draft(
    igraph::vcount(graph), igraph::as_edgelist(graph, names = FALSE), igraph::vertex_attr(graph),
    igraph::is_directed(graph), about = about, distance = if (is.numeric(distance)) distance
  )
}

#' Add the nodes that a header counts, but no link names
#' @param draft A list from `new_draft()`, with names.
#' @param stated A whole number of nodes.
#' @noRd
add_stated_nodes <- function(draft, stated, options, source) {
  check_limit(stated, "nodes", "nodes", paste("The header of", source$name))
  if (stated <= draft$n) check_count(draft$n, stated, "nodes", source)
  if (stated == draft$n || isTRUE(options$has_nodes)) {
    return(draft)
  }
  given <- draft$attributes$name
  all <- as.character(seq_len(stated) - ("0" %in% given))
  if (!all(given %in% all)) {
    all <- c(given, paste("unnamed", seq_len(stated - draft$n)))
    inform_bestshot("read", "Added {count_of(stated - draft$n, 'isolated node')} that the header
      counts and no link names. To name them, give {.arg nodes}.")
  }
  edges <- matrix(match(given, all)[draft$edges], ncol = 2)
  new_draft(stated, edges, list(name = all), draft$arcs, rows = draft$rows)
}
