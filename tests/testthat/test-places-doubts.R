# Slips of unit in real places. The world's cities come with the package maps.
skip_if_not_installed("maps")

towns <- with(maps::world.cities, {
  data.frame(name = make.unique(name), lon = long, lat = lat)[country.etc == "Portugal", ]
})
right <- link(towns, 30)

test_that("a radius in metres beside degrees is refused, and a true or stated one is not", {
  expect_identical(first_best(right)$size, 37L)
  expect_advice(link(towns, 30000), "In kilometres", sketch(right))
  expect_silent(link(towns, 200))
  skip_if_not_installed("units")
  everyone <- expect_silent(link(towns, units::as_units(30000, "km")))
  expect_equal(igraph::ecount(everyone), choose(nrow(towns), 2))
})

test_that("degrees that are not marked as such are refused, and a unit square is not", {
  expect_advice(link(stats::setNames(towns, c("name", "x", "y")), 30), "degrees", sketch(right))
  set.seed(1)
  square <- data.frame(x = stats::runif(200), y = stats::runif(200))
  for (radius in c(0.05, 0.5, 2)) expect_silent(link(square, radius))
  skip_if_not_installed("sf")
  expect_advice(link(sf::st_as_sf(towns, coords = 2:3), 30), "st_set_crs", sketch(right))
})

test_that("a radius in kilometres on a grid of metres is refused, even if one pair is that near", {
  skip_if_not_installed("sf")
  layer <- sf::st_transform(sf::st_as_sf(towns, coords = 2:3, crs = 4326), 32629)
  grid <- data.frame(name = towns$name, sf::st_coordinates(layer))
  grid[2, 2:3] <- grid[1, 2:3] + 10
  expect_advice(link(grid, 30), "look like metres", sketch(link(grid, 30000)))
})

test_that("places at (0, 0) are refused, with their rows", {
  towns[c(5, 9), 2:3] <- 0
  expect_identical(expect_refused(link(towns, 30), "Rows 5, 9", "ambiguous")$rows, c(5L, 9L))
})
