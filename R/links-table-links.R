#' Read a body with a pair of nodes in each row, as a list from `new_draft()`
#' @noRd
read_links <- function(body, columns, options, source) {
  check_snap_header(nrow(body$cells), source)
  ids <- id_table(body, columns, source)
  nodes <- identify_nodes(ids, ids$cells, options, source)
  if (is.null(options$na)) doubt_missing_codes(nodes, FALSE, source)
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
  # A sparse matrix begins with its numbers of rows, columns and entries.
  sizes <- body$number[body$top]
  stated <- length(sizes) > 2 && isTRUE(sizes[[1]] == sizes[[2]] && sizes[[3]] == nrow(body$cells))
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
  if (is.null(options$na)) doubt_missing_codes(nodes, TRUE, source)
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
      offer(source, format = if (wide) "adjlist", isolated = TRUE), "Otherwise mend or remove it."
    ))
  }
}

#' Tell which rows are links, in a table that may also list pairs that are not
#' @param edges An integer matrix: each row's two nodes, from the columns `ends`.
#' @return A logical vector, or `NULL` if all rows are links.
#' @noRd
marked_rows <- function(body, ends, edges, linked, source) {
  if (isFALSE(linked) || is.null(linked) && (ncol(body$cells) == 2 || nrow(edges) == 0)) {
    return(NULL)
  }
  values <- entry_values(body)
  # Anything may stand beside a pair of a node with itself.
  proper <- edges[, 1] != edges[, 2]
  column <- if (is.null(linked)) {
    marks_column(keep_rows(body, proper), ends, edges, values, source)
  } else {
    named_columns(body, linked, "linked")
  }
  if (isFALSE(column)) {
    return(NULL)
  }
  marks <- values[body$cells[, column]]
  # Beside zeros, a gap may be an unknown answer. In a data frame it surely is.
  blank <- body$cells[, column] == blank_code
  gaps <- any(blank & proper) && 0 %in% marks[!blank]
  if (gaps && is.null(source$text)) marks[blank] <- NA
  if (gaps && is.null(linked)) note_guess(source, "An empty cell is taken for 0.", linked = column)
  unknown <- body$line[proper & is.na(marks)]
  reason <- "The column {column_name(body, column)} says which pairs are linked, but
    {tolower(row_name(source, unknown[[1]]))} has no 0 or 1 there. Put 0 where there is no link."
  if (length(unknown) > 0) abort_source(source, reason, offer(source, linked = FALSE))
  note_dropped(source, sum(marks %in% c(0, NA)), "unlinked pair")
  !marks %in% c(0, NA)
}

#' Find the column that says which pairs are linked, or return `FALSE`
#'
#' A column is `"binary"` (0 and perhaps 1), `"ticks"` (1 or nothing), `"counts"` (0 and other
#' numbers), `"values"` (several numbers, but no 0) or `"none"`.
#' @param values A double vector from `entry_values()`.
#' @noRd
marks_column <- function(body, ends, edges, values, source) {
  unknown <- c(blank_code, codes_of(body, missing_words))
  kind <- vapply(seq_len(ncol(body$cells)), function(column) {
    given <- if (!column %in% ends) values[setdiff(body$cells[, column], unknown)]
    names(which.max(c(
      binary = all(given %in% c(0, 1, NA), 0 %in% given, mean(is.na(given)) < 0.5),
      ticks = identical(unique(given), 1) && blank_code %in% body$cells[, column],
      counts = 0 %in% given, values = all(length(given) > 1, !is.na(given)), none = TRUE
    )))
  }, "")
  counted <- (body$headings %||% "") == "Freq" & kind %in% c("binary", "counts")
  headed <- which(is_headed(body$headings %||% "", "tie") & kind == "binary" | counted)
  if (length(headed) == 1) headed else guess_marks(body, kind, edges, source)
}
