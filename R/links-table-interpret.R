# The interpreter of tables, whose rules help("bestshot-tables") states. A function called doubt_*()
# can only refuse. It never chooses a reading, and the matching argument silences it.
#
# Throughout these files, `table` is a list from `new_table()` and `body` one from `table_body()`.
# `options` is a list of `read_network()`'s arguments, and `source` is described in
# cells-source.R. Rows and columns are integer positions, and a function that is described by a
# question returns a flag.

#' Decide what a table is, and read it as that into a list from `new_draft()`
#' @noRd
interpret_table <- function(table, options, source) {
  if (isTRUE(table$listed)) options$format <- options$format %||% "adjlist"
  # The files of the KONECT collection declare two modes in their first comment.
  bipartite <- grepl("(?i)\\A\\s*%+ *bip\\b", text_opening(source$text %||% "", 100), perl = TRUE)
  if (bipartite && all(options$format == "two_mode")) {
    options[c("format", "columns")] <- list("two_mode", options$columns %||% 1:2)
  }
  if (is.null(table$header)) table <- drop_stuck_comments(table, source)
  layout <- if (!wants_rows(options)) find_matrix(table, options, source)
  if (!is.null(layout)) {
    return(read_matrix(matrix_entries(layout, source), options, source))
  }
  if (ncol(table$cells) < 2) table$cells <- cbind(table$cells, blank_code)
  body <- table_body(table, options, source)
  body <- unstack_body(body, options, source)
  columns <- choose_columns(body, options, source)
  further <- setdiff(seq_len(max(row_widths(body$cells))), c(columns, body$stack))
  note_dropped(source, length(further), "further column")
  packed <- split_packed_cells(body, columns, options$format)
  listed <- any(options$format == "adjlist", length(columns) > 2, !is.null(packed))
  source$format <- if (listed) "adjlist" else "edgelist"
  read <- if (listed) read_nominations else read_links
  draft <- read(packed %||% body, if (is.null(packed)) columns else 1:2, options, source)
  headings <- body$headings[columns]
  if (length(headings) > 1 && all(nzchar(headings))) {
    source$ends <- c(headings[[1]], if (length(headings) > 2) "each one named" else headings[[2]])
  }
  draft$rows <- if (are_nominations(headings)) "nominations" else if (listed) "lists" else "pairs"
  draft
}

#' Do the headings of the columns of ids say that one person names others?
#' @noRd
are_nominations <- function(headings) {
  # One column headed `friend` may list each friendship once, but `friend1` and `friend2` rank them.
  ranked <- if (length(headings) > 2) "|friend|contact|buddy"
  words <- paste0("alter|nom|choice|advi[sc]|pick", ranked)
  named <- is_headed(headings, "nomination") & grepl(words, plain_headings(headings))
  length(headings) > 1 && !named[[1]] && (is_headed(headings[[1]], "ego") || any(named))
}

wants_rows <- function(options) {
  isTRUE(options$format %in% c("edgelist", "adjlist")) || !is.null(options$columns) ||
    is.character(options$by) || !is.null(options$linked) && !isFALSE(options$linked)
}
