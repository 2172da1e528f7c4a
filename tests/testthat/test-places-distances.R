test_that("a matrix and its table of pairs give the links that each direction allows", {
  set.seed(1)
  for (trial in 1:12) {
    n <- sample(3:12, 1)
    time <- matrix(sample(c(1:30, Inf), n * n, TRUE), n, dimnames = list(1:n, 1:n))
    diag(time) <- sample(0:20, n, TRUE)
    listed <- which(time < 25 | diag(n) == 1 | row(time) + col(time) == 3)
    trips <- data.frame(from_id = row(time)[listed], to_id = col(time)[listed], time = time[listed])
    trips <- trips[sample(nrow(trips)), ]
    for (direction in c("either", "both")) {
      joined <- (if (direction == "both") pmax else pmin)(time, t(time))
      for (x in list(time, time[, sample(n)], trips)) {
        g <- link(x, 15, direction = direction, sites = FALSE)
        expect_identical(adjacency(g), within_radius(joined, 15))
        expect_equal(igraph::E(g)$distance, joined[igraph::as_edgelist(g, names = FALSE)])
      }
    }
  }
})

test_that("a trip in one direction only is refused, unless the direction is declared", {
  expect_refused(link(matrix(c(0, 1, 9, 0), 2), 5), "one direction", "direction")
  trips <- data.frame(from = c("a", "b", "b"), to = c("b", "a", "c"), km = c(1, 1, 2))
  expect_refused(link(trips, 5), "one direction.*origin is served by its destination", "direction")
  expect_identical(sketch(link(trips[-2, ], 5)), "a-b b-c")
  expect_identical(sketch(link(trips[-2, ], 5, direction = "both")), "a b c")
})

test_that("pairs are found under the headings that routers write", {
  trips <- data.frame(c(1, 2, 3), c(2, 3, 4), c(5, NA, 7.5))
  headings <- list(
    c("from_id", "to_id", "travel_time_p50"), c("OriginID", "DestinationID", "Total_Minutes"),
    c("InputID", "TargetID", "Distance"), c("IN_FID", "NEAR_FID", "NEAR_DIST"),
    c("source", "target", "duration_s"), c("origin", "dest", "km")
  )
  for (three in headings) {
    x <- stats::setNames(trips, three)
    expect_identical(sketch(link(x, 9)), "1-2 3-4", info = three[[1]])
    expect_identical(sketch(link(cbind(x[3:1], from_lon = 1, from_lat = 2), 9)), "1-2 3-4")
  }
  expect_identical(sketch(link(trips, 6, pairs = 1:3)), "1-2 3 4")
  expect_identical(sketch(link_text(c("01;2;5,5", "2;3;9,5"), 6, pairs = 1:3)), "01-2 3")
  expect_refused(link(cbind(x, minutes = 1), 9), "pairs = c\\(\"origin\"", "ambiguous")
  expect_identical(sketch(link(stats::setNames(trips, c("from", "to", "value")), 9)), "1-2 3-4")
  x$km <- as.difftime(x$km, units = "mins")
  expect_identical(sketch(link(x, as.difftime(6, units = "mins"))), "1-2 3 4")
})

test_that("bad pairs are refused by row, and so are doubtful ones", {
  trips <- data.frame(from = c("a", "b", "a"), to = c("b", "c", "b"), km = c(1, 2, 9))
  expect_advice(link(trips, 5), "both within `radius` and beyond")
  expect_identical(sketch(link(trips, 10)), "a-b b-c")
  expect_refused(link(replace(trips, cbind(2, 3), -1), 5), "row 2")
  expect_refused(link(replace(trips, cbind(2, 3), "far"), 5), "row 2.*far")
  expect_refused(link(replace(trips, cbind(3, 1), NA), 5), "row 3")
  expect_advice(link(data.frame(from = c("a", "b"), to = "s", km = 1), 5), "sites")
  expect_refused(link(transform(trips, km = NA), 5), "Every distance")
  expect_advice(link(cbind(trips, lon = 10, lat = 44), 5), "pairs = ")
  slip <- data.frame(from = c("Ann", "Bo"), to = c("Bo", "ANN"), km = 1)
  expect_advice(link(slip, 5), "spelling", "Ann-Bo")
  expect_equal(igraph::vcount(link(trips[0, ], 5)), 0)
})

test_that("rows and columns that name different places are never one set", {
  apart <- haversine(alabama)
  labelled <- function(rows, columns) `dimnames<-`(apart, list(rows, columns))
  expect_advice(link(labelled(paste0("tract", 1:6), paste0("store", 1:6)), 30), "sites")
  expect_advice(link(labelled(1:6, 7:12) + 1, 30), "sites")
  expect_advice(link(labelled(alabama$name, substr(alabama$name, 1, 3)), 30), "set", alabama_links)
  for (columns in list(paste0("V", 1:6), toupper(alabama$name), NULL)) {
    expect_identical(sketch(link(labelled(alabama$name, columns), 30)), alabama_links)
  }
  expect_advice(link(matrix(c(4, 9, 32, 12, 6, 30, 35, 31, 8), 3), 15), "diagonal")
  expect_advice(link(matrix(c(40, 9, 3, 1, 6, 3, 3, 3, 8), 3), 15), "diagonal")
})

test_that("totals and similarities do not pass for distances", {
  apart <- as.table(`dimnames<-`(haversine(alabama), rep(list(alabama$name), 2)))
  expect_identical(sketch(link(stats::addmargins(apart), 30)), alabama_links)
  expect_advice(link(exp(-apart / 100), 0.5), "similarities")
  expect_equal(igraph::ecount(link(`diag<-`(apart, 9999), 30)), 3)
})

test_that("the zeros that fill a cross table or a triangle are pairs that were not listed", {
  trips <- data.frame(from = c("a", "b", "b", "c"), to = c("b", "a", "c", "b"), km = 4)
  crossed <- stats::xtabs(km ~ from + to, trips)
  expect_identical(sketch(link(crossed, 5)), "a-b b-c")
  expect_advice(link(crossed[1:2, ], 5), "one direction only", "a-b b-c", "a-b c")
  apart <- `dimnames<-`(haversine(alabama), rep(list(alabama$name), 2))
  for (triangle in list(upper.tri(apart), lower.tri(apart))) {
    expect_identical(sketch(link(replace(apart, triangle, 0), 30)), alabama_links)
  }
  at_one_spot <- stats::dist(c(1, 1, 9))
  for (x in list(at_one_spot, as.matrix(at_one_spot))) expect_identical(sketch(link(x, 5)), "1-2 3")
})
