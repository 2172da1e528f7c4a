# A file of places, pairs or distances becomes the data frame that a careful user would have read
# from it. What that data frame holds is then decided as for any other.

# How many rows at the top of a file are searched for its header.
rows_above_header <- 30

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
  input$source <- source <- open_source(file, input$arg, NULL)
  table <- drop_notes(read_table_file(source), source)
  if (any(vapply(input[c("id", "coords", "pairs")], is.numeric, NA))) {
    table <- restore_empty_columns(table)
  }
  top <- find_place_header(table, input)
  note_dropped(source, top$titles, "title line")
  headings <- paste0("V", seq_len(ncol(table$cells)))
  body <- keep_rows(table, seq_along(table$line) > top$titles + top$header)
  if (top$header) {
    headings <- row_text(table, top$titles + 1)
    body <- drop_header_copies(body, table$cells[top$titles + 1, ], source)
  }
  numbers <- number_columns(headings, body, settle_choices(input, headings))
  if (top$header && rows_have_names(headings, body, numbers, source)) {
    headings <- c("", headings[-length(headings)])
    if (!is.numeric(input$coords %||% input$pairs)) numbers$columns <- numbers$columns + 1
  }
  x <- new_data_frame(stats::setNames(type_columns(body, headings, numbers, source), headings))
  attr(x, "spelling") <- function(column) {
    per_distinct(body$cells[, column], function(codes) tidy_ids(cell_text(body, codes)))
  }
  input$x <- x
  input
}

#' Drop the rows that hold nothing but one cell such as `#note`
#' @param table A list from `new_table()`.
#' @noRd
drop_notes <- function(table, source) {
  notes <- which(row_widths(table$cells) == 1)
  notes <- notes[grepl("^([#%]|//)", cell_text(table, table$cells[notes, 1]))]
  if (length(notes) %in% c(0, length(table$line))) {
    return(table)
  }
  note_dropped(source, length(notes), "comment line")
  keep_rows(table, -notes)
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

#' Drop the copies of the header that files have when they were joined end to end
#' @param header An integer vector of codes.
#' @noRd
drop_header_copies <- function(body, header, source) {
  copies <- seq_along(body$line)
  for (k in seq_along(header)) copies <- copies[body$cells[copies, k] == header[[k]]]
  note_dropped(source, length(copies), "repeated header")
  if (length(copies) > 0) keep_rows(body, -copies) else body
}

#' Find where the rows of a file begin
#' @param input A list from `open_places()`.
#' @return A list: `titles` (a whole number of rows) and `header` (a flag: does one follow them?).
#' @noRd
find_place_header <- function(table, input) {
  top <- lapply(seq_len(min(length(table$line), rows_above_header)), row_text, table = table)
  declared <- input$coords %||% input$pairs
  header <- if (is.numeric(declared)) NA else find_known_header(top, declared, input$inherited)
  if (!is.na(header)) {
    return(list(titles = header - 1, header = TRUE))
  }
  is_title <- function(text) sum(nzchar(text)) < 2 && !text[[1]] %in% c("0", "0.0", "NA")
  titles <- Position(Negate(is_title), top, nomatch = 1) - 1
  if (is.null(declared)) {
    return(find_matrix_header(table, top, titles, input$source))
  }
  first <- top[[titles + 1]]
  numbers <- if (is.numeric(declared)) intersect(input$coords %||% declared[3], seq_along(first))
  list(titles = titles, header = !any(is_entry(first[numbers %||% nzchar(first)])))
}

#' Find the row that has the headings which the user has given, or the usual ones
#' @param top A list of character vectors: the first rows.
#' @param declared A character vector of headings, or `NULL`.
#' @param inherited As for `open_places()`.
#' @return A whole number, or `NA`.
#' @noRd
find_known_header <- function(top, declared, inherited) {
  usual <- is.null(declared) || "coords" %in% inherited
  heads <- function(row) {
    words <- top[[row]][!is_number(top[[row]])]
    !is.null(declared) && !anyNA(match_headings(declared, top[[row]])) ||
      usual && length(words) > 1 && (length(coordinate_candidates(words)) > 0 || names_pairs(words))
  }
  # A title may use the same words as the header, but has no numbers right below it.
  above_numbers <- c(vapply(top[-1], function(text) any(is_number(text)), NA), TRUE)
  Find(heads, order(!above_numbers), nomatch = NA)
}

#' Find the header of a table with no known headings, which is most likely a matrix
#' @param titles A whole number of rows that are known to be titles.
#' @return A list as from `find_place_header()`.
#' @noRd
find_matrix_header <- function(table, top, titles, source) {
  worded <- vapply(top, function(text) {
    2 * sum(!is_entry(text[-1])) > sum(nzchar(text[-1]))
  }, NA) | seq_along(top) <= titles
  above <- match(FALSE, worded, nomatch = titles + 2) - 1
  if (above > titles) {
    return(list(titles = above - 1, header = TRUE))
  }
  # Any labels are numbers, so only the shape and the corner can show them.
  first <- top[[titles + 1]]
  side <- cell_text(table, table$cells[-seq_len(titles + 1), 1])
  numbers <- first[-1][nzchar(first[-1])]
  labels <- length(numbers) > 0 && !anyDuplicated(numbers)
  short <- !nzchar(first[[length(first)]]) && setequal(first[-length(first)], side)
  header <- labels && any(
    first[[1]] == "" && length(numbers) == length(first) - 1, short,
    length(side) == length(first) && all(nzchar(first)),
    !is_entry(first[[1]]) && (all(is_entry(side)) || setequal(numbers, side))
  )
  list(titles = titles, header = header || numbered_from_corner(first, side, source))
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
      if (identical(c(mark, shown), c(",", "."))) {
        doubt_thousands(headings[[k]], body$text[codes], source)
      } else if (length(usual) == 0 && identical(shown, ".") && k %in% numbers$columns) {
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
    shows = shows, missing = text %in% missing_numbers,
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

#' Read text as flags if it holds nothing else
#' @param text A character vector.
#' @return A logical vector, or `text`.
#' @noRd
flags_or_text <- function(text) {
  words <- c(true = TRUE, yes = TRUE, false = FALSE, no = FALSE)
  given <- !text %in% c("", "NA")
  if (!any(given) || !tolower(text[given][[1]]) %in% names(words)) {
    return(text)
  }
  flags <- unname(words[tolower(text)])
  if (anyNA(flags[given])) text else flags
}
