# Checks `proved` and `bound` of the installed package against exact arithmetic, on small graphs
# with costs over 18 orders of magnitude. The tests run the first few hundred seeds.
#   Rscript tools/fuzz-proofs.R [<graphs>]

library(bestshot)
for (helper in c("graphs", "oracle", "exact")) {
  source(file.path("tests", "testthat", paste0("helper-", helper, ".R")))
}
seeds <- seq_len(as.numeric(c(commandArgs(trailingOnly = TRUE), 1e5)[[1]]))
verdicts <- vapply(seeds, function(seed) withr::with_seed(seed, judge_random_proof()), "")
print(table(verdicts))
if (any(verdicts == "false")) {
  stop("False claims with the seeds ", toString(seeds[verdicts == "false"]))
}
