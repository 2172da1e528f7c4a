#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_experiment <- function(object, type = "all", ...) {
  check_result(object, c("family", "multiple", "steps", "accuracy"), "accuracy_experiment()")
  check_choice(type, "type", c("all", "steps", "accuracy", "sizes"))
  plain <- has_plain_rates(object)
  if (plain) object <- by_plain_rates(object, type)
  # Side by side, the panels have different axes, so each one's title names its own.
  rate <- if (plain) "log10(epsilon)" else "log10(epsilon / epsilon_bar)"
  titles <- c(
    steps = paste0("x: ", rate, "\ny: log10(steps)"),
    accuracy = paste0("x: ", rate, "\ny: accuracy (0 is optimal)"),
    sizes = "x: number of contributors\ny: equilibria"
  )
  families <- unique(object$family)
  in_panel <- function(data, panel) {
    cbind(
      data[names(data) != "family"],
      family = factor(data$family, families),
      panel = factor(titles[[panel]], titles)
    )
  }
  boxes <- function(panel, y, limits) {
    runs <- data.frame(family = object$family, x = log10(object$multiple), y = y)
    ends <- data.frame(family = rep(families, each = 2), y = limits)
    list(
      ggplot2::geom_boxplot(
        ggplot2::aes(.data$x, .data$y, group = .data$x), in_panel(runs, panel),
        fill = "grey90", linewidth = 0.35, outlier.shape = 4, outlier.size = 1.2, orientation = "x"
      ),
      ggplot2::geom_blank(ggplot2::aes(y = .data$y), in_panel(ends, panel))
    )
  }
  digits <- log10(pmax(object$steps, 1))
  layers <- list(
    steps = boxes("steps", digits, c(ceiling(min(digits)) - 1, ceiling(max(digits)))),
    accuracy = boxes("accuracy", object$accuracy, 0:1)
  )
  if (!plain) {
    tally <- experiment_landscape(object)
    counts <- tally[c("equilibria", "local_minima")]
    tally <- stats::aggregate(counts, tally[c("family", "size")], sum)
    layers$sizes <- size_bars(in_panel(tally, "sizes"))
  }
  panels <- c(if (length(families) > 1) "family", if (type == "all") "panel")
  ggplot2::ggplot() +
    (if (type == "all") layers else layers[type]) +
    (if (length(panels) > 0) {
      ggplot2::facet_wrap(panels, ncol = if (type == "all") length(layers), scales = "free")
    }) +
    experiment_axes(type, plain) +
    ggplot2::labs(caption = experiment_caption(object, if (plain) "steps" else type)) +
    plot_theme() +
    ggplot2::theme(strip.clip = "off", panel.spacing = ggplot2::unit(1, "lines"))
}

#' Give each planner of a study with plain rates the panels of a family
#' @param x A result of `accuracy_experiment()`.
#' @param type A string, as users give it.
#' @return The rows, with the rate as `multiple`. A learner has none, and is drawn at 1.
#' @noRd
by_plain_rates <- function(x, type) {
  if (type == "sizes") {
    abort_bestshot("argument", "A study with {.arg epsilon} does not list the equilibria by size.")
  }
  planner <- ifelse(is.na(x$epsilon), paste(x$target, "(has no epsilon)"), x$target)
  if (anyNA(x$epsilon) || length(unique(planner)) > 1) x$family <- paste0(x$family, ": ", planner)
  x$multiple <- replace(x$epsilon, is.na(x$epsilon), 1)
  x
}

#' Make the axes of an experiment's plot. One panel alone has axes in plain numbers.
#' @param type A string, as users give it.
#' @param plain A flag: are the rates plain, and no multiples?
#' @return A list to add to a ggplot object.
#' @noRd
experiment_axes <- function(type, plain) {
  breaks <- function(limits) if (diff(limits) > 2) whole_breaks(limits) else pretty(limits)
  multiples <- ggplot2::scale_x_continuous(
    if (plain) "epsilon (log scale)" else "epsilon, in multiples of epsilon_bar (log scale)",
    breaks = breaks, labels = function(digits) format_number(signif(10^digits, 3))
  )
  switch(type,
    all = list(ggplot2::scale_x_continuous(NULL, breaks = breaks), ggplot2::labs(y = NULL)),
    steps = list(multiples, ggplot2::scale_y_continuous(
      "steps until the run stopped (log scale)",
      breaks = whole_breaks, labels = power_labels
    )),
    accuracy = list(multiples, ggplot2::labs(y = "accuracy (0 is optimal, 1 is the costliest)")),
    sizes = size_axes()
  )
}

#' Say what the panels alone would hide: runs that were cut short, and sums over networks
#' @param x A result of `accuracy_experiment()`.
#' @return A string, or `NULL`.
#' @noRd
experiment_caption <- function(x, type) {
  capped <- sum(x[["converged"]] %in% FALSE)
  as_caption(c(
    if (capped > 0 && type != "sizes") {
      paste(
        format_number(capped), "of", count_of(nrow(x), "run"),
        "reached the limit on steps before converging."
      )
    },
    if (type %in% c("all", "sizes") && anyDuplicated(unique(x[c("family", "network")])$family)) {
      "The bars add up the equilibria of all networks in a family."
    }
  ))
}
