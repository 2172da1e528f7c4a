#' Plots
#'
#' For the results below, `plot(x)` and `ggplot2::autoplot(x)` both return a ggplot object,
#' so you can add titles, themes and layers with `+`, and save it with [ggplot2::ggsave()]. Inside a
#' loop or a function, call `print()` on it. Plots need the package ggplot2. A network of over
#' 600 nodes that has no places and no `layout` also needs graphlayouts.
#'
#' @section Maps and networks:
#' A [data frame of equilibria][bestshot_equilibria], such as the result of [optimal_equilibrium()],
#' is drawn on its network, and so is the result of [first_best()]. `type` chooses the view:
#'
#' * `"service"` shows who serves whom. A line joins each place to the contributor that serves it,
#'   which is its `provider` in [node_table()]. Polygons with the same provider have the same shade;
#'   shades are used again elsewhere on the map. This is the default for a network of places.
#' * `"network"` shows every link, and is the default for other networks. Polygons are filled by
#'   their role instead. If there are over 30,000 links, only some are drawn, and the caption says
#'   so.
#' * `"sizes"` is a bar chart of the number of rows of each size. It is the default for more than 12
#'   rows, because the two views above have a panel for each of the first 12 only.
#' * `"history"` shows how the solver's best cost and its bound closed in on each other. It is for
#'   results of [optimal_equilibrium()] and [first_best()].
#'
#' The marks differ in shape or lightness, so that they can be told apart in grey:
#'
#' | mark | node |
#' |---|---|
#' | Orange circle | It contributes. |
#' | Red diamond | It contributes next to another contributor, so it needs a subsidy. |
#' | Dark square | It is in `always`, such as a station that already stands. |
#' | Small white circle | It is served and does not contribute. |
#' | Cross | It is in `never`, and is served. |
#' | Black triangle | Nobody serves it: it is `optional`, or the set is a profile. |
#'
#' On a map, the key speaks of existing stations, new stations and places served, and the caption
#' gives the radius of [spatial_network()]. In a network from `spatial_network(sites = )`, every
#' site is a square: orange if it is chosen, white if it is not, dark if it is in `always`, and
#' crossed if it is in `never`.
#'
#' The nodes in `always` are named first, in bold, and a line leads to a name that had to move away.
#' The view `"service"` then names the other contributors where there is room, starting with those
#' that serve the most. The view `"network"` names the nodes in `always` and those who need a
#' subsidy, each if there are at most 40. To see more names, save a larger picture, or zoom in with
#' the limits of [ggplot2::coord_quickmap()] or, for polygons, [ggplot2::coord_sf()].
#'
#' A result for [many networks][bestshot_game] has a panel for each of the first 36. The two views
#' then show each network's cheapest row. With one row for each of more networks, the default is a
#' bar chart of their sizes.
#'
#' @section Other results:
#' The first `type` in each entry is the default.
#'
#' * [node_importance()]: the network, shaded by the column `"share_optimal"`, `"share"`,
#'   `"cost_without"` or `"cost_with"`. Costs are shown as the excess over the cheapest equilibrium,
#'   and `"cost_without"` is the default if the shares are not known. A black square marks a node
#'   in `always`. A triangle marks any other for which it is proved that no such equilibrium exists,
#'   and a cross marks one for which none was found in time.
#' * [price_of_anarchy()]: the costs of the first best and of the equilibria, side by side. For
#'   many networks, each has a line with its ratios to the first best.
#' * [anneal_bestshot()]: `"trace"` shows the cost at each step, for at most 60 runs. `"service"`
#'   and `"network"` draw the cheapest run, and `"sizes"` counts the runs by size.
#' * [mechanism_steps()]: one step as four panels, or the proposed and kept costs of several. A
#'   [planner][planner_start] has the second of these.
#' * [incentive_path()]: the start, and the equilibrium after each flip, whose node is marked.
#' * [play_bestshot()]: `"trace"` shows the cost at each step. The other types are as for
#'   equilibria.
#' * [stable_equilibria()]: `"shares"` compares, for each size, its share of the equilibria with its
#'   share of the time. `"service"` and `"network"` draw the most stable equilibria.
#' * [equilibrium_chain()]: `"landscape"` shows the 150 cheapest equilibria by cost, with the moves
#'   between them and the traps. `"sizes"` counts all equilibria and the local minima by size.
#' * [chain_law()]: the chance of being at an optimum at each step, and of having visited one.
#' * [chain_speed()]: the share of time on an optimum against the steps that it takes, by `beta`.
#' * [count_equilibria()]: the number of equilibria of each size, on a log scale.
#' * [accuracy_experiment()]: `"all"` has the three panels of the paper's Figures 5 and 6.
#'   `"steps"`, `"accuracy"` and `"sizes"` each draw one of them. A study with `epsilon` has no
#'   `"sizes"`. It has a column of panels for each planner, and a colour for each family.
#'
#' @param x,object A result of one of the functions named below.
#' @param type A string: which plot to draw, from the lists below.
#' @param layout A matrix or data frame with two columns and a row per node: where to draw the
#'   nodes. By default it is the graph's attribute `layout`, or else the nodes' places, such as the
#'   vertex attributes `x` and `y`. Failing those, a layout is computed, which is always the same
#'   for the same graph.
#' @param labels `TRUE` writes every node's name or id, even where they overlap, and `FALSE` writes
#'   none. By default, a network of up to 40 nodes has all of them named, and a larger one only
#'   those described below. Panels with over 120 nodes between them have the names that fit.
#' @param mark Sizes to mark on a plot of counts, each with the share of equilibria that have that
#'   many contributors or fewer. It is a numeric vector, whose names become labels, or a result with
#'   a `size` column, whose least is marked.
#' @param ... Arguments for `autoplot()`, such as `type`, `layout` and `labels`.
#' @return A ggplot object.
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' towns <- data.frame(
#'   name = c("Pisa", "Lucca", "Livorno", "Empoli", "Florence", "Prato", "Pistoia"),
#'   lon = c(10.40, 10.50, 10.31, 10.95, 11.26, 11.10, 10.92),
#'   lat = c(43.72, 43.84, 43.55, 43.72, 43.77, 43.88, 43.93)
#' )
#' plan <- optimal_equilibrium(spatial_network(towns, radius = 25))
#' plot(plan)
#' plot(plan, "network") + ggplot2::ggtitle("Towns within 25 km of each other")
#'
#' plot(equilibria(bestshot_example("nine_nodes")))
#' plot(count_equilibria(igraph::make_lattice(c(8, 8))), mark = c(`Our plan` = 18))
#' @order 1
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

#' @rdname bestshot-plots
#' @export
plot.bestshot_anarchy <- plot_result

#' @rdname bestshot-plots
#' @export
plot.bestshot_steps <- plot_result

#' @rdname bestshot-plots
#' @export
plot.bestshot_planner <- plot_result

# The most panels of a picture: for one network, and for many.
most_panels <- 12
most_networks <- 36

# Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
inks <- c(
  blue = "#0072B2", vermilion = "#D55E00", green = "#009E73", orange = "#E69F00",
  purple = "#CC79A7", sky = "#56B4E9", black = "#000000"
)

plot_theme <- function() {
  ggplot2::theme_minimal() +
    ggplot2::theme(
      legend.position = "bottom", panel.grid.minor = ggplot2::element_blank(),
      plot.background = white_page(), plot.margin = ggplot2::margin(6, 14, 6, 6)
    )
}

# A saved plot would otherwise be transparent, and its text lost in a viewer with a dark background.
white_page <- function() ggplot2::element_rect(fill = "white", colour = NA)

#' Make a colour scale with a distinct colour for each level of a factor
#' @noRd
colour_scale <- function(values) {
  if (nlevels(values) > length(inks)) {
    return(ggplot2::scale_colour_viridis_d(end = 0.9))
  }
  ggplot2::scale_colour_manual(values = unname(inks))
}

#' Turn a numeric vector into a factor of formatted numbers, in rising order
#' @noRd
number_factor <- function(x) factor(format_number(x), unique(format_number(sort(unique(x)))))

whole_breaks <- function(limits) {
  breaks <- pretty(limits)
  unique(round(breaks[abs(breaks - round(breaks)) < 1e-9]))
}

#' Write axis labels for powers of ten, in full if none is long
#' @param exponent A numeric vector of whole numbers, or `-Inf` for the label 0.
#' @noRd
power_labels <- function(exponent) {
  if (all(exponent <= 4, na.rm = TRUE)) {
    return(format_number(10^exponent))
  }
  parse(text = ifelse(exponent %in% c(-Inf, 0, 1), 10^exponent, sprintf("10^%.0f", exponent)))
}

#' Put steps on a log scale that has room for step 0
#' @noRd
step_scale <- function() {
  ggplot2::scale_x_continuous(
    "step (log scale)",
    breaks = function(limits) c(log_step(0), whole_breaks(c(0, max(limits[[2]], 1)))),
    labels = function(at) power_labels(replace(at, which(at < 0), -Inf))
  )
}
log_step <- function(step) log10(pmax(step, 0.4))

#' Make a vertical axis of costs, with whole numbers on it if the costs are whole
#' @param costs A numeric vector.
#' @noRd
cost_scale <- function(costs) {
  whole <- all(costs == round(costs), na.rm = TRUE)
  ggplot2::scale_y_continuous(
    "cost",
    breaks = if (whole) whole_breaks else ggplot2::waiver(), labels = plain_numbers
  )
}

plain_numbers <- function(x) {
  format(x, big.mark = ",", decimal.mark = ".", scientific = 8, trim = TRUE)
}

percent_labels <- function(shares) paste0(100 * shares, "%")

#' Set a character vector of sentences on a line each, or give `NULL` if there are none
#' @noRd
as_caption <- function(sentences) if (length(sentences) > 0) paste(sentences, collapse = "\n")

#' Pick at most `most` of the positions from 1 to `n`, evenly spaced
#' @noRd
evenly_spaced <- function(n, most) unique(round(seq(1, max(n, 1), length.out = min(n, most))))

#' Say in a caption that only some things are drawn
#' @param shown,all Whole numbers.
#' @param what A string that follows them.
#' @return A caption, or `NULL` if nothing was left out.
#' @noRd
omission <- function(shown, all, what) {
  if (shown < all) {
    paste0("Showing ", format_number(shown), " of ", format_number(all), " ", what, ".")
  }
}
