# It gets no time in which to solve anything itself.
open_engine <- function(g, cost = NULL, worst = FALSE) {
  solver_open_cpp(
    as_network(g, cost), worst, draw_seed(), 10, 1e-9, NULL, integer(), NULL, 1, character()
  )
}

for (package in mip_packages) {
  test_that(paste(package, "alone closes a problem, from its own process"), {
    skip_if_not(is_installed(package) && proves_reliably(package))
    skip_on_cran()
    set.seed(4)
    g <- igraph::sample_gnp(40, 0.3)
    engine <- open_engine(g)
    expect_false(solver_state_cpp(engine)$closed)
    # With one thread the built-in search waits.
    expect_silent(
      consult_solver(engine, list(solver = package, threads = 1, clock = solver_clock(60)))
    )
    expect_true(solver_state_cpp(engine)$closed)
    expect_length(solver_solution_cpp(engine), min(lengths(oracle_equilibria(g))))
  })

  test_that(paste(package, "is given the right programme, and its answer is read rightly"), {
    skip_if_not(is_installed(package) && proves_reliably(package))
    set.seed(5)
    for (trial in 1:6) {
      g <- igraph::sample_gnp(36, 0.35)
      cost <- sample.int(30, 36, replace = TRUE) / 10
      worst <- trial %% 2 == 0
      engine <- open_engine(g, cost, worst)
      expect_false(solver_state_cpp(engine)$closed)
      model <- solver_model_cpp(engine, NULL)
      answer <- solve_mip(package, model, 60)
      solver_take_back_cpp(engine, answer$chosen, trusted_bound(answer, package, model))
      expect_true(solver_state_cpp(engine)$closed)
      costs <- set_costs(oracle_equilibria(g), cost)
      expect_equal(sum(cost[solver_solution_cpp(engine)]), if (worst) max(costs) else min(costs))
    }
  })

  test_that(paste(package, "claims no optimum when its time runs out"), {
    skip_if_not(is_installed(package) && proves_reliably(package))
    skip_on_cran()
    set.seed(6)
    g <- igraph::sample_k_regular(300, 6)
    model <- solver_model_cpp(open_engine(g), NULL)
    bound <- trusted_bound(solve_mip(package, model, 1), package, model)
    expect_lt(bound, optimal_equilibrium(g, iterations = 100)$cost)
    # Only highs reports a bound, which is at least that of the covering rows.
    if (package == "highs") expect_gte(bound, 43) else expect_identical(bound, -Inf)
  })
}

test_that("a solver's bound is rounded up only past its tolerances", {
  trusted <- function(bound, price, package = "Rsymphony") {
    trusted_bound(list(bound = bound, scale = 1), package, list(price = price))
  }
  expect_identical(trusted(41.2, rep(1, 100)), 42)
  expect_identical(trusted(41 + 1e-6, rep(1, 100)), 41)
  expect_identical(trusted(NULL, 1), -Inf)
  # GLPK prunes at 1e-7 of the total, which is 3 here.
  expect_lte(trusted(30600088, rep(9e5, 34), "Rglpk"), 30600085)
})

test_that("GLPK proves nothing that lies within its tolerance", {
  skip_if_not_installed("Rglpk")
  skip_on_cran()
  set.seed(9)
  n <- sample(c(150, 200, 300), 1)
  g <- igraph::sample_grg(n, sqrt(10 / pi / n))
  cost <- 9e5 + sample(0:9, n, TRUE)
  found <- optimal_equilibrium(g, cost, solver = "Rglpk", threads = 1, time_limit = 4)
  expect_lte(found$bound, optimal_equilibrium(g, cost, iterations = 500)$cost)
})

test_that("a solver that fails leaves the built-in result, with a warning", {
  skip_on_cran()
  set.seed(7)
  g <- igraph::sample_gnp(40, 0.3)
  child <- callr::r_bg(function() stop("no licence"))
  child$wait()
  engine <- open_engine(g)
  expect_warning(
    take_mip_answer(engine, child, "highs", list()), "no licence",
    class = "bestshot_warning_solver"
  )
  solver_run_cpp(engine, 30, Inf, 1, NULL)
  expect_true(solver_state_cpp(engine)$closed)
  expect_length(solver_solution_cpp(engine), min(lengths(oracle_equilibria(g))))
})

# Puts a package called highs, which holds nothing but its version, first on the library path.
local_highs_version <- function(version, env = parent.frame()) {
  skip_if(isNamespaceLoaded("highs") && inherits(try(unloadNamespace("highs"), TRUE), "try-error"))
  library <- withr::local_tempdir(.local_envir = env)
  folder <- file.path(library, "highs")
  dir.create(file.path(folder, "Meta"), recursive = TRUE)
  fields <- c(Package = "highs", Version = version)
  write.dcf(t(fields), file.path(folder, "DESCRIPTION"))
  saveRDS(list(DESCRIPTION = fields), file.path(folder, "Meta", "package.rds"))
  withr::local_libpaths(library, "prefix", .local_envir = env)
}

test_that("HiGHS 1.14.0 gives no proof and no bound, and other versions do", {
  trusted <- function() trusted_bound(list(bound = 41.2, scale = 1), "highs", list(price = 1))
  for (version in c("1.14.0", "1.14.0-2")) {
    local_highs_version(version)
    expect_identical(trusted(), -Inf)
    expect_message(check_solver("highs"), "wrong optimum", class = "bestshot_message_solver")
  }
  for (version in c("1.12.0-3", "1.15.1-1")) {
    local_highs_version(version)
    expect_identical(trusted(), 42)
    expect_silent(check_solver("highs"))
  }
})

test_that("no outside solver is started unless it is named", {
  set.seed(8)
  g <- igraph::sample_k_regular(300, 6)
  started <- 0
  with_replaced("consult_solver", function(...) started <<- started + 1, {
    optimal_equilibrium(g, time_limit = 0.05)
    expect_identical(started, 0)
    skip_if(is.null(reliable_solver()))
    optimal_equilibrium(g, time_limit = 0.05, solver = reliable_solver())
    expect_identical(started, 1)
  })
})

test_that("a solve opens no connection, and writes to no file of the user's", {
  package <- reliable_solver()
  skip_if(is.null(package))
  skip_on_cran()
  seen <- callr::r(args = list(package, withr::local_tempfile()), function(package, path) {
    set.seed(1)
    g <- igraph::sample_k_regular(300, 6)
    solve <- function() bestshot::optimal_equilibrium(g, time_limit = 0.3, solver = package)
    before <- getAllConnections()
    solve()
    opened <- setdiff(getAllConnections(), before)
    closeAllConnections()
    files <- list(file(path, "w"), file(path, "a"))
    solve()
    lapply(files, close)
    list(opened = opened, written = readLines(path))
  })
  expect_identical(seen, list(opened = integer(), written = character()))
})
