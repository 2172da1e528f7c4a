#' @rdname bestshot_game
#' @export
print.bestshot_game <- function(x, ...) {
  games <- if (is_many(x)) unclass(x) else list(x)
  noun <- link_noun(games[[1]]$direction)
  links <- vapply(games, FUN.VALUE = 0, function(game) {
    simple <- simple_links_cpp(game, noun == "arc")
    nrow(simple$edges) + simple$mutual
  })
  nodes <- vapply(games, `[[`, 0L, "n")
  sites <- sum(lengths(lapply(games, `[[`, "sites")))
  say(
    "A best-shot game on ", if (is_many(x)) paste0(count_of(length(x), "network"), ", with "),
    if (sites > 0) describe_sites(sum(nodes), sites) else count_of(sum(nodes), "node"),
    if (sites > 0) ", with " else " and ", count_of(sum(links), noun), "."
  )
  first <- games[[1]]
  if (!is.null(first$direction)) {
    say("Direction: ", describe_direction(first$direction, first$ends), ".")
  }
  say("Cost: ", describe_costs(games), ".")
  for (arg in fixed_arguments) {
    count <- sum(lengths(lapply(games, `[[`, arg)))
    listed <- if (is_many(x)) count_of(count, "node") else format_nodes(x[[arg]], x$names, 60)
    if (count > 0) say(toupper(substr(arg, 1, 1)), substring(arg, 2), ": ", listed, ".")
  }
  if (is_many(x)) {
    shown <- seq_len(min(length(x), 10))
    cat("\n")
    sizes <- stats::setNames(list(names(x), nodes, links), c("network", "nodes", paste0(noun, "s")))
    print(new_data_frame(sizes)[shown, ], row.names = FALSE)
    if (length(x) > 10) cat("# and ", count_of(length(x) - 10, "more network"), "\n", sep = "")
  }
  invisible(x)
}

#' Say how many places and sites there are
#' @param nodes,sites Whole numbers.
#' @return A string.
#' @noRd
describe_sites <- function(nodes, sites) {
  paste(count_of(nodes - sites, "place"), "and", count_of(sites, "site"))
}

#' Say what the nodes that can contribute pay
#' @param games A list of games.
#' @return A string.
#' @noRd
describe_costs <- function(games) {
  costs <- unlist(lapply(games, function(game) node_costs(game)[!cannot_contribute(game)]))
  ends <- unique(if (length(costs) > 0) range(costs) else 1)
  if (length(ends) == 1) {
    paste(format_number(ends), "for every node")
  } else {
    paste("from", format_number(ends[[1]]), "to", format_number(ends[[2]]))
  }
}
