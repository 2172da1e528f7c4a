#' @rdname bestshot-plots
#' @method autoplot bestshot_experiment
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_experiment)
autoplot.bestshot_experiment <- function(object, type = "all", ...) {
  check_result(object, c("family", "multiple", "steps", "accuracy"), "accuracy_experiment()")
  check_choice(type, "type", c("all", "steps", "accuracy", "sizes"))
  object$family <- factor(object$family, unique(object$family))
  draw <- if (has_plain_rates(object)) plot_planners else plot_multiples
  ggplot2::ggplot() +
    plot_theme() +
    draw(object, type) +
    switch(type,
      steps = ggplot2::scale_y_continuous(
        "steps until the run stopped (log scale)",
        breaks = whole_breaks, labels = power_labels
      ),
      accuracy = ggplot2::labs(y = "accuracy"),
      all = ggplot2::labs(y = NULL)
    ) +
    ggplot2::labs(caption = experiment_caption(object, type)) +
    ggplot2::theme(
      strip.clip = "off", strip.placement = "outside", panel.spacing = ggplot2::unit(1, "lines")
    )
}

# Where panels have different vertical axes, each has one of these titles at its left.
measure_titles <- c(steps = "log10(steps)", accuracy = "accuracy", sizes = "equilibria")

#' Draw the panels of the paper's figures
#' @param study A result of `accuracy_experiment()`, whose `family` is a factor.
#' @param type A string, as users give it.
#' @return A list to add to a ggplot object.
#' @noRd
plot_multiples <- function(study, type) {
  runs <- data.frame(family = study$family, x = log10(study$multiple))
  tally <- experiment_landscape(study)
  tally <- stats::aggregate(tally[c("equilibria", "local_minima")], tally[c("family", "size")], sum)
  tally$family <- factor(tally$family, levels(study$family))
  tally$measure <- factor(measure_titles[["sizes"]], measure_titles)
  breaks <- function(limits) if (diff(limits) > 2) whole_breaks(limits) else pretty(limits)
  several <- if (nlevels(study$family) > 1) "family"
  list(
    measure_boxes(study, runs, type, ggplot2::aes(.data$x, .data$y, group = .data$x), "grey90"),
    if (type %in% c("all", "sizes")) size_bars(tally),
    if (type == "all") {
      ggplot2::facet_wrap(c(several, "measure"), ncol = 3, scales = "free", strip.position = "left")
    } else if (!is.null(several)) {
      ggplot2::facet_wrap(several, scales = "free")
    },
    switch(type,
      all = ggplot2::scale_x_continuous(
        "left and middle: log10(epsilon / epsilon_bar); right: contributors",
        breaks = breaks
      ),
      sizes = size_axes(),
      ggplot2::scale_x_continuous(
        "epsilon, in multiples of epsilon_bar (log scale)",
        breaks = breaks, labels = function(digits) format_number(signif(10^digits, 3))
      )
    )
  )
}

#' Draw a study with plain rates, with a column of panels for each planner
#' @inherit plot_multiples params return
#' @noRd
plot_planners <- function(study, type) {
  if (type == "sizes") {
    abort_bestshot("argument", "A study with {.arg epsilon} does not list the equilibria by size.")
  }
  rate <- addNA(number_factor(study$epsilon), ifany = TRUE)
  levels(rate)[is.na(levels(rate))] <- "none"
  runs <- data.frame(
    family = study$family, rate, target = factor(study$target, unique(study$target))
  )
  list(
    measure_boxes(study, runs, type, ggplot2::aes(.data$rate, .data$y, colour = .data$family)),
    ggplot2::facet_grid(
      if (type == "all") measure ~ target else . ~ target,
      scales = "free", space = "free_x", switch = "y"
    ),
    colour_scale(runs$family),
    ggplot2::scale_x_discrete("epsilon", guide = ggplot2::guide_axis(check.overlap = TRUE)),
    if (nlevels(runs$family) == 1) ggplot2::guides(colour = "none")
  )
}

#' Draw boxes of the runs' steps, their accuracy, or both
#' @inheritParams plot_multiples
#' @param runs A data frame with a row per run. It gains the columns `measure` and `y`.
#' @param mapping The boxes' aesthetics.
#' @param fill A string: their colour inside.
#' @noRd
measure_boxes <- function(study, runs, type, mapping, fill = "white") {
  digits <- log10(pmax(study$steps, 1))
  values <- list(steps = digits, accuracy = study$accuracy)
  limits <- list(steps = c(ceiling(min(digits)) - 1, ceiling(max(digits))), accuracy = 0:1)
  lapply(names(values)[type == "all" | names(values) == type], function(measure) {
    runs$measure <- factor(measure_titles[[measure]], measure_titles)
    ends <- merge(unique(runs), data.frame(y = limits[[measure]]))
    list(
      ggplot2::geom_boxplot(
        mapping, cbind(runs, y = values[[measure]]),
        fill = fill, linewidth = 0.35, outlier.shape = 4, outlier.size = 1.2, orientation = "x"
      ),
      ggplot2::geom_blank(ggplot2::aes(y = .data$y), ends)
    )
  })
}

#' Say what the panels alone would hide: the scale, runs cut short, and sums over networks
#' @param x A result of `accuracy_experiment()`.
#' @return A string, or `NULL`.
#' @noRd
experiment_caption <- function(x, type) {
  capped <- sum(x[["converged"]] %in% FALSE)
  summed <- !has_plain_rates(x) && anyDuplicated(unique(x[c("family", "network")])$family)
  as_caption(c(
    if (type %in% c("all", "accuracy")) "An accuracy of 0 is optimal, and 1 is the costliest.",
    if (capped > 0 && type != "sizes") {
      paste(
        format_number(capped), "of", count_of(nrow(x), "run"),
        "reached the limit on steps before converging."
      )
    },
    if (type %in% c("all", "sizes") && summed) {
      "The bars add up the equilibria of all networks in a family."
    }
  ))
}
