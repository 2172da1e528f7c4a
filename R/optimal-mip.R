#' Check the choice of an integer-programming package
#' @param solver The user's argument.
#' @return A string: `"none"` or an installed package. No package pays for its thread on the
#'   benchmark networks, so `"auto"` stands for none.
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
  if (solver == "auto") "none" else solver
}

#' Hand what the reductions leave to an integer-programming solver, and search beside it
#'
#' The solver runs in a child process. None of them answers Ctrl-C or keeps its time limit
#' reliably, and a process can be killed.
#' @param engine An external pointer from `solver_open_cpp()`.
#' @param request A list, as in `solve_game()`.
#' @noRd
consult_solver <- function(engine, request) {
  clock <- request$clock
  package <- request$solver
  # With one thread the two take turns, and the search keeps the last third of the time.
  seconds <- clock$left() * if (request$threads > 1) 1 else 2 / 3
  if (seconds == 0 || solver_state_cpp(engine)$closed) {
    return()
  }
  model <- solver_model_cpp(engine, clock$poll)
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

#' Give the solver's solution and bound to the engine, or warn that it failed
#' @param child A process from `local_child()` that has ended.
#' @param package A string: which solver.
#' @param model A list from `solver_model_cpp()`.
#' @noRd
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
