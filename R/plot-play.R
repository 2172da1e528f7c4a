#' @rdname bestshot-plots
#' @method autoplot bestshot_plays
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_plays)
autoplot.bestshot_plays <- function(object, type = "trace", ...) {
  if (check_choice(type, "type", c("trace", network_views, "sizes")) != "trace") {
    return(autoplot.bestshot_equilibria(object, type, ...))
  }
  check_result(object, c("run", "mistakes", "who", "trace"), "play_bestshot()")
  shown <- traced_runs(object)
  trace <- run_trace(shown)
  who <- c(all = "all nodes", contributors = "contributors", free_riders = "free riders")
  kinds <- paste(format_number(shown$mistakes), "for", who[shown$who])
  kinds[shown$mistakes == 0] <- "0"
  trace$kind <- factor(kinds[trace$run], unique(kinds))
  trace_plot(trace, "chance of a mistake", as_caption(attr(shown, "caption")))
}

#' @rdname bestshot-plots
#' @method autoplot bestshot_stable
#' @rawNamespace S3method(ggplot2::autoplot, bestshot_stable)
autoplot.bestshot_stable <- function(object, type = "shares", ...) {
  check_result(object, c("size", "share"), "stable_equilibria()")
  if (check_choice(type, "type", c("shares", network_views, "sizes")) != "shares") {
    stable <- order(-object$share)[seq_len(sum(object$share > 0, na.rm = TRUE))]
    if (type %in% network_views) {
      many <- length(network_rows(object)) > 1
      object <- if (many) least_rows(object, -object$share) else object[stable, ]
    }
    return(autoplot.bestshot_equilibria(object, type, ...))
  }
  shown <- first_networks(object)
  kinds <- c("share of the equilibria", "share of the time, in the long run")
  bars <- by_network(shown, function(x) {
    sums <- rowsum(cbind(1 / nrow(x), x$share), x$size)
    list(size = rep(as.integer(rownames(sums)), 2), share = c(sums), kind = kinds[col(sums)])
  })
  ggplot2::ggplot(bars, ggplot2::aes(.data$size, .data$share, fill = .data$kind)) +
    ggplot2::geom_col(position = "dodge", width = 0.8) +
    ggplot2::scale_fill_manual(NULL, values = c("grey75", inks[["blue"]])) +
    ggplot2::scale_x_continuous("contributors", breaks = whole_breaks) +
    ggplot2::scale_y_continuous(NULL, labels = percent_labels) +
    ggplot2::labs(caption = attr(shown, "caption")) +
    plot_theme() +
    network_facets(shown, "free_x")
}
