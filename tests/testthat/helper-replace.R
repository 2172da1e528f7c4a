# Runs `code` while one function of the package is replaced.
with_replaced <- function(name, replacement, code) {
  original <- get(name, asNamespace("bestshot"))
  withr::defer(utils::assignInNamespace(name, original, "bestshot"))
  utils::assignInNamespace(name, replacement, "bestshot")
  code
}
