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

  # A learner of format 3 or later keeps her pending flip, but her later choices may improve.
  test_that(paste("planners of", basename(folder), "resume"), {
    club_courses <- readRDS(file.path(folder, "planners.rds"))
    for (course in c(stored$courses, club_courses)) {
      planner <- course$planner
      expect_identical(paste0("format-", planner$format), basename(folder))
      expect_output(print(planner), "nduce")
      if (searches(planner)) {
        done <- seq_len(planner$step + 1)
        planner <- planner_observe(planner, course$seen[[1]])
        expect_identical(planner$history$flip, course$history$flip[done])
        network <- if (length(planner$actions) == 9) g else karate()
        planner <- withr::with_seed(1, drive(planner, population(network), 300, until_done = TRUE))
        expect_equal(planner$best_cost, optimal_equilibrium(network, planner$cost)$cost)
      } else {
        history <- Reduce(planner_observe, course$seen, planner)$history
        expect_identical(history[names(course$history)], course$history)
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
