# Who serves whom. Tables, pictures, subsidies and the checks of answers all start from `offers()`.

#' List the ways in which the members of a set serve other nodes
#' @param game A list with `edges`, and perhaps `one_way`.
#' @param members A logical vector with an element per node.
#' @return A list of vectors with an element for each offer: the `node`, its `provider`, and the row
#'   of the `link` between them.
#' @noRd
offers <- function(game, members) {
  first <- game$edges[, 1]
  second <- game$edges[, 2]
  forth <- which(members[second])
  back <- if (!isTRUE(game[["one_way"]])) which(members[first])
  found <- list(
    node = c(first[forth], second[back]), provider = c(second[forth], first[back]),
    link = c(forth, back)
  )
  loops <- found$node == found$provider
  if (any(loops)) lapply(found, `[`, !loops) else found
}

#' Tell which nodes a set serves, its members included
#' @inheritParams offers
#' @return A logical vector.
#' @noRd
is_served <- function(game, members) replace(members, offers(game, members)$node, TRUE)

#' Find the contributors that would rather stop, because one of their providers contributes too
#' @param set A sorted integer vector of contributors.
#' @param game A game.
#' @return A sorted integer vector, without the `always` nodes and the sites.
#' @noRd
subsidised <- function(set, game) {
  members <- flags_of(set, game)
  paid <- members & flags_of(offers(game, members)$node, game)
  which(replace(paid, c(game$always, game$sites), FALSE))
}

cannot_contribute <- function(game) flags_of(c(game$never, demand_of(game)), game)

#' Tell which nodes must be served
#' @param game A game.
#' @param first_best A flag: does a planner give orders? In the game, only those who cannot
#'   contribute ever go without.
#' @return A logical vector.
#' @noRd
needs_service <- function(game, first_best) {
  excused <- if (first_best) c(game$optional, game$sites) else intersect(game$optional, game$never)
  !flags_of(excused, game)
}

#' Find a node that is not playing its best response
#' @param set A sorted integer vector of contributors.
#' @param game A game.
#' @return The id of a node that would act otherwise and, if it contributes beside a provider, that
#'   provider's. Empty in an equilibrium.
#' @noRd
find_fault <- function(set, game) {
  members <- flags_of(set, game)
  defiant <- c(game$always[!members[game$always]], game$never[members[game$never]])
  if (length(defiant) > 0) {
    return(defiant[[1]])
  }
  offered <- offers(game, members)
  content <- members != flags_of(offered$node, game) | !needs_service(game, FALSE)
  node <- match(FALSE, replace(content, game$always, TRUE))
  if (is.na(node)) {
    return(integer())
  }
  as.integer(c(node, if (members[[node]]) min(offered$provider[offered$node == node])))
}

subsidy_of <- function(set, game) set_totals(list(subsidised(set, game)), game)

#' Tell which nodes have no reason to change anything
#' @inheritParams find_fault
#' @return A logical vector. It is `NA` for a site, which is no player.
#' @noRd
is_satisfied <- function(set, game) {
  members <- flags_of(set, game)
  satisfied <- members != flags_of(offers(game, members)$node, game)
  satisfied[!needs_service(game, first_best = !is.null(game$sites))] <- TRUE
  satisfied[game$always] <- members[game$always]
  satisfied[game$never[members[game$never]]] <- FALSE
  replace(satisfied, game$sites, NA)
}

profile_measures <- c("served", "unserved", "equilibrium", "subsidy")

#' Measure any set of contributors
#' @inheritParams find_fault
#' @return A list with the `profile_measures`.
#' @noRd
measure_profile <- function(set, game) {
  served <- is_served(game, flags_of(set, game))[!flags_of(game$sites, game)]
  list(
    served = sum(served), unserved = sum(!served),
    equilibrium = if (is.null(game$sites)) all(is_satisfied(set, game)) else NA,
    subsidy = subsidy_of(set, game)
  )
}
