haversine <- function(places) {
  half <- function(degrees) sinpi(outer(degrees, degrees, "-") / 360)^2
  shrink <- outer(cospi(places$lat / 180), cospi(places$lat / 180))
  2 * 6371.0088 * asin(sqrt(pmin(half(places$lat) + shrink * half(places$lon), 1)))
}
within_radius <- function(apart, radius) `diag<-`(unname(apart <= radius) * 1, 0)
tuscany <- data.frame(
  name = c("Pisa", "Lucca", "Livorno", "Florence", "Prato"),
  lon = c(10.40, 10.50, 10.31, 11.26, 11.10), lat = c(43.72, 43.84, 43.55, 43.77, 43.88)
)

test_that("places are linked as all pairs' distances say, at the poles and the date line too", {
  set.seed(1)
  for (trial in 1:100) {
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
    g <- spatial_network(places, radius)
    expect_identical(adjacency(g), within_radius(apart, radius))
    expect_equal(igraph::E(g)$distance, apart[igraph::as_edgelist(g)])

    flat <- stats::dist(places)
    radius <- sample(c(flat), 1)
    for (x in list(unname(as.matrix(places)), flat, as.matrix(flat))) {
      expect_identical(
        adjacency(spatial_network(x, radius)), within_radius(as.matrix(flat), radius)
      )
    }
  }
})

test_that("the radius is included, and places that coincide stay apart", {
  g <- spatial_network(data.frame(name = "a", Y = 0, X = c(0.2, 0.3, 0.3, 0.41)), 0.1)
  expect_equal(unname(igraph::degree(g)), c(2, 2, 2, 0))
  expect_equal(igraph::ecount(spatial_network(tuscany, Inf)), 10)
  expect_equal(igraph::vcount(spatial_network(tuscany[0, ], 5)), 0)
})

test_that("the US cities have their checked links and optima", {
  skip_if_not_installed("maps")
  facts <- function(radius) {
    g <- spatial_network(maps::us.cities, radius)
    c(igraph::ecount(g), with(optimal_equilibrium(g, time_limit = Inf), size[proved]))
  }
  expect_equal(c(facts(100), facts(250)), c(13444, 165, 27838, 51))
})

test_that("a file gives the network of its table, under any headings", {
  truth <- spatial_network(tuscany, 25)
  file <- withr::local_tempfile(fileext = ".csv")
  table <- data.frame(
    LATITUDE = tuscany$lat, Town = tuscany$name, Long = tuscany$lon, open = 1:5 > 4
  )
  for (write in c(utils::write.csv, utils::write.csv2)) {
    write(table, file)
    g <- spatial_network(file, 25)
    expect_identical(adjacency(g), adjacency(truth))
    expect_identical(
      igraph::vertex_attr(g)[c("name", "open")], list(name = tuscany$name, open = table$open)
    )
  }
  odd <- stats::setNames(tuscany, c("town", "a", "b"))
  expect_identical(
    adjacency(spatial_network(odd, 25, coords = c(lat = "b", lon = "a"))), adjacency(truth)
  )
  utils::write.csv(`dimnames<-`(haversine(tuscany), rep(tuscany["name"], 2)), file)
  expect_identical(adjacency(spatial_network(file, 25)), adjacency(truth))
})

test_that("bad places are refused by row, and a radius by its links", {
  expect_refused(spatial_network(replace(tuscany, cbind(4, 3), NA), 5), "row 4")
  expect_refused(spatial_network(replace(tuscany, cbind(2, 3), 95), 5), "row 2.*latitude")
  expect_refused(spatial_network(tuscany[1:2], 5), "coords")
  expect_refused(spatial_network(tuscany), "radius")
  expect_refused(spatial_network(replace(haversine(tuscany), 2, -1), 5), "row 2, column 1")
  crowd <- data.frame(x = stats::runif(2e5), y = stats::runif(2e5))
  expect_refused(spatial_network(crowd, 1), "500,000,000 links", "limit")
  expect_warning(spatial_network(matrix(c(0, 1, 9, 0), 2), 5), class = "bestshot_warning_directed")
})

test_that("layers are measured on the earth, in any projection and unit", {
  skip_if_not_installed("sf")
  truth <- adjacency(spatial_network(tuscany, 20))
  layer <- sf::st_as_sf(tuscany, coords = c("lon", "lat"), crs = 4326)
  for (crs in c(4326, 3857, 32632)) {
    expect_identical(adjacency(spatial_network(sf::st_transform(layer, crs), 20)), truth)
  }
  expect_identical(adjacency(spatial_network(layer, units::as_units(2e4, "m"))), truth)
  expect_refused(spatial_network(layer, units::as_units(2, "h")), "radius")
})

test_that("polygons are linked where they share a point, wherever a graph is taken", {
  skip_if_not_installed("sf")
  counties <- sf::st_read(system.file("shape/nc.shp", package = "sf"), quiet = TRUE)
  expect_equal(igraph::ecount(spatial_network(counties)), 245)
  for (x in list(counties, suppressMessages(sf::st_touches(counties)))) {
    expect_identical(optimal_equilibrium(x)$size, 18L)
  }
})

test_that("a row of totals is not taken for a place", {
  towns <- data.frame(name = c("a", "b", "c", "Total"), x = c(1, 2, 4, 7), y = c(0, 3, 3, 6))
  expect_refused(spatial_network(towns, 2), "Row 4")
  towns$name[[4]] <- "d"
  expect_equal(igraph::vcount(spatial_network(towns, 2)), 4)
})
