#' A workbook's table of links, and its table of nodes if it has one
#'
#' The links are on the first sheet, unless that lists the nodes or holds only notes.
#' @param source An environment from `open_source()`.
#' @param sheet As users give it.
#' @return A list from `new_table()`. A sheet of nodes is left in `source$node_sheet`, as a list:
#'   `table`, and the flags `first` (does it come before the links?) and `wanted`.
#' @noRd
read_workbook <- function(source, sheet) {
  require_package("readxl", "A workbook")
  if (!is.null(sheet) && !rlang::is_string(sheet)) sheet <- check_whole(sheet, "sheet", 1, 1e6)
  file <- local_copy(source$bytes)
  remedy <- paste0(
    "It must be an Excel workbook", if (!is.null(sheet)) " that has this {.arg sheet}",
    ". Unpack a zip archive first."
  )
  names <- or_abort_source(readxl::excel_sheets(file), source, remedy)
  read <- function(which, rows = NA, types = "list") {
    or_abort_source(source = source, remedy = remedy, as.list(readxl::read_excel(
      file, which, readxl::cell_limits(c(1, 1), c(rows, NA)),
      col_names = FALSE, col_types = types, progress = FALSE, .name_repair = "minimal"
    )))
  }
  # Cell by cell is slower, so only a sheet that begins with some date or time is read in that way.
  read_sheet <- function(which, rows = NA) {
    timed <- is.na(rows) && any(vapply(do.call(c, unname(read(which, 200))), is.object, NA))
    sheet_table(if (timed) lapply(read(which), spell_cells) else read(which, rows, "text"))
  }
  states <- sheet_states(file, length(names))
  roles <- if (length(names) > 1) {
    vapply(seq_along(names), function(k) {
      if (states[[k]] == "visible") sheet_role(names[[k]], read_sheet(k, most_titles)) else "none"
    }, "")
  }
  links <- sheet %||% choose_link_sheet(roles, names, source)
  if (is.character(links) && links %in% names) links <- match(links, names)
  if (states[links] %in% "chart") abort_source(source, "The sheet {.val {sheet}} is a chart.")
  table <- read_sheet(links) %||% abort_source(source, "It holds no data.")
  if (length(names) > 1) source$sheet <- names[[links]]
  nodes <- setdiff(which(roles == "nodes"), links)[1]
  if (!is.na(nodes)) {
    source$node_sheet <- list(
      table = read_sheet(nodes), first = nodes < links, wanted = is.null(sheet)
    )
  }
  note_dropped(source, length(names) - 1 - (!is.na(nodes) && is.null(sheet)), "other sheet")
  table
}

#' Say of each sheet whether it is `"visible"`, `"hidden"` or a `"chart"`. readxl lists all alike.
#' @param file A string: the workbook's path.
#' @param count A whole number of sheets.
#' @noRd
sheet_states <- function(file, count) {
  parts <- c("xl/workbook.xml", "xl/_rels/workbook.xml.rels")
  held <- tryCatch(utils::unzip(file, list = TRUE)$Name, error = function(error) NULL)
  if (count == 1 || !all(parts %in% held)) {
    return(rep("visible", count))
  }
  require_package("xml2", "A workbook of several sheets")
  sheets <- xml_path(xml2::read_xml(unz(file, parts[[1]])), "sheets", "sheet")
  relations <- xml_path(xml2::read_xml(unz(file, parts[[2]])), "Relationship")
  cells <- relations[endsWith(xml2::xml_attr(relations, "Type"), "/worksheet")]
  states <- ifelse(xml2::xml_attr(sheets, "state") %in% c("visible", NA), "visible", "hidden")
  replace(states, !xml2::xml_attr(sheets, "id") %in% xml2::xml_attr(cells, "Id"), "chart")
}

#' Spell the cells of a column, with times of day and durations in minutes and dates as dates
#' @param cells A list from readxl, which gives a time as a moment near the year 1900 or 1904.
#' @return A character vector.
#' @noRd
spell_cells <- function(cells) {
  vapply(cells, function(cell) {
    if (!inherits(cell, "POSIXct")) {
      return(as_labels(cell))
    }
    minutes <- as.double(cell) / 60 - as.double(as.Date(c("1899-12-31", "1904-01-01"))) * 1440
    minutes <- minutes[minutes >= 0 & minutes < 31 * 1440]
    if (length(minutes) > 0) as_labels(round(minutes[[1]], 4)) else format(cell, tz = "UTC")
  }, "")
}

#' Write a raw vector to a temporary file
#' @return Its path. It is removed when the caller returns.
#' @noRd
local_copy <- function(bytes, env = parent.frame()) {
  file <- withr::local_tempfile(.local_envir = env)
  writeBin(bytes, file)
  file
}

#' Turn a sheet's `columns`, a list of character vectors, into a table
#' @return A list from `new_table()`, or `NULL` if all cells are empty.
#' @noRd
sheet_table <- function(columns) {
  coded <- encode_columns(unname(columns))
  cells <- matrix(c(integer(), unlist(coded$codes)), ncol = length(columns))
  rows <- which(rowSums(cells != blank_code) > 0)
  if (length(rows) > 0) {
    new_table(cells[rows, colSums(cells != blank_code) > 0, drop = FALSE], coded, rows)
  }
}

#' Tell from its name and its headings what a sheet holds
#' @param name A string: the sheet's name.
#' @param top A list from `new_table()` with its first rows, or `NULL`.
#' @return A string: `"links"`, `"nodes"`, `"notes"` or `"other"`.
#' @noRd
sheet_role <- function(name, top) {
  if (is.null(top)) {
    return("notes")
  }
  rows <- lapply(seq_along(top$line), row_text, table = top)
  header <- Find(function(row) sum(nzchar(row)) >= min(2, length(row)), rows) %||% rows[[1]]
  name <- plain_headings(name)
  # A matrix has its labels twice.
  square <- any(setdiff(header[-1], "") %in% cell_text(top, top$cells[, 1]))
  roles <- c(
    links = any(
      lengths(lapply(rows, function(x) endpoint_columns(x, TRUE) %||% family_columns(x)))
    ),
    links = grepl("^(edge|link|tie|arc|relation|connection)s?(list|table)?$", name),
    other = square,
    nodes = grepl("^(node|vertex|vertice|actor|people|attribute)s?(list|table|data)?$", name),
    nodes = !is.na(id_column(header, NA)) & !any(is_headed(header, "nomination")),
    notes = ncol(top$cells) < 2 | grepl("^(readme|notes?|about|info|codebook)$", name),
    other = TRUE
  )
  names(which(roles))[[1]]
}

#' Choose the sheet that holds the links
#' @param roles,names Character vectors with an element per sheet. `roles` is `NULL` for one sheet.
#' @return A whole number.
#' @noRd
choose_link_sheet <- function(roles, names, source) {
  first <- match(TRUE, roles != "none", nomatch = 1)
  if (!isTRUE(roles[first] %in% c("nodes", "notes"))) {
    return(first)
  }
  rivals <- which(roles == if (any(roles == "links")) "links" else "other")
  if (length(rivals) > 1) {
    abort_source(
      source, "The sheets {.val {names[rivals]}} could each hold the links.",
      if (source$arg == "file") "Name one in {.arg sheet}." else "Save that sheet alone.",
      "ambiguous"
    )
  }
  c(rivals, first)[[1]]
}

#' Read a Stata file
#' @param source An environment from `open_source()`.
#' @return A data frame, with value labels as haven gives them.
#' @noRd
read_stata <- function(source) {
  require_package("haven", "A Stata file")
  or_abort_source(haven::read_dta(source$bytes), source)
}
