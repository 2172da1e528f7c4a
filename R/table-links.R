#' Read a table with a pair of nodes in each row
#'
#' @param body A list from `table_body()`.
#' @param columns Two integer positions.
#' @param options A list of `read_network()`'s arguments.
#' @return A list from `new_draft()`.
#' @noRd
read_links <- function(body, columns, options, source) {
  source$format <- "edgelist"
  check_snap_header(nrow(body$cells), source)
  nodes <- identify_nodes(body, body$cells[, columns, drop = FALSE], columns, options, source)
  packed <- unpack_cells(nodes)
  if (!is.null(packed)) {
    source$format <- "adjlist"
    return(packed)
  }
  edges <- nodes$edges
  lone <- if (anyNA(edges)) which(is.na(edges[, 1]) | is.na(edges[, 2])) else integer()
  if (length(lone) > 0) {
    check_lone_ends(body, columns, lone, nodes$names, isTRUE(options$isolated), source)
    edges <- edges[-lone, , drop = FALSE]
    body <- keep_rows(body, -lone)
  }
  if (is.null(options$na)) flag_missing_codes(nodes, FALSE, source)
  linked <- marked_rows(body, columns, edges, options$linked, source)
  if (!is.null(linked)) edges <- edges[linked, , drop = FALSE]
  draft <- new_draft(length(nodes$names), edges, list(name = nodes$names))
  if (is.null(body$stated)) draft else add_stated_nodes(draft, body$stated, options, source)
}

#' The files of the Stanford collection give their size in a comment. Some list each link twice.
#' @param rows A whole number.
#' @noRd
check_snap_header <- function(rows, source) {
  opening <- text_opening(source$text %||% "", 5000)
  stated <- regmatches(opening, regexec("#\\s*Nodes:\\s*\\d+\\s+Edges:\\s*(\\d+)", opening))[[1]][2]
  if (isTRUE(rows < as.double(stated))) check_count(rows, as.double(stated), "links", source)
}

#' A survey may put all of a node's answers in one cell, as in `Ann,"Bo; Cy"`.
#' @param nodes A list from `identify_nodes()`.
#' @return A list from `new_draft()`, or `NULL` if each cell names one node.
#' @noRd
unpack_cells <- function(nodes) {
  edges <- nodes$edges
  if (nrow(edges) > length(nodes$names) || anyNA(edges[, 1]) || anyDuplicated(edges[, 1])) {
    return(NULL)
  }
  egos <- nodes$names[edges[, 1]]
  cells <- replace(nodes$names[edges[, 2]], is.na(edges[, 2]), "")
  marks <- c("[,;|]", "[,;| ]")
  mark <- Find(function(x) any(grepl(x, cells)) && !any(grepl(x, egos)), marks, right = TRUE)
  if (is.null(mark)) {
    return(NULL)
  }
  pieces <- strsplit(gsub("^[[({]|[])}]$|'", "", cells), paste0("\\s*", mark, "+\\s*"))
  if (!isTRUE(mean(unlist(pieces[lengths(pieces) > 1]) %in% egos) > 0.5)) {
    return(NULL)
  }
  ends <- cbind(rep(egos, lengths(pieces)), unlist(pieces))
  ends <- ends[nzchar(ends[, 2]), , drop = FALSE]
  names <- union(egos, ends[, 2])
  new_draft(length(names), matrix(match(ends, names), ncol = 2), list(name = names))
}

#' A row with one end is a node with no further link only if the user says so, and only if it is no
#' link that was split wrongly.
#' @param lone An integer vector of rows.
#' @param names A character vector of all nodes.
#' @param isolated A flag.
#' @noRd
check_lone_ends <- function(body, columns, lone, names, isolated, source) {
  ends <- cell_text(body, body$cells[lone, columns, drop = FALSE])
  pieces <- strsplit(paste0(ends[, 1], ends[, 2]), "\\s*[-,;:|>/ \t]+\\s*")
  unsplit <- lengths(pieces) > 1 & (ends[, 1] == "" | ends[, 2] == "")
  if (length(lone) < nrow(body$cells) && any(unsplit)) {
    known <- rowsum(as.integer(unlist(pieces) %in% names), rep(seq_along(pieces), lengths(pieces)))
    unsplit[lengths(pieces) > 0] <- unsplit[lengths(pieces) > 0] & known > 0
    unsplit <- unsplit & grepl("[,;:|\t]|^[0-9]+ +[0-9]+", ends[, 1]) | unsplit & !isolated
  }
  if (any(unsplit)) {
    at <- which(unsplit)[[1]] # nolint: object_usage_linter.
    abort_source(
      source, "{row_name(source, body$line[[lone[[at]]]])} has one cell,
      {describe(shorten(paste0(ends[at, 1], ends[at, 2])))}, which may hold both ends of a link.",
      if (is.null(source$text)) "Split it in two." else "Mend the line, or give {.arg sep}."
    )
  }
  if (isolated) {
    return()
  }
  first <- if (is.null(source$text)) replace(ends[1, ], ends[1, ] == "", NA) else ends[1, ]
  abort_source(
    source, "{row_name(source, body$line[[lone[[1]]]])} has a missing end: {describe(first[[1]])}
    and {describe(first[[2]])}.",
    c(
      if (all(nzchar(ends[1, ]))) "If that is a node's name, set {.code na = character()}.",
      if (anyNA(first)) "If a node is called \"NA\", read its file with {.fn read_network}.",
      "If the row stands for a node with no link, set {.code isolated = TRUE}. Otherwise mend or
       remove it."
    )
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
    warn_source(
      source, "ids", "Its header counts {count_of(stated - draft$n, 'node')} that no link names.",
      "They are added as isolated nodes. To name them, give {.arg nodes}."
    )
  }
  new_draft(stated, matrix(match(given, all)[draft$edges], ncol = 2), list(name = all), draft$arcs)
}
