test_that("places are linked as all pairs' distances say, at the poles and the date line too", {
  skip_if_not_installed("units")
  set.seed(1)
  for (trial in 1:30) {
    n <- sample(3:60, 1)
    places <- data.frame(
      lon = if (trial %% 2 == 0) {
        stats::runif(n, -180, 180)
      } else {
        sample(c(-1, 1), n, TRUE) * stats::runif(n, 177, 180)
      },
      lat = sample(c(-1, 1), 1) * stats::runif(n, sample(c(-90, 85), 1), 90)
    )
    apart <- haversine(places)
    radius <- stats::quantile(apart, stats::runif(1), names = FALSE) * 1.0001 + 1e-6
    g <- link(places, units::as_units(radius, "km"))
    expect_identical(adjacency(g), within_radius(apart, radius))
    expect_equal(igraph::E(g)$distance, apart[igraph::as_edgelist(g)])

    flat <- stats::dist(places)
    radius <- sample(c(flat), 1)
    plane <- link(unname(as.matrix(places)), radius, coords = c(x = 1, y = 2))
    for (g in list(plane, link(flat, radius), link(as.matrix(flat), radius))) {
      expect_identical(adjacency(g), within_radius(as.matrix(flat), radius))
    }
  }
})

test_that("the radius is included, and places that coincide stay apart", {
  g <- link(data.frame(name = "a", Y = 0, X = c(0.2, 0.3, 0.3, 0.41)), 0.1)
  expect_equal(unname(igraph::degree(g)), c(2, 2, 2, 0))
  expect_equal(igraph::ecount(link(tuscany, Inf)), 10)
  expect_equal(igraph::vcount(link(tuscany[0, ], 5)), 0)
})

test_that("the US cities have their checked links and optima", {
  skip_if_not_installed("maps")
  facts <- function(radius) {
    g <- link(maps::us.cities, radius)
    c(igraph::ecount(g), with(optimal_equilibrium(g, time_limit = Inf), size[proved]))
  }
  expect_equal(c(facts(100), facts(250)), c(13444, 165, 27838, 51))
})

test_that("a file gives the network of its table, under any headings", {
  truth <- link(tuscany, 25)
  file <- withr::local_tempfile(fileext = ".csv")
  table <- data.frame(
    LATITUDE = tuscany$lat, Town = tuscany$name, Long = tuscany$lon, open = 1:5 > 4
  )
  for (write in c(utils::write.csv, utils::write.csv2)) {
    write(table, file)
    g <- link(file, 25)
    expect_identical(adjacency(g), adjacency(truth))
    expect_identical(
      igraph::vertex_attr(g)[c("name", "open")], list(name = tuscany$name, open = table$open)
    )
  }
  odd <- stats::setNames(tuscany, c("town", "a", "b"))
  expect_identical(
    adjacency(link(odd, 25, coords = c(lat = "b", lon = "a"))), adjacency(truth)
  )
  utils::write.csv(`dimnames<-`(haversine(tuscany), rep(tuscany["name"], 2)), file)
  expect_identical(adjacency(link(file, 25)), adjacency(truth))
})

test_that("bad places are refused by row, and a radius by its links", {
  expect_refused(link(replace(tuscany, cbind(4, 3), NA), 5), "row 4")
  expect_refused(link(replace(tuscany, cbind(2, 3), 95), 5), "row 2.*latitude")
  expect_refused(link(tuscany[1:2], 5), "coords")
  expect_refused(link(tuscany), "radius")
  expect_refused(link(replace(haversine(tuscany), 2, -1), 5), "row 2, column 1")
  crowd <- data.frame(x = stats::runif(2e5), y = stats::runif(2e5))
  expect_refused(link(crowd, 1), "500,000,000 links", "limit")
  expect_refused(link(tuscany, 5, snap = 1), "only for polygons")
  expect_refused(link(tuscany, 5, direction = "up"), "either")
})

test_that("a row of totals is not taken for a place", {
  towns <- data.frame(name = c("a", "b", "c", "Total"), x = c(1, 2, 4, 7), y = c(0, 3, 3, 6))
  expect_refused(link(towns, 2), "Row 4")
  towns$name[[4]] <- "d"
  expect_equal(igraph::vcount(link(towns, 2)), 4)
})

test_that("degrees are known under their usual headings", {
  headings <- list(
    c("INTPTLAT", "INTPTLONG"), c("INTPTLAT20", "INTPTLON20"), c("stop_lat", "stop_lon"),
    c("latitud", "longitud"), c("Breitengrad", "L\u00e4ngengrad"), c("LatDD", "LongDD"),
    c("Latitude (N)", "Longitude (E)"), c("geo.lat", "geo.lng")
  )
  for (pair in headings) {
    x <- stats::setNames(alabama, c("name", pair))
    expect_identical(sketch(link(x, 30)), alabama_links, info = pair[[1]])
    expect_identical(sketch(link(x, 30, coords = pair)), alabama_links, info = pair[[1]])
  }
  for (pair in list(c("flat", "salon"), c("lat_rad", "lon_rad"), c("pop.y", "pop.x"))) {
    expect_refused(link(stats::setNames(alabama, c("name", pair)), 30), "c\\(lon = ")
  }
  two <- data.frame(home_lat = alabama$lat, home_lon = alabama$lon, job_lat = 1, job_lon = 2)
  expect_refused(link(two, 30), "job_lon", "ambiguous")
})

test_that("degrees that are taken as a plane are refused, with advice that works", {
  x <- stats::setNames(alabama, c("name", "y", "x"))
  expect_advice(link(x, 30), "lon = \"x\", lat = \"y\"")
  expect_advice(link(x, 1), "degrees")
  expect_advice(link(data.frame(x = seq(-170.5, 170, 20), y = c(-30, 50)), 25), "degrees")
  expect_identical(sketch(link(x, 30, coords = c(lon = "x", lat = "y"))), alabama_links)
  expect_equal(igraph::ecount(link(x, 30, coords = c(x = "x", y = "y"))), 15)
  expect_silent(link(x, 0.2))
  expect_silent(link(expand.grid(x = 1:3, y = 1:3), 30))
})

test_that("a radius in the wrong unit is refused", {
  expect_advice(link(alabama, 30000), "radius = 30,", alabama_links)
  grid <- data.frame(easting = 5e5 + c(0, 2e4, 9e4), northing = 4e6)
  expect_advice(link(grid, 30), "radius = 30000")
  expect_equal(igraph::ecount(link(grid, 30000)), 1)
})

test_that("places at (0, 0) are refused, unless they lie among the others", {
  lost <- alabama
  lost[4, 2:3] <- 0
  expect_advice(link(lost, 30), "Row 4 is")
  lost[6, 2:3] <- 0
  expect_advice(link(lost, 30), "Rows 4, 6")
  expect_advice(link(data.frame(x = c(5e5, 5.1e5, 0), y = c(4e6, 4e6, 0)), 2e4), "Row 3")
  expect_silent(link(expand.grid(lon = -1:1, lat = -1:1), 120))
})

test_that("one line says what was read", {
  expect_message(
    spatial_network(alabama, 30), "6 places and 3 links within 30 km. 1 place has no neighbour",
    class = "bestshot_message_read"
  )
  expect_message(
    spatial_network(alabama, 30, sites = alabama[2, ]), "1 site and 3 links.*3 places have no site"
  )
})
