#' igraph's reader rejects empty sections, and allocates whatever the header claims.
#' @param source An environment from `open_source()`.
#' @return A list from `new_draft()`.
#' @noRd
read_pajek <- function(source) {
  fields <- split_fields(source_text(source), quotes = TRUE)
  starts <- which((startsWith(fields$text, "*") %in% TRUE)[field_at(fields, 1L)])
  kinds <- tolower(sub("^[*]([A-Za-z]*).*", "\\1", fields$text[field_at(fields, 1L)[starts]]))
  first <- match("vertices", kinds)
  if (is.na(first)) abort_source(source, "It has no line such as {.code *Vertices 10}.")
  ends <- c(starts[-1] - 1, length(fields$line))
  body <- function(k) field_rows(fields, seq_len(ends[[k]] - starts[[k]]) + starts[[k]])
  vertices <- body(first)
  sizes <- pajek_sizes(field_rows(fields, starts[[first]]), length(vertices$line), source)
  n <- sizes[[1]]

  # A project file goes on with partitions, vectors and other networks.
  later <- seq_along(kinds)[-seq_len(first)]
  is_links <- kinds[later] %in% c("edges", "arcs", "edgeslist", "arcslist", "matrix")
  sections <- later[cumsum(!is_links) == 0]
  note_dropped(source, length(later) - length(sections), "further section")
  if (length(sections) == 0) {
    abort_source(
      source, "It has no {.code *Edges}, {.code *Arcs} or {.code *Matrix}.", cut_off_or_wrong
    )
  }
  parts <- lapply(sections, function(k) pajek_links(body(k), kinds[[k]], sizes, source))
  # Arcs from one kind of node to the other have no reverse by their nature.
  arcs <- is.na(sizes[2]) && any(
    vapply(parts, function(part) part$arcs && nrow(part$edges) > 0, NA)
  )
  edges_of <- function(part) {
    if (arcs && !part$arcs) rbind(part$edges, part$edges[, 2:1]) else part$edges
  }
  names <- pajek_names(vertices, n, source)
  new_draft(n, do.call(rbind, lapply(parts, edges_of)), list(name = names), arcs)
}

#' Read the number of nodes in a Pajek file
#' @param header A list from `split_fields()`, with the row `*Vertices`.
#' @param listed A whole number: how many vertices are listed below it.
#' @return The number of nodes, and that of the first kind if there are two.
#' @noRd
pajek_sizes <- function(header, listed, source) {
  words <- field_words(header, 1)
  if (length(words) == 1 && listed > 0) {
    return(listed)
  }
  n <- promised(words[2], header$line, "nodes", source)
  c(n, if (isTRUE(as_number(words[3]) %in% seq_len(max(n - 1, 0)))) as_number(words[3]))
}

#' Read the links in one section of a Pajek file
#' @param fields A list from `split_fields()`.
#' @param kind A string: the section's name.
#' @param sizes Numbers from `pajek_sizes()`.
#' @return A list from `new_draft()`.
#' @noRd
pajek_links <- function(fields, kind, sizes, source) {
  n <- sizes[[1]]
  if (kind == "matrix") {
    codes <- all_fields(fields)
    if (length(sizes) == 1 || length(codes) == n * n) {
      return(read_entries(fields, codes, field_lines(fields), n, "full", TRUE, source))
    }
    return(read_two_mode_entries(fields, codes, field_lines(fields), sizes[[2]], n, source))
  }
  from <- node_at(fields, 1L, n, source)
  ends <- if (endsWith(kind, "list")) {
    named <- fields$width - 1L
    codes <- fields$codes[sequence(named, fields$start + 2L)]
    cbind(rep(from, named), node_fields(fields, codes, rep(fields$line, named), n, source))
  } else {
    cbind(from, node_at(fields, 2L, n, source))
  }
  new_draft(n, ends, arcs = startsWith(kind, "arcs"))
}

#' Read the names of the nodes in a Pajek file
#' @param fields A list from `split_fields()`: the rows that describe vertices.
#' @return A character vector, or `NULL` if no vertex has a label.
#' @noRd
pajek_names <- function(fields, n, source) {
  ids <- node_at(fields, 1L, n, source)
  labels <- cell_text(fields, field_at(fields, 2L))
  given <- !is.na(labels) & nzchar(labels)
  if (any(given)) replace(as.character(seq_len(n)), ids[given], labels[given])
}
