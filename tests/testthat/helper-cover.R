# The cost of the first best, or Inf if there is none. It tries every way to serve the unserved node
# that has the fewest.
oracle_first_best <- function(g, cost = NULL, always = NULL, never = NULL, optional = NULL) {
  serves <- adjacency(g) > 0 | diag(igraph::vcount(g)) > 0
  cost <- if (is.null(cost)) rep(1, nrow(serves)) else cost
  least <- Inf
  descend <- function(unserved, free, spent) {
    if (spent >= least || length(unserved) == 0) {
      least <<- min(least, spent)
      return()
    }
    options <- serves[unserved, free, drop = FALSE]
    for (node in free[options[which.min(rowSums(options)), ]]) {
      free <- setdiff(free, node)
      descend(unserved[!serves[unserved, node]], free, spent + cost[[node]])
    }
  }
  unserved <- which(rowSums(serves[, always, drop = FALSE]) == 0)
  descend(
    setdiff(unserved, optional), setdiff(seq_along(cost), c(always, never)), sum(cost[always])
  )
  least
}

oracle_unserved <- function(g, set) {
  setdiff(which(rowSums(adjacency(g)[, set, drop = FALSE]) == 0), set)
}

# Two linked centres with three spokes each.
dumbbell <- function() links(1, 2, 1, 3, 1, 4, 1, 5, 2, 6, 2, 7, 2, 8)
