#' The coordinates in a table of places
#'
#' @param x A data frame.
#' @param coords As users give it.
#' @return A list: `xy` (a double matrix, east and north), `earth` (a flag: degrees?) and `columns`
#'   (their two headings).
#' @noRd
table_places <- function(x, coords) {
  found <- if (is.null(coords)) coordinate_columns(names(x)) else chosen_coordinates(x, coords)
  if (is.null(found)) {
    abort_bestshot("argument", c(
      "{.arg x} has no columns {.field lon} and {.field lat}, nor {.field x} and {.field y}.",
      i = "Its columns are {.val {names(x)}}. Name two of them in {.arg coords}, east first."
    ))
  }
  ranges <- if (found$earth) c(longitude = 360, latitude = 90) else c(x = 1e150, y = 1e150)
  xy <- lapply(1:2, function(k) check_coordinate(x, found$columns[[k]], ranges[k]))
  if (nrow(x) > 3 && all(vapply(xy, ends_in_total, NA)) && has_total_label(x[nrow(x), ])) {
    abort_bestshot("argument", "Row {nrow(x)} of {.arg x} is a total, not a place: remove it.")
  }
  list(xy = cbind(xy[[1]], xy[[2]]), earth = found$earth, columns = names(x)[found$columns])
}

ends_in_total <- function(values) isTRUE(all.equal(2 * values[[length(values)]], sum(values)))
has_total_label <- function(row) any(grepl("total|sum", unlist(lapply(row, format)), TRUE))

#' @return A list as from `coordinate_columns()`.
#' @noRd
chosen_coordinates <- function(x, coords) {
  columns <- find_columns(x, coords, "coords", 2)
  # Such as "site_lat", or "LatDD".
  words <- heading_words(paste(names(coords), names(x)[columns]))
  east <- grep("(^| )(lon|long|longitude|lng)( |$)", words)
  north <- grep("(^| )(lat|latitude)( |$)", words)
  earth <- setequal(c(east, north), 1:2) && length(east) == 1 && length(north) == 1
  list(columns = if (earth) columns[c(east, north)] else columns, earth = earth)
}

#' @param wanted Headings or positions.
#' @param count How many there must be.
#' @return An integer vector.
#' @noRd
find_columns <- function(x, wanted, arg, count) {
  columns <- wanted
  if (is.character(wanted)) {
    columns <- match(wanted, names(x))
    columns[is.na(columns)] <- match(tolower(wanted), tolower(names(x)))[is.na(columns)]
  }
  if (!is.numeric(columns) || length(unique(columns)) != count || !all(columns %in% seq_along(x))) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be {count_of(count, 'column')} of {.arg x}, by heading or position.",
      i = "The headings are {.val {names(x)}}."
    ))
  }
  as.integer(unique(columns))
}

#' @param column An integer position.
#' @param range A named number: what the coordinate is called, and its largest size.
#' @return A double vector.
#' @noRd
check_coordinate <- function(x, column, range) {
  given <- x[[column]]
  values <- if (is.numeric(given)) as.double(given) else as_number(trimws(as.character(given)))
  wrong <- which(!is.finite(values) | abs(values) > range)
  if (length(wrong) > 0) {
    row <- wrong[[1]]
    abort_bestshot("argument", rows = wrong, c(
      "In row {as_labels(row)} of {.arg x}, {.field {names(x)[[column]]}} is
       {describe(as.vector(given[[row]]))}, which is no
       {if (range > 360) 'coordinate' else names(range)}.",
      i = if (length(wrong) > 1) "So it is in {count_of(length(wrong) - 1, 'more row')}.",
      i = if (is.finite(values[[row]])) "Are east and north swapped, or not in degrees?"
    ))
  }
  values
}

#' @param x A base matrix.
#' @return A data frame. Two columns with no headings are x and y.
#' @noRd
matrix_places <- function(x) {
  if (is.null(colnames(x)) && ncol(x) == 2) colnames(x) <- c("x", "y")
  labels <- rownames(x)
  frame <- as.data.frame(`rownames<-`(unclass(x), NULL), stringsAsFactors = FALSE)
  if (!is.null(labels) && !"name" %in% names(frame)) frame$name <- labels
  frame
}

#' @param x A data frame with no geometry.
#' @param id As users give it.
#' @return A named list of vertex attributes.
#' @noRd
place_attributes <- function(x, id) {
  columns <- lapply(
    as.list(x), function(column) if (is.factor(column)) as.character(column) else column
  )
  columns <- columns[vapply(columns, NCOL, 0) == 1 & nzchar(names(columns))]
  column <- if (is.null(id)) name_column(columns) else names(x)[[find_columns(x, id, "id", 1)]]
  names <- if (!is.null(column)) as_labels(columns[[column]]) else attr(x, "row.names")
  if (!is.null(column) && column == "name") columns$name <- NULL
  names(columns) <- make.unique(replace(names(columns), names(columns) == "name", "label"), "_")
  c(if (is.character(names)) list(name = replace(names, is.na(names), "")), columns)
}

#' @param columns A named list.
#' @return A string, or `NULL`.
#' @noRd
name_column <- function(columns) {
  known <- match(c("name", "id"), tolower(names(columns)))
  tells_apart <- function(x) is.character(x) && !anyDuplicated(x)
  column <- c(known[!is.na(known)], NA)[[1]]
  if (is.na(column)) column <- Position(tells_apart, columns)
  if (!is.na(column)) names(columns)[[column]]
}

#' @param file A string.
#' @param id,coords As users give them.
#' @return A data frame, a matrix of distances or an sf layer.
#' @noRd
read_places <- function(file, id, coords) {
  if (grepl("[.](shp|gpkg|geojson|kml|fgb)$", file, ignore.case = TRUE)) {
    require_package("sf", "A layer of places")
    return(or_abort_source(sf::st_read(file, quiet = TRUE), object_source("x")))
  }
  source <- open_source(file, "x", NULL)
  table <- read_table_file(source)
  wanted <- tolower(c(if (is.character(coords)) coords, if (is.character(id)) id))
  heads <- function(row) {
    text <- row_text(table, row)
    all(wanted %in% tolower(text)) && (!is.null(coords) || !is.null(coordinate_columns(text)))
  }
  header <- Position(heads, seq_len(min(nrow(table$cells), most_titles)))
  layout <- if (is.na(header)) find_matrix(table, NULL, source)
  if (!is.null(layout)) {
    table$number[[blank_code]] <- NA
    entries <- matrix_entries(table, layout, source)
    return(replace(entries, table$cells[layout$rows, layout$columns] == blank_code, NA))
  }
  if (is.na(header)) header <- 1
  headings <- row_text(table, header)
  headed <- !any(is_number(headings))
  rows <- seq_len(nrow(table$cells)) > header - !headed
  columns <- lapply(seq_along(headings), function(k) {
    place_column(table, table$cells[rows, k], headings[[k]], source)
  })
  new_data_frame(
    stats::setNames(columns, if (headed) headings else paste0("V", seq_along(columns)))
  )
}

#' @param codes An integer vector: one column's cells.
#' @param heading A string.
#' @return A logical, double or character vector. Codes such as 01001 stay text.
#' @noRd
place_column <- function(table, codes, heading, source) {
  distinct <- unique(codes)
  text <- cell_text(table, distinct)
  flags <- c(true = TRUE, yes = TRUE, false = FALSE, no = FALSE)[tolower(text)]
  values <- if (any(!is.na(flags)) && all(!is.na(flags) | text %in% c("", "NA"))) {
    unname(flags)
  } else if (any(grepl("^0[0-9]+$", text))) {
    text
  } else {
    as_attribute(text, heading, source)
  }
  values[match(codes, distinct)]
}
