depots <- data.frame(
  depot = c("North", "South", "Far"), Longitude = c(-86.45, -85.35, -80),
  Latitude = c(32.57, 31.9, 35), rent = c(3, 2, 1)
)
depot_links <- "Alder-North Birch-North Cedar-North Dogwood-South Elm-South Far Fir"

test_that("every form of input links each place to the sites within the radius", {
  set.seed(1)
  for (trial in 1:6) {
    n <- sample(1:20, 2, TRUE)
    all <- data.frame(
      name = paste0("p", seq_len(sum(n))), lon = stats::runif(sum(n), 179, 181),
      lat = stats::runif(sum(n), 60, 61)
    )
    site <- seq_len(sum(n)) > n[[1]]
    apart <- `dimnames<-`(haversine(all), list(all$name, all$name))
    oblong <- apart[!site, site, drop = FALSE]
    trips <- as.data.frame(as.table(oblong), stringsAsFactors = FALSE)
    graphs <- list(
      link(all[!site, ], 40, sites = all[site, ]), link(oblong, 40, sites = "columns"),
      link(as.data.frame(t(oblong)), 40, sites = "rows"), link(oblong, 40, sites = all[site, ]),
      link(trips, 40, pairs = 1:3, sites = "to"),
      link(trips, 40, pairs = c(2, 1, 3), sites = "from")
    )
    for (g in graphs) {
      expect_identical(adjacency(g), within_radius(apart, 40) * outer(site, site, "!="))
      expect_identical(list(igraph::V(g)$name, igraph::V(g)$site), list(all$name, site))
      expect_equal(igraph::E(g)$distance, apart[igraph::as_edgelist(g, names = FALSE)])
      expect_true(g$sites_apart)
    }
  }
})

test_that("the columns of both tables become attributes, and none is lost", {
  towns <- cbind(alabama, rent = "high", site = 1:6)
  g <- link(towns, 30, sites = depots)
  expect_identical(sketch(g), depot_links)
  attributes <- igraph::vertex_attr(g)
  expect_identical(attributes$rent, c(rep(NA, 6), 3, 2, 1))
  expect_identical(attributes$rent_1, rep(c("high", NA), c(6, 3)))
  expect_identical(attributes$site_1, c(1:6, NA, NA, NA))
  expect_identical(node_places(bestshot_game(g))$xy[, 1], c(alabama$lon, depots$Longitude))

  trips <- data.frame(from = c(1, 1, 2), to = c(1, 2, 2), km = 1:3, rent = c(5, 5, 6), mode = 1:3)
  expect_identical(
    igraph::vertex_attr(link(trips, 5, sites = "from")),
    list(name = c("1", "2", "1", "2"), rent = c(NA, NA, 5, 6), site = 1:4 > 2)
  )
  ordered <- link(data.frame(from = "a", to = c("Far", "North"), km = c(9, 1)), 5, sites = depots)
  expect_identical(sketch(ordered), "North-a Far South")
  expect_identical(igraph::V(ordered)$rent, c(NA, 3, 2, 1))
})

test_that("the sites are read by the headings chosen for the places, or by their own", {
  odd <- stats::setNames(alabama, c("town", "b", "a"))
  file <- withr::local_tempfile()
  utils::write.csv(depots, file)
  same <- stats::setNames(depots, c("town", "a", "b", "rent"))
  for (sites in list(depots, file, same)) {
    g <- link(odd, 30, id = 1, coords = c(lon = 3, lat = 2), sites = sites)
    expect_identical(sketch(g), depot_links)
  }
  both <- list(c(lon = 3, lat = 2), c(lon = 2, lat = 3))
  other <- stats::setNames(depots, c("p", "q", "r", "s"))
  expect_identical(sketch(link(odd, 30, coords = both, sites = other)), depot_links)
})

test_that("a matrix of sites is read from a file, with ids or names beside it", {
  numbered <- c(",s,t", "1,4,9", "2,9,4", "3,4,4")
  expect_identical(sketch(link_text(numbered, 5, sites = "columns")), "1-s 2-t 3-s 3-t")
  expect_identical(sketch(link_text(c("tract_id,s,t", "7,4,9"), 5, sites = "rows")), "7-s t")
  expect_identical(sketch(link_text(c(",7,8,9", "a,4,9,9"), 5, sites = "columns")), "7-a 8 9")
  expect_advice(link(data.frame(zone = 1:2, s = c(4, 9)), 5, sites = "columns"), "zone")
  expect_advice(link(matrix(c(0, 0, 3, 9), 2), 5, sites = "rows"), "xtabs")
  expect_silent(link(matrix(c(0, 2, 3, 9), 2), 5, sites = "rows"))
})

test_that("sites that do not fit the places are refused", {
  expect_refused(link(alabama, 30, sites = data.frame(x = 1, y = 1)), "plane")
  expect_refused(link(alabama, 30, sites = replace(depots, cbind(2, 3), NA)), "row 2 of `sites`")
  expect_refused(link(alabama, 30, sites = TRUE), "sites")
  expect_refused(link(cbind(alabama, kind = "town"), 30, sites = "rows"), "matrix")
  expect_refused(link(data.frame(from = "a", to = "b", km = 1), 5, sites = depots), "one side")
  expect_equal(igraph::ecount(link(alabama[0, ], 30, sites = depots)), 0)
  expect_equal(igraph::ecount(link(alabama, 30, sites = depots[0, ])), 0)
})

test_that("layers in different systems, tables and polygons can be mixed", {
  skip_if_not_installed("sf")
  towns <- sf::st_as_sf(alabama, coords = c("lon", "lat"), crs = 4326)
  sites <- sf::st_transform(sf::st_as_sf(depots, coords = 2:3, crs = 4326), 32616)
  districts <- sf::st_buffer(sf::st_transform(towns, 3857), 500, nQuadSegs = 2)
  pairs <- list(
    list(towns, sites), list(alabama, sites), list(towns, depots), list(districts, sites)
  )
  truth <- node_places(bestshot_game(link(alabama, 30, sites = depots)))$xy
  for (pair in pairs) {
    g <- link(pair[[1]], 30, sites = pair[[2]])
    expect_identical(sketch(g), depot_links)
    expect_equal(node_places(bestshot_game(g))$xy, truth, tolerance = 1e-6)
  }
})
