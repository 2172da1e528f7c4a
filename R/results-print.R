#' @rdname bestshot_equilibria
#' @export
print.bestshot_equilibria <- function(x, n = 10, ...) {
  cat("# ", count_of(nrow(x), "equilibrium", "equilibria"), of_network(x), "\n", sep = "")
  print_rows(x, n)
  invisible(x)
}

#' Describe a result's network, as in `" of a network of 34 nodes (2 always)"`
#' @param x A result.
#' @return A string, or `NULL` if the result does not know its network.
#' @noRd
of_network <- function(x) {
  network <- attr(x, "network")
  if (is.null(network)) {
    return(NULL)
  }
  fixed <- lengths(network[intersect(c("always", "never", "optional"), names(network))])
  whole <- paste(" of a network of", count_of(network$n, "node"))
  sites <- length(graph_sites(igraph::upgrade_graph(network$graph), "first_best"))
  if (sites > 0) {
    whole <- paste(" for", count_of(network$n - sites, "place"), "and", count_of(sites, "site"))
    fixed <- fixed - c(always = 0, never = network$n - sites, optional = sites)[names(fixed)]
  }
  fixed <- fixed[fixed > 0]
  listed <- toString(paste(format_number(fixed), names(fixed)))
  paste0(whole, if (length(fixed) > 0) paste0(" (", listed, ")"))
}

#' Print the first rows, with node sets shortened to fit the line
#'
#' @param x A data frame of equilibria.
#' @param n A whole number of rows.
#' @param hide A character vector of columns to mention but not show.
#' @noRd
print_rows <- function(x, n, hide = NULL) {
  n <- check_whole(n, "n", infinite = TRUE)
  hide <- intersect(names(x), c(hide, "trace", "learned"))
  shown <- as.data.frame(x)[seq_len(min(n, nrow(x))), setdiff(names(x), hide), drop = FALSE]
  sets <- intersect(names(Filter(is.list, shown)), c("contributors", "final_contributors"))
  numbers <- vapply(shown, function(column) is.double(column) && !is.object(column), NA)
  shown[numbers] <- lapply(shown[numbers], format_number)
  if (nrow(shown) > 0) {
    others <- utils::capture.output(print(shown[setdiff(names(shown), sets)]))
    room <- (getOption("width") - max(cli::ansi_nchar(others, "width"))) / length(sets) - 2
    for (set in sets) {
      nodes <- vapply(shown[[set]], format_nodes, "", attr(x, "network")$names, max(room, 20))
      shown[[set]] <- format(nodes)
    }
    print(shown)
  }
  if (nrow(x) > n) cat("# and ", count_of(nrow(x) - n, "more row"), "\n", sep = "")
  if (length(hide) > 0) writeLines(strwrap(paste("Also:", toString(hide)), prefix = "# "))
}
