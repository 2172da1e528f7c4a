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
  unlisted <- setdiff(names, ids)
  added <- setdiff(ids, names)
  if (length(unlisted) == length(names) && min(length(names), length(ids)) > 0) {
    abort_bestshot("argument", c(
      "No id in {.arg nodes} is a node of the network.",
      x = "It has {.val {utils::head(ids, 3)}}, where the links have
           {.val {utils::head(names, 3)}}.",
      i = "Spell the ids alike, and call their column {.field id}."
    ))
  }
  if (length(unlisted) > 0 && length(added) > 0) {
    warn_bestshot("unmatched", c(
      "{.arg nodes} adds {count_of(length(added), 'isolated node')}, such as
       {describe(added[[1]])}, but lacks {count_of(length(unlisted), 'node')} of the network, such
       as {describe(unlisted[[1]])}.",
      i = "If these are the same nodes, spell their ids alike."
    ))
  }
  if (anyDuplicated(names)) {
    abort_source(source, "Its nodes share names, so {.arg nodes} cannot be matched.")
  }

  all <- c(ids, unlisted)
  ends <- match(names, all)[igraph::as_edgelist(graph, names = FALSE)]
  joined <- new_graph(
    length(all), ends[seq_len(length(ends) / 2)], ends[-seq_len(length(ends) / 2)]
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
  cells <- cell_text(table, table$cells)
  titles <- Position(
    function(row) sum(nzchar(cells[row, ])) >= min(ncol(cells), 2), seq_len(nrow(cells)),
    nomatch = 1
  ) - 1
  if (any(cells[seq_len(titles), 1] %in% names)) titles <- 0
  cells <- cells[seq_len(nrow(cells)) > titles, , drop = FALSE]
  first <- cells[1, ]
  header <- !is.na(id_column(first, NA)) ||
    !first[[1]] %in% names && !any(is_number(first)) && ncol(cells) > 1
  if (!header && !first[[1]] %in% names && !is_number(first[[1]]) && ncol(cells) == 1) {
    abort_source(
      source, "Its first line, {describe(first)}, could be a header or a node.",
      "Head the column with {.val id}.", "ambiguous"
    )
  }
  headings <- if (header) {
    first
  } else {
    c("id", "cost", paste0("V", seq_along(first))[-(1:2)])[seq_along(first)]
  }
  columns <- lapply(seq_along(first), function(k) cells[seq_len(nrow(cells)) > header, k])
  names(columns) <- headings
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
  given <- x[!x %in% c("", "NA")]
  marks <- decimal_marks(given)
  readings <- lapply(marks, text_numbers, text = given)
  if (length(unique(readings)) > 1 && any(grepl(",", given, fixed = TRUE))) {
    odd <- given[readings[[1]] != readings[[2]]][[1]] # nolint: object_usage_linter.
    abort_source(
      source, "In the column {describe(heading)}, the mark in {describe(odd)} could set off decimals
      or thousands.", "Read the table yourself, and give {.arg nodes} a data frame.", "ambiguous"
    )
  }
  if (length(marks) > 0) {
    return(text_numbers(x, marks[[1]]))
  }
  if (all(is_number(given))) as_number(x) else x
}

#' Return an igraph object with the nodes of the workbook's sheet added, if they are its nodes
#' @noRd
add_node_sheet <- function(graph, source) {
  sheet <- source$node_sheet
  names <- node_names(graph) %||% as_labels(seq_len(igraph::vcount(graph)))
  if (!any(names %in% tidy_ids(cell_text(sheet$table, distinct_codes(sheet$table$cells))))) {
    return(graph)
  }
  joined <- tryCatch(
    add_node_table(graph, node_frame(sheet$table, names, source), source),
    bestshot_error = function(error) if (sheet$first && sheet$wanted) stop(error) else error
  )
  lacking <- if (igraph::is_igraph(joined)) igraph::vcount(joined) - length(names) else NA
  if (is.na(lacking) || !sheet$wanted) {
    if (!isTRUE(lacking == 0)) {
      warn_source(
        source, "unmatched", "Another sheet lists nodes. Those that have no link are left out.",
        "To add them, read that sheet and give it as {.arg nodes}."
      )
    }
    return(graph)
  }
  if (sheet$first) {
    return(joined)
  }
  igraph::permute(joined, match(node_names(joined), union(names, node_names(joined))))
}
