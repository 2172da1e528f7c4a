# Several networks in one table or graph, which the argument `by` tells apart.

#' Check the argument `by`
#' @param by As users give it.
#' @param x The input. If dplyr has grouped it, its groups are the default.
#' @return A character vector of headings, `FALSE` or `NULL`.
#' @noRd
check_by <- function(by, x) {
  if (is.null(by) && inherits(x, "grouped_df")) by <- setdiff(names(attr(x, "groups")), ".rows")
  if (!is.null(by) && !isFALSE(by) && !(is.character(by) && length(by) > 0 && !anyNA(by))) {
    abort_argument("by", "the name of a column or a vertex attribute, or FALSE", by)
  }
  by
}

#' Say to which network each row or node belongs
#' @param columns A named list of atomic vectors: the columns that `by` names.
#' @param row A function that names a position in a message.
#' @return A factor. Its levels keep the order of a factor's, are sorted if they are numbers, and
#'   otherwise come as they occur.
#' @noRd
network_factor <- function(columns, row) {
  factors <- Map(columns, names(columns), f = function(x, heading) {
    labels <- by_labels(column_values(x)) %||% as_labels(column_values(x))
    missing <- which(is.na(x) | labels %in% c("", "NA", NA))
    if (length(missing) > 0) {
      abort_bestshot("argument", "{row(missing[[1]])} has no {describe(heading)}, and so belongs to
        no network.")
    }
    levels <- intersect(levels(x) %||% labels, labels)
    numbers <- as_number(levels)
    factor(labels, if (is.factor(x) || anyNA(numbers)) levels else levels[order(numbers)])
  })
  codes <- interaction(lapply(factors, as.integer), drop = TRUE, lex.order = TRUE)
  first <- match(seq_len(nlevels(codes)), as.integer(codes))
  names <- do.call(paste, c(lapply(unname(factors), `[`, first), sep = "."))
  `levels<-`(codes, make.unique(names))
}

#' Tell whether no id of a column has two rows in the same network
#' @param body A list from `unstack_body()`.
#' @param column An integer position.
#' @return A flag.
#' @noRd
has_row_each <- function(body, column) {
  !anyDuplicated(body$cells[, column] + length(body$text) * as.double(body$network %||% 0))
}

#' Make an id in one network another node than the same id in the next
#' @param nodes A list from `identify_nodes()`.
#' @param network A factor with an element for each row of `nodes$edges`, or `NULL`.
#' @return The list, with each node's `network` too.
#' @noRd
separate_networks <- function(nodes, network) {
  if (is.null(network)) {
    return(nodes)
  }
  n <- length(nodes$names)
  keys <- (as.integer(network) - 1) * n + nodes$edges
  used <- setdiff(c(t(keys)), NA)
  group <- (used - 1) %/% n + 1
  number <- nodes$number[(used - 1) %% n + 1]
  used <- used[order(group, replace(number, group %in% group[is.na(number)], 0))]
  nodes$network <- factor(levels(network), levels(network))[(used - 1) %/% n + 1]
  nodes$names <- nodes$names[(used - 1) %% n + 1]
  nodes$edges <- matrix(match(keys, used), ncol = 2)
  nodes
}

#' Cut a draft into its networks
#' @param draft A list from `settle_links()`.
#' @param by A character vector: the vertex attributes that tell the networks apart, unless the
#'   draft knows each node's `network` already.
#' @return A named list of drafts.
#' @noRd
split_draft <- function(draft, by) {
  absent <- setdiff(by, names(draft$attributes))
  if (is.null(draft$network) && length(absent) > 0) {
    abort_bestshot("argument", c(
      "{.arg by} names the vertex attribute {describe(absent[[1]])}, which the network lacks.",
      i = if (length(draft$attributes) > 0) "It has {.val {names(draft$attributes)}}."
    ))
  }
  network <- draft$network %||% network_factor(draft$attributes[by], function(k) {
    paste("Node", node_label(list(names = draft$attributes[["name"]]), k))
  })
  inside <- which(network[draft$edges[, 1]] == network[draft$edges[, 2]])
  if (length(inside) < nrow(draft$edges)) {
    inform_bestshot("split", "Left out {count_of(nrow(draft$edges) - length(inside), 'link')}
      between different networks.")
  }
  members <- split(seq_len(draft$n), network)
  number <- replace(double(draft$n), unlist(members), sequence(lengths(members)))
  draft$network <- NULL
  Map(members, split(inside, network[draft$edges[inside, 1]]), f = function(nodes, links) {
    layout <- draft$about$layout
    if (NROW(layout) == draft$n) draft$about$layout <- layout[nodes, , drop = FALSE]
    draft$n <- length(nodes)
    draft$edges <- matrix(number[draft$edges[links, ]], ncol = 2)
    draft$attributes <- lapply(draft$attributes, `[`, nodes)
    draft$distance <- draft$distance[links]
    draft
  })
}
