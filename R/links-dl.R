#' igraph's reader rejects several matrices, level labels and half matrices.
#' @param source An environment from `open_source()`.
#' @return A list from `new_draft()`.
#' @noRd
read_dl <- function(source) {
  lines <- split_lines(replace_in(source_text(source), "(?m)^[ \\t]*[%#].*$", ""))
  top <- grep("(?i)\\bdata\\s*:", lines, perl = TRUE)[1]
  if (is.na(top)) abort_source(source, "It has no line {.code DATA:}.", cut_off_or_wrong)
  header <- dl_header(paste(lines[seq_len(top)], collapse = "\n"), source)
  lines[seq_len(top)] <- c(
    character(top - 1), sub("(?i).*\\bdata\\s*:", "", lines[[top]], perl = TRUE)
  )
  note_dropped(source, header$matrices - 1, "further relation")
  is_list <- grepl("^(edge|node)list|^(el|nl)[12]$", header$format)
  # A line with "!" ends the first relation of a list.
  if (is_list) lines <- lines[cumsum(grepl("^\\s*!\\s*$", lines, perl = TRUE)) == 0]
  words <- dl_words(lines, decimal_commas = !is_list && grepl("\\d \\d", lines[top + 1]))
  reader <- if (is_list) dl_list else if (is.na(header$rows)) dl_matrix else dl_two_mode_matrix
  reader(words, header, source)
}

#' Read the settings at the top of a UCINET DL file
#' @param text A string: all up to the data.
#' @return A list: `n`, `rows` (the nodes of the first kind, or `NA` if there is one kind),
#'   `matrices`, `format`, `diagonal`, `embedded`, `labels` and `column_labels`.
#' @noRd
dl_header <- function(text, source) {
  setting <- function(pattern, otherwise = NA_character_) {
    found <- regmatches(text, regexec(paste0("(?is)", pattern), text, perl = TRUE))[[1]]
    c(found[-1], otherwise)[[1]]
  }
  number <- function(name, otherwise = NA_character_) {
    setting(paste0("\\b", name, "[\\s=]+(\\d+)"), otherwise)
  }
  labels_after <- function(word, n) {
    listed <- setting(paste0(
      word, "\\blabels\\s*:(.*?)\\b(?:(?:(?:level|matrix|column|col|row) )?labels\\s*:|",
      "(?:(?:row|column|col) )?labels embedded|data\\s*:|format\\s*=)"
    ))
    if (!is.na(listed) && grepl("\\S", listed)) {
      words <- dl_words(listed, FALSE)
      check_count(length(words$codes), n, "labels", source)
      cell_text(words, words$codes)
    }
  }
  rows <- promised(number("n", number("nr")), 1, "nodes", source)
  columns <- if (is.na(number("nc"))) rows else promised(number("nc"), 1, "nodes", source)
  header <- list(
    n = rows, rows = NA, matrices = max(as_number(number("nm", "1")), 1),
    labels = labels_after("(?<!level |matrix |column |col )", rows),
    column_labels = labels_after("\\bcol(?:umn)? ", columns),
    format = tolower(setting("\\bformat[\\s=]+(\\w+)", "fullmatrix")),
    diagonal = is.na(setting("\\bdiagonal[\\s=]+(absent)")),
    embedded = !is.na(setting("\\b(embedded)"))
  )
  if (!is.na(number("nc")) && !grepl("1$|half|^[ul]h$", header$format) ||
    endsWith(header$format, "2")) {
    header[c("n", "rows")] <- list(rows + columns, rows)
  }
  header
}

#' Split lines of a DL file into words, at blanks and commas
#' @param lines A character vector.
#' @param decimal_commas A flag: do commas between digits belong to numbers?
#' @return A list from `split_fields()`.
#' @noRd
dl_words <- function(lines, decimal_commas) {
  comma <- paste0("\"[^\"\\n]*+\"(*SKIP)(*FAIL)|", if (decimal_commas) ",(?!\\d)" else ",")
  split_fields(
    replace_in(paste(lines, collapse = "\n"), comma, " "), quotes = TRUE, comments = "\r"
  )
}

#' Read the links of a DL file that holds a full or a half matrix
#' @param words A list from `split_fields()`.
#' @param header A list from `dl_header()`.
#' @noRd
dl_matrix <- function(words, header, source) {
  shapes <- c(
    fullmatrix = "full", fm = "full", upperhalf = "upper", uh = "upper", lowerhalf = "lower",
    lh = "lower"
  )
  shape <- shapes[header$format]
  n <- header$n
  if (is.na(shape) || header$embedded && (shape != "full" || !header$diagonal)) {
    abort_dl_layout(header, source)
  }
  if (shape == "full" && header$diagonal) {
    return(read_dl_entries(words, header, n, n, source))
  }
  each <- count_entries(n, shape, header$diagonal)
  check_count(length(words$codes), each * header$matrices, "entries", source)
  at <- seq_len(each)
  read_entries(
    words, words$codes[at], field_lines(words)[at], n, shape, header$diagonal, source, header$labels
  )
}

dl_two_mode_matrix <- function(words, header, source) {
  if (2 * header$rows == header$n && !header$diagonal) {
    return(dl_matrix(words, replace(header, "n", header$rows), source))
  }
  if (!header$format %in% c("fullmatrix", "fm") || !header$diagonal) abort_dl_layout(header, source)
  read_dl_entries(words, header, header$rows, header$n - header$rows, source)
}

abort_dl_layout <- function(header, source) {
  abort_source(
    source, "Its layout, {describe(header$format)}, is not supported.",
    "Save it as a full matrix or an edge list."
  )
}

#' A full matrix goes by its labels, like any other.
#' @param rows,columns Whole numbers.
#' @noRd
read_dl_entries <- function(words, header, rows, columns, source) {
  each <- rows * columns + (rows + columns) * header$embedded
  check_count(length(words$codes), each * header$matrices, "entries", source)
  at <- seq_len(each)
  labels <- list(header$labels, header$column_labels)
  if (header$embedded) {
    beside <- at > columns & (at - columns - 1) %% (columns + 1) == 0
    labels <- lapply(
      list(at[beside], seq_len(columns)), function(k) cell_text(words, words$codes[k])
    )
    at <- at[at > columns & !beside]
  }
  values <- entry_fields(words, words$codes[at], field_lines(words)[at], source)
  x <- matrix(values, rows, columns, byrow = TRUE, dimnames = labels)
  apart <- all(lengths(dimnames(x)) > 0, length(dimnames(x)) > 0, !colnames(x) %in% rownames(x))
  two_modes <- rows != columns || !is.na(header$rows) && apart
  # Labels that are spelled differently on the two sides stand for the same nodes, in order.
  if (!two_modes && length(setdiff(rownames(x), colnames(x))) > 0) colnames(x) <- NULL
  draft <- read_matrix(x, list(format = if (two_modes) "two_mode", linked = source$linked), source)
  source$format <- "dl"
  draft
}

dl_list <- function(words, header, source) {
  is_edges <- startsWith(header$format, "e")
  mentioned <- if (is_edges) pmin(words$width, 2) else words$width
  others <- mentioned - 1
  if (is_edges) others[words$number[field_at(words, 3L)] %in% 0] <- 0
  at <- sequence(mentioned, words$start + 1)
  line <- rep(words$line, mentioned)
  nodes <- function(part, n, labels) {
    codes <- words$codes[at[part]]
    if (!header$embedded) {
      return(list(ids = node_fields(words, codes, line[part], n, source), names = labels))
    }
    names <- union(labels, cell_text(words, unique(codes)))
    check_count(length(names), n, "nodes", source)
    list(ids = match(cell_text(words, codes), names), names = names)
  }
  node <- numeric(length(words$codes))
  two_modes <- !is.na(header$rows) && !endsWith(header$format, "list")
  second <- two_modes & sequence(mentioned) > 1
  rows <- if (is.na(header$rows)) header$n else header$rows
  first <- nodes(!second, rows, header$labels)
  node[at[!second]] <- first$ids
  names <- first$names
  if (two_modes) {
    other <- nodes(second, header$n - rows, header$column_labels)
    node[at[second]] <- other$ids + rows
    names <- two_mode_names(first$names, other$names, rows, header$n - rows)
  }
  ends <- cbind(rep(node[words$start + 1], others), node[sequence(others, words$start + 2)])
  n <- if (two_modes) header$n else rows
  new_draft(n, ends, list(name = names), !two_modes, rows = "pairs")
}
