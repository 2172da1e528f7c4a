#' State a game once
#'
#' Gathers a network, its costs and its [fixed nodes][bestshot-fixed] into one checked object, which
#' you can give to any function as its `graph`. It also says who serves whom along arcs, and splits
#' a survey into many networks.
#'
#' Costs and fixed nodes that you give to a later call override the game's, and the game's override
#' those of a result that is given as `start`. An argument that is `NULL` overrides nothing. To fix
#' no node, give `integer()`.
#'
#' @section Direction:
#' An arc runs one way, as does a row of a survey in which `ego` names `alter`. It is *returned* if
#' the reverse is there too. `direction` says who can serve whom:
#' * `"either"`: ego and alter serve each other.
#' * `"both"`: they do so only if the arc is returned.
#' * `"to"`: ego is served by alter, who is then one of her *providers*.
#' * `"from"`: ego serves alter.
#'
#' An undirected graph has no arcs left, so `direction` does not change it. If you give no
#' `direction`, the first row that fits decides, for igraph objects, matrices, files and distances
#' alike.
#'
#' | input | reading |
#' |---|---|
#' | Nominations, such as `ego, alter` or `friend1`, of which one is not returned | refused |
#' | A plain table of pairs, such as `from, to` | links, listed once or twice |
#' | Every arc is returned, or none is | links |
#' | Some arcs are returned and some are not | refused |
#'
#' The error has the class `bestshot_error_direction`, and prints the call for each value.
#'
#' Where service runs one way, a node contributes exactly when none of her providers does. There may
#' be no equilibrium, as on a directed ring of three. The error then has the class
#' `bestshot_error_infeasible` if that is proved, and `bestshot_error_not_found` if time ran out.
#' Best response may cycle, so the paper's mechanism, its chain, [best_response()],
#' [incentive_path()], [stable_equilibria()] and `count_equilibria(method = "bethe")` refuse such a
#' game.
#'
#' @section Many networks:
#' `graph` may be a list of networks, or `by` may split one table or graph into several. Ids then
#' belong to their own network. Give costs and fixed nodes as the names of vertex attributes, which
#' a table of links gets from `read_network(nodes = )`. Give a set such as `start` in the same way,
#' or as a result for the same networks.
#'
#' Every function that returns a data frame then answers for each network, and the result begins
#' with the character column `network`. Its rows are those of separate calls. `game[[name]]` is one
#' network's game, for the functions that take only one.
#'
#' * One `time_limit` covers the whole call. Each network first gets a short turn, and those that
#'   need more then share the time that is left.
#' * A network that has no answer gets a row of `NA`, with the reason in a last column `problem`,
#'   and one warning names all such networks.
#' * Under a [future::plan()] the networks are shared out among its workers, unless `time_limit` is
#'   2 seconds or less. Each worker uses one thread, unless you give `threads`.
#'
#' A table that has a further column such as `village`, `school` or `wave`, within which the ids
#' begin again, is refused unless you give `by`.
#'
#' @inheritParams shared-arguments
#' @inheritParams bestshot-fixed
#' @param graph An igraph object, or any other form in [bestshot-networks]. It may be an earlier
#'   game, whose costs or fixed nodes you want to change.
#' @param direction A string: `"either"`, `"both"`, `"to"` or `"from"`. `NULL` keeps the one that
#'   was given to [read_network()] or [spatial_network()], and otherwise applies the table below.
#' @param by A character vector: the columns or vertex attributes that tell several networks apart.
#'   Links between different networks are left out. `FALSE` declares one network. The default is
#'   the groups of a data frame that dplyr has grouped.
#' @param x A game.
#' @param ... Not used.
#' @return An object of class `bestshot_game`. For many networks it is a named list of them.
#' @examples
#' club <- bestshot_game(igraph::make_graph("Zachary"), always = 2, never = 34)
#' club
#' optimal_equilibrium(club)
#'
#' survey <- data.frame(
#'   village = c("Ash", "Ash", "Ash", "Elm", "Elm", "Elm"),
#'   ego = c(1, 2, 3, 1, 2, 3), alter = c(2, 1, 2, 2, 3, 4)
#' )
#' villages <- bestshot_game(survey, by = "village", direction = "either")
#' villages
#' optimal_equilibrium(villages)
#' equilibria(villages[["Elm"]])
#' @order 1
#' @export
bestshot_game <- function(graph, cost = NULL, always = NULL, never = NULL, optional = NULL,
                          direction = NULL, by = NULL) {
  game <- read_games(graph, check_direction(direction), check_by(by, graph))
  amend_games(game, list(cost = cost, always = always, never = never, optional = optional))
}

#' Turn a question's arguments into its game
#' @param graph As users give it.
#' @param ... `cost`, `always`, `never` and `optional`, as users give them.
#' @param like Any argument. If it is a result, what its game fixes is the default.
#' @param sites A flag: does the question allow sites that are apart from the demand?
#' @param costs A flag: do costs matter to the question?
#' @return A game, or many.
#' @noRd
as_game <- function(graph, ..., like = NULL, sites = FALSE, costs = TRUE) {
  game <- read_games(graph, by = check_by(NULL, graph))
  if (!sites) map_games(game, refuse_sites)
  if (!costs) {
    game <- map_games(game, function(game, name) {
      replace(game, c("cost", "stated"), list(NULL, union(game$stated, "cost")))
    })
  }
  amend_games(game, list(...), like)
}

#' Take the one game of a question that cannot answer for many
#' @param ... As for `as_game()`.
#' @return A game.
#' @noRd
as_one_game <- function(graph, ...) {
  game <- read_games(graph, by = check_by(NULL, graph))
  if (is_many(game)) {
    call <- user_call()
    code <- call$arguments[["graph"]]
    if (!inherits(graph, "bestshot_game")) code <- paste0("bestshot_game(", code, ")")
    abort_bestshot("many", c(
      "{.fn {call$name}} takes one network, but {.arg graph} has {format_number(length(game))}.",
      i = paste0(
        "Pick one, as in ", amended_call(graph = paste0(code, "[[", as_code(names(game)[1]), "]]")),
        "."
      )
    ))
  }
  as_game(game, ...)
}

refuse_sites <- function(game, ...) {
  if (!is.null(game$sites)) {
    abort_bestshot("sites", c(
      "{.arg graph} has sites apart from the places that they serve, so it has no equilibria.",
      i = "A site is not a player: it needs no service, and so has no reason to contribute.",
      i = "Use {.fn first_best} to find the cheapest sites that serve every place."
    ))
  }
  game
}

#' Apply the user's costs and fixed nodes to a game, or to each of many
#' @param game A game, or many.
#' @param given A named list of arguments as users give them. `NULL` inherits.
#' @param like As for `as_game()`.
#' @return The game, or games.
#' @noRd
amend_games <- function(game, given, like = NULL) {
  given <- Filter(Negate(is.null), given)
  if (!is.data.frame(like) && length(given) == 0) {
    return(game)
  }
  if (is_many(game)) Map(check_for_many, given, names(given))
  map_games(game, function(game, name) {
    row <- if (is.data.frame(like)) cheapest_row(own_rows(like, game, name))
    amend_game(game, given, if (length(row) > 0) row_games(row)[[1]])
  })
}

#' Apply costs and fixed nodes to one game
#' @param given A named list of arguments as users give them, none of which is `NULL`.
#' @param earlier The game of a result, from which the rest is inherited, or `NULL`.
#' @return The game.
#' @noRd
amend_game <- function(game, given, earlier = NULL) {
  game <- fix_nodes(game, given, earlier)
  cost <- given[["cost"]] %||% game$cost
  if (!is.null(given[["cost"]])) {
    cost <- read_cost(cost, game)
  } else if (!"cost" %in% game$stated && !is.null(earlier$cost)) {
    cost <- inherit_cost(earlier, game)
  }
  game["cost"] <- list(check_cost(cost, game))
  game$stated <- union(game$stated, names(given))
  game
}
