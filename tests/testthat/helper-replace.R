# Runs `code` while one function of the package is replaced.
with_replaced <- function(name, replacement, code) {
  original <- get(name, asNamespace("bestshot"))
  withr::defer(utils::assignInNamespace(name, original, "bestshot"))
  utils::assignInNamespace(name, replacement, "bestshot")
  code
}

# Runs `code` with the search or with dynamic programming as the only engine of counts and lists.
with_engine <- function(engine, code) with_replaced("counting_engine", function() engine, code)

# On a busy machine, a short time limit may pass before some runs have begun.
allowing_left_out <- function(call) suppressWarnings(call, classes = "bestshot_warning_time_limit")
