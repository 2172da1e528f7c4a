#' The price of anarchy: what it costs that nodes decide for themselves
#'
#' Sets four outcomes side by side: the [first best][first_best()], the [cheapest
#' equilibrium][optimal_equilibrium()], the network [left alone][play_bestshot()], and the costliest
#' equilibrium. The *price of stability* is the cheapest equilibrium's cost over the first best's,
#' and the *price of anarchy* is the costliest one's. The result prints as a table and as sentences,
#' and gives the least subsidy that a first best needs.
#'
#' The call returns as soon as all is proved. Each search first gets a short time, and those that
#' are not yet proved then share the time that is left. Where a proof is missing, the true ratio
#' lies between `ratio_low` and `ratio_high`. After Ctrl-C, [last_runs()] has what is known.
#'
#' What is found for one outcome is also used for the others. Every equilibrium serves everyone, so
#' the first best is never costlier than an equilibrium, and no equilibrium costs less than the
#' first best's bound. A first best that needs no subsidy is itself an equilibrium.
#'
#' @section Left alone:
#' At first nobody contributes, and then the nodes respond in random order until none wants to
#' change. The row `"left_alone"` has the mean of `runs` such runs. It is an estimate, whose
#' standard error is in the column `std_error`.
#'
#' @section Fixed nodes:
#' `always` nodes contribute in all four outcomes, and count in every cost, which brings the ratios
#' nearer to 1. Give them a cost of 0 to compare only what is still to be paid.
#'
#' A `never` node cannot contribute even if nobody serves it, so a run may end with it unserved.
#' Such a run is no equilibrium, and is left out of the mean: `served` is the share of runs that
#' count. If there is no equilibrium at all, or none is found in time, the three rows of equilibria
#' are `NA`, with a warning of class `bestshot_warning_infeasible` or `bestshot_warning_not_found`.
#' If not even a planner can serve everyone, the error is that of [first_best()].
#'
#' Where [service runs one way][bestshot_game] there may be no equilibrium either, and a run may
#' cycle. `served` is then the share of runs that settle within the default `steps` of
#' [play_bestshot()].
#'
#' A network made with `spatial_network(sites = )` has no equilibria, because candidate sites are
#' not players. Use [first_best()] for it.
#'
#' @inheritParams optimal_equilibrium
#' @param time_limit A number of seconds for all four outcomes together, or `Inf`: see
#'   [bestshot-limits].
#' @param iterations A whole number, or `NULL`: a budget of work for each of the three searches, as
#'   in [optimal_equilibrium()]. With it, the result follows [set.seed()] on any machine, and there
#'   is no `time_limit` unless you set one.
#' @param runs A whole number: how often the network is left alone. If some search is not yet
#'   proved, the runs get only a tenth of the time, so fewer may be made.
#' @return A data frame of class `bestshot_anarchy`, ready for `write.csv()`, with four rows:
#' * `outcome` (character): `"first_best"`, `"cheapest"`, `"left_alone"` and `"costliest"`.
#' * `size`, `cost` (doubles): those of the best set found, or the means of the runs.
#' * `bound` (double): the true cost is not below this, or for the costliest, not above it. `proved`
#'   (logical) says whether it equals `cost`. Both are `NA` in the row `"left_alone"`. Where it is
#'   proved that there is no equilibrium, `proved` is `TRUE` beside a `cost` of `NA`.
#' * `ratio` (double): `cost` over the first best's, or 1 if both are 0.
#' * `ratio_low`, `ratio_high` (doubles): the least and the largest ratio that the bounds allow.
#' * `subsidy` (double): what must be paid to keep the set as it is, as in [first_best()]. It is 0
#'   for an equilibrium. If an equilibrium is as cheap as the first best, it is taken as the first
#'   best.
#' * `std_error` (double): the standard error of the runs' mean cost, and `NA` in the other rows.
#' * `served` (double): the share of the runs that served everyone, and `NA` in the other rows.
#' * `subsidy_bound` (double): no first best needs less. Where it equals `subsidy`, that is the
#'   least subsidy.
#'
#' Its attribute `"results"` is a list by outcome. `first_best`, `cheapest` and `costliest` hold the
#' sets, as results of one row, for [node_table()], `plot()` or `start`; an equilibrium that was not
#' found is `NULL`. `left_alone` is a data frame of each run's `size`, `cost` and `served`.
#' For [many networks][bestshot_game] it is a list of such lists, by network.
#'
#' If you join, subset or change the data frame, it prints without the sentences.
#' @examples
#' # Two linked centres with three spokes each
#' g <- igraph::make_graph(c(1, 2, 1, 3, 1, 4, 1, 5, 2, 6, 2, 7, 2, 8), directed = FALSE)
#' set.seed(1)
#' prices <- price_of_anarchy(g)
#' prices
#' attr(prices, "results")$first_best
#'
#' # In the karate club an equilibrium is as cheap as the first best.
#' price_of_anarchy(igraph::make_graph("Zachary"))
#' @export
price_of_anarchy <- function(graph, cost = NULL, time_limit = 10, threads = NULL, always = NULL,
                             never = NULL, iterations = NULL, runs = 1000) {
  game <- as_game(graph, cost = cost, always = always, never = never)
  if (missing(time_limit) && !is.null(iterations)) time_limit <- Inf
  settings <- list(
    threads = threads, work = check_iterations(iterations),
    runs = check_whole(runs, "runs", 1, limits$runs)
  )
  ask(
    game, check_positive(time_limit, "time_limit"),
    answer = anarchy_of_game, settings = settings, random = TRUE, is_open = is_open_anarchy,
    wraps_up = TRUE, class = "bestshot_anarchy", join = join_anarchy
  )
}

#' Compare the four outcomes of one network
#' @inheritParams solve_game
#' @return A data frame of four rows.
#' @noRd
anarchy_of_game <- function(game, settings, turn) {
  settings$threads <- check_threads(settings$threads)
  settings[c("time_limit", "next_seed")] <- list(turn$seconds, seed_stream(turn$seed))
  known <- compare_outcomes(game, settings)
  results <- outcome_results(known, game)
  table <- structure(anarchy_table(results), results = results)
  if (is.null(results$cheapest)) warn_no_equilibrium(attr(results, "no_equilibrium"), game)
  table
}

is_open_anarchy <- function(x, settings) {
  runs <- nrow(attr(x, "results")$left_alone)
  !all(x$proved, na.rm = TRUE) || x$subsidy_bound[[1]] < x$subsidy[[1]] ||
    runs > 0 && runs < settings$runs
}

join_anarchy <- function(x, answers) structure(x, results = lapply(answers, attr, "results"))

#' Turn what is known of each outcome into a result
#' @param known A list, as described in `R/question-anarchy-bounds.R`.
#' @param game A game.
#' @return The list that users get as the attribute `"results"`. Its attribute `no_equilibrium` says
#'   whether it is proved that there is none.
#' @noRd
outcome_results <- function(known, game) {
  result <- function(outcome, class = NULL) {
    best <- known[[outcome]]
    if (!is.null(best$set)) {
      columns <- set_columns(list(best$set), game)
      new_result(c(columns, best[c("bound", "proved")]), game, class)
    }
  }
  first_best <- result("first_best", "bestshot_first_best")
  first_best$subsidy <- subsidy_of(known$first_best$set, game)
  first_best$subsidy_bound <- known$subsidy$bound
  structure(
    list(
      first_best = first_best, cheapest = result("cheapest"), left_alone = known$runs,
      costliest = result("costliest")
    ),
    no_equilibrium = known$no_equilibrium
  )
}

#' Make the table of the four outcomes
#' @param results A list from `outcome_results()`.
#' @return A data frame of class `bestshot_anarchy`.
#' @noRd
anarchy_table <- function(results) {
  runs <- results$left_alone
  counted <- runs[runs$served, ]
  column <- function(name, left_alone, absent = NA_real_) {
    of <- function(outcome) results[[outcome]][[name]] %||% absent
    c(of("first_best"), of("cheapest"), left_alone, of("costliest"))
  }
  average <- function(x) if (length(x) > 0) mean(x) else NA_real_
  over <- function(a, b) ifelse(a == b, 1, a / b)
  cost <- column("cost", average(counted$cost))
  bound <- column("bound", NA)
  least <- c(cost[[1]], bound[[2]], cost[3:4])
  most <- c(bound[[1]], cost[2:3], bound[[4]])
  table <- new_data_frame(class = "bestshot_anarchy", list(
    outcome = names(results), size = column("size", average(counted$size)), cost = cost,
    bound = bound, proved = column("proved", NA, attr(results, "no_equilibrium")),
    ratio = as.double(over(cost, cost[[1]])),
    ratio_low = as.double(pmax(over(least, cost[[1]]), 1)),
    ratio_high = as.double(over(most, bound[[1]])),
    subsidy = c(results$first_best$subsidy, 0 * cost[-1]),
    std_error = c(NA, NA, stats::sd(counted$cost) / sqrt(nrow(counted)), NA),
    served = c(NA, NA, average(runs$served), NA)
  ))
  least <- results$first_best[["subsidy_bound"]]
  table$subsidy_bound <- if (!is.null(least)) c(least, 0 * cost[-1])
  table
}

#' Warn that the table has only a first best
#' @param proved A flag: is it proved that there is no equilibrium?
#' @noRd
warn_no_equilibrium <- function(proved, game) {
  warn_bestshot(if (proved) "infeasible" else "not_found", c(
    "{no_equilibrium_sentence(proved, game)}",
    i = "Only the first best has a cost."
  ))
}

no_equilibrium_sentence <- function(proved, game) {
  if (proved) {
    paste0("There is no equilibrium ", obstacles(game), ".")
  } else {
    paste("No equilibrium", obstacles(game), "was found in time. There may still be one.")
  }
}

#' @export
`[.bestshot_anarchy` <- function(x, ...) {
  part <- NextMethod()
  # The sets, and the games in them, stay only with the columns that speak of them.
  if (is.data.frame(part) && all(names(x) %in% names(part))) {
    attr(part, "results") <- attr(x, "results")
  }
  part
}
