#' Read a body with a pair of nodes in each row, as a list from `new_draft()`
#' @noRd
read_links <- function(body, columns, options, source) {
  check_snap_header(nrow(body$cells), source)
  ids <- id_table(body, columns, source)
  nodes <- identify_nodes(ids, ids$cells, options, source)
  if (is.null(options$na)) {
    lone <- list(isolated = TRUE)
    doubt_missing_codes(nodes$names, nodes$edges, nodes$missing, source, also = lone)
  }
  if (identical(options$format, "two_mode")) nodes <- separate_modes(nodes)
  nodes <- separate_networks(nodes, body$network)
  edges <- nodes$edges
  lone <- if (anyNA(edges)) which(is.na(edges[, 1]) | is.na(edges[, 2]))
  if (length(lone) > 0) {
    wide <- ncol(body$cells) > 2 && is.null(known_columns(body$headings))
    check_lone_ends(keep_rows(ids, lone), nodes$names, wide, options, source)
    edges <- edges[-lone, , drop = FALSE]
    body <- keep_rows(body, -lone)
  }
  linked <- marked_rows(body, columns, edges, options$linked, source)
  if (!is.null(linked)) edges <- edges[linked, , drop = FALSE]
  draft <- new_draft(
    length(nodes$names), edges, list(name = nodes$names), !identical(options$format, "two_mode"),
    network = nodes$network
  )
  # A line of sizes has the number of nodes, perhaps twice, and then the number of links.
  sizes <- body$number[body$top[body$top != blank_code]]
  stated <- length(sizes) %in% 1:3 && !anyNA(sizes) && sizes[[1]] >= draft$n &&
    (length(sizes) == 1 || nrow(body$cells) %in% (sizes[[length(sizes)]] * 1:2))
  if (stated) add_stated_nodes(draft, sizes[[1]], options, source) else draft
}

#' Read a body in which the first of `columns` names the others, as a list from `new_draft()`
#' @noRd
read_nominations <- function(body, columns, options, source) {
  ids <- id_table(body, columns, source)
  rows <- rep(seq_along(body$line), each = length(columns) - 1)
  named <- c(t(ids$cells[, -1, drop = FALSE]))
  if (!is.null(body$overflow) && is.null(options$columns)) {
    beyond <- match(body$overflow$line, body$line)
    rows <- c(rows, beyond[!is.na(beyond)])
    named <- c(named, body$overflow$codes[!is.na(beyond)])
  }
  nodes <- identify_nodes(ids, cbind(ids$cells[rows, 1], named), options, source)
  unnamed <- body$line[rows[is.na(nodes$edges[, 1]) & !is.na(nodes$edges[, 2])]]
  reason <- "{row_name(source, unnamed[[1]])} names neighbours, but no node."
  if (length(unnamed) > 0) abort_source(source, reason)
  if (is.null(options$na)) {
    doubt_missing_codes(nodes$names, nodes$edges, nodes$missing, source, survey = TRUE)
  }
  nodes <- separate_networks(nodes, body$network[rows])
  edges <- nodes$edges[!is.na(nodes$edges[, 2]), , drop = FALSE]
  new_draft(length(nodes$names), edges, list(name = nodes$names), TRUE, network = nodes$network)
}

#' Make an id in the first column another node than the same id in the second
#' @param nodes A list from `identify_nodes()`, which is returned amended.
#' @noRd
separate_modes <- function(nodes) {
  sides <- lapply(1:2, function(k) sort(unique(nodes$edges[, k])))
  if (any(sides[[1]] %in% sides[[2]])) {
    nodes$names <- two_mode_names(nodes$names[sides[[1]]], nodes$names[sides[[2]]])
    nodes$number <- rep(NA_real_, length(nodes$names))
    nodes$edges[, 1] <- match(nodes$edges[, 1], sides[[1]])
    nodes$edges[, 2] <- match(nodes$edges[, 2], sides[[2]]) + length(sides[[1]])
  }
  nodes
}

#' Refuse a cut-off file of the Stanford collection, whose comment counts its `rows`
#' @noRd
check_snap_header <- function(rows, source) {
  opening <- text_opening(source$text %||% "", 5000)
  stated <- regmatches(opening, regexec("#\\s*Nodes:\\s*\\d+\\s+Edges:\\s*(\\d+)", opening))[[1]][2]
  if (isTRUE(rows < as.double(stated))) check_count(rows, as.double(stated), "links", source)
}

#' Refuse rows with one end, unless the user allows them and they are no links that failed to split
#' @param lone A table of those rows, with the two columns of ends.
#' @param names A character vector of all nodes.
#' @param wide A flag: could further columns name neighbours?
#' @noRd
check_lone_ends <- function(lone, names, wide, options, source) {
  ends <- cell_text(lone, lone$cells)
  cell <- paste0(ends[, 1], ends[, 2])
  halves <- strsplit(cell, "\\s*[,;:|\t]\\s*|(?<=\\d) +(?=\\d+$)", perl = TRUE)
  at <- Position(function(x) length(x) > 1 && (any(x %in% names) || all(names %in% cell)), halves)
  reason <- "{first_row(keep_rows(lone, at), source)} may hold both ends of a link in one cell."
  if (!is.na(at)) abort_source(source, reason, "Split it in two.")
  first <- if (is.null(source$text)) replace(ends[1, ], ends[1, ] == "", NA) else ends[1, ]
  reason <- "{row_name(source, lone$line[[1]])} has a missing end: {.val {first}}."
  if (!isTRUE(options$isolated)) {
    abort_source(source, reason, c(
      if (all(nzchar(ends[1, ]))) offer(source, na = character()),
      if (anyNA(first)) "If a node is called \"NA\", read its file with {.fn read_network}.",
      offer(source, skip = if (lone$line[[1]] == 1 && !is.null(source$text)) 1),
      offer(source, format = if (wide) "adjlist", isolated = TRUE), "Otherwise mend or remove it."
    ))
  }
}
