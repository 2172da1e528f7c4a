# Checks `proved` and `bound` of the installed package on random problems, and fails on a false one.
#
#   Rscript tools/fuzz-proofs.R [small | large] [<problems>] [<first seed>] [<peer's seconds>]
#
# small: graphs of up to 14 nodes with costs over 18 orders of magnitude, against exact arithmetic.
# large: graphs of 150 to 1,000 nodes with fixed and optional nodes and unequal costs. The first
#   best, the cheapest and the costliest equilibrium are held against GLPK on
#   the textbook programme. A problem takes a second or two. tests/testthat/helper-programme.R
#   explains the verdicts.
#
# The tests run a few seeds of each kind.

library(bestshot)
options(bestshot.progress = FALSE)
for (helper in c("graphs", "oracle", "exact", "replace", "programme")) {
  source(file.path("tests", "testthat", paste0("helper-", helper, ".R")))
}
arguments <- commandArgs(trailingOnly = TRUE)
large <- "large" %in% arguments
numbers <- as.numeric(arguments[!arguments %in% c("small", "large")])
seeds <- c(numbers[-1], 1)[[1]] - 1 + seq_len(c(numbers, if (large) 500 else 1e5)[[1]])
peer_seconds <- c(numbers[-(1:2)], 3)[[1]]

judge <- function(seed) {
  withr::local_seed(seed)
  row <- withCallingHandlers(
    if (large) {
      judge_middling_proof(middling_problem(), peer_seconds, 200, all = seed %% 4 == 0)
    } else {
      list(verdict = judge_random_proof())
    },
    error = function(error) message("The seed ", seed, " ended in an error.")
  )
  if (large && row$verdict != "skipped") cat(seed, unlist(format(row)), "\n")
  row
}
rows <- lapply(seeds, judge)
column <- function(name) unlist(lapply(rows, `[[`, name))
verdicts <- column("verdict")
if (large) {
  print(table(column("kind"), verdicts))
  print(table(column("question"), verdicts))
  print(table(`proved at once` = column("easy"), verdicts))
}
print(table(verdicts))
if (any(verdicts == "false")) {
  stop("False claims with the seeds ", toString(seeds[verdicts == "false"]))
}
