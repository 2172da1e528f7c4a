# A file of places, pairs or distances becomes the data frame that a careful user would have read
# from it. What that data frame holds is then decided as for any other.

#' Read the file that an input names
#' @param input A list as from `open_places()`, in which `x` is a path.
#' @return The same, with a data frame or an sf layer as `x`, and the file as its `source`.
#' @noRd
read_places <- function(input) {
  file <- input$x
  if (grepl("[.](shp|gpkg|(geo)?json|km[lz]|fgb|gdb)$", file, ignore.case = TRUE)) {
    input$source$name <- basename(file)
    input$source$title <- describe(basename(file))
    input$x <- read_layer_file(file, input)
    return(input)
  }
  input$source <- source <- open_source(file, input$arg, input$encoding)
  table <- read_table_file(source)
  if (any(vapply(input[c("id", "coords", "pairs")], is.numeric, NA))) {
    table <- restore_empty_columns(table)
  }
  body <- place_rows(table, input)
  headings <- body$headings %||% paste0("V", seq_len(ncol(body$cells)))
  numbers <- number_columns(headings, body, settle_choices(input, headings))
  x <- new_data_frame(stats::setNames(type_columns(body, headings, numbers, source), headings))
  attr(x, "spelling") <- function(column) {
    per_distinct(body$cells[, column], function(codes) tidy_ids(cell_text(body, codes)))
  }
  input$x <- x
  input
}

#' Take the rows below a file's titles and header, by the rules that tables of links follow
#' @param table A list from `new_table()`.
#' @return A list from `table_body()`.
#' @noRd
place_rows <- function(table, input) {
  if (ncol(table$cells) < 2) abort_source(input$source, "It has only one column.")
  if (is.null(table$header)) table <- drop_stuck_comments(table, input$source)
  declared <- if (!"coords" %in% input$inherited) input$coords %||% input$pairs
  top <- seq_len(min(length(table$line), most_titles))
  headed <- !is.null(Find(function(row) has_known_headings(table, row, declared), top))
  if (is.character(declared) && !headed) declared <- NULL
  if (headed || !is.null(declared) || input$arg != "x") {
    # Some columns must hold numbers, so a header has none.
    worded <- function(table, ...) !any(is_number(row_text(table, 1)))
    return(table_body(table, list(columns = declared), input$source, worded))
  }
  table$values <- entry_values(table)
  titles <- if (is.null(table$header)) matrix_titles(table) else 0
  note_dropped(input$source, titles, "title line")
  labelled <- function(table, ...) {
    top <- table$cells[1, seq_len(row_widths(table$cells[1, , drop = FALSE]))]
    has_labels_above(table, top, oblong = FALSE) || is.na(table$values[top[1]]) &&
      !anyNA(table$values[table$cells[-1, 1]])
  }
  table_body(skip_rows(table, titles), list(skip = 0), input$source, labelled)
}

#' Find the columns that must hold numbers, if the headings or the arguments show them
#' @param headings A character vector.
#' @param body A list from `new_table()`: the rows below them.
#' @return A list: `columns` (integer positions, perhaps none) and `earth` (a flag: are they
#'   degrees?).
#' @noRd
number_columns <- function(headings, body, input) {
  none <- list(columns = integer(), earth = FALSE)
  # The headings of a matrix name places, which may be called Long Beach.
  if (length(body$line) == length(headings) - 1 &&
    all(cell_text(body, body$cells[, 1]) %in% headings)) {
    return(none)
  }
  if (is.null(input$pairs) && (!is.null(input$coords) || !names_pairs(headings))) {
    return(tryCatch(choose_coordinates(headings, input), bestshot_error = function(error) none))
  }
  distance <- input$pairs[3] %||% distance_columns(headings)
  if (is.character(distance)) distance <- match_headings(distance, headings)
  list(columns = intersect(distance, seq_along(headings)), earth = FALSE)
}

#' Turn the cells of a file into columns of flags, numbers or text
#'
#' A file has one decimal mark. So a column that could have either, such as one with `1,250`, is
#' read as the other columns show, and stays text if they do not show it.
#' @param body A list from `new_table()`.
#' @param numbers A list from `number_columns()`.
#' @return A list of logical, double and character vectors. Codes such as 01001 stay text.
#' @noRd
type_columns <- function(body, headings, numbers, source) {
  cells <- survey_cells(body)
  columns <- lapply(seq_along(headings), function(k) {
    survey_column(body$cells[, k], cells, k %in% numbers$columns, numbers$earth)
  })
  marks <- lapply(columns, `[[`, "marks")
  usual <- unique(unlist(marks[lengths(marks) == 1]))
  lapply(seq_along(columns), function(k) {
    codes <- body$cells[, k]
    mark <- marks[[k]]
    if (length(mark) == 2) {
      shown <- columns[[k]]$shown
      mark <- if (length(usual) == 1) usual else if (!"," %in% shown) "."
      if (length(usual) == 0 && identical(shown, ".") && k %in% numbers$columns) {
        doubt_decimals(headings[[k]], cell_text(body, unique(codes)), body[["sep"]], source)
      }
    }
    if (length(mark) == 1) {
      cells$values[[mark]][codes]
    } else {
      per_distinct(codes, function(distinct) flags_or_text(cell_text(body, distinct)))
    }
  })
}

#' Refuse points that may mark decimals, where there is a sign that they separate thousands
#'
#' One sign is a semicolon between the fields. The other is `900` beside `1.250`, since a program
#' that writes no decimals for the first would write no final zero for the second.
#' @param heading A string.
#' @param text A character vector of its cells, in which three digits follow every point.
#' @param sep The file's separator, or `NULL`.
#' @noRd
doubt_decimals <- function(heading, text, sep, source) {
  pointed <- grep(".", text, fixed = TRUE, value = TRUE)
  if (identical(sep, ";") || any(grepl("^[1-9][0-9]*$", text)) && any(endsWith(pointed, "0"))) {
    abort_unclear(
      source, "The point in {describe(pointed[[1]])} under {describe(heading)} could mark decimals
      or thousands.", remedy = "Read the file yourself, and give the data frame."
    )
  }
}

#' Read each distinct cell of a file as a number, once with each decimal mark
#' @return A list of vectors with an element per code. `values` and `shows` are lists by mark: the
#'   numbers, and whether the mark occurs. The flags `missing` and `coded` mark the words for a
#'   missing number, and codes that begin with a zero.
#' @noRd
survey_cells <- function(body) {
  text <- body$text
  spelled <- !is.na(text)
  occurs <- function(pattern) grepl(pattern, text, perl = TRUE, useBytes = TRUE)
  shows <- list("." = occurs("[.]"), "," = occurs(","))
  list(
    values = lapply(c("." = ".", "," = ","), function(mark) {
      replace(body$number, spelled, text_numbers(text[spelled], mark))
    }),
    shows = shows, missing = spelled & is_missing_word(text),
    coded = occurs("^0([0-9]+|[0-9]{3,}[.][0-9]+)$")
  )
}

#' Find out whether a column holds numbers, and with which decimal mark
#' @param codes An integer vector: its cells.
#' @param cells A list from `survey_cells()`.
#' @param measured,earth Flags: must it hold numbers, and are those degrees?
#' @return A list of two character vectors: the decimal `marks` that fit all its cells, and those
#'   that are `shown` in them.
#' @noRd
survey_column <- function(codes, cells, measured, earth) {
  given <- codes[!cells$missing[codes]]
  marks <- names(Filter(function(values) !anyNA(values[given]), cells$values))
  shown <- names(Filter(function(shows) any(shows[given]), cells$shows))
  if (!measured && any(cells$coded[given])) marks <- character()
  if (measured && earth && length(shown) == 1) marks <- intersect(marks, shown)
  list(marks = marks, shown = shown)
}

#' Put back the empty columns of a file, so that positions count as they do in the file
#' @noRd
restore_empty_columns <- function(table) {
  positions <- table[["positions"]]
  if (length(positions) > 0 && max(positions) > length(positions)) {
    cells <- matrix(blank_code, nrow(table$cells), max(positions))
    cells[, positions] <- table$cells
    table$cells <- cells
  }
  table
}
