skip_if_not_installed("sf")

test_that("layers are measured on the earth, in any projection and unit", {
  truth <- adjacency(link(tuscany, 20))
  layer <- sf::st_as_sf(tuscany, coords = c("lon", "lat"), crs = 4326)
  for (crs in c(4326, 3857, 32632, 4807, 4978)) {
    expect_identical(adjacency(link(sf::st_transform(layer, crs), 20)), truth)
  }
  expect_identical(adjacency(link(layer, units::as_units(2e4, "m"))), truth)
  expect_identical(adjacency(link(sf::st_geometry(layer), 20)), truth)
  expect_identical(adjacency(link(sf::st_cast(layer, "MULTIPOINT"), 20)), truth)
  expect_advice(link(sf::st_transform(layer, 32632), 500), "radius = 0.5")
  expect_silent(link(sf::st_transform(layer, 32632), units::as_units(500, "km")))
  expect_advice(link(sf::st_set_crs(layer, NA), 20), "st_set_crs")
  expect_refused(link(layer, units::as_units(2, "h")), "radius")
})

test_that("polygons are linked where they share a point, wherever a graph is taken", {
  counties <- sf::st_read(system.file("shape/nc.shp", package = "sf"), quiet = TRUE)
  expect_equal(igraph::ecount(link(counties)), 245)
  for (x in list(counties, suppressMessages(sf::st_touches(counties)))) {
    expect_identical(optimal_equilibrium(x)$size, 18L)
  }
})

test_that("a layer with an undefined system is a plane", {
  grid <- sf::st_as_sf(data.frame(x = c(5e5, 5.2e5, 6e5), y = 4e6), coords = 1:2)
  file <- withr::local_tempfile(fileext = ".gpkg")
  suppressMessages(sf::st_write(grid, file, quiet = TRUE))
  local <- sf::st_set_crs(grid, "LOCAL_CS[\"site\", UNIT[\"metre\", 1]]")
  for (x in list(file, local, sf::st_geometry(grid))) {
    g <- link(x, 3e4)
    expect_equal(igraph::E(g)$distance, 2e4)
    expect_false(node_places(bestshot_game(g))$earth)
  }
  suppressMessages(sf::st_write(grid, file, "second", quiet = TRUE))
  expect_refused(link(file, 3e4), "\"second\"")
})

test_that("a shape that is missing or no place is refused by row", {
  points <- sf::st_sfc(sf::st_point(c(5e5, 4e6)), sf::st_point(), crs = 32632)
  expect_refused(link(points, 5), "row 2")
  expect_refused(link(c(boxes(c(0, 0, 1, 1)), sf::st_sfc(sf::st_polygon()))), "Row 2")
  expect_refused(link(sf::st_sfc(sf::st_linestring(diag(2))), 5), "LINESTRING")
})

test_that("polygons lie on the sphere, whether or not the user has switched it off", {
  halves <- sf::st_combine(boxes(c(179, 51, 180, 52), c(-180, 51, -179, 52)))
  islands <- sf::st_set_crs(c(halves, boxes(c(-178, 51, -177, 52), c(0, 51, 1, 52))), 4326)
  chosen <- suppressMessages(sf::sf_use_s2(FALSE))
  withr::defer(suppressMessages(sf::sf_use_s2(chosen)))
  for (crs in c(4326, 3857)) {
    g <- link(sf::st_transform(islands, crs), 200)
    expect_identical(sketch(g), "1-2 3")
    expect_equal(igraph::E(g)$distance, 2.5 * 111.195 * cospi(51.5 / 180), tolerance = 1e-3)
  }
  expect_false(sf::sf_use_s2())
  sides <- boxes(c(179, 0, 180, 1), c(-180, 0, -179, 1), c(0, 0, 1, 1), crs = 4326)
  expect_identical(sketch(link(sides)), "1-2 3")
  across <- boxes(c(179, 0, -179, 1), c(-179, 0, -178, 1), c(0, 0, 1, 1), crs = 4326)
  expect_identical(sketch(link(across)), "1-2 3")
})

test_that("a flawed ring does not stop the reading", {
  bow <- sf::st_polygon(list(cbind(c(1, 2, 2, 1, 1, 1), c(0, 1, 0, 1, 1, 0))))
  layer <- sf::st_set_crs(c(boxes(c(0, 0, 1, 1), c(5, 0, 6, 1)), sf::st_sfc(bow)), 4326)
  expect_identical(sketch(link(layer)), "1-3 2")
  expect_identical(sketch(link(layer, 150)), "1-3 2")
})

test_that("hairline gaps are closed by default, and snap is in metres", {
  # The second is 5 mm from the first, with no corner near one of the first's.
  gapped <- boxes(c(0, 0, 1e3, 1e3), c(1000.005, 300, 2e3, 700), c(2e3, 0, 3e3, 1e3)) + c(5e5, 0)
  metres <- sf::st_set_crs(gapped, 32632)
  feet <- sf::st_transform(metres, "+proj=utm +zone=32 +datum=WGS84 +units=ft")
  for (x in list(gapped, metres, feet, sf::st_transform(metres, 4326))) {
    expect_identical(sketch(link(x, snap = 0.006)), "1-2 2-3")
    expect_false(igraph::are_adjacent(link(x, snap = 0.004), 1, 2))
    expect_identical(sketch(link(x)), "1-2 2-3")
  }
  expect_identical(sketch(expect_silent(link(metres, snap = 0))), "2-3 1")
  expect_identical(sketch(link(metres, snap = units::as_units(1, "cm"))), "1-2 2-3")
  expect_refused(link(metres, snap = -1), "snap")
})
