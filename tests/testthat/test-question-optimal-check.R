# Runs a call while the engine's answers are changed as `...` says.
with_lying_engine <- function(call, ...) {
  honest <- get("solve_cpp", asNamespace("bestshot"))
  lies <- list(...)
  with_replaced("solve_cpp", function(...) utils::modifyList(honest(...), lies), call)
}

test_that("a wrong set from the engine is an error, and is never stamped as proved", {
  answer <- function(set, call) with_lying_engine(call, contributors = set)
  expect_refused(answer(3:8, optimal_equilibrium(dumbbell())), "does not cost", "internal")
  expect_refused(answer(3:8, first_best(dumbbell())), "does not cost", "internal")
  expect_refused(answer(1:2, optimal_equilibrium(dumbbell())), "bound", "internal")
  expect_refused(answer(1:4, optimal_equilibrium(dumbbell())), "not an equilibrium", "internal")
  expect_refused(answer(c(1L, 3L), first_best(dumbbell())), "unserved", "internal")
  expect_refused(
    answer(c(1L, 6:8), optimal_equilibrium(dumbbell(), worst = TRUE)), "does not cost", "internal"
  )
})

test_that("a bound that is above the set's cost is an error", {
  expect_refused(with_lying_engine(optimal_equilibrium(dumbbell()), bound = 5), "bound", "internal")
})
