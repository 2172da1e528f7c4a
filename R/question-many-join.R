# The answers for many networks become one data frame, and their warnings one of each kind.

#' Give one warning for all networks with no answer, and one for each kind that the others gave
#' @inheritParams take_rounds
#' @noRd
repeat_warnings <- function(tasks) {
  errors <- Filter(length, lapply(tasks, `[[`, "error"))
  if (length(errors) > 0) {
    warn_bestshot(unique(c("no_answer", vapply(errors, `[[`, "", "kind"))), c(
      "{list_networks(names(errors), 500)} {if (length(errors) == 1) 'has' else 'have'} no answer.",
      i = "The column {.field problem} says why."
    ))
  }
  warnings <- lapply(tasks, `[[`, "warnings")
  networks <- rep(names(tasks), lengths(warnings))
  warnings <- do.call(c, unname(warnings))
  kinds <- vapply(warnings, `[[`, "", "kind")
  for (kind in unique(kinds)) {
    first <- warnings[[match(kind, kinds)]] # nolint: object_usage_linter.
    named <- unique(networks[kinds == kind])
    warn_bestshot(kind, c(
      "{list_networks(named[[1]])}: {first$text}",
      i = if (length(named) > 1) "{list_networks(named[-1], 500)}: likewise."
    ))
  }
}

#' Put the networks' answers one below the other
#' @inheritParams take_rounds
#' @return A data frame that begins with the column `network`.
#' @noRd
join_answers <- function(tasks, question) {
  answers <- lapply(tasks, `[[`, "answer")
  has_sets <- "bestshot_equilibria" %in% question$class
  parts <- lapply(tasks, function(task) {
    task$answer %||% if (has_sets) {
      no_set <- list(size = NA_integer_, cost = NA_real_, contributors = list(NULL))
      new_result(no_set, task$game, question$class)
    } else {
      list(problem = NA)
    }
  })
  columns <- as.list(stack_networks(parts))
  problems <- unlist(lapply(tasks, function(task) task$error$text))
  columns$problem <- NULL
  if (length(problems) > 0) columns$problem <- unname(problems[columns$network])
  x <- new_data_frame(columns, question$class)
  if (has_sets) attr(x, "network") <- later_format_mark
  if (is.null(question$join)) x else question$join(x, Filter(Negate(is.null), answers))
}
