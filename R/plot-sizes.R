#' @param x A data frame of equilibria, perhaps a chain's states.
#' @noRd
plot_sizes <- function(x) {
  marked <- all(c("optimal", "local_minimum", "trap") %in% names(x))
  if (!marked) x[c("optimal", "local_minimum", "trap")] <- FALSE
  ggplot2::ggplot() +
    size_bars(tally_states(x), marked) +
    ggplot2::scale_x_continuous("contributors", breaks = whole_breaks) +
    ggplot2::labs(y = "equilibria") +
    plot_theme()
}

#' Bars of all equilibria, with the local minima in front of them
#' @param tally A data frame with `size`, `equilibria` and `local_minima`.
#' @param marked A flag: are local minima known?
#' @noRd
size_bars <- function(tally, marked = TRUE) {
  kinds <- c("all equilibria", "local minima that are not optimal")
  bars <- function(column, kind) {
    ggplot2::geom_col(
      ggplot2::aes(.data$size, .data[[column]], fill = kind), tally,
      width = 0.8,
      show.legend = marked
    )
  }
  list(
    bars("equilibria", kinds[[1]]),
    if (marked) bars("local_minima", kinds[[2]]),
    ggplot2::scale_fill_manual(NULL, values = stats::setNames(c("grey25", inks[["sky"]]), kinds))
  )
}

#' @rdname bestshot-plots
#' @exportS3Method ggplot2::autoplot
autoplot.bestshot_counts <- function(object, mark = NULL, ...) {
  check_result(object, c("size", "log_count", "exact"), "count_equilibria()")
  if (anyNA(object$size)) {
    abort_bestshot("argument", c("A total has no plot.", i = "Count with {.code by_size = TRUE}."))
  }
  curve <- data.frame(size = object$size, digits = object$log_count / log(10))
  curve$doubtful <- !(object[["converged"]] %||% TRUE)
  estimate <- anyNA(object$exact)
  ggplot2::ggplot(curve, ggplot2::aes(.data$size, .data$digits)) +
    (if (nrow(curve) > 1) ggplot2::geom_line(colour = inks[["blue"]])) +
    (if (nrow(curve) <= 80) ggplot2::geom_point(colour = inks[["blue"]])) +
    ggplot2::geom_point(data = curve[curve$doubtful, ], colour = "grey65") +
    (if (!is.null(mark)) mark_layers(mark, object)) +
    ggplot2::scale_x_continuous("contributors", breaks = whole_breaks) +
    ggplot2::scale_y_continuous("equilibria", breaks = whole_breaks, labels = power_labels) +
    ggplot2::expand_limits(y = 0:1) +
    ggplot2::labs(
      caption = if (estimate) {
        paste("Bethe estimate.", if (any(curve$doubtful)) "Grey: it did not converge.")
      }
    ) +
    plot_theme()
}

#' Lines at some sizes, each labelled with how rare an equilibrium that small is
#' @param counts A result of `count_equilibria()`.
#' @noRd
mark_layers <- function(mark, counts) {
  if (is.data.frame(mark)) {
    check_result(mark, "size", "a function that returns equilibria", "mark")
    mark <- min(mark$size)
  }
  sizes <- check_numbers(mark, "mark", "sizes, or a result that has them", is.finite, TRUE)
  rarity <- function(size) {
    as_small <- counts$log_count[counts$size <= size]
    if (length(as_small) == 0) {
      return("fewer than any counted")
    }
    paste("1 in", format_log(log_sum(counts$log_count) - log_sum(as_small)), "is as small")
  }
  text <- make.unique(
    trimws(paste0(names(mark), " ", format_number(sizes), ": ", vapply(sizes, rarity, "")))
  )
  lines <- data.frame(size = sizes, text = factor(text, text))
  list(
    ggplot2::geom_vline(
      ggplot2::aes(xintercept = .data$size, linetype = .data$text), lines,
      colour = inks[["vermilion"]]
    ),
    ggplot2::scale_linetype_discrete(NULL, guide = ggplot2::guide_legend(ncol = 1))
  )
}
