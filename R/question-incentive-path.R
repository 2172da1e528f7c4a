#' Whom to induce, to get from one equilibrium to another
#'
#' Lists the nodes that a planner who knows the network should pay to contribute, one after another,
#' to move it from the equilibrium `from` to the equilibrium `to`. The paper's Lemma 3 shows that
#' this is always possible.
#'
#' Only contributors of `to` are induced, and only as many as it takes to serve everyone outside
#' `to`. Its other contributors then start to contribute by themselves. So there are never more
#' flips than `to` has contributors.
#'
#' Best response is random, so the rows show one way in which the path can unfold. In another, a
#' node that joined by itself here may need inducing. **To act on the path, use `sure = TRUE`.**
#'
#' @inheritParams shared-arguments
#' @param from,to Equilibria, as sets of nodes: see [is_equilibrium()].
#' @param sure `TRUE` gives a list that reaches `to` in whatever order the others respond: induce
#'   each node in turn, unless it already contributes. `FALSE` keeps only the flips that were needed
#'   in one simulated order of responses.
#' @return A [data frame of equilibria][bestshot_equilibria] with a row per flip, and none if `from`
#'   is `to`:
#' * `flip` (integer): the vertex id to induce. `name` (character): its name, or `NA`.
#' * `induced` (logical): `FALSE` if the node was already contributing when its turn came. Such rows
#'   appear only with `sure = TRUE`.
#' * `size`, `cost`, `contributors`: the equilibrium after it.
#' @examples
#' g <- igraph::make_graph("Zachary")
#' today <- optimal_equilibrium(g, worst = TRUE)
#' incentive_path(g, today, optimal_equilibrium(g), sure = TRUE)
#' @export
incentive_path <- function(graph, from, to, cost = NULL, sure = FALSE) {
  network <- as_network(graph, cost, like = if (is.data.frame(to)) to else from)
  refuse_never(network, if (is.data.frame(to)) "to" else "from")
  game <- open_game(network)
  from <- as_equilibrium(from, network, "from")
  to <- as_equilibrium(to, network, "to")
  check_flag(sure, "sure")
  path <- explain_refusals(
    incentive_path_cpp(game, game_set(from, game), game_set(to, game), limits$ids, draw_seed()),
    too_many_ids = c(
      "The equilibria on the path would hold more than {format_number(limits$ids)} node ids.",
      i = "Inducing each node of {.arg to} that does not yet contribute, in any order, reaches it."
    )
  )
  path <- lapply(path, `[`, sure | path$induced)
  path$flip <- game$ids[path$flip]
  columns <- list(flip = path$flip, name = names_of(network, path$flip), induced = path$induced)
  new_equilibria(c(columns, equilibrium_columns(whole_sets(path$sets, game), network)), network)
}

#' Look up the names of some nodes
#' @param ids An integer vector.
#' @return A character vector, `NA` if the nodes have no names.
#' @noRd
names_of <- function(network, ids) {
  if (is.null(network$names)) rep(NA_character_, length(ids)) else network$names[ids]
}
