test_that("the judge of proofs tells a false claim from a true one", {
  answer <- function(value, bound, stated = value) mget(c("value", "bound", "stated"))
  judge <- function(ours, value, finished = TRUE) {
    judge_answers(list(ours), list(value = value, finished = finished))
  }
  expect_identical(judge(answer(5, 5), 5), "confirmed")
  expect_identical(judge(answer(Inf, Inf), Inf), "confirmed")
  expect_identical(judge(answer(-5, -7), -6), "bound holds")
  expect_identical(judge(answer(5, 5), Inf, FALSE), "unrefuted")
  expect_identical(judge(answer(5, 5), 6), "peer's fault")
  false <- list(answer(5, 5), answer(6, 4.5), answer(Inf, Inf), answer(Inf, 4, 4), answer(5, 4, 4))
  for (ours in false) expect_identical(judge(ours, 4, FALSE), "false")
})

test_that("GLPK confirms the proofs and bounds on graphs of some hundred nodes", {
  skip_if_not_installed("Rglpk")
  skip_on_cran()
  kinds <- rep(c("households", "pieces", "sparse", "power_law"), 6)
  questions <- rep(middling_questions, 8)
  verdicts <- vapply(c(1, 4, 6, 7, 20, 23), function(k) {
    withr::local_seed(k)
    judge_middling_proof(middling_problem(400, kinds[[k]], questions[[k]]), 2, 60)$verdict
  }, "")
  expect_identical(which(verdicts == "false"), integer())
  # GLPK may leave some open in its time.
  expect_gte(sum(verdicts == "confirmed"), 2)
})
