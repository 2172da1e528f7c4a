# Runs the tests against the installed package, and ends with the line "N passed, N failed".

filter <- commandArgs(trailingOnly = TRUE)
# Files are shared out among two processes. CRAN's check runs them in one.
Sys.setenv(TESTTHAT_PARALLEL = "true", TESTTHAT_CPUS = "2")
results <- as.data.frame(testthat::test_dir(
  "tests/testthat",
  filter = if (length(filter) > 0) filter[[1]],
  package = "bestshot", load_package = "installed", reporter = "check", stop_on_failure = FALSE
))
# A stray warning fails a test: it may be a dependency's notice of deprecation.
failed <- results$failed > 0 | results$error | results$warning > 0
skipped <- results$skipped & !failed
if (any(skipped)) cat("Skipped: ", toString(results$test[skipped]), "\n", sep = "")
cat(sum(!failed & !skipped), " passed, ", sum(failed), " failed\n", sep = "")
quit(status = as.integer(any(failed)))
