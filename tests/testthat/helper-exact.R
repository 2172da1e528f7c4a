# Exact sums of doubles from 2^-60 to 2^80, as digits in base 2^20 with the highest first.
as_digits <- function(x) {
  outer(x, 2^seq(60, -60, by = -20), function(x, place) {
    floor(x / place) - 2^20 * floor(x / place / 2^20)
  })
}

carry_digits <- function(digits) {
  for (k in ncol(digits):2) {
    digits[, k - 1] <- digits[, k - 1] + digits[, k] %/% 2^20
    digits[, k] <- digits[, k] %% 2^20
  }
  digits
}

# The signs of the differences between each row of `a` and the one row `b`.
compare_digits <- function(a, b) {
  difference <- carry_digits(sweep(a, 2, b))
  ifelse(difference[, 1] < 0, -1, as.numeric(rowSums(difference) > 0))
}

# Costs over 18 orders of magnitude, with many near ties.
hostile_costs <- function(n) {
  orders <- sample(0:18, sample.int(3, 1))
  sizes <- 10^orders[sample.int(length(orders), n, replace = TRUE)]
  switch(sample.int(4, 1),
    sizes + sample(0:9, n, replace = TRUE),
    sizes * sample.int(3, n, replace = TRUE) + sample(0:2, n, replace = TRUE),
    ceiling(10^stats::runif(n, 0, 18)),
    10^stats::runif(n, 0, 18) / 7
  )
}

# Solves a random problem, and says whether it was "proved", is "open", or has a "false" claim.
judge_random_proof <- function() {
  g <- random_graph(sample(2:14, 1))
  n <- igraph::vcount(g)
  cost <- hostile_costs(n)
  sign <- sample(c(1, 1, -1), 1)
  found <- optimal_equilibrium(g, cost, worst = sign < 0, threads = 1)
  sets <- oracle_equilibria(g)
  totals <- t(vapply(sets, function(set) seq_len(n) %in% set, logical(n))) %*% as_digits(cost)
  row <- match(key(found$contributors[[1]]), keys(sets))
  # A proof is about the set, whose cost may not be a double.
  claim <- if (found$proved) totals[row, ] else as_digits(found$bound)[1, ]
  holds <- !is.na(row) && all(sign * compare_digits(totals, claim) >= 0)
  if (!holds) "false" else if (found$proved) "proved" else "open"
}
