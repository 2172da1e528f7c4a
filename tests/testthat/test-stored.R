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
