#' @rdname bestshot-plots
#' @method autoplot bestshot_steps
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_steps)
autoplot.bestshot_steps <- function(object, layout = NULL, labels = NULL, ...) {
  check_result(object, c("step", "event", "cost"), "mechanism_steps()")
  networks <- network_rows(object)
  if (length(networks) > 1) {
    abort_bestshot("many", "{.arg x} has rows of several networks. Plot those of one.")
  }
  run <- attr(object, "runs")[[names(networks) %||% 1]]
  if (is.null(run)) abort_bestshot("argument", "{.arg x} no longer remembers its network.")
  events <- run$events[run$events$step %in% object$step, ]
  if (length(unique(events$step)) == 1) {
    return(plot_one_step(run, events, layout, labels))
  }
  verdicts <- which(!is.na(events$p_keep))
  plot_verdicts(data.frame(
    step = events$step[verdicts], proposed = events$cost[verdicts - 1],
    cost = events$cost[verdicts], keep = events$event[verdicts] == "keep"
  ))
}

#' @rdname bestshot-plots
#' @method autoplot bestshot_planner
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_planner)
autoplot.bestshot_planner <- function(object, ...) {
  history <- object$history
  if (NROW(history) == 0) abort_bestshot("argument", "The planner has taken no step yet.")
  history$proposed <- history$cost + ifelse(history$keep, 0, history$rise)
  plot_verdicts(history)
}

#' Draw the cost that each step proposed, and the cost that was kept
#' @param steps A data frame with `step`, `proposed`, `cost` and `keep`.
#' @noRd
plot_verdicts <- function(steps) {
  verdicts <- c("kept", "rejected")
  steps$verdict <- factor(verdicts[2 - steps$keep], verdicts)
  manual <- function(scale, values) scale("proposal", values = stats::setNames(values, verdicts))
  ggplot2::ggplot(steps, ggplot2::aes(.data$step, .data$cost)) +
    (if (nrow(steps) > 1) ggplot2::geom_step(colour = inks[["blue"]])) +
    ggplot2::geom_point(
      ggplot2::aes(y = .data$proposed, colour = .data$verdict, shape = .data$verdict),
      size = min(2.2, point_size(nrow(steps)))
    ) +
    manual(ggplot2::scale_colour_manual, inks[c("blue", "vermilion")]) +
    manual(ggplot2::scale_shape_manual, c(16, 4)) +
    ggplot2::scale_x_continuous("step", breaks = whole_breaks) +
    cost_scale(steps$cost) +
    ggplot2::labs(caption = "The line is the cost of the equilibrium that the planner keeps.") +
    plot_theme()
}

#' Draw the flip, who drops, who joins and the verdict of one step
#' @param run An element of the attribute `runs`.
#' @param events A data frame: the events of that step.
#' @param layout,labels As users give them.
#' @noRd
plot_one_step <- function(run, events, layout, labels) {
  game <- run$game
  earlier <- run$events[run$events$step < events$step[[1]], ]
  kept <- earlier$step %in% earlier$step[earlier$event == "keep"] & is.na(earlier$p_keep)
  before <- which(flags_of(run$start, game) != (tabulate(earlier$id[kept], game$n) %% 2 == 1))
  who <- split(events$id, factor(events$event, c("flip", "drop", "join")))
  outcome <- sort(c(setdiff(before, who$drop), who$flip, who$join))
  verdict <- events[nrow(events), ]
  sets <- list(
    c(before, who$flip), setdiff(outcome, who$join), outcome,
    if (verdict$event == "keep") outcome else before
  )
  marked <- list(
    list(contributor = setdiff(before, game$always), flipped = who$flip),
    list(flipped = who$flip, dropped = who$drop), list(flipped = who$flip, joined = who$join), NULL
  )
  role <- Map(sets, marked, f = function(set, marked) mark_roles(node_roles(set, game), marked))
  named <- function(ids, verb) {
    if (length(ids) == 0) {
      return(paste0("Nobody ", verb, "s"))
    }
    paste0(format_nodes(sort(ids), game$names, 24), " ", verb, if (length(ids) == 1) "s")
  }
  costs <- format_number(set_totals(list(before, outcome), game))
  titles <- c(
    paste("The planner flips", format_nodes(who$flip, game$names, 24)),
    named(who$drop, "drop"), named(who$join, "join"),
    paste0(
      "She ", verdict$event, "s the outcome\nCost ", costs[[1]], " to ", costs[[2]],
      "; probability ", format_number(signif(verdict$p_keep, 2)), " to keep"
    )
  )
  games <- rep(list(game), 4)
  stage <- set_stage(games, paste0(c("a", "b", "c", "d"), ") ", titles), layout)
  draw_roles(stage, sets, games, role, FALSE, labels)
}

#' @rdname bestshot-plots
#' @method autoplot bestshot_path
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_path)
autoplot.bestshot_path <- function(object, type = NULL, layout = NULL, labels = NULL, ...) {
  start <- attr(object, "start")
  whole <- !is.null(start) && identical(object[["flip"]], attr(start, "flips"))
  if (!whole || !all(type %in% network_views)) {
    return(autoplot.bestshot_equilibria(object, type, layout, labels))
  }
  game <- row_game(start)
  rows <- evenly_spaced(nrow(object), most_panels - 1)
  sets <- lapply(c(as.list(start$contributors), as.list(object$contributors)[rows]), unname)
  flips <- unname(object$flip[rows])
  role <- Map(sets, c(list(NULL), flips), f = function(set, flip) {
    mark_roles(node_roles(set, game), list(flipped = flip))
  })
  named <- vapply(flips, format_nodes, "", game$names, 16)
  costs <- format_number(c(start$cost, object$cost[rows]))
  titles <- paste0(c("Start", sprintf("Flip %d: %s", rows, named)), "; cost ", costs)
  games <- rep(list(game), length(sets))
  draw_roles(
    set_stage(games, titles, layout), sets, games, role, identical(type, "service"), labels,
    omission(length(rows), nrow(object), "flips")
  )
}
