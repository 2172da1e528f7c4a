# Each folder holds what tools/store.R saved with some release, on the 9-node counterexample.
for (folder in list.dirs(test_path("stored"), recursive = FALSE)) {
  stored <- readRDS(file.path(folder, "objects.rds"))
  g <- bestshot_example("counterexample_9")

  test_that(paste("results of", basename(folder), "open whole"), {
    for (x in stored[c("runs", "optimum")]) {
      expect_identical(names(suppressMessages(contributors(x))), c("g", "h"))
      expect_output(print(x), "g, h|g h")
    }
    expect_identical(nrow(run_trace(stored$runs)), 10L)
    expect_output(print(summary(stored$runs)), "2[.]5")
    learned <- igraph::as_edgelist(suppressMessages(learned_links(stored$runs)), names = FALSE)
    expect_true(nrow(learned) > 0 && all(adjacency(g)[learned] == 1))
    expect_identical(stored$counts$exact, count_equilibria(g)$exact)
    skip_if_not_installed("ggplot2")
    for (x in stored[c("runs", "optimum", "chain", "counts", "study")]) {
      expect_s3_class(suppressMessages(ggplot2::autoplot(x)), "ggplot")
    }
  })

  test_that(paste("a chain of", basename(folder), "still gives its law"), {
    expect_output(print(stored$chain), "Proposition 4")
    expect_equal(chain_law(stored$chain, 0.5, 1000)$p_optimal, 0.5078490796)
    expect_identical(anneal_bestshot(stored$chain, 0.01, 1e4)$contributors[[1]], 7:8)
  })

  # A learner's later choices may improve. Any other planner continues as she would have.
  test_that(paste("planners of", basename(folder), "resume"), {
    for (course in c(stored$courses, readRDS(file.path(folder, "planners.rds")))) {
      planner <- course$planner
      expect_output(print(planner), "nduce")
      if (!identical(planner$target, "learn")) {
        history <- Reduce(planner_observe, course$seen, planner)$history
        expect_identical(history[names(course$history)], course$history)
        next
      }
      network <- if (length(planner$actions) == 9) g else karate()
      expect_equal(igraph::ecount(learned_links(planner)), nrow(planner$memory$links))
      # The first observation may follow the flip that she proposed then, or the one of today.
      flips <- c(course$history$flip[[planner$step + 1]], planner_propose(planner))
      answer <- withr::with_seed(1, population(network)(planner$actions, flips[[2]]))
      for (k in 1:2) {
        resumed <- planner_observe(planner, list(course$seen[[1]], answer)[[k]])
        noted <- resumed$history[resumed$step, ]
        expect_true(noted$flip %in% c(flips[[k]], if (planner$format < 3 && noted$joined > 0) NA))
        expect_identical(resumed$history$flip[seq_len(planner$step)], planner$history$flip)
        resumed <- withr::with_seed(1, drive(resumed, population(network), 300, until_done = TRUE))
        expect_equal(resumed$best_cost, optimal_equilibrium(network, planner$cost)$cost)
        expect_true(all(adjacency(network)[igraph::as_edgelist(learned_links(resumed))] == 1))
      }
    }
  })

  test_that(paste("a study folder of", basename(folder), "resumes"), {
    copy <- withr::local_tempdir()
    file.copy(list.files(file.path(folder, "study"), full.names = TRUE), copy)
    set.seed(1)
    study <- accuracy_experiment(list(g), c(10, 100), folder = copy)
    expect_identical(study[names(stored$study)], stored$study)
  })
}

# The folders that are named after a release hold more kinds of result.
folders <- list.dirs(test_path("stored"), recursive = FALSE)
for (folder in folders[!startsWith(basename(folders), "format-")]) {
  stored <- readRDS(file.path(folder, "objects.rds"))
  g <- named(bestshot_example("counterexample_9"), letters[1:9])

  test_that(paste("results of", basename(folder), "remember their games"), {
    expect_output(print(stored$fixed), "9 nodes [(]1 always, 1 never[)]")
    expect_identical(optimal_equilibrium(g, start = stored$fixed)$cost, min(stored$fixed$cost))
    expect_identical(first_best(g, start = stored$first_best)$cost, stored$first_best$cost)
    expect_output(print(stored$sites), "The first best for 4 places and 3 sites [(]1 always[)]")
    expect_identical(node_table(stored$sites)$served_by[1:4], c("West", "West", "West", "East"))
    expect_output(print(stored$anarchy), "price of stability")
    expect_output(print(stored$counts), "Exactly 5")
    expect_output(print(utils::head(stored$counts, 1)), "no total")
    expect_identical(max(run_trace(stored$plays)$run), 2L)
    skip_if_not_installed("ggplot2")
    for (x in stored[c("fixed", "first_best", "sites", "anarchy", "importance", "plays")]) {
      drawn(plot(x))
    }
    drawn(plot(stored$optimum, "history"))
  })

  test_that(paste("rows of", basename(folder), "keep their own network or refuse"), {
    replaced <- stored$first_best
    replaced[1, ] <- stored$sites
    sites <- list(
      rbind(stored$first_best, stored$sites)[2, ], replaced, stored$sites[c("cost", "contributors")]
    )
    for (x in sites) expect_identical(names(contributors(x)), c("West", "Middle", "East"))
    skip_if_not_installed("dplyr")
    grouped <- dplyr::ungroup(dplyr::slice(dplyr::group_by(stored$sites, size), 1))
    expect_identical(names(contributors(grouped)), c("West", "Middle", "East"))
    joined <- dplyr::bind_rows(stored$first_best, stored$sites)[2, ]
    names <- tryCatch(names(contributors(joined)), bestshot_error = function(error) NULL)
    expect_true(is.null(names) || identical(names, c("West", "Middle", "East")))
  })
}

test_that("stored games, profiles and steps open whole", {
  files <- Sys.glob(test_path("stored", "*", "games.rds"))
  expect_gt(length(files), 0)
  for (stored in lapply(files, readRDS)) {
    expect_identical(count_equilibria(stored$game)$count, 2)
    expect_identical(nrow(node_table(stored$many)), 13L)
    expect_identical(node_table(stored$profile)$satisfied, c(FALSE, TRUE, FALSE, TRUE))
    if (is_installed("ggplot2")) expect_identical(nlevels(plot(stored$steps[1, ])$data$panel), 4L)
  }
})
