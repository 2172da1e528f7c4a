# The solver's answers, for optimal_equilibrium(), first_best() and those that build on them.

#' Put one of the solver's questions to a game, or to many
#' @param game A game, or many.
#' @param question A string, as for `compile_game()`.
#' @param time_limit,threads,iterations,start,prefer As users give them.
#' @return A data frame with a row for each network.
#' @noRd
ask_solver <- function(game, question, time_limit, threads, iterations, start, prefer = NULL) {
  game <- with_input(
    game, start, "start", function(x, game, arg) as_node_set(x, game, arg, game$sites),
    function(x) cheapest_row(x, question == "costliest")
  )
  ask(
    game, check_positive(time_limit, "time_limit"),
    answer = if (question == "first_best") solve_first_best else solve_game, random = TRUE,
    wraps_up = TRUE, is_open = has_open_search, resumes = is.null(iterations),
    settings = list(
      question = question, threads = threads, work = check_iterations(iterations), prefer = prefer
    ),
    class = c(if (question == "first_best") "bestshot_first_best", "bestshot_equilibria"),
    join = join_histories
  )
}

has_open_search <- function(x, settings) {
  is_cut_short(x) || isTRUE(attr(attr(x, "history"), "subsidy_cut_short"))
}

#' Check a budget of iterations
#' @return A number: the seconds' worth of work that it stands for, or `Inf`.
#' @noRd
check_iterations <- function(iterations) {
  if (is.null(iterations)) Inf else check_whole(iterations, "iterations", 1) / 1000
}

join_histories <- function(x, answers) {
  history <- stack_networks(lapply(answers, attr, "history"))
  if (!is.null(history)) {
    attr(history, "iterations") <- attr(attr(answers[[1]], "history"), "iterations")
  }
  structure(x, history = history)
}

#' Answer one of the solver's questions for one network
#' @param game A game.
#' @param settings A list of `question`, `threads` and `work`.
#' @param turn A list, as R/question-many.R describes it.
#' @return A one-row data frame, as [optimal_equilibrium()] or [first_best()] returns.
#' @noRd
solve_game <- function(game, settings, turn) {
  covering <- settings$question == "first_best"
  start <- turn$earlier$contributors[[1]] %||% game$inputs$start
  found <- solve_and_check(game, settings, turn, start)
  if (!found$proved && !is.null(turn$earlier)) {
    tighter <- if (settings$question == "costliest") min else max
    found$bound <- tighter(found$bound, turn$earlier$bound)
  }
  history <- found$history
  history[nrow(history), c("cost", "bound")] <- found[c("cost", "bound")]
  if (is.finite(settings$work)) attr(history, "iterations") <- TRUE
  found$history <- NULL
  structure(new_result(found, game, if (covering) "bestshot_first_best"), history = history)
}

#' Compile a game, solve it, and check the answer against the game
#' @inheritParams solve_game
#' @param start An integer vector of the game's nodes, or `NULL`.
#' @return A list as from `solve_problem()`, in the game's own terms.
#' @noRd
solve_and_check <- function(game, settings, turn, start) {
  clock <- new_clock(turn$seconds)
  problem <- compile_game(game, settings$question)
  request <- list(
    threads = check_threads(settings$threads), work = settings$work, seed = turn$seed,
    start = encode_set(start, problem), clock = clock
  )
  found <- solve_problem(problem, request)
  check_found(found, game, problem)
  columns <- set_columns(decode_sets(found$contributors, problem), game)
  claims <- lapply(found[c("cost", "bound")], `+`, problem$sunk)
  check_answer(columns, claims$cost, claims$bound, game, settings$question)
  found[names(columns)] <- columns
  found$bound <- if (found$proved) found$cost else claims$bound
  found$history[c("cost", "bound")] <- lapply(found$history[c("cost", "bound")], `+`, problem$sunk)
  found
}

#' Stop unless the solver has found an equilibrium
#' @param found A list from `solve_problem()`.
#' @param game,problem A game, and its list from `compile_game()`.
#' @return `found`.
#' @noRd
check_found <- function(found, game, problem) {
  unserved <- decode_unserved(found$contributors[[1]], problem)
  if (found$stop_reason == "infeasible") abort_infeasible(game, unserved)
  if (length(unserved) > 0) {
    abort_bestshot("not_found", nodes = marked_ids(unserved, game), c(
      "No equilibrium {obstacles(game)} was found in time. There may still be one.",
      x = "The best attempt leaves these unserved: {list_nodes(game, unserved)}.",
      i = "Raise {.arg time_limit}."
    ), stop_reason = found$stop_reason)
  }
  found
}

#' Stop if a game has no equilibrium, and have the solver say who is left unserved
#' @inheritParams check_found
#' @param threads A whole number.
#' @param clock A list from `new_clock()`.
#' @param certain A flag: has another engine shown that there is none?
#' @noRd
check_feasible <- function(game, problem, threads, clock, certain = TRUE) {
  if (certain || length(problem$never) > 0) {
    problem["cost"] <- list(NULL)
    found <- run_solver(problem, list(threads = threads, work = 1, seed = c(0, 0), clock = clock))
    if (certain || found$infeasible) {
      abort_infeasible(game, decode_unserved(found$contributors, problem))
    }
  }
}
