# Methods that are registered when vctrs, pillar or dplyr is loaded.

# To vctrs, a column of sets is a data frame in which each row holds its own game. So it can slice
# and join such columns with no further help.

#' @exportS3Method vctrs::vec_proxy
vec_proxy.bestshot_sets <- function(x, ...) {
  parts <- split_parts(x)
  games <- as.list(attr(x, "games"))
  new_data_frame(c(parts, list(game = unname(games[match(parts$key, names(games))]))))
}

#' @exportS3Method vctrs::vec_restore
vec_restore.bestshot_sets <- function(x, to, ...) {
  first <- !duplicated(x$key) & !is.na(x$key)
  join_parts(x, stats::setNames(x$game[first], x$key[first]))
}

#' @exportS3Method vctrs::vec_proxy_equal
vec_proxy_equal.bestshot_sets <- function(x, ...) as.list(x)

#' @exportS3Method vctrs::vec_proxy_order
vec_proxy_order.bestshot_sets <- function(x, ...) vctrs::vec_proxy_order(as.list(x))

#' @exportS3Method vctrs::vec_ptype2 bestshot_sets.bestshot_sets
vec_ptype2.bestshot_sets.bestshot_sets <- function(x, y, ...) c.bestshot_sets(list())

#' @exportS3Method vctrs::vec_ptype2 bestshot_sets.list
vec_ptype2.bestshot_sets.list <- vec_ptype2.bestshot_sets.bestshot_sets

#' @exportS3Method vctrs::vec_ptype2 list.bestshot_sets
vec_ptype2.list.bestshot_sets <- vec_ptype2.bestshot_sets.bestshot_sets

#' @exportS3Method vctrs::vec_cast bestshot_sets.bestshot_sets
vec_cast.bestshot_sets.bestshot_sets <- function(x, to, ...) c.bestshot_sets(x)

#' @exportS3Method vctrs::vec_cast bestshot_sets.list
vec_cast.bestshot_sets.list <- vec_cast.bestshot_sets.bestshot_sets

#' @exportS3Method vctrs::vec_cast list.bestshot_sets
vec_cast.list.bestshot_sets <- function(x, to, ...) as.list(x)

#' @exportS3Method pillar::pillar_shaft
pillar_shaft.bestshot_sets <- function(x, ...) {
  pillar::new_pillar_shaft_simple(format(x), min_width = 12)
}

#' @exportS3Method vctrs::vec_ptype_abbr
vec_ptype_abbr.bestshot_sets <- function(x, ...) "sets"

#' Give a data frame that dplyr has made the classes of the result that it came from
#'
#' The sets need no help. But dplyr's grouped tables drop other classes, and with them `plot()`.
#' @param data,template Data frames.
#' @return `data`.
#' @noRd
keep_class <- function(data, template) {
  own <- grep("^bestshot_", class(template), value = TRUE)
  class(data) <- union(own, class(data))
  attr(data, "network") <- attr(template, "network")
  if (nrow(data) > nrow(template)) data <- forget_whole(data)
  upgrade_result(data)
}

#' @exportS3Method dplyr::dplyr_reconstruct
dplyr_reconstruct.bestshot_equilibria <- function(data, template) keep_class(NextMethod(), template)

#' @exportS3Method dplyr::dplyr_row_slice
dplyr_row_slice.bestshot_equilibria <- function(data, ...) keep_class(NextMethod(), data)

#' @exportS3Method dplyr::dplyr_col_modify
dplyr_col_modify.bestshot_equilibria <- dplyr_row_slice.bestshot_equilibria

#' @exportS3Method dplyr::group_by
group_by.bestshot_equilibria <- function(.data, ...) keep_class(NextMethod(), .data)

#' @exportS3Method dplyr::ungroup
ungroup.bestshot_equilibria <- function(x, ...) keep_class(NextMethod(), x)

#' @exportS3Method dplyr::dplyr_reconstruct
dplyr_reconstruct.bestshot_importance <- function(data, template) {
  if (nrow(data) > nrow(template)) forget_whole(NextMethod()) else NextMethod()
}

#' @exportS3Method dplyr::dplyr_reconstruct
dplyr_reconstruct.bestshot_anarchy <- dplyr_reconstruct.bestshot_importance
