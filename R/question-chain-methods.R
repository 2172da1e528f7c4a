#' @rdname equilibrium_chain
#' @param x A result of `equilibrium_chain()`.
#' @param n A whole number: how many states to print.
#' @param ... Not used.
#' @export
print.bestshot_chain <- function(x, n = 5, ...) {
  states <- upgrade_result(x$states)
  say(
    "A chain of ", count_of(nrow(states), "equilibrium", "equilibria"), " and ",
    count_of(Matrix::nnzero(x$transition), "move"), ", with ",
    count_of(sum(states$optimal), "optimum", "optima"), " of cost ",
    format_number(min(states$cost)), ".", describe_minima(states[!states$optimal, ])
  )
  say(proposition_verdict(states))
  say(
    "The paper's threshold for the cooling rate, epsilon_bar, is ", format_number(x$epsilon_bar),
    ".", if (!is.na(x$depth)) {
      paste0(
        " The depth is ", format_number(x$depth), ", so an endless run is certain to visit an ",
        "optimum at any rate",
        if (x$depth > 0) {
          paste(" up to epsilon_critical, which is", format_number(x$epsilon_critical))
        },
        "."
      )
    }
  )
  cat("\n")
  print_rows(states, n)
  invisible(x)
}

#' Say how many states are local minima, and how many of those are traps
#' @param others The states that are not optimal.
#' @return A string that begins with a blank, or `NULL` if there are no such states.
#' @noRd
describe_minima <- function(others) {
  minima <- sum(others$local_minimum)
  traps <- sum(others$trap)
  if (minima == 0) {
    return(if (nrow(others) > 0) " No other equilibrium is a local minimum.")
  }
  among <- if (minima == 1) {
    if (traps == 1) "which is a trap" else "which is not a trap"
  } else if (traps == 0) {
    "none of which is a trap"
  } else {
    paste("of which", count_of(traps, "is a trap", "are traps"))
  }
  counted <- count_of(minima, "local minimum", "local minima")
  paste0(" The others include ", counted, ", ", among, ".")
}

#' Say whether the paper's Proposition 4 holds
#'
#' Shares that vanish are exactly 0, so the verdict needs no tolerance.
#' @return A string.
#' @noRd
proposition_verdict <- function(states) {
  if (anyNA(states$limit)) {
    "Whether the paper's Proposition 4 holds here is not known: the chain is too large."
  } else if (all(states$limit[!states$optimal] == 0)) {
    "The paper's Proposition 4 holds here: slow enough cooling ends on an optimum."
  } else {
    paste0(
      "The paper's Proposition 4 does not hold here: however slow the cooling, the chance of ",
      "ending on an optimum tends to ", format_fraction(sum(states$limit[states$optimal])), "."
    )
  }
}

#' Write a probability, as a fraction too if it is a simple one
#' @param x A number from 0 to 1.
#' @return A string, such as `"7/13 (0.538462)"` where the number is a simple fraction.
#' @noRd
format_fraction <- function(x) {
  below <- which(abs(x * 1:999 - round(x * 1:999)) < 1e-11)[1]
  decimal <- format(x, digits = 6, decimal.mark = ".")
  if (is.na(below) || below == 1) decimal else sprintf("%.0f/%d (%s)", x * below, below, decimal)
}

#' @rdname equilibrium_chain
#' @importFrom igraph as.igraph
#' @method as.igraph bestshot_chain
#' @export
as.igraph.bestshot_chain <- function(x, ...) {
  chain_game(x, "x")
  moves <- chain_moves(x)
  graph <- igraph::make_graph(rbind(moves$from, moves$to), nrow(x$states), directed = TRUE)
  igraph::vertex_attr(graph) <- lapply(x$states, function(y) if (is.list(y)) as.list(y) else y)
  igraph::edge_attr(graph) <- as.list(moves[c("weight", "rise")])
  graph
}

#' List a chain's moves
#' @return A data frame with a row per move: `from`, `to`, `weight` and `rise`.
#' @noRd
chain_moves <- function(chain) {
  from <- chain$transition@i + 1L
  to <- rep(seq_len(nrow(chain$states)), diff(chain$transition@p))
  cost <- chain$states$cost
  rise <- replace(cost[to] - cost[from], same_cost(cost[to], cost[from]), 0)
  new_data_frame(list(from = from, to = to, weight = chain$transition@x, rise = rise))
}

#' Count the equilibria, local minima and traps of each size
#' @param states A chain's states.
#' @return A data frame with a row per size.
#' @noRd
tally_states <- function(states) {
  size <- sort(unique(states$size))
  count <- function(chosen) tabulate(match(states$size[chosen], size), length(size))
  new_data_frame(list(
    size = size, equilibria = count(TRUE),
    local_minima = count(states$local_minimum & !states$optimal),
    traps = count(states$trap & !states$optimal)
  ))
}
