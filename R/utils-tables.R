new_data_frame <- function(columns, class = NULL) {
  rows <- .set_row_names(length(columns[[1]]))
  structure(columns, class = c(class, "data.frame"), row.names = rows)
}

#' Put tables one below the other, with `NA` where one lacks a column
#' @param tables A list of data frames, or of named lists of columns.
#' @return A named list of columns.
#' @noRd
stack_columns <- function(tables) {
  tables <- unname(lapply(tables, as.list))
  if (length(tables) == 1) {
    return(tables[[1]])
  }
  rows <- vapply(tables, function(table) length(table[[1]]), 0L)
  headings <- unique(unlist(lapply(tables[order(-lengths(tables))], names)))
  lapply(stats::setNames(nm = headings), function(heading) {
    parts <- lapply(tables, `[[`, heading)
    absent <- vapply(parts, is.null, NA)
    model <- parts[[which.min(absent)]]
    parts[absent] <- lapply(rows[absent], function(count) model[rep(NA_integer_, count)])
    # Factors, dates and the like can be joined only with their own kind.
    if (length(unique(lapply(parts, oldClass))) > 1 && !is.list(model)) {
      parts <- lapply(parts, as.character)
    }
    do.call(c, parts)
  })
}

#' Group the rows that agree in some columns, where `NA` agrees with `NA`
#' @param columns A list of vectors of one length.
#' @return An integer vector: for each row, the first row of its group.
#' @noRd
row_groups <- function(columns) {
  keys <- do.call(paste, lapply(unname(columns), function(column) match(column, column)))
  match(keys, keys)
}
