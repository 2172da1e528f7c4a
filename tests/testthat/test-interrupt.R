skip_on_cran()
skip_on_os("windows")

# Each of these would run for far longer than the test waits.
long_calls <- alist(
  anneal_bestshot(sparse, steps = 1e14),
  anneal_bestshot(sparse, steps = 1e14, target = "learn"),
  anneal_bestshot(chain, steps = 1e14),
  equilibria(dense, limit = Inf),
  count_equilibria(igraph::make_lattice(c(21, 21))),
  node_importance(sparse, time_limit = 1e4),
  first_best(list(a = sparse, b = sparse), time_limit = Inf),
  play_bestshot(sparse, mistakes = 0.1, steps = 1e14),
  stable_equilibria(igraph::make_ring(31)),
  count_equilibria(igraph::make_ring(3e5), "bethe"),
  sample_equilibria(igraph::make_lattice(c(17, 17))),
  equilibrium_chain(middling),
  chain_law(chain, 1, 1e12),
  accuracy_experiment(list(bestshot_example()), 1, steps = 1e14),
  read_network(large_file)
)

set_up <- quote({
  library(bestshot)
  set.seed(1)
  sparse <- igraph::sample_k_regular(5000, 4)
  middling <- igraph::sample_k_regular(54, 4)
  dense <- igraph::sample_gnp(400, 0.25)
  chain <- equilibrium_chain(bestshot_example())
  large_file <- tempfile()
  writeBin(rep(charToRaw(paste0(1:1e4, " ", 2:10001, "\n", collapse = "")), 1000), large_file)
})

start_session <- function(env = parent.frame()) {
  session <- callr::r_session$new()
  withr::defer(session$kill(), env)
  session$run(function(code) eval(code, globalenv()), list(set_up))
  session
}

# The call's value, or "interrupted"; "hung" if the session does not come back.
interrupt <- function(session, call, after = 0.4) {
  started <- tempfile()
  session$call(args = list(call, started), function(call, started) {
    tryCatch(interrupt = function(condition) "interrupted", {
      file.create(started)
      suppressWarnings(eval(call, globalenv()))
    })
  })
  while (!file.exists(started) && session$is_alive()) Sys.sleep(0.01)
  Sys.sleep(after)
  session$interrupt()
  if (session$poll_process(60000) == "ready") session$read()$result else "hung"
}

still_works <- function(session) {
  identical(session$run(function() optimal_equilibrium(bestshot_example())$size), 4L)
}

test_that("every long call answers Ctrl-C, and leaves the session usable", {
  session <- start_session()
  for (call in long_calls) {
    expect_identical(interrupt(session, call), "interrupted", info = deparse(call))
    expect_true(still_works(session))
  }
})

test_that("an interrupted mechanism stops its caller's loop, and keeps its runs", {
  session <- start_session()
  last <- function() session$run(function() bestshot::last_runs())
  expect_null(last())
  loop <- quote(for (k in 1:9) anneal_bestshot(sparse, 1, 1e14, runs = 3, always = 1:2))
  expect_identical(interrupt(session, loop, after = 1), "interrupted")
  runs <- last()
  g <- session$run(function() globalenv()$sparse)
  expect_identical(runs$stop_reason, rep("interrupt", nrow(runs)))
  expect_true(nrow(runs) < 3 && all(runs$steps > 0 & runs$cost < runs$start_cost))
  expect_identical(max(run_trace(runs)$step), max(runs$steps))
  expect_true(is_equilibrium(g, runs$final_contributors[[1]], always = 1:2))
  expect_identical(anneal_bestshot(g, steps = 0, start = runs)$cost, min(runs$cost))

  expect_identical(interrupt(session, long_calls[[3]], after = 1), "interrupted")
  expect_identical(last()$size, 4L)

  many <- quote(anneal_bestshot(list(a = bestshot_example(), b = sparse), 1, 1e14, goal = 5))
  expect_identical(interrupt(session, many, after = 1), "interrupted")
  expect_identical(last()$stop_reason, c("goal", "interrupt"))
})

# What last_runs() has after one Ctrl-C, which must have stopped the loop around the call.
left_by <- function(session, call, after = 1) {
  loop <- bquote(for (k in 1:9) .(substitute(call)))
  expect_identical(interrupt(session, loop, after), "interrupted")
  session$run(function() bestshot::last_runs())
}

test_that("the solver's questions stop too, and leave their best sets and bounds", {
  session <- start_session()
  g <- session$run(function() globalenv()$sparse)
  found <- left_by(session, price_of_anarchy(sparse, time_limit = Inf))
  expect_false(anyNA(found$cost) || is.unsorted(found$cost))
  expect_gt(found$ratio_high[[4]], found$ratio_low[[4]])

  found <- left_by(session, first_best(sparse, time_limit = Inf))
  expect_identical(found$stop_reason, "interrupt")
  expect_length(unique(unlist(igraph::ego(g, 1, found$contributors[[1]]))), 5000)
  expect_lt(found$bound, found$cost)

  found <- left_by(session, optimal_equilibrium(sparse, time_limit = Inf))
  expect_identical(found$stop_reason, "interrupt")
  expect_true(is_equilibrium(g, found$contributors[[1]]))
  expect_lt(found$bound, found$cost)

  found <- left_by(session, node_importance(sparse, time_limit = Inf))
  expect_false(anyNA(pmin(found$cost_with, found$cost_without, na.rm = TRUE)))
  expect_true(still_works(session))
})

test_that("many networks and a study leave the networks that they had reached", {
  session <- start_session()
  found <- left_by(
    session, optimal_equilibrium(list(a = bestshot_example(), b = sparse, c = dense), NULL, Inf)
  )
  expect_identical(found$network, c("a", "b"))
  expect_identical(found$stop_reason, c("proved", "interrupt"))

  found <- left_by(session, count_equilibria(
    list(a = igraph::make_ring(5), b = igraph::make_lattice(c(21, 21))), time_limit = Inf
  ))
  expect_identical(as.list(found)[c("network", "count")], list(network = "a", count = 5))

  folder <- withr::local_tempdir()
  found <- eval(bquote(left_by(session, accuracy_experiment(
    list(igraph::make_empty_graph(3, FALSE), sparse),
    epsilon = 1, steps = 1e14, patience = Inf, folder = .(folder)
  ))))
  expect_s3_class(found, "bestshot_experiment")
  expect_identical(found$network, 1L)
  expect_setequal(list.files(folder), c("study.rds", "network-1.rds"))
})

test_that("Ctrl-C while work is being sent leaves the future plan fit for the next call", {
  session <- start_session()
  withr::defer(session$run(function() future::plan("sequential")))
  session$run(function() future::plan("multisession", workers = 2))
  for (after in c(0.02, 0.08, 0.3)) {
    call <- quote(optimal_equilibrium(list(a = sparse, b = sparse, c = sparse), time_limit = 600))
    expect_identical(interrupt(session, call, after), "interrupted")
    sizes <- session$run(function() {
      optimal_equilibrium(list(a = bestshot_example(), b = igraph::make_ring(6)))$size
    })
    expect_identical(sizes, c(4L, 2L))
  }
})
