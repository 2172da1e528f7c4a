#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_runs <- function(object, type = "trace", ...) {
  if (check_choice(type, "type", c("trace", network_views, "sizes")) == "trace") {
    return(plot_trace(object))
  }
  if (type %in% network_views) object <- object[which.min(object$cost), ]
  autoplot.bestshot_equilibria(object, type, ...)
}

#' Draw the cost of annealing runs against the step
#' @param runs A result of `anneal_bestshot()`.
#' @noRd
plot_trace <- function(runs) {
  check_result(runs, c("run", "epsilon", "trace"), "anneal_bestshot()")
  shown <- traced_runs(runs)
  trace <- run_trace(shown)
  by_target <- length(unique(shown$target)) > 1
  trace$kind <- if (by_target) {
    factor(shown$target[trace$run], unique(shown$target))
  } else {
    number_factor(trace$epsilon)
  }
  caption <- c("The dashed line is the least cost seen.", omission(nrow(shown), nrow(runs), "runs"))
  trace_plot(trace, if (by_target) "target" else "epsilon", as_caption(caption)) +
    ggplot2::geom_hline(yintercept = min(trace$best_cost), linetype = "dashed", colour = "grey30")
}

#' Pick the runs that are drawn
#' @param runs A data frame with a row per run.
#' @return At most 60 of them, numbered anew, because rows of several calls may share numbers.
#' @noRd
traced_runs <- function(runs) {
  shown <- runs[evenly_spaced(nrow(runs), 60), ]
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
  ggplot2::ggplot(
    trace, ggplot2::aes(log_step(.data$step), .data$cost, colour = .data$kind, group = .data$run)
  ) +
    ggplot2::geom_step(linewidth = 0.4, alpha = min(1, 2 / sqrt(max(trace$run)))) +
    step_scale() +
    cost_scale(trace$cost) +
    colour_scale(trace$kind) +
    ggplot2::guides(colour = ggplot2::guide_legend(override.aes = list(alpha = 1, linewidth = 1))) +
    ggplot2::labs(colour = legend, caption = caption) +
    plot_theme()
}

#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_law <- function(object, ...) {
  check_result(object, c("epsilon", "step", "p_optimal", "p_visited"), "chain_law()")
  events <- c("stands on an optimum", "has visited an optimum")
  curves <- data.frame(
    step = object$step, epsilon = number_factor(object$epsilon),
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
    ggplot2::labs(y = "probability") +
    plot_theme() +
    ggplot2::theme(
      panel.spacing = ggplot2::unit(1.5, "lines"), legend.key.width = ggplot2::unit(2, "lines")
    )
}
