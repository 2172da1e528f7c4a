# Each row remembers its own game.

a <- optimal_equilibrium(named(star(2), c("hub", "a", "b")))
b <- optimal_equilibrium(named(star(3), c("centre", "x", "y", "z")))
who <- function(x) vapply(seq_len(nrow(x)), function(k) names(contributors(x[k, ])), "")

test_that("rows of different networks keep their own, through base R", {
  both <- rbind(a, b)
  replaced <- rbind(a, a)
  replaced[2, ] <- b
  file <- withr::local_tempfile()
  saveRDS(both, file)
  joined <- list(
    both, replaced, readRDS(file), rbind(both, a)[3:2, ], rbind(b, a)[2:1, ],
    rbind(as.data.frame(a), b), unsplit(split(both, 1:2), 1:2), cbind(both, k = 1:2),
    merge(cbind(k = 2:1, rbind(b, a)), data.frame(k = 1:2))
  )
  for (x in joined) expect_identical(who(x), c("hub", "centre"))
  expect_identical(as.data.frame(both, flat = TRUE)$contributors, c("hub", "centre"))
  expect_refused(contributors(both), "several networks", "many")
  expect_refused(node_table(both), "several networks", "many")
})

test_that("they do so through vctrs and dplyr", {
  skip_if_not_installed("dplyr")
  both <- dplyr::bind_rows(a, b, .id = "k")
  sliced <- dplyr::ungroup(dplyr::slice(dplyr::group_by(both, k), 1))
  joined <- list(
    both, sliced, vctrs::vec_rbind(a, b), vctrs::vec_slice(rbind(b, a), 2:1),
    dplyr::arrange(dplyr::bind_rows(b, a), 2:1), dplyr::as_tibble(both),
    dplyr::left_join(data.frame(k = c("1", "2")), both, by = "k"),
    dplyr::mutate(dplyr::group_by(both, k), least = min(cost)),
    dplyr::summarise(dplyr::group_by(both, k), cost = cost[1], contributors = contributors[1])
  )
  for (x in joined) expect_identical(who(x), c("hub", "centre"))
  expect_s3_class(sliced, "bestshot_equilibria")
  expect_output(print(dplyr::as_tibble(both)), "centre")
  expect_identical(dplyr::mutate(dplyr::rowwise(both), n = length(contributors))$n, c(1L, 1L))
  expect_identical(nrow(dplyr::distinct(rbind(a, a))), 1L)
  mixed <- dplyr::bind_rows(optimal_equilibrium(dumbbell()), first_best(dumbbell()))
  expect_output(print(mixed), "1 equilibrium and 1 first best")
  expect_identical(node_table(mixed[2, ])$subsidy[1:2], c(1, 1))
  expect_refused(plot(both[2, ], "history"), "history")
})

test_that("one network under two costs keeps both", {
  priced <- function(centres) first_best(dumbbell(), c(centres, rep(9, 6)))
  both <- rbind(priced(2:3), priced(4:5))
  expect_identical(node_table(both[2, ])$subsidy[1:2], c(4, 5))
  expect_identical(node_table(both)$cost[1:2], c(2, 3))
})

test_that("a row whose set has come from elsewhere refuses, and borrows no network", {
  other <- optimal_equilibrium(star(3), worst = TRUE)
  changed <- b
  changed$contributors[[1]] <- other$contributors[[1]]
  plain <- b
  plain$contributors <- list(1L)
  for (x in list(changed, plain, rbind(a, plain)[2, ])) {
    expect_refused(contributors(x), "does not know its network")
    expect_refused(is_equilibrium(star(3), x), "does not know its network")
  }
  skip_if_not_installed("data.table")
  stacked <- as.data.frame(data.table::rbindlist(list(a, other)))
  expect_refused(node_table(stacked[2, ]), "does not know its network")
})

test_that("a table with no sets keeps no game, and a game holds no igraph object", {
  g <- igraph::set_vertex_attr(star(2), "income", value = c("secret", "b", "c"))
  holds <- function(x, text) length(grepRaw(text, serialize(x, NULL), fixed = TRUE)) > 0
  plan <- optimal_equilibrium(g)
  expect_true(holds(plan, "secret"))
  expect_false(holds(plan, "igraph"))
  parts <- list(
    plan[c("size", "cost")], plan[, 1:2], rbind(plan, b)[2, ], as.data.frame(plan, flat = TRUE),
    price_of_anarchy(g, runs = 2)[c("outcome", "cost")], node_importance(g)[c("id", "share")],
    if (rlang::is_installed("dplyr")) dplyr::select(plan, size, cost),
    within(plan, rm(contributors))
  )
  for (part in parts) expect_false(holds(part, "secret"))
})

test_that("only the whole of one count has a total", {
  counts <- count_equilibria(karate())
  expect_output(print(counts[rev(seq_len(nrow(counts))), ]), "Exactly 228")
  parts <- list(
    utils::head(counts, 2), rbind(counts, counts), rbind(counts, count_equilibria(star(1)))
  )
  if (rlang::is_installed("dplyr")) parts <- c(parts, list(dplyr::filter(counts, size < 9)))
  for (part in parts) expect_output(print(part), "no total")
  skip_if_not_installed("ggplot2")
  expect_refused(plot(parts[[1]], mark = 4), "all the rows")
  other <- node_importance(path(3))
  expect_refused(plot(rbind(node_importance(star(2)), other)[4:6, ]), "does not know")
})

test_that("runs of different games are not summarised as one", {
  runs <- lapply(list(star(2), star(3)), anneal_bestshot, steps = 5)
  expect_output(print(do.call(rbind, runs)), "2 equilibria of 2 networks")
})
