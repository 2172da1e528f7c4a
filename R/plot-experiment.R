#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_experiment <- function(object, type = "all", ...) {
  check_result(object, c("family", "multiple", "steps", "accuracy"), "accuracy_experiment()")
  check_choice(type, "type", c("all", "steps", "accuracy", "sizes"))
  # Side by side, the panels have different axes, so each one's title names its own.
  titles <- c(
    steps = "log10(steps) against\nlog10(epsilon / epsilon_bar)",
    accuracy = "accuracy (0 is optimal) against\nlog10(epsilon / epsilon_bar)",
    sizes = "equilibria against\nnumber of contributors"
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
  tally <- experiment_landscape(object)
  tally <- stats::aggregate(tally[c("equilibria", "local_minima")], tally[c("family", "size")], sum)
  digits <- log10(pmax(object$steps, 1))
  layers <- list(
    steps = boxes("steps", digits, c(ceiling(min(digits)) - 1, ceiling(max(digits)))),
    accuracy = boxes("accuracy", object$accuracy, 0:1),
    sizes = size_bars(in_panel(tally, "sizes"))
  )
  panels <- c(if (length(families) > 1) "family", if (type == "all") "panel")
  ggplot2::ggplot() +
    (if (type == "all") layers else layers[type]) +
    (if (length(panels) > 0) {
      ggplot2::facet_wrap(panels, ncol = if (type == "all") 3, scales = "free")
    }) +
    experiment_axes(type) +
    ggplot2::labs(caption = experiment_caption(object, type)) +
    plot_theme() +
    ggplot2::theme(strip.clip = "off", panel.spacing = ggplot2::unit(1, "lines"))
}

#' Make the axes of an experiment's plot. One panel alone has axes in plain numbers.
#' @param type A string, as users give it.
#' @return A list to add to a ggplot object.
#' @noRd
experiment_axes <- function(type) {
  breaks <- function(limits) if (diff(limits) > 2) whole_breaks(limits) else pretty(limits)
  multiples <- ggplot2::scale_x_continuous(
    "epsilon, in multiples of epsilon_bar (log scale)",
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
