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
#' @param from,to Equilibria, as [sets of nodes][bestshot-nodes].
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
  game <- as_game(graph, cost = cost, like = if (is.data.frame(to)) to else from)
  map_games(game, require_lemmas)
  game <- with_input(game, from %||% integer(), "from", as_equilibrium)
  game <- with_input(game, to %||% integer(), "to", as_equilibrium)
  ask(
    game, answer = path_in_game, settings = list(sure = check_flag(sure, "sure")), random = TRUE,
    class = "bestshot_equilibria"
  )
}

#' Find the path between two equilibria of one network
#' @inheritParams solve_game
#' @noRd
path_in_game <- function(game, settings, turn) {
  problem <- compile_game(game)
  ends <- lapply(game$inputs, encode_set, problem)
  path <- explain_refusals(
    incentive_path_cpp(problem, ends$from, ends$to, settings$sure, limits$ids, turn$seed),
    too_many_ids = c(
      "The equilibria on the path would hold more than {format_number(limits$ids)} node ids.",
      i = "Inducing each node of {.arg to} that does not yet contribute, in any order, reaches it."
    )
  )
  columns <- list(
    flip = marked_ids(path$flip, game), name = names_of(game, path$flip), induced = path$induced
  )
  columns <- c(columns, set_columns(path$sets, game))
  # The plot shows where the path begins, as long as it has these flips.
  start <- new_result(set_columns(list(game$inputs$from), game), game)
  attr(start, "flips") <- columns$flip
  structure(new_result(columns, game, "bestshot_path"), start = start)
}
