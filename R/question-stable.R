#' The equilibria that survive rare mistakes
#'
#' In the long run, and as its `mistakes` vanish, [play_bestshot()] spends all of its time in
#' equilibria. Those with a positive share of it are *stochastically stable*. This function gives
#' each equilibrium's share. It is the exact limit, and not the value at some small rate of
#' mistakes.
#'
#' If only contributors make mistakes, the largest equilibria share all the time equally, and only
#' they are stable, as Boncinelli and Pin (2012) find. If free riders make mistakes, every
#' equilibrium keeps a share. That case can be computed only if there are at most 8,000 equilibria,
#' and the responses to one mistake can involve at most about 64 nodes. Nodes with the same
#' neighbours, such as the spokes of a star, count as a few.
#'
#' @inheritParams play_bestshot
#' @param cost As for [equilibria()]. It does not affect the shares.
#' @return A [data frame of equilibria][bestshot_equilibria] with every equilibrium, cheapest first.
#'   The column `share` (double) is its long-run share of the time.
#' @references Boncinelli, L. and Pin, P. (2012). Stochastic stability in best shot network games.
#'   *Games and Economic Behavior*, 75(2), 538-554.
#' @examples
#' path <- igraph::make_ring(5, circular = FALSE)
#' stable_equilibria(path)
#' stable_equilibria(path, "contributors")
#' @export
stable_equilibria <- function(graph, who = "all", cost = NULL, always = NULL, threads = NULL) {
  game <- as_game(graph, cost = cost, always = always)
  check_cost_slip(who, "who", game)
  map_games(game, require_lemmas)
  ask(
    game, answer = stable_game, settings = list(who = check_who(who), threads = threads),
    class = c("bestshot_stable", "bestshot_equilibria")
  )
}

#' Find the stable equilibria of one network
#' @inheritParams solve_game
#' @noRd
stable_game <- function(game, settings, turn) {
  who <- settings$who
  limit <- if (who == "contributors") limits$stable_states else limits$dense_states
  threads <- check_threads(settings$threads)
  problem <- compile_game(game)
  instead <- c(i = "{.fn play_bestshot} with small {.arg mistakes} simulates the same game.")
  too_large <- c(
    "Listing the equilibria of {.arg graph} would take too much time or memory.", instead
  )
  found <- explain_refusals(
    stable_equilibria_cpp(
      problem, who, limit, limits$ids, threads, progress_poll("Weighing equilibria")
    ),
    too_many = c(
      "{.arg graph} has more than {format_number(limit)} equilibria, which is too many to compute
       their shares.",
      instead
    ),
    too_many_orders = c(
      "After some mistakes, the nodes can respond in too many different orders to follow them all.",
      instead
    ),
    too_many_ids = too_large, out_of_reach = too_large
  )
  columns <- set_columns(decode_sets(found$sets, problem), game)
  new_result(c(columns, found["share"]), game, "bestshot_stable")
}
