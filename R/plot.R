#' Plots
#'
#' Every result has a plot. `plot(x)` and `ggplot2::autoplot(x)` both return it as a ggplot object,
#' to which you can add. In a loop or a function, `print()` it. They need ggplot2, which is loaded
#' only then.
#'
#' * [Equilibria][bestshot_equilibria]: `"network"` sets the first 12 rows side by side on one
#'   layout. `"sizes"` counts the rows by size, and is the default for more than 12.
#' * [optimal_equilibrium()]: also `"history"`, the best cost and the bound closing in over time.
#' * [node_importance()]: the network shaded by `"share_optimal"`, `"share"`, `"cost_without"` or
#'   `"cost_with"`.
#' * [anneal_bestshot()]: `"trace"` is cost against step, for 60 runs at most. `"network"` shows the
#'   cheapest run.
#' * [play_bestshot()]: `"trace"`, likewise.
#' * [stable_equilibria()]: `"shares"` sets each size's share of the time beside its share of the
#'   equilibria. `"network"` shows the most stable.
#' * [equilibrium_chain()]: `"landscape"` has the 150 cheapest states by cost, with moves and traps.
#'   `"sizes"` has all equilibria by size, with local minima shaded.
#' * [chain_law()]: the chances of standing on an optimum, and of having visited one.
#' * [chain_speed()]: the share of time on an optimum against the steps that it takes, by `beta`.
#' * [count_equilibria()]: the counts by size, on a log scale.
#' * [accuracy_experiment()]: `"all"` has the three panels of the paper's Figures 5 and 6, which are
#'   also `"steps"`, `"accuracy"` and `"sizes"`.
#'
#' Every node is drawn: at its place if it has one, and as a map if it is a polygon. Past 30,000
#' links only some are, and the caption says so.
#'
#' @param x,object A result.
#' @param type A string from the list above. The first for each result is its default.
#' @param layout A matrix or data frame with two columns and a row per node, such as a map's
#'   coordinates. By default, the graph's `layout` attribute or the places of its nodes, such as
#'   the vertex attributes `x` and `y`; else a layout that depends on the graph alone.
#' @param labels A flag: write the nodes' names or ids? By default, on up to 40 nodes.
#' @param mark Sizes to mark on the counts: a numeric vector, perhaps named, or a result with a
#'   `size` column, whose least is marked.
#' @param ... Passed on.
#' @return A ggplot object.
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' g <- bestshot_example("nine_nodes")
#' plot(equilibria(g))
#' plot(equilibrium_chain(bestshot_example("counterexample_9")))
#'
#' lattice <- igraph::make_lattice(c(8, 8))
#' plot(count_equilibria(lattice), mark = anneal_bestshot(lattice, steps = 100))
#' @name bestshot-plots
#' @importFrom rlang .data
NULL

plot_result <- function(x, ...) {
  require_package("ggplot2", "A plot")
  ggplot2::autoplot(x, ...)
}

#' @rdname bestshot-plots
#' @export
plot.bestshot_equilibria <- plot_result

#' @rdname bestshot-plots
#' @export
plot.bestshot_chain <- plot_result

#' @rdname bestshot-plots
#' @export
plot.bestshot_law <- plot_result

#' @rdname bestshot-plots
#' @export
plot.bestshot_speed <- plot_result

#' @rdname bestshot-plots
#' @export
plot.bestshot_counts <- plot_result

#' @rdname bestshot-plots
#' @export
plot.bestshot_experiment <- plot_result

#' @rdname bestshot-plots
#' @export
plot.bestshot_importance <- plot_result

# Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
inks <- c(
  blue = "#0072B2", vermilion = "#D55E00", green = "#009E73", orange = "#E69F00",
  purple = "#CC79A7", sky = "#56B4E9", black = "#000000"
)

plot_theme <- function() {
  ggplot2::theme_minimal() +
    ggplot2::theme(legend.position = "bottom", panel.grid.minor = ggplot2::element_blank())
}

#' @param values A factor.
#' @return A colour scale with a distinct colour per level.
#' @noRd
colour_scale <- function(values) {
  if (nlevels(values) > length(inks)) {
    return(ggplot2::scale_colour_viridis_d(end = 0.9))
  }
  ggplot2::scale_colour_manual(values = unname(inks))
}

#' @param x A numeric vector.
#' @return A factor of its values as readers want them, in rising order.
#' @noRd
number_factor <- function(x) factor(format_number(x), unique(format_number(sort(unique(x)))))

whole_breaks <- function(limits) Filter(function(x) x == round(x), pretty(limits))

#' @param exponent A numeric vector of whole numbers.
#' @return Axis labels for those powers of ten.
#' @noRd
power_labels <- function(exponent) parse(text = sprintf("10^%.0f", exponent))

#' Steps on a log scale that has room for step 0
#' @noRd
step_scale <- function() {
  ggplot2::scale_x_continuous(
    "step",
    breaks = function(limits) whole_breaks(c(0, limits[[2]])), labels = power_labels
  )
}
log_step <- function(step) log10(pmax(step, 0.6))

#' @param shown,all Whole numbers.
#' @param what A string that follows them.
#' @return A caption, or `NULL` if nothing was left out.
#' @noRd
omission <- function(shown, all, what) {
  if (shown < all) {
    paste0("Showing ", format_number(shown), " of ", format_number(all), " ", what, ".")
  }
}
