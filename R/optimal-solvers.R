# The integer-programming packages: how each is called, and how far it is believed.

mip_packages <- c("highs", "Rsymphony", "Rglpk")

# Their default tolerances. A branch is pruned if its bound comes within `objective` of the best
# solution, as a share of it. A variable within `integer` of 0 or 1 counts as whole, and a reduced
# cost within `dual` of 0 as optimal. In HiGHS these are mip_feasibility_tolerance and
# dual_feasibility_tolerance; in SYMPHONY, granularity and lpetol; in GLPK, tol_obj, tol_int and
# tol_dj.
mip_tolerances <- list(
  highs = c(objective = 1e-6, integer = 1e-6, dual = 1e-7),
  Rsymphony = c(objective = 1e-6, integer = 1e-6, dual = 1e-7),
  Rglpk = c(objective = 1e-7, integer = 1e-5, dual = 1e-7)
)

#' Whether the proofs and bounds of an installed solver can be believed
#'
#' The presolve of HiGHS 1.14.0 can discard the optimum and still report "Optimal" (issues 2957 and
#' 3073 of HiGHS, mended in 1.15.0). Its R package has the version of the HiGHS that it contains,
#' followed by a number of its own.
#' @param package A string: one of `mip_packages`.
#' @return A flag.
#' @noRd
proves_reliably <- function(package) {
  package != "highs" || !startsWith(paste0(installed_version(package), "."), "1.14.0.")
}

#' The version of a package, such as `"1.14.0.2"`, or `NULL` if it is not installed
#' @noRd
installed_version <- function(package) {
  if (is_installed(package)) format(utils::packageVersion(package))
}

#' Lower a solver's bound by all that its tolerances could have added
#' @param answer A list from `solve_mip()`.
#' @param model A list from `solver_model_cpp()`.
#' @return A whole price that no solution undercuts, or `-Inf`.
#' @noRd
trusted_bound <- function(answer, package, model) {
  if (!isTRUE(is.finite(answer$bound)) || !proves_reliably(package)) {
    return(-Inf)
  }
  at_stake <- c(
    objective = answer$scale + abs(answer$bound), integer = sum(abs(model$price)),
    dual = answer$scale * length(model$price)
  )
  ceiling(answer$bound - sum(mip_tolerances[[package]] * at_stake))
}

#' Runs in the child process, where nothing else of this package is loaded
#' @param seconds A number.
#' @return A list: `chosen` (integer columns), `bound` (the price that the solver claims, or `NULL`)
#'   and `scale` (the price of its unit).
#' @noRd
solve_mip <- function(package, model, seconds) {
  n <- length(model$price)
  rows <- length(model$first) - 1
  row <- rep(seq_len(rows), diff(model$first))
  is_cover <- seq_len(rows) <= model$covers
  # The solvers work best on numbers of moderate size.
  scale <- max(model$typical / 1000, 1)
  price <- model$price / scale
  bound <- NULL
  if (package == "highs") {
    arguments <- list(
      L = price, lower = rep(0, n), upper = rep(1, n), types = rep("I", n),
      A = Matrix::sparseMatrix(row, model$members, x = 1, dims = c(rows, n)),
      lhs = ifelse(is_cover, 1, -Inf), rhs = ifelse(is_cover, Inf, 1),
      control = highs::highs_control(time_limit = seconds, mip_rel_gap = 0, mip_abs_gap = 0)
    )
    # Versions up to 1.12 take no first solution.
    takes_start <- "start" %in% names(formals(highs::highs_solve))
    if (takes_start && is.finite(model$value)) arguments$start <- model$start
    out <- do.call(highs::highs_solve, arguments)
    x <- out$primal_solution
    optimal <- out$status_message == "Optimal"
    if (out$status_message == "Time limit reached") bound <- scale * out$info$mip_dual_bound
  } else {
    # These take no first solution, so a last row cuts off all that are dearer.
    a <- Matrix::sparseMatrix(c(row, rep(rows + 1, n)), c(model$members, seq_len(n)),
      x = c(rep(1, length(row)), price)
    )
    directions <- c(ifelse(is_cover, ">=", "<="), "<=")
    sides <- c(rep(1, rows), min(model$value / scale, sum(abs(price))) + 1e-3)
    out <- if (package == "Rsymphony") {
      Rsymphony::Rsymphony_solve_LP(price, a, directions, sides, types = "B", time_limit = seconds)
    } else {
      Rglpk::Rglpk_solve_LP(price, a, directions, sides,
        types = "B", control = list(tm_limit = 1000 * seconds)
      )
    }
    x <- out$solution
    optimal <- out$status == 0
  }
  chosen <- which(x[seq_len(n)] > 0.5)
  list(chosen = chosen, bound = if (optimal) sum(model$price[chosen]) else bound, scale = scale)
}
