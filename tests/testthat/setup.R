withr::local_options(bestshot.progress = FALSE, .local_envir = testthat::teardown_env())

# Expectations compare a column of sets as the plain list of its sets.
registerS3method("compare_proxy", "bestshot_sets", envir = asNamespace("waldo"), function(x, path) {
  list(object = as.list(x), path = path)
})
