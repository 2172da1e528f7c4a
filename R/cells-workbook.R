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
  read <- function(which, rows = NA) {
    columns <- or_abort_source(source = source, remedy = remedy, readxl::read_excel(
      file, which, readxl::cell_limits(c(1, 1), c(rows, NA)),
      col_names = FALSE, col_types = "text", progress = FALSE, .name_repair = "minimal"
    ))
    sheet_table(as.list(columns))
  }
  charts <- seq_along(names) %in% chart_sheets(file)
  roles <- if (length(names) > 1) {
    vapply(seq_along(names), function(k) {
      if (charts[[k]]) "chart" else sheet_role(names[[k]], read(k, most_titles))
    }, "")
  }
  links <- sheet %||% choose_link_sheet(roles, names, source)
  if (is.character(links) && links %in% names) links <- match(links, names)
  if (isTRUE(charts[links])) abort_source(source, "The sheet {.val {names[[links]]}} is a chart.")
  table <- read(links) %||% abort_source(source, "It holds no data.")
  nodes <- setdiff(which(roles == "nodes"), links)[1]
  if (!is.na(nodes)) {
    source$node_sheet <- list(table = read(nodes), first = nodes < links, wanted = is.null(sheet))
  }
  note_dropped(source, length(names) - 1 - (!is.na(nodes) && is.null(sheet)), "other sheet")
  table
}

#' Find the sheets of a workbook that hold a chart and no cells. readxl lists them, but reads none.
#' @param file A string: its path.
#' @return An integer vector of positions.
#' @noRd
chart_sheets <- function(file) {
  parts <- c("xl/workbook.xml", "xl/_rels/workbook.xml.rels")
  held <- tryCatch(utils::unzip(file, list = TRUE), error = function(error) NULL)
  if (!all(parts %in% held$Name) || !any(grepl("^xl/(chart|dialog|macro)sheets/", held$Name))) {
    return(integer())
  }
  tags <- function(part, name) {
    connection <- unz(file, part, "rb")
    on.exit(close(connection))
    text <- rawToChar(readBin(connection, raw(), min(held$Length[held$Name == part], 1e7)))
    pattern <- paste0("<(\\w+:)?", name, "\\s(\"[^\"]*\"|[^>])*>")
    regmatches(text, gregexpr(pattern, text, perl = TRUE, useBytes = TRUE))[[1]]
  }
  id <- function(tags) sub("(?is).*[\\s:]id=[\"']([^\"']*).*", "\\1", tags, perl = TRUE)
  relations <- tags(parts[[2]], "Relationship")
  charts <- id(relations)[grepl("/(chart|dialog|xlMacro)sheet[\"']", relations)]
  which(id(tags(parts[[1]], "sheet")) %in% charts)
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
  first <- match(TRUE, roles != "chart", nomatch = 1)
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
  file <- local_copy(source$bytes)
  if (!is_installed("foreign") || starts_with(source$bytes, 0x3c)) {
    require_package("haven", "This Stata file")
  }
  if (is_installed("haven")) {
    return(or_abort_source(haven::read_dta(file), source))
  }
  x <- or_abort_source(foreign::read.dta(file, convert.factors = FALSE), source)
  labels <- attr(x, "label.table")[attr(x, "val.labels")]
  for (k in which(lengths(labels) > 0)) attr(x[[k]], "labels") <- labels[[k]]
  x
}
