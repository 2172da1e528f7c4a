#' Catch costs that were given in the place of another argument
#'
#' `optimal_equilibrium()` takes `cost` second, so it is easy to write `anneal_bestshot(g, costs)`
#' too. An exported function calls this itself, with its second argument. Nothing happens if the
#' call names that argument or gives `cost`.
#' @param x The argument's value.
#' @param arg A string: its name.
#' @param game A game or many, or a list from `bare_nodes()`.
#' @param on_chain A flag: was the function given a chain, whose costs are fixed?
#' @noRd
check_cost_slip <- function(x, arg, game, on_chain = FALSE) {
  if (!looks_like_costs(x, first_game(game), is_set = arg == "start")) {
    return()
  }
  caller <- sys.parent()
  # This spells out any `...` that a wrapper passed on.
  call <- match.call(function(...) NULL, sys.call(caller), envir = parent.frame(2))
  arguments <- names(formals(sys.function(caller)))
  if (arg %in% arguments[pmatch(names(call), arguments)] || !is.null(parent.frame()$cost)) {
    return()
  }
  found <- if (is.numeric(x)) "has one value per node" else "is the name of a vertex attribute"
  where <- if (on_chain) " to {.fn equilibrium_chain}"
  abort_bestshot("argument", c(
    paste0("The second argument ", found, ", but it is {.arg {arg}}, not {.arg cost}."),
    i = paste0("If these are costs, give them as {.code cost =}", where, "."),
    i = "If {.arg {arg}} is meant, write {.code {arg} =}."
  ))
}

#' Tell whether a value has a number per node, or names a vertex attribute that has
#' @param is_set A flag: is the argument a set of nodes? Then a node's name, the ids of all nodes
#'   and a profile of 0s and 1s are more likely meant as such.
#' @noRd
looks_like_costs <- function(x, game, is_set) {
  if (rlang::is_string(x)) {
    values <- game$attributes[[x]]
    return(is.numeric(values) && !(is_set && (x %in% game$names || all(values %in% 0:1))))
  }
  per_node <- is.numeric(x) && length(x) == game$n && game$n > 1
  per_node && !(is_set && (setequal(unclass(x), seq_len(game$n)) || all(x %in% 0:1)))
}
