#' Play the game with no planner
#'
#' Shows where a network ends up if the nodes are left to themselves. At each step one node is drawn
#' at random. It changes its action if that is its best response: it stops if a neighbour
#' contributes too, and starts if nobody serves it. Otherwise it may still change by mistake, with
#' probability `mistakes`. With no mistakes, a run stops at an equilibrium. With mistakes it goes on
#' for all of its `steps`.
#'
#' Steps at which nothing happens are skipped, so the time depends on the number of switches, and
#' not on the number of steps.
#'
#' @inheritParams shared-arguments
#' @inheritParams anneal_bestshot
#' @param graph An igraph object, or any other form of network in [bestshot-networks].
#' @param start Who contributes at first, as a set of nodes: see [is_equilibrium()]. It need not be
#'   an equilibrium. By default nobody does.
#' @param mistakes A number from 0 to 1: the probability that a node that is drawn changes its
#'   action although it was content.
#' @param who A string that says who can make mistakes: `"all"`, `"contributors"` or
#'   `"free_riders"`.
#' @param steps A whole number: the most steps of a run. With no mistakes there is no limit by
#'   default. With mistakes, the default is enough steps to draw each node `1000 / mistakes` times
#'   on average, or fewer in a network of over 10,000 nodes.
#' @param runs A whole number of independent runs.
#' @return A [data frame of equilibria][bestshot_equilibria] with a row per run:
#' * `run` (integer), `mistakes` (double), `who` (character).
#' * `size`, `cost`, `contributors`: the last equilibrium. If the steps run out between two
#'   equilibria, it is the one to which best response then leads, and `settled` (logical) is
#'   `FALSE`.
#' * `steps` (double): the steps taken.
#' * `mean_size`, `mean_cost` (doubles): the number of contributors and their cost, averaged over
#'   all steps of the run, including those at which it was not in equilibrium.
#' * `trace` (list): read it with [run_trace()].
#'
#' The result follows [set.seed()] and does not depend on `threads`. With `always`, only the nodes
#' that the `always` nodes leave unserved are drawn.
#' @seealso [stable_equilibria()] for the exact long run as mistakes vanish.
#' @examples
#' g <- bestshot_example("scale_free")
#' set.seed(1)
#' play_bestshot(g, runs = 5)
#'
#' # Contributors' mistakes drive the network to its largest equilibrium.
#' play_bestshot(g, mistakes = 0.001, who = "contributors", runs = 5)
#' @export
play_bestshot <- function(graph, start = NULL, mistakes = 0, who = "all", steps = NULL, runs = 1,
                          cost = NULL, always = NULL, trace = 200, threads = NULL) {
  network <- as_network(graph, cost, always, like = start)
  check_cost_slip(start, "start", network, all(start %in% seq_len(network$n)))
  refuse_never(network, "start")
  start <- as_node_set(start %||% integer(), network, "start")
  game <- open_game(network)
  settings <- play_settings(game$n, mistakes, who, steps, runs, trace, threads)
  played <- play_cpp(game, game_set(start, game), settings, progress_poll("Playing"))
  fixed <- length(game$always)
  if (fixed > 0) played$trace <- lapply(played$trace, shift_columns, c(0, fixed, game$sunk))
  new_equilibria(network = network, class = "bestshot_plays", c(
    list(run = seq_len(settings$runs)), lapply(settings[c("mistakes", "who")], rep, settings$runs),
    equilibrium_columns(whole_sets(played$sets, game), network),
    list(
      steps = played$steps, mean_size = played$mean_size + fixed,
      mean_cost = played$mean_cost + game$sunk, settled = played$settled == 1, trace = played$trace
    )
  ))
}

check_who <- function(who) check_choice(who, "who", c("all", "contributors", "free_riders"))

#' Check the arguments of `play_bestshot()`, and fill in their defaults
#' @param n A whole number of nodes.
#' @return A list for the engine.
#' @noRd
play_settings <- function(n, mistakes, who, steps, runs, trace, threads) {
  mistakes <- check_numbers(
    mistakes, "mistakes", "a number from 0 to 1", function(x) x >= 0 & x <= 1
  )
  draws <- min(1000 * n, max(1e7, 10 * n))
  steps <- steps %||% if (mistakes == 0) Inf else min(ceiling(draws / mistakes), limits$steps)
  steps <- check_whole(steps, "steps", infinite = mistakes == 0)
  runs <- check_whole(runs, "runs", 1)
  check_limit(runs, "runs", "runs", "`runs`")
  check_limit(runs * n, "ids", "node ids", "`runs`, times the number of nodes,")
  # Best response is over once every node has been drawn a few times.
  horizon <- if (mistakes == 0) min(steps, 2 * n * log(n + 2)) else steps
  trace <- min(check_trace(trace), ceiling(horizon) + 2)
  check_limit(runs * trace, "trace_points", "points", "`trace`, times `runs`,")
  spaced <- floor(max(horizon, 1)^((seq_len(max(trace - 2, 0)) - 1) / (trace - 2)))
  list(
    mistakes = mistakes, who = check_who(who), steps = steps, runs = runs,
    checkpoints = if (trace > 0) c(0, unique(spaced)) else double(),
    threads = check_threads(threads), seed = draw_seed()
  )
}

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
#' and the responses to one mistake can involve at most 64 nodes.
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
  network <- as_network(graph, cost, always)
  check_cost_slip(who, "who", network, all(who %in% c("all", "contributors", "free_riders")))
  limit <- if (check_who(who) == "contributors") limits$stable_states else limits$dense_states
  threads <- check_threads(threads)
  game <- open_game(network)
  instead <- c(i = "{.fn play_bestshot} with small {.arg mistakes} simulates the same game.")
  too_large <- c(
    "Listing the equilibria of {.arg graph} would take too much time or memory.", instead
  )
  found <- explain_refusals(
    stable_equilibria_cpp(
      game, who, limit, limits$ids, threads, progress_poll("Weighing equilibria")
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
  columns <- equilibrium_columns(whole_sets(found$sets, game), network)
  new_equilibria(c(columns, found["share"]), network, "bestshot_stable")
}
