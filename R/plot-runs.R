#' @rdname bestshot-plots
#' @method autoplot bestshot_runs
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_runs)
autoplot.bestshot_runs <- function(object, type = "trace", ...) {
  if (check_choice(type, "type", c("trace", network_views, "sizes")) == "trace") {
    return(plot_trace(object))
  }
  if (type %in% network_views) object <- least_rows(object, object$cost)
  autoplot.bestshot_equilibria(object, type, ...)
}

#' Draw the cost of annealing runs against the step
#' @param runs A result of `anneal_bestshot()`.
#' @noRd
plot_trace <- function(runs) {
  check_result(runs, c("run", "epsilon", "trace"), "anneal_bestshot()")
  shown <- traced_runs(runs)
  trace <- run_trace(shown)
  # Each network has a default rate of its own, which is not worth a colour.
  rates <- vapply(network_rows(shown), function(own) sum(!is.na(unique(shown$epsilon[own]))), 0L)
  if (length(rates) > 1 && all(rates == 1)) shown$epsilon <- NA
  kinds <- run_kinds(shown)
  trace$kind <- kinds[trace$run]
  caption <- c("The dashed line is the least cost seen.", attr(shown, "caption"))
  trace_plot(trace, attr(kinds, "title"), as_caption(caption)) +
    ggplot2::geom_hline(
      ggplot2::aes(yintercept = .data$best_cost), least_rows(trace, trace$best_cost),
      linetype = "dashed", colour = "grey30"
    )
}

#' Pick the runs that are drawn
#' @param runs A data frame with a row per run.
#' @return At most 60 of them, or four for each of many networks, as from `first_networks()`. They
#'   are numbered anew, because rows of several calls may share numbers.
#' @noRd
traced_runs <- function(runs) {
  shown <- first_networks(runs)
  rows <- network_rows(shown)
  drawn <- lapply(rows, function(own) own[evenly_spaced(length(own), max(60 %/% length(rows), 4))])
  caption <- c(attr(shown, "caption"), omission(sum(lengths(drawn)), nrow(shown), "runs"))
  shown <- structure(shown[unlist(drawn), ], caption = caption)
  shown$run <- seq_len(nrow(shown))
  if (all(lengths(shown$trace) == 0)) {
    abort_bestshot("argument", c("{.arg x} has no trace.", i = "Run with {.arg trace} above 0."))
  }
  shown
}

#' Draw a line of cost against step for each run
#' @param trace A data frame from `run_trace()`, with a factor `kind` for the colour.
#' @param legend,caption Strings.
#' @noRd
trace_plot <- function(trace, legend, caption) {
  runs_per_panel <- max(trace$run) / max(nlevels(trace[["network"]]), 1)
  ggplot2::ggplot(
    trace, ggplot2::aes(log_step(.data$step), .data$cost, colour = .data$kind, group = .data$run)
  ) +
    ggplot2::geom_step(linewidth = 0.4, alpha = min(1, 2 / sqrt(runs_per_panel))) +
    step_scale() +
    cost_scale(trace$cost) +
    colour_scale(trace$kind) +
    ggplot2::guides(colour = ggplot2::guide_legend(override.aes = list(alpha = 1, linewidth = 1))) +
    ggplot2::labs(colour = legend, caption = caption) +
    plot_theme() +
    network_facets(trace, "free_y")
}

#' @rdname bestshot-plots
#' @method autoplot bestshot_law
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_law)
autoplot.bestshot_law <- function(object, ...) {
  check_result(object, c("epsilon", "step", "p_optimal", "p_visited"), "chain_law()")
  events <- c("stands on an optimum", "has visited an optimum")
  kinds <- run_kinds(object)
  curves <- data.frame(
    step = object$step, epsilon = kinds,
    chance = c(object$p_optimal, object$p_visited),
    event = factor(rep(events, each = nrow(object)), events)
  )
  steps <- length(unique(object$step))
  # Dashes tell a few curves apart in grey.
  dashes <- if (nlevels(curves$epsilon) <= 6) ggplot2::aes(linetype = .data$epsilon)
  ggplot2::ggplot(
    curves, ggplot2::aes(log_step(.data$step), .data$chance, colour = .data$epsilon)
  ) +
    (if (steps > 1) ggplot2::geom_line(dashes, linewidth = 0.7)) +
    (if (steps < 12) ggplot2::geom_point()) +
    ggplot2::facet_wrap("event") +
    step_scale() +
    colour_scale(curves$epsilon) +
    ggplot2::expand_limits(y = 0:1) +
    ggplot2::labs(y = "probability", colour = attr(kinds, "title")) +
    (if (!is.null(dashes) && steps > 1) ggplot2::labs(linetype = attr(kinds, "title"))) +
    plot_theme() +
    ggplot2::theme(
      panel.spacing = ggplot2::unit(1.5, "lines"), legend.key.width = ggplot2::unit(2, "lines")
    )
}

#' Name what sets the runs of a result apart: their planners, their schedules, or both
#' @param x A data frame with `epsilon`, and perhaps `target` and `schedule`.
#' @return A factor, whose attribute `title` says what its levels are.
#' @noRd
run_kinds <- function(x) {
  schedule <- x[["schedule"]]
  planners <- length(unique(x[["target"]])) > 1 || all(is.na(c(x$epsilon, schedule)))
  if (!planners && is.null(schedule)) {
    return(structure(number_factor(x$epsilon), title = "epsilon"))
  }
  rate <- ifelse(is.na(x$epsilon), NA, paste("epsilon =", format_number(x$epsilon)))
  schedule <- if (is.null(schedule)) rate else ifelse(is.na(schedule), rate, schedule)
  several <- length(unique(schedule[!is.na(schedule)])) > 1
  kinds <- if (!planners) {
    schedule
  } else {
    paste0(x$target, ifelse(several & !is.na(schedule), paste(",", schedule), ""))
  }
  structure(factor(kinds, unique(kinds)), title = if (planners) "target" else "schedule")
}
