#' The paper's experiment on accuracy against speed
#'
#' Repeats the experiment in Section 3 of the paper: it asks whether slower cooling ends nearer an
#' optimum, and how many more steps it takes. For each network it builds the [equilibrium_chain()],
#' and runs the mechanism from an equilibrium that is drawn uniformly. The cooling rates are
#' multiples of that network's `epsilon_bar`, the rate below which the paper claims convergence. A
#' run counts as converged once its cost has not changed for `patience` steps.
#'
#' @section Large networks:
#' `epsilon_bar` needs a list of all equilibria, which suits a few dozen nodes. With plain rates in
#' `epsilon`, a study can go to thousands. Runs then start as in [anneal_bestshot()], and
#' [optimal_equilibrium()] gives the least and the largest cost, in 1,000 iterations each. The
#' result has `target` and `proved` (are both costs certain?) in place of `landscape`, and
#' `multiple` is `NA`.
#'
#' @section Several processes or machines:
#' Networks are shared out through the future package, so [future::plan()] is all that needs
#' changing: `plan(multisession)`, `plan(cluster, workers = ...)`, or a plan of future.batchtools
#' for Slurm. Each worker then uses one thread. With no workers, the runs are shared among `threads`
#' instead. The result follows [set.seed()], and is the same however the work is shared.
#'
#' @section Resuming:
#' With a `folder`, each finished network is saved there, and the same call later picks up where it
#' stopped, with the same result. The folder keeps the study's seeds, so [set.seed()] is not needed.
#' Other networks or settings give an error, and so do a call that comes straight after another seed
#' and a file from another study. The folder is then left as it is.
#' Workers on other machines must see the folder under the same path. With or without a folder,
#' [last_runs()] has the finished networks after Ctrl-C.
#'
#' @inheritParams shared-arguments
#' @param graphs A list of networks in any form of [bestshot-networks], a [bestshot_game()], or a
#'   named list of lists of networks, whose names become `family`. `NULL` draws the paper's: 50
#'   random 4-regular and 50 scale-free networks, of 20 nodes and 40 links.
#' @param multiples A numeric vector of positive multiples of `epsilon_bar`.
#' @param runs A whole number of runs for each network and multiple.
#' @param patience A whole number: a run has converged after this many steps at one cost.
#' @param steps A whole number: a run that has not converged stops after this many steps.
#' @param cost `NULL`, or as in [anneal_bestshot()] for every network: usually an attribute's name.
#' @param folder A string: the path of a folder for finished networks, or `NULL`.
#' @param epsilon A numeric vector of positive cooling rates, in place of `multiples`.
#' @param target With `epsilon`, one or more planners, as in [anneal_bestshot()].
#' @return A data frame of class `bestshot_experiment`, with a row per network, multiple and run:
#' * `family`, `name` (character), `network` (integer): which network.
#' * `multiple`, `epsilon` (doubles), `run` (integer).
#' * `steps` (double): the steps that the run took, including the last `patience` steps at one cost.
#'   `converged` (logical): `FALSE` if it used up its `steps`.
#' * `final_size`, `final_cost`: where it ended.
#' * `accuracy` (double): the paper's measure of the final cost, in which lower is better. It is 0
#'   on an optimum and 1 on the costliest equilibrium.
#' * `best_accuracy` (double): the same for the best equilibrium that it saw.
#' * `landscape` (list): read it with `experiment_landscape()`.
#'
#' `experiment_landscape()` returns a row per network and size: `family`, `network`, `size`, and the
#' numbers of `equilibria`, and of `local_minima` and `traps` that are not optimal.
#' [equilibrium_chain()] defines those two.
#'
#' `summary()` returns a row per family and multiple, or per family, planner and `epsilon`. It has
#' `runs`, `median_steps`, `mean_accuracy`, and the shares of the runs that `converged`, that ended
#' on an optimum (`optimal`) and that passed through one (`visited`).
#' @examples
#' set.seed(1)
#' graphs <- replicate(5, sample_scale_free(), simplify = FALSE)
#' study <- accuracy_experiment(graphs, multiples = c(100, 1000), steps = 1e5)
#' summary(study)
#' head(experiment_landscape(study))
#' @order 1
#' @export
accuracy_experiment <- function(graphs = NULL, multiples = 10^seq(1, 3, length.out = 7), runs = 1,
                                patience = 1e4, steps = 1e7, cost = NULL, folder = NULL,
                                threads = NULL, epsilon = NULL, target = NULL) {
  reseeded <- was_just_seeded()
  drawn <- if (is.null(graphs) && !reseeded) stored_paper_networks(folder)
  tasks <- experiment_tasks(graphs %||% drawn %||% paper_networks(), cost)
  check_cost_slip(multiples, "multiples", tasks[[1]]$game)
  settings <- list(
    multiples = check_numbers(multiples, "multiples", "positive numbers", function(x) x > 0, TRUE),
    runs = check_whole(runs, "runs", 1, limits$runs),
    patience = check_whole(patience, "patience", 1, infinite = TRUE),
    steps = check_whole(steps, "steps")
  )
  if (!is.null(epsilon)) {
    if (!missing(multiples)) {
      abort_bestshot("argument", "Give {.arg multiples} or {.arg epsilon}, not both.")
    }
    settings[c("multiples", "epsilon")] <- list(NULL, check_positive(epsilon, "epsilon", TRUE))
    settings$target <- target %||% "uniform"
    for (task in tasks) check_targets(settings$target, task$game)
  } else if (!is.null(target)) {
    abort_bestshot("argument", "{.arg target} needs {.arg epsilon} in place of {.arg multiples}.")
  }
  threads <- check_threads(threads)
  rates <- length(settings$epsilon %||% multiples)
  check_limit(length(tasks) * rates * runs, "runs", "runs", "The experiment")
  if (!is.null(folder)) {
    tasks <- open_study_folder(folder, tasks, settings, reseeded)
    folder <- normalizePath(folder)
  }

  shared <- list(settings = settings, folder = folder, threads = threads)
  stop_if_interrupted(run_study(tasks, shared))
}

#' Study the networks that the folder does not have yet
#' @inheritParams study_networks
#' @return A `bestshot_experiment`. After Ctrl-C it has the finished networks, or is `NULL`.
#' @noRd
run_study <- function(tasks, shared) {
  rows <- lapply(tasks, load_finished, shared$folder)
  open <- tasks[vapply(rows, is.null, NA)]
  show <- progress_poll("Networks")
  if (count_workers() == 0) {
    done <- study_networks(open, shared, Inf, show)
  } else {
    shared$threads <- 1
    # Small hands even out the networks that take long.
    hands <- deal(open, 4 * count_workers())
    done <- do.call(c, share_out(hands, study_networks, shared, Inf, show))
  }
  for (columns in done) rows[[columns$network[[1]]]] <- columns
  rows <- Filter(length, rows)
  if (length(rows) > 0) new_data_frame(stack_columns(rows), "bestshot_experiment")
}

paper_networks <- function() {
  list(
    regular = replicate(50, igraph::sample_k_regular(20, 4), simplify = FALSE),
    scale_free = replicate(50, sample_scale_free(20), simplify = FALSE)
  )
}

#' Check the networks, and give each a seed
#' @return A list with an element per network, of plain values that can travel to any worker.
#' @noRd
experiment_tasks <- function(graphs, cost) {
  is_plain_list <- function(x) is.list(x) && !is.object(x)
  if (is_many(graphs)) graphs <- as.list(graphs)
  if (!is_plain_list(graphs)) graphs <- list(graphs)
  nested <- all(vapply(graphs, is_plain_list, NA))
  families <- if (nested) graphs else list(all = graphs)
  family <- rep(names(families) %||% as.character(seq_along(families)), lengths(families))
  graphs <- do.call(c, unname(families))
  if (length(graphs) == 0) abort_bestshot("argument", "{.arg graphs} holds no network.")
  lapply(seq_along(graphs), function(k) {
    name <- names(graphs)[k] %||% NA_character_
    game <- in_network(if (name %in% c("", NA)) as_labels(k) else name, {
      require_lemmas(as_one_game(graphs[[k]], cost = cost))
    })
    list(game = game, family = family[[k]], network = k, name = name, seed = draw_seed())
  })
}

#' Study some networks, here or as a worker
#' @param tasks A list from `experiment_tasks()`.
#' @param shared A list of `settings`, `folder` and `threads`.
#' @param deadline,poll As `share_out()` gives them. A study has no deadline.
#' @return A list with the columns of each network that was finished.
#' @noRd
study_networks <- function(tasks, shared, deadline, poll) {
  done <- list()
  tick <- function(share) poll(length(done) / length(tasks))
  local_outer_poll(tick)
  study <- if (is.null(shared$settings$epsilon)) study_chain else study_network
  unless_interrupted(for (task in tasks) {
    tick()
    columns <- study(task, shared$settings, shared$threads)
    if (!is.null(shared$folder)) save_finished(columns, task, shared$folder)
    done <- c(done, list(columns))
  })
  done
}

# The work that the solver gets for the least cost of a network, and again for the largest.
study_iterations <- 1000

#' One network's part of an experiment with plain rates. It draws nothing from R's generator.
#' @param task A list from `experiment_tasks()`.
#' @return A list of columns.
#' @noRd
study_network <- function(task, settings, threads) {
  game <- task$game
  turn <- list(seconds = Inf, seed = task$seed)
  ends <- lapply(c("equilibria", "costliest"), function(question) {
    asked <- list(question = question, threads = threads, work = study_iterations / 1000)
    solve_and_check(game, asked, turn, NULL)
  })
  game$inputs$target <- check_targets(settings$target, game)
  given <- c(settings, list(trace = 0, threads = threads, time_limit = Inf, incentives = FALSE))
  runs <- anneal_game(game, given, turn)
  span <- range(ends[[1]]$cost, ends[[2]]$cost, runs$cost, runs$final_cost)
  accuracy <- function(cost) ifelse(same_cost(cost, span[[1]]), 0, (cost - span[[1]]) / diff(span))
  for_all <- function(value) rep(value, nrow(runs))
  c(lapply(task[c("family", "network", "name")], for_all), list(
    multiple = for_all(NA_real_), epsilon = runs$epsilon, target = runs$target,
    run = rep_len(seq_len(settings$runs), nrow(runs)), steps = runs$steps,
    converged = runs$stop_reason != "steps", final_size = runs$final_size,
    final_cost = runs$final_cost, accuracy = accuracy(runs$final_cost),
    best_accuracy = accuracy(runs$cost), proved = for_all(ends[[1]]$proved && ends[[2]]$proved)
  ))
}

#' The same for multiples of `epsilon_bar`, which needs the network's chain
#' @inheritParams study_network
#' @noRd
study_chain <- function(task, settings, threads) {
  chain <- withCallingHandlers(
    suppressMessages(
      equilibrium_chain(task$game, analysis_limit = 0, threads = threads), "bestshot_message"
    ),
    bestshot_error_limit = function(error) {
      abort_bestshot(
        "limit", c(
          "Network {task$network} of {.arg graphs} is too large for {.arg multiples}.",
          i = "With plain rates in {.arg epsilon}, its equilibria need not be listed."
        ),
        parent = error
      )
    }
  )
  states <- chain$states
  multiple <- rep(settings$multiples, each = settings$runs)
  epsilon <- multiple * chain$epsilon_bar
  schedule <- list(
    run = seq_along(epsilon), epsilon = epsilon, steps = settings$steps,
    patience = settings$patience, goal = -Inf, trace = 0, deadline = Inf, seed = task$seed,
    threads = threads, beta = vector("list", length(epsilon)), all_runs = length(epsilon),
    incentives = FALSE
  )
  outcome <- run_job(chain_job(chain, NULL), schedule, progress_poll("Annealing"))
  accuracy <- ifelse(states$optimal, 0, (states$cost - min(states$cost)) / diff(range(states$cost)))
  final <- unlist(outcome$final)
  c(lapply(task[c("family", "network", "name")], rep, length(epsilon)), list(
    multiple = multiple, epsilon = epsilon, run = rep_len(seq_len(settings$runs), length(epsilon)),
    steps = outcome$steps, converged = stop_reasons[outcome$stop_reason + 1] != "steps",
    final_size = states$size[final], final_cost = states$cost[final], accuracy = accuracy[final],
    best_accuracy = accuracy[unlist(outcome$best)],
    landscape = rep(list(tally_states(states)), length(epsilon))
  ))
}
