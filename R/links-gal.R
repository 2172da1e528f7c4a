#' Whether text opens as a GAL file does: a count, then pairs of lines that give a node's number of
#' neighbours and list as many
#' @param opening A string.
#' @noRd
looks_like_gal <- function(opening) {
  words <- strsplit(trimws(utils::head(split_lines(opening), 9)), "\\s+")
  top <- unlist(words[1])
  counts <- vapply(
    words[seq_along(words) %% 2 == 0], function(x) if (length(x) == 2) x[[2]] else "", ""
  )
  listed <- lengths(words[-1])[seq_along(words[-1]) %% 2 == 0]
  (length(top) == 1 && is_number(top) || length(top) == 4 && top[[1]] == "0") &&
    length(listed) > 1 && identical(counts[seq_along(listed)], as.character(listed))
}

#' Read a GAL file, which lists the neighbours of each node
#' @param source An environment from `open_source()`.
#' @return A list from `new_draft()`.
#' @noRd
read_gal <- function(source) {
  fields <- split_fields(source_text(source), quotes = TRUE)
  if (length(fields$line) == 0) abort_source(source, "It holds no data.")
  top <- match(TRUE, !is.na(fields$number[field_at(fields, 1L)]), 1)
  header <- field_words(fields, top)
  n <- promised(header[min(length(header), 2)], fields$line[[top]], "nodes", source)
  fields <- field_rows(fields, -seq_len(top))
  codes <- all_fields(fields)
  text <- per_distinct(codes, function(x) tidy_ids(cell_text(fields, x)))
  line <- field_lines(fields)
  count <- fields$number[codes]

  # Each record is an id, a count and that many neighbours.
  start <- numeric(min(n, length(text)))
  found <- 0
  at <- 1
  while (at < length(text) && found < n) {
    if (!isTRUE(count[[at + 1]] >= 0 && count[[at + 1]] %% 1 == 0)) {
      check_fields(FALSE, text[[at + 1]], line[[at + 1]], "a number of neighbours", source)
    }
    start[[found <- found + 1]] <- at
    at <- at + 2 + count[[at + 1]]
  }
  check_count(found + sign(length(text) + 1 - at) * (found == n), n, "nodes", source)
  names <- text[start]
  listed <- sequence(count[start + 1], start + 2)
  to <- match(text[listed], names)
  wrong <- c(start[duplicated(names)], listed[is.na(to)])[1]
  if (!is.na(wrong)) {
    abort_source(
      source,
      "Line {line[[wrong]]} names {describe(text[[wrong]])}, which has no record or has two."
    )
  }
  new_draft(n, cbind(rep(seq_len(n), count[start + 1]), to), list(name = names), arcs = TRUE)
}

#' GeoDa's weights: a header that counts the nodes, then a pair and its distance on each line
#' @return A list from `new_draft()`.
#' @noRd
read_gwt <- function(source, options) {
  fields <- split_fields(source_text(source), quotes = TRUE)
  if (length(fields$line) == 0) abort_source(source, "It holds no data.")
  top <- match(TRUE, !is.na(fields$number[field_at(fields, 1L)]), 1)
  header <- field_words(fields, top)
  if (length(header) > 1 && header[[1]] != "0") {
    abort_source(source, "Its first line is not GeoDa's header, such as {.code 0 100 counties ID}.")
  }
  n <- promised(header[min(length(header), 2)], fields$line[[top]], "nodes", source)
  body <- field_rows(fields, -seq_len(top))
  entry_fields(body, field_at(body, 3L), body$line, source)
  ends <- cbind(field_at(body, 1L), field_at(body, 2L))
  nodes <- identify_nodes(body, ends, list(na = character(), spelling = "exact"), source)
  draft <- new_draft(length(nodes$names), nodes$edges, list(name = nodes$names), arcs = TRUE)
  add_stated_nodes(draft, n, options, source)
}

#' Tell whether a text begins as a GWT file does
#' @param opening A string.
#' @noRd
looks_like_gwt <- function(opening) {
  row <- "[^\\s,;]+ +[^\\s,;]+ +[-+.0-9eE]+ *(\n|\\z)"
  grepl(paste0("\\A\\s*0 +\\d+ +\\S*[^\\s\\d.]\\S* +[^\\s\\d]\\S* *\n", row), opening, perl = TRUE)
}

#' Cytoscape's interactions: a node, the kind of its links, and the nodes at their other ends
#' @return A list from `new_draft()`.
#' @noRd
read_sif <- function(source) {
  table <- read_delimited(source, if (grepl("\t", source_text(source), fixed = TRUE)) "\t" else " ")
  wrong <- table$line[row_widths(table$cells) == 2]
  if (length(wrong) > 0) {
    abort_source(source, "Line {wrong[[1]]} has a kind of link, but no other end.")
  }
  table$cells <- cbind(table$cells, blank_code, blank_code)
  literal <- list(na = character(), spelling = "exact")
  draft <- read_nominations(table, seq_len(ncol(table$cells))[-2], literal, source)
  source$format <- "sif"
  replace(draft, "arcs", FALSE)
}
