#' @rdname bestshot-plots
#' @method autoplot bestshot_chain
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_chain)
autoplot.bestshot_chain <- function(object, type = "landscape", ...) {
  chain_game(object, "x")
  if (check_choice(type, "type", c("landscape", "sizes")) == "sizes") {
    return(plot_sizes(object$states))
  }
  all <- nrow(object$states)
  shown <- seq_len(min(all, 150))
  states <- object$states[shown, ]
  moves <- chain_moves(
    list(states = states, transition = object$transition[shown, shown, drop = FALSE])
  )
  moves <- moves[moves$from != moves$to, ]
  kinds <- c("optimum", "trap", "local minimum", "other")
  points <- data.frame(
    x = spread_states(states$cost, moves), cost = states$cost,
    kind = factor(kinds[4 - states$local_minimum - states$trap - states$optimal], kinds)
  )
  few <- length(shown) <= 12
  # A few states get a column each and are named below the axis, where no arrow can cross a name.
  if (few) points$x <- clear_columns(points, moves)
  ggplot2::ggplot(points, ggplot2::aes(.data$x, .data$cost)) +
    move_layer(points, moves, few) +
    ggplot2::geom_point(
      ggplot2::aes(fill = .data$kind, shape = .data$kind),
      size = if (few) 4 else 2.3, stroke = 0.3
    ) +
    ggplot2::scale_fill_manual(
      NULL,
      values = stats::setNames(c(inks[c("green", "vermilion", "sky")], "white"), kinds)
    ) +
    ggplot2::scale_shape_manual(NULL, values = stats::setNames(c(23, 25, 22, 21), kinds)) +
    state_axis(points$x, if (few) states) +
    ggplot2::scale_y_continuous(
      "cost",
      breaks = if (all(states$cost == round(states$cost))) whole_breaks else ggplot2::waiver(),
      expand = ggplot2::expansion(0.12)
    ) +
    ggplot2::labs(
      caption = paste(
        c(
          if (few) "Arrows" else "Lines", "are the moves that one flip can cause.",
          omission(length(shown), all, "equilibria, the cheapest")
        ),
        collapse = " "
      )
    ) +
    plot_theme()
}

#' Make the horizontal axis, which names the contributors of each state if there is room
#' @param x A double vector: the states' places, from 0 to 1.
#' @param states The states to name, or `NULL`.
#' @noRd
state_axis <- function(x, states) {
  if (is.null(states)) {
    return(ggplot2::scale_x_continuous(NULL, breaks = NULL, limits = 0:1))
  }
  names <- format(states$contributors, width = 20)
  crowded <- length(names) * max(nchar(names, "width")) > 85
  ggplot2::scale_x_continuous(
    "contributors",
    breaks = x, labels = names, limits = 0:1,
    guide = ggplot2::guide_axis(angle = if (crowded) 35 else 0)
  )
}

#' Spread the states of each cost from 0 to 1, so that each lies near those that it moves to
#' @param cost A rising double vector.
#' @param moves A data frame from `chain_moves()`.
#' @noRd
spread_states <- function(cost, moves) {
  level <- round(12 * (cost - cost[[1]]) / max(diff(range(cost)), 1e-300))
  spread <- function(key) {
    stats::ave(key, level, FUN = function(x) (rank(x, ties.method = "first") - 0.5) / length(x))
  }
  x <- spread(as.double(seq_along(cost)))
  ends <- factor(c(moves$from, moves$to), seq_along(cost))
  for (pass in 1:8) {
    x <- spread(x + 2 * as.vector(tapply(x[c(moves$to, moves$from)], ends, mean, default = 0.5)))
  }
  x
}

#' Give each state a column, in an order that keeps the arrows clear of other states
#' @inheritParams move_layer
#' @return A double vector from 0 to 1.
#' @noRd
clear_columns <- function(points, moves) {
  n <- nrow(points)
  height <- (points$cost - min(points$cost)) / max(diff(range(points$cost)), 1e-300) / 2
  clearance <- function(x) {
    at <- complex(real = x, imaginary = height)
    arrow <- at[moves$to] - at[moves$from]
    # Seen from an arrow's tail, a state is beside it if it lies between 0 and 1 along it.
    seen <- outer(-at[moves$from], at, "+") / arrow
    beside <- Re(seen) > 0.01 & Re(seen) < 0.99
    min((abs(Im(seen)) * Mod(arrow))[beside], 0.06)
  }
  orders <- withr::with_seed(1, replicate(300, sample.int(n), simplify = FALSE))
  orders <- c(list(rank(points$x, ties.method = "first")), orders)
  columns <- lapply(orders, function(order) (order - 0.5) / n)
  columns[[which.max(vapply(columns, clearance, 0))]]
}

#' Draw the moves as arrows, or as plain lines if there are many
#' @param points A data frame of the states' `x` and `cost`.
#' @param few A flag: is there room for arrows?
#' @noRd
move_layer <- function(points, moves, few) {
  along <- function(values, share) values[moves$from] * (1 - share) + values[moves$to] * share
  # Arrows stop short of the states by about the same distance, however long they are.
  height <- (points$cost - min(points$cost)) / max(diff(range(points$cost)), 1e-300)
  span <- function(values) along(values, 1) - along(values, 0)
  gap <- if (few) pmin(0.02 / sqrt(span(points$x)^2 + span(height)^2 / 5), 0.3) else 0
  lines <- data.frame(
    x = along(points$x, gap), cost = along(points$cost, gap),
    xend = along(points$x, 1 - gap), yend = along(points$cost, 1 - gap)
  )
  ends <- ggplot2::aes(xend = .data$xend, yend = .data$yend)
  if (few && nrow(lines) > 0) {
    arrow <- ggplot2::arrow(18, ggplot2::unit(2.2, "mm"), type = "closed")
    ggplot2::geom_curve(
      ends, lines,
      curvature = 0.04, arrow = arrow, colour = "grey55", linewidth = 0.3
    )
  } else {
    ggplot2::geom_segment(
      ends, lines,
      colour = "grey45", linewidth = 0.2, alpha = min(0.8, 8 / sqrt(nrow(lines)))
    )
  }
}

#' @rdname bestshot-plots
#' @method autoplot bestshot_speed
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_speed)
autoplot.bestshot_speed <- function(object, ...) {
  check_result(
    object, c("beta", "p_optimal", "steps_to_optimum", "relaxation_time"), "chain_speed()"
  )
  speed <- object[order(object$beta), ]
  waits <- c("steps to first reach an optimum", "relaxation time")
  points <- data.frame(
    beta = format_number(signif(speed$beta, 3)), share = speed$p_optimal,
    steps = c(speed$steps_to_optimum, speed$relaxation_time),
    wait = factor(rep(waits, each = nrow(speed)), waits),
    # Where the curve falls, a label goes on its right, so that the curve does not cross it.
    side = ifelse(c(0, diff(speed$p_optimal)) < 0 & !anyNA(speed$p_optimal), -0.3, 1.3)
  )
  shown <- points[is.finite(log(points$steps)) & !is.na(points$share), ]
  if (nrow(shown) == 0) {
    abort_bestshot("argument", "{.arg x} has nothing to plot: its values are 0, Inf or NA.")
  }
  caption <- c(
    "Each point is labelled with its beta: larger is colder. Up and to the left is better.",
    omission(nrow(shown), nrow(points), "points: the others are 0, Inf or NA")
  )
  ggplot2::ggplot(shown, ggplot2::aes(.data$steps, .data$share)) +
    (if (anyDuplicated(shown$wait)) ggplot2::geom_path(colour = inks[["sky"]], linewidth = 0.7)) +
    ggplot2::geom_point(colour = inks[["blue"]]) +
    ggplot2::geom_text(
      ggplot2::aes(label = .data$beta, hjust = .data$side),
      size = 3, vjust = -0.6, check_overlap = TRUE
    ) +
    ggplot2::facet_wrap("wait", scales = "free_x") +
    ggplot2::scale_x_log10(
      "steps (log scale)",
      labels = function(steps) {
        if (all(steps < 1e6, na.rm = TRUE)) format_number(steps) else format(steps, digits = 2)
      },
      expand = ggplot2::expansion(0.12)
    ) +
    ggplot2::scale_y_continuous("share of time on an optimum", breaks = 0:4 / 4) +
    ggplot2::expand_limits(y = c(0, 1.04)) +
    ggplot2::labs(caption = paste(caption, collapse = "\n")) +
    plot_theme()
}
