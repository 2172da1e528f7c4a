#' Play the game with no planner
#'
#' Shows where a network ends up if the nodes are left to themselves. At each step one node is drawn
#' at random. It changes its action if that is its best response: it stops if a neighbour
#' contributes too, and starts if nobody serves it. Otherwise it may still change by mistake, with
#' probability `mistakes`. With no mistakes, a run stops at an equilibrium. With mistakes it goes on
#' for all of its `steps`.
#'
#' Steps at which nothing happens are skipped, so the time depends on the number of changes of
#' action, and not on the number of steps.
#'
#' @section Service in one direction:
#' Where [service runs one way][bestshot_game], best response may cycle for ever. A run with no
#' mistakes then stops once each node has been drawn 1,000 times on average (fewer past 10,000
#' nodes), or after your `steps`, and returns its last profile. The further column `equilibrium`
#' (logical) says whether a run reached an equilibrium.
#'
#' @inheritParams shared-arguments
#' @inheritParams anneal_bestshot
#' @param start Who contributes at first, as a [set of nodes][bestshot-nodes]. It need not be an
#'   equilibrium. By default nobody does.
#' @param mistakes A number from 0 to 1: the probability that a node that is drawn changes its
#'   action although it was satisfied.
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
  game <- as_game(graph, cost = cost, always = always, like = start)
  check_cost_slip(start, "start", game)
  map_games(game, refuse_never)
  settings <- list(
    mistakes = mistakes, who = who, steps = steps, runs = runs, trace = trace, threads = threads
  )
  ask(
    with_input(game, start, "start"), answer = play_game, settings = settings, random = TRUE,
    class = c("bestshot_plays", "bestshot_equilibria")
  )
}

#' Play the game of one network
#' @inheritParams solve_game
#' @noRd
play_game <- function(game, settings, turn) {
  problem <- compile_game(game, "play")
  rules <- play_settings(problem, settings, turn$seed)
  start <- encode_set(game$inputs$start %||% integer(), problem)
  played <- play_cpp(problem, start, rules, progress_poll("Playing"))
  kind <- if (all(played$equilibrium == 1)) "equilibrium" else "profile"
  new_result(game = game, class = "bestshot_plays", kind = kind, c(
    list(run = seq_len(rules$runs)), lapply(rules[c("mistakes", "who")], rep, rules$runs),
    set_columns(decode_sets(played$sets, problem), game),
    list(
      steps = played$steps, mean_size = played$mean_size + length(problem$always),
      mean_cost = played$mean_cost + problem$sunk, settled = played$settled == 1,
      trace = decode_traces(played$trace, problem)
    ),
    if (is_one_way(game$direction)) list(equilibrium = played$equilibrium == 1)
  ))
}

check_who <- function(who) check_choice(who, "who", c("all", "contributors", "free_riders"))

#' Check the arguments of `play_bestshot()`, and fill in their defaults
#' @param problem A list from `compile_game()`.
#' @param given A list of its arguments from `mistakes` on, as users give them.
#' @param seed Two doubles from `draw_seed()`.
#' @return A list for the engine.
#' @noRd
play_settings <- function(problem, given, seed) {
  n <- problem$n
  mistakes <- check_numbers(
    given$mistakes, "mistakes", "a number from 0 to 1", function(x) x >= 0 & x <= 1
  )
  draws <- min(1000 * n, max(1e7, 10 * n))
  # Along arcs, best response may cycle for ever.
  most <- if (problem$one_way) draws else Inf
  steps <- if (mistakes == 0) most else min(ceiling(draws / mistakes), limits$steps)
  steps <- check_whole(given$steps %||% steps, "steps", infinite = mistakes == 0 && most == Inf)
  runs <- check_whole(given$runs, "runs", 1)
  check_limit(runs, "runs", "runs", "`runs`")
  check_limit(runs * n, "ids", "node ids", "`runs`, times the number of nodes,")
  # Best response is over once every node has been drawn a few times.
  horizon <- if (mistakes == 0) min(steps, 2 * n * log(n + 2)) else steps
  trace <- min(check_trace(given$trace), ceiling(horizon) + 2)
  check_limit(runs * trace, "trace_points", "points", "`trace`, times `runs`,")
  spaced <- floor(max(horizon, 1)^((seq_len(max(trace - 2, 0)) - 1) / (trace - 2)))
  list(
    mistakes = mistakes, who = check_who(given$who), steps = steps, runs = runs,
    closing_switches = if (problem$one_way && mistakes == 0) 0 else most,
    checkpoints = if (trace > 0) c(0, unique(spaced)) else double(),
    threads = check_threads(given$threads), seed = seed
  )
}
