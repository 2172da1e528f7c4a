#' Add the user's table of nodes to a graph, or else a workbook's sheet of nodes
#' @param graph An igraph object.
#' @param nodes A data frame, or `NULL`.
#' @param source The network's environment from `open_source()`.
#' @return An igraph object.
#' @noRd
with_nodes <- function(graph, nodes, source) {
  if (!is.null(nodes)) {
    add_node_table(graph, nodes, source)
  } else if (!is.null(source$node_sheet)) {
    add_node_sheet(graph, source)
  } else {
    graph
  }
}

#' Add to each of several graphs its own rows of a table of nodes
#' @param graphs A named list of igraph objects.
#' @param by A character vector: the columns of `nodes` that name the network.
#' @inheritParams with_nodes
#' @return The list. A network that only `nodes` has is added, with no links.
#' @noRd
with_own_nodes <- function(graphs, nodes, by, source) {
  if (is.null(nodes) && isTRUE(source$node_sheet$wanted)) {
    nodes <- node_frame(source$node_sheet$table, unlist(lapply(graphs, node_names)), source, by)
  }
  if (is.null(nodes)) {
    return(graphs)
  }
  at <- match_headings(by, names(nodes))
  if (anyNA(at)) {
    abort_bestshot("argument", c(
      "{.arg nodes} lacks the column {describe(by[is.na(at)][[1]])}.",
      i = "Ids belong to their own network, so each row must say which that is."
    ))
  }
  nodes <- as.list(nodes)
  network <- network_factor(nodes[at], function(k) paste("Row", k, "of `nodes`"))
  rows <- split(seq_along(network), network)
  if (!any(names(rows) %in% names(graphs))) {
    abort_bestshot("argument", "{.arg nodes} has the networks {.val {utils::head(names(rows), 3)}},
      but the links have {.val {utils::head(names(graphs), 3)}}.")
  }
  graphs[setdiff(names(rows), names(graphs))] <- list(new_graph(0, NULL, NULL))
  graphs[names(rows)] <- map_networks(rows, function(own, name) {
    add_node_table(graphs[[name]], new_data_frame(lapply(nodes[-at], `[`, own)), source)
  })
  graphs
}

#' The names of a draft's nodes, or else their positions
#' @param draft A list from `new_draft()`.
#' @return A character vector.
#' @noRd
draft_names <- function(draft) as_labels(draft$attributes[["name"]] %||% seq_len(draft$n))

#' Add a table's isolated nodes and attributes to a graph
#'
#' @param graph An igraph object.
#' @param nodes A data frame.
#' @param source The network's environment from `open_source()`.
#' @return An igraph object, with the table's nodes first and in its order.
#' @noRd
add_node_table <- function(graph, nodes, source) {
  names <- node_names(graph) %||% as_labels(seq_len(igraph::vcount(graph)))
  if (ncol(nodes) == 0) abort_bestshot("argument", "{.arg nodes} has no columns.")
  column <- matching_column(nodes, names)
  ids <- column_ids(nodes[[column]], names)
  wrong <- which(is.na(ids) | ids == "" | duplicated(ids))
  if (length(wrong) > 0) {
    abort_bestshot("argument", c(
      "The ids in {.arg nodes} must be distinct and not missing.",
      x = "Row {wrong[[1]]} has {describe(ids[[wrong[[1]]]])}."
    ))
  }
  # Reading a table into R drops leading zeros, so its ids may be spelled otherwise than the links'.
  added <- setdiff(ids, names)
  unlisted <- setdiff(names, ids)
  if (length(added) > 0 && length(unlisted) > 0) {
    spelled <- settle_spelling(c(unlisted, added), source$spelling, source, zeros = TRUE)
    ids[match(added, ids)] <- spelled[-seq_along(unlisted)]
    unlisted <- setdiff(names, ids)
  }
  if (length(unlisted) == length(names) && min(length(names), length(ids)) > 0) {
    abort_bestshot("argument", c(
      "No id in {.arg nodes} is a node of the network.",
      x = "It has {.val {utils::head(ids, 3)}}, where the links have
           {.val {utils::head(names, 3)}}.",
      i = "Spell the ids alike, and call their column {.field id}."
    ))
  }
  if (anyDuplicated(names)) {
    abort_source(source, "Its nodes share names, so {.arg nodes} cannot be matched.")
  }

  all <- c(ids, unlisted)
  ends <- match(names, all)[igraph::as_edgelist(graph, names = FALSE)]
  joined <- new_graph(
    length(all), ends[seq_len(length(ends) / 2)], ends[-seq_len(length(ends) / 2)],
    directed = igraph::is_directed(graph)
  )
  attributes <- lapply(igraph::vertex_attr(graph), `[`, match(all, names))
  given <- as.list(nodes)[-column]
  names(given)[names(given) == "name"] <- "label"
  attributes[names(given)] <- lapply(
    given, function(x) {
      if (inherits(x, "haven_labelled")) x <- column_values(x)
      (if (is.factor(x)) as.character(x) else x)[match(all, ids)]
    }
  )
  attributes$name <- all
  igraph::vertex_attr(joined) <- attributes
  igraph::graph_attr(joined) <- igraph::graph_attr(graph)
  joined
}

#' Spell a column of ids as a character vector: by its labels if the network's `names` use those
#' @noRd
column_ids <- function(x, names) {
  x <- column_values(x)
  values <- tidy_ids(trimws(as_labels(x)))
  labels <- by_labels(x)
  if (sum(names %in% labels) > sum(names %in% values)) labels else values
}

#' Find the column of ids in a table of nodes
#' @param names A character vector of the network's ids.
#' @return The position of the column that is headed as the ids. If that names no node, another of
#'   text that does, or the one after the row numbers.
#' @noRd
matching_column <- function(nodes, names) {
  matches <- vapply(nodes, function(x) sum(names %in% column_ids(x, names)), 0)
  column <- id_column(names(nodes), if (names(nodes)[[1]] %in% c("X", "...1") && ncol(nodes) > 1 &&
    matches[[2]] >= matches[[1]]) 2L else 1L)
  eligible <- !vapply(nodes, is.numeric, NA) | grepl("id$|code$", plain_headings(names(nodes)))
  if (matches[[column]] == 0 && any(matches[eligible] > 0)) {
    which.max(matches * eligible)
  } else {
    column
  }
}

#' Read a file that lists nodes
#' @param names A character vector of the network's ids, which tell a header from a node.
#' @return A data frame.
#' @noRd
read_node_table <- function(source, names, by = NULL) {
  one_column <- !grepl("[,;|\t]|\\d \\d|^\\w+ \\w+\n", text_opening(source$text %||% ",", 1e4))
  table <- read_table_file(source, if (one_column) ",")
  if (!is.null(source$node_sheet)) table <- source$node_sheet$table
  node_frame(table, names, source, by)
}

#' Turn a table of nodes into columns, with the ids first
#' @param table A list from `new_table()`.
#' @param by The headings of columns that name networks, and so hold no ids.
#' @return A data frame.
#' @noRd
node_frame <- function(table, names, source, by = NULL) {
  is_header <- function(table, options, source) {
    first <- row_text(table, 1)
    unknown <- !first[[1]] %in% names && !any(is_number(first))
    !is.na(id_column(first, NA)) || unknown && (sum(nzchar(first)) > 1 || abort_unclear(
      source, "Its first line, {describe(first[[1]])}, could be a header or a node.",
      remedy = "Head the column with {.val id}."
    ))
  }
  one_column <- ncol(table$cells) < 2
  if (one_column) table$cells <- cbind(table$cells, blank_code)
  listed <- one_column || row_text(table, 1)[[1]] %in% names
  body <- table_body(table, list(skip = if (listed) 0), new_source(
    name = source$name, title = source$title, kind = source$kind, arg = "nodes", text = source$text
  ), is_header)
  used <- seq_len(ncol(body$cells) - one_column)
  headings <- (body$headings %||% c("id", "cost", paste0("V", used)[-(1:2)]))[used]
  columns <- lapply(stats::setNames(used, headings), function(k) cell_text(body, body$cells[, k]))
  stack <- seq_along(headings) %in% if (is.character(by)) match_headings(by, headings)
  id <- id_column(replace(headings, stack, ""), which.max(nzchar(headings) & !stack))
  others <- setdiff(which(!stack), id)
  columns[others] <- Map(as_attribute, columns[others], headings[others], list(source))
  columns <- c(list(id = columns[[id]]), columns[-id])
  new_data_frame(columns[nzchar(names(columns))])
}

#' Read a column of a table of nodes as numbers if it can be
#' @param x A character vector.
#' @param heading A string.
#' @return A double vector if it holds numbers, else `x`.
#' @noRd
as_attribute <- function(x, heading, source) {
  given <- x[!is_missing_word(x)]
  marks <- decimal_marks(given)
  readings <- lapply(marks, text_numbers, text = given)
  if (length(unique(readings)) > 1 && any(grepl(",", given, fixed = TRUE))) {
    odd <- given[readings[[1]] != readings[[2]]][[1]] # nolint: object_usage_linter.
    abort_source(
      source, "In the column {describe(heading)}, the mark in {describe(odd)} could set off decimals
      or thousands.", "Read the table yourself, and give {.arg nodes} a data frame.", "ambiguous"
    )
  }
  if (length(marks) > 0) text_numbers(x, marks[[1]]) else flags_or_text(x)
}

#' Return an igraph object with the nodes of the workbook's sheet added, if they are its nodes
#' @noRd
add_node_sheet <- function(graph, source) {
  sheet <- source$node_sheet
  names <- node_names(graph) %||% as_labels(seq_len(igraph::vcount(graph)))
  if (!any(names %in% tidy_ids(cell_text(sheet$table, distinct_codes(sheet$table$cells))))) {
    return(graph)
  }
  joined <- withCallingHandlers(
    add_node_table(graph, node_frame(sheet$table, names, source), source),
    bestshot_error_argument = function(error) {
      abort_unclear(source, "Its sheet of nodes cannot be used: {conditionMessage(error)}",
        "it is to be left out" = list(nodes = FALSE)
      )
    }
  )
  if (!sheet$wanted && igraph::vcount(joined) > length(names)) {
    abort_unclear(
      source, "Another sheet lists nodes that have no link on this one.",
      "they belong to this network" = list(nodes = str2lang(source$call$arguments[[1]])),
      "they do not" = list(nodes = FALSE)
    )
  }
  order <- union(if (!sheet$first) names, node_names(joined))
  igraph::permute(joined, match(node_names(joined), order))
}
