# The game with no planner, literally: one step's transition matrix on all profiles.
oracle_play <- function(g, mistakes, who) {
  a <- adjacency(g)
  n <- nrow(a)
  profiles <- outer(seq_len(2^n) - 1, seq_len(n) - 1, function(k, bit) k %/% 2^bit %% 2)
  satisfied <- profiles == (profiles %*% a == 0)
  errs <- switch(who,
    all = TRUE,
    contributors = profiles == 1,
    free_riders = profiles == 0
  )
  chance <- ifelse(satisfied, mistakes * errs, 1) / n
  p <- diag(1 - rowSums(chance), 2^n)
  for (node in seq_len(n)) {
    from <- seq_len(2^n)
    p[cbind(from, bitwXor(from - 1, 2^(node - 1)) + 1)] <- chance[, node]
  }
  names <- apply(profiles == 1, 1, function(x) key(which(x)))
  list(p = `dimnames<-`(p, list(names, names)), profiles = profiles)
}

# The stationary law, by elimination with no subtraction, so that tiny rates keep their digits.
oracle_long_run <- function(p, recurrent) {
  order <- c(match(recurrent, rownames(p)), which(rownames(p) != recurrent))
  p <- p[order, order]
  for (k in nrow(p):2) {
    rest <- seq_len(k - 1)
    p[rest, k] <- p[rest, k] / sum(p[k, rest])
    p[rest, rest] <- p[rest, rest] + outer(p[rest, k], p[k, rest])
  }
  law <- 1
  for (k in 2:nrow(p)) law[[k]] <- sum(law * p[seq_len(k - 1), k])
  stats::setNames(law / sum(law), rownames(p))
}
