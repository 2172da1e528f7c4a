new_data_frame <- function(columns, class = NULL) {
  rows <- .set_row_names(length(columns[[1]]))
  structure(columns, class = c(class, "data.frame"), row.names = rows)
}
