#' Draw a bar for the number of equilibria of each size
#' @param x A data frame of equilibria, perhaps a chain's states.
#' @noRd
plot_sizes <- function(x) {
  marked <- all(c("optimal", "local_minimum", "trap") %in% names(x))
  if (!marked) x[c("optimal", "local_minimum", "trap")] <- FALSE
  # With one row for each network, the bars count networks.
  pooled <- nrow(x) > 1 && length(network_rows(x)) == nrow(x)
  counted <- if (pooled) "networks" else if ("run" %in% names(x)) "runs" else "equilibria"
  if (pooled) x$network <- NULL
  shown <- first_networks(x)
  ggplot2::ggplot() +
    size_bars(by_network(shown, tally_states), marked) +
    size_axes(counted) +
    ggplot2::labs(caption = attr(shown, "caption")) +
    plot_theme() +
    network_facets(shown, "free")
}

size_axes <- function(counted = "equilibria") {
  list(
    ggplot2::scale_x_continuous("contributors", breaks = whole_breaks, expand = c(0.02, 0.7)),
    ggplot2::scale_y_continuous(counted, breaks = whole_breaks, labels = plain_numbers)
  )
}

#' Draw bars of all equilibria, with the local minima in front of them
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
#' @method autoplot bestshot_counts
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_counts)
autoplot.bestshot_counts <- function(object, mark = NULL, ...) {
  check_result(object, c("size", "log_count", "exact"), "count_equilibria()")
  if (!is.null(mark) && !is_whole_count(object)) {
    abort_bestshot("argument", "{.arg mark} gives a share, and so needs all the rows of one count.")
  }
  object <- first_networks(object)
  if (anyNA(object$size)) {
    abort_bestshot("argument", c(
      "A total has no plot, because it is only one number.",
      i = "Count with {.code by_size = TRUE}."
    ))
  }
  curve <- data.frame(size = object$size, digits = object$log_count / log(10))
  curve$doubtful <- !(object[["converged"]] %||% TRUE)
  curve$network <- object[["network"]]
  estimate <- anyNA(object$exact)
  # The line breaks at sizes that no equilibrium has, and a size with none beside it gets a point.
  curve <- curve[order(curve[["network"]] %||% curve$size, curve$size), ]
  curve$stretch <- cumsum(c(TRUE, diff(curve$size) != 1))
  alone <- tabulate(curve$stretch)[curve$stretch] == 1
  ggplot2::ggplot(curve, ggplot2::aes(.data$size, .data$digits)) +
    ggplot2::geom_point(data = curve[alone | nrow(curve) <= 80, ], colour = inks[["blue"]]) +
    ggplot2::geom_line(
      ggplot2::aes(group = .data$stretch), curve[!alone, ],
      colour = inks[["blue"]]
    ) +
    ggplot2::geom_point(data = curve[curve$doubtful, ], colour = "grey65") +
    (if (!is.null(mark)) mark_layers(mark, object)) +
    ggplot2::scale_x_continuous("contributors", breaks = whole_breaks) +
    ggplot2::scale_y_continuous(
      "equilibria (log scale)",
      breaks = whole_breaks, labels = power_labels
    ) +
    ggplot2::expand_limits(y = 0:1) +
    ggplot2::labs(caption = as_caption(c(
      if (estimate) "These counts are the Bethe estimate.",
      if (any(curve$doubtful)) "It did not converge at the grey points.", attr(object, "caption")
    ))) +
    plot_theme() +
    network_facets(object, "free")
}

#' Draw lines at some sizes, and say how rare an equilibrium that small is
#' @param mark As users give it.
#' @param counts A result of `count_equilibria()`.
#' @noRd
mark_layers <- function(mark, counts) {
  if (is.data.frame(mark)) {
    check_result(mark, "size", "a function that returns equilibria", "mark")
    mark <- min(mark$size)
  }
  sizes <- check_numbers(mark, "mark", "sizes, or a result that has them", is.finite, TRUE)
  names <- names(mark) %||% character(length(sizes))
  text <- paste0(
    ifelse(names %in% c("", NA), "", paste0(names, ": ")),
    vapply(sizes, count_of, "", "contributor"), ".\n", vapply(sizes, rarity, "", counts)
  )
  sizes <- sizes[!duplicated(text)]
  text <- unique(text)
  lines <- data.frame(size = sizes, text = factor(text, text))
  list(
    ggplot2::geom_vline(
      ggplot2::aes(xintercept = .data$size, linetype = .data$text), lines,
      colour = inks[["vermilion"]]
    ),
    ggplot2::scale_linetype_discrete(NULL, guide = ggplot2::guide_legend(ncol = 1, keyheight = 2))
  )
}

#' Say in a sentence what share of the equilibria have at most some number of contributors
#' @param size A number.
#' @param counts A result of `count_equilibria()`.
#' @noRd
rarity <- function(size, counts) {
  estimate <- anyNA(counts$exact)
  small <- counts$size <= size
  or_fewer <- paste(format_number(floor(size)), "or fewer.")
  if (!any(small) || all(small)) {
    start <- if (any(small)) "All equilibria" else "No equilibria"
    return(paste(start, if (estimate) "in the estimate have" else "have", or_fewer))
  }
  log_share <- log_sum(counts$log_count[small]) - log_sum(counts$log_count)
  percent <- 100 * exp(log_share)
  start <- if (percent > 99) {
    "Over 99% of equilibria have"
  } else if (percent >= 1) {
    paste0(if (estimate) "About ", signif(percent, 2), "% of equilibria have")
  } else {
    paste(if (estimate) "About 1" else "1", "equilibrium in", format_log(-log_share), "has")
  }
  paste(start, or_fewer)
}
