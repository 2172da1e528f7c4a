#' Check the choice of an integer-programming package
#' @param solver The user's argument.
#' @return A string: `"auto"`, `"none"` or an installed package.
#' @noRd
check_solver <- function(solver) {
  solver <- check_choice(solver, "solver", c("auto", "none", mip_packages))
  if (solver %in% mip_packages && !is_installed(solver)) {
    abort_bestshot("argument", c(
      "{.arg solver} is {.val {solver}}, which is not installed.",
      i = "Install it, or use {.code solver = \"auto\"}."
    ))
  }
  if (solver %in% mip_packages && !proves_reliably(solver)) {
    inform_bestshot("solver", c(
      "This version of {.pkg {solver}} can report a wrong optimum, so its solutions are used, but
       not its proofs or bounds.",
      i = "Update it with {.code install.packages(\"{solver}\")}."
    ))
  }
  solver
}

#' Search for a moment, then hand what is still open to an integer-programming solver
#'
#' The solver runs in a child process. None of them answers Ctrl-C or keeps its time limit
#' reliably, and a process can be killed.
#' @param engine An external pointer from `solver_open_cpp()`.
#' @param request A list, as in `solve_game()`.
#' @noRd
consult_solver <- function(engine, request) {
  clock <- request$clock
  automatic <- request$solver == "auto"
  package <- if (automatic) automatic_solver() else request$solver
  in_reach <- clock$left() >= 3 && solver_state_cpp(engine)$open_links <= 1e5
  if (is.null(package) || (automatic && !in_reach)) {
    return()
  }
  if (automatic) solver_run_cpp(engine, min(clock$left() / 10, 1), Inf, request$threads, clock$poll)
  state <- solver_state_cpp(engine)
  if (!state$closed) {
    model <- solver_model_cpp(engine, clock$poll)
    seconds <- mip_seconds(model, state, request)
    if (seconds > 0) search_beside_mip(seconds, engine, package, model, request)
  }
}

#' @param seconds A number: the solver's time.
#' @param package A string: which solver.
#' @param model A list from `solver_model_cpp()`.
#' @noRd
search_beside_mip <- function(seconds, engine, package, model, request) {
  clock <- request$clock
  # The solver's own limit leaves it time to start and to hand its answer back.
  limit <- min(max(0.9 * seconds - 0.7, 1), 1e6)
  frame <- environment()
  child <- tryCatch(local_child(solve_mip, list(package, model, limit), frame), error = identity)
  if (inherits(child, "error")) {
    return(warn_solver_failed(package, child))
  }
  give_up <- clock$left() - 1.2 * seconds
  waiting <- function(share) {
    clock$poll(share) && child$is_alive() && !isTRUE(clock$left() < give_up)
  }
  if (request$threads > 1) solver_run_cpp(engine, seconds, Inf, request$threads - 1, waiting)
  while (waiting(0) && !solver_state_cpp(engine)$closed) child$wait(50)
  if (!child$is_alive()) take_mip_answer(engine, child, package, model)
}

#' How long the solver is worth a thread: all the time that is left if it may close the gap, and a
#' share of a long time if it may narrow it
#' @param model A list from `solver_model_cpp()`.
#' @param state A list from `solver_state_cpp()`.
#' @return A number of seconds, perhaps 0.
#' @noRd
mip_seconds <- function(model, state, request) {
  # Solvers work to tolerances, so they are trusted only where prices are of like size.
  if (request$solver == "auto" && max(abs(model$price)) > 1e5 * model$typical) {
    return(0)
  }
  left <- request$clock$left()
  gap <- (state$value - state$bound) / model$typical
  share <- (state$value - state$bound) / sum(abs(model$price) * model$start)
  if (request$solver != "auto" || gap <= 4 || (gap <= 40 && share <= 0.03) || is.infinite(left)) {
    # With one thread the two take turns, and the search keeps the last third.
    left * if (request$threads > 1) 1 else 2 / 3
  } else if (share <= 0.2 && left >= 20) {
    left / 3
  } else {
    0
  }
}

take_mip_answer <- function(engine, child, package, model) {
  tryCatch(
    {
      answer <- child$get_result()
      solver_take_back_cpp(engine, answer$chosen, trusted_bound(answer, package, model))
    },
    error = function(error) warn_solver_failed(package, error)
  )
}

warn_solver_failed <- function(package, error) {
  warn_bestshot("solver", c(
    "{.pkg {package}} failed, so the search goes on without it.",
    x = "{conditionMessage(error$parent %||% error)}"
  ))
}
