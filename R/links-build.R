#' What every reader returns
#'
#' @param n A whole number of nodes.
#' @param edges A two-column matrix of vertex ids, perhaps with loops and repeats.
#' @param attributes A named list of vertex attributes, or `NULL`.
#' @param arcs A flag: should each row have its reverse?
#' @return A list with these.
#' @noRd
new_draft <- function(n, edges, attributes = NULL, arcs = FALSE) {
  check_limit(n, "nodes", "nodes", "The network")
  check_limit(nrow(edges), "links", "links", "The network")
  list(n = n, edges = edges, attributes = Filter(Negate(is.null), attributes), arcs = arcs)
}

#' The one builder of networks that were read
#' @param draft A list from `new_draft()`.
#' @param source An environment from `open_source()` or `object_source()`.
#' @return An undirected igraph object with no loops or repeated links.
#' @noRd
build_graph <- function(draft, source) {
  simple <- simple_links_cpp(draft, draft$arcs)
  links <- nrow(simple$edges)
  loops <- sum(draft$edges[, 1] == draft$edges[, 2])
  note_dropped(source, loops, "loop")
  note_dropped(source, nrow(draft$edges) - loops - links - simple$mutual, "repeated link")
  if (draft$arcs) warn_one_way_arcs(links - simple$mutual, source$title)
  graph <- new_graph(draft$n, simple$edges[, 1], simple$edges[, 2])
  if (length(draft$attributes) > 0) igraph::vertex_attr(graph) <- draft$attributes
  if (isTRUE(draft$sites_apart)) graph$sites_apart <- TRUE
  graph
}

#' Warn that arcs with no reverse count as links, if there are any
#' @param one_way A whole number of arcs.
#' @param subject A string: what to call the graph.
#' @noRd
warn_one_way_arcs <- function(one_way, subject) {
  if (one_way > 0) {
    warn_bestshot("directed", c(
      "{subject} has {count_of(one_way, 'arc')} with no reverse.",
      i = "Every arc counts as a link in both directions."
    ))
  }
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
    warn_source(
      source, "ids", "Its header counts {count_of(stated - draft$n, 'node')} that no link names.",
      "They are added as isolated nodes. To name them, give {.arg nodes}."
    )
  }
  new_draft(stated, matrix(match(given, all)[draft$edges], ncol = 2), list(name = all), draft$arcs)
}
