random_ends <- function(g) sample_equilibria(g, 2)$contributors

test_that("each row is a possible response to its flip, and the last is the goal", {
  set.seed(1)
  for (trial in 1:60) {
    g <- random_graph(sample(2:11, 1))
    ends <- random_ends(g)
    path <- incentive_path(g, ends[[1]], ends[[2]])
    states <- c(ends[1], path$contributors)
    possible <- vapply(seq_len(nrow(path)), function(k) {
      outcomes <- names(oracle_response(adjacency(g), states[[k]], path$flip[[k]]))
      !path$flip[[k]] %in% states[[k]] && key(states[[k + 1]]) %in% outcomes
    }, NA)
    expect_true(all(possible, path$induced))
    expect_identical(states[[length(states)]], ends[[2]])
    expect_lte(nrow(path), length(ends[[2]]))
  }
})

test_that("the sure list reaches the goal whichever way the responses fall", {
  set.seed(2)
  for (trial in 1:30) {
    g <- random_graph(40)
    ends <- random_ends(g)
    flips <- incentive_path(g, ends[[1]], ends[[2]], sure = TRUE)$flip
    induce <- function(now, flip) {
      if (flip %in% now) now else best_response(g, now, flip)$contributors[[1]]
    }
    expect_identical(unique(replicate(8, Reduce(induce, flips, ends[[1]]), FALSE)), ends[2])
    expect_true(all(flips %in% setdiff(ends[[2]], ends[[1]])) && !anyDuplicated(flips))
  }
})

test_that("those who will join by themselves are not paid", {
  g <- named(star(5), letters[1:6])
  path <- incentive_path(g, "a", letters[2:6], cost = 1:6)
  expect_identical(list(path$name, path$cost), list("b", 20))
  expect_identical(nrow(incentive_path(g, "a", "a")), 0L)
  expect_refused(incentive_path(g, "a", "b"), "`to`", "not_equilibrium")
})
