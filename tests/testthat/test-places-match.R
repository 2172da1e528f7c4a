# Travel times together with the tables or layers of their places.

set.seed(1)
tracts <- data.frame(
  tract = sprintf("%05d", 1:30), lon = stats::runif(30, 10, 11), lat = stats::runif(30, 44, 45),
  people = 101:130
)
stations <- data.frame(id = c("N", "S", "E", "W"), lon = 10.2 + 1:4 / 7, lat = 44.5, rent = 4:1)
minutes <- matrix(sample(5:60, 120, TRUE), 30, dimnames = list(tracts$tract, stations$id))
trips <- stats::setNames(as.data.frame(as.table(minutes)), c("from_id", "to_id", "minutes"))

test_that("places and sites are matched by id in any order, and keep the travel times", {
  plain <- link(minutes, 45, sites = "columns")
  for (x in list(minutes, trips[sample(120), ], t(minutes))) {
    g <- link(x, 45, places = tracts[sample(30), ], sites = stations[4:1, ])
    expect_identical(sketch(g), sketch(plain))
    nodes <- igraph::as_data_frame(g, "vertices")
    expect_identical(nodes[tracts$tract, "people"], tracts$people)
    expect_identical(nodes[stations$id, "lon"], stations$lon)
  }
  by_order <- link(unname(minutes), 45, places = tracts, sites = stations)
  expect_identical(sketch(by_order), sketch(plain))
})

test_that("ids that do not match are listed", {
  expect_advice(link(minutes, 45, places = tracts[-c(3, 7), ], sites = stations), "00003.*00007")
  expect_advice(link(unname(minutes), 45, places = tracts[-1, ], sites = stations), "29")
})

test_that("each place is served by its quickest open site, and the plot is a map", {
  g <- link(trips, 60, places = tracts, sites = stations)
  for (best in list(first_best(g, always = c("N", "E")), first_best(g, cost = "rent"))) {
    open <- minutes[, names(contributors(best)), drop = FALSE]
    served <- node_table(best, part = "places")
    expect_equal(served$distance, unname(apply(open, 1, min)))
    expect_equal(minutes[cbind(served$name, served$served_by)], served$distance)
  }
  expect_identical(node_table(best, part = "sites")$name, stations$id)
  east <- unlist(lapply(drawn(plot(best)), `[[`, "x"))
  expect_equal(range(east), range(tracts$lon, stations$lon))
})

test_that("an equilibrium of places says by name who serves each, and from how far", {
  table <- node_table(optimal_equilibrium(link(alabama, 30)))
  expect_identical(table$served_by[1:3], rep("Birch", 3))
  expect_equal(table$distance[1:3], haversine(alabama)[2, 1:3])
})

test_that("each part of a node table has one kind of shape, and so can be a shapefile", {
  skip_if_not_installed("sf")
  as_layer <- function(x) sf::st_as_sf(x, coords = c("lon", "lat"), crs = 4326)
  areas <- sf::st_buffer(sf::st_transform(as_layer(tracts), 32632), 500, nQuadSegs = 1)
  best <- first_best(link(trips, 60, places = areas, sites = as_layer(stations)))
  for (part in c("places", "sites")) {
    file <- withr::local_tempfile(fileext = ".shp")
    suppressWarnings(sf::st_write(node_table(best, part = part), file, quiet = TRUE))
    shapes <- sf::st_geometry(sf::st_read(file, quiet = TRUE))
    expect_s3_class(shapes, if (part == "sites") "sfc_POINT" else "sfc_POLYGON")
    expect_length(shapes, if (part == "sites") 4 else 30)
  }
})

test_that("origins and destinations that are each numbered from 1 are never merged unasked", {
  routed <- data.frame(InputID = rep(1:6, each = 2), TargetID = 1:2, Distance = c(3, 9, 8, 2))
  for (direction in list(NULL, "either", "both")) {
    expect_advice(link(routed, 5, direction = direction), "sites = \"to\"")
  }
  expect_identical(first_best(link(routed, 5, sites = "to"))$size, 2L)
})

test_that("words for a missing id become no station, and `na` holds for a matrix too", {
  for (word in c("NA", "#N/A", "NULL")) {
    lines <- c("from,to,km", "a,s,1", paste0("b,", word, ",0"), paste0("c,", word, ",0"))
    expect_advice(link_text(lines, 5, sites = "to"), "no id")
  }
  coded <- matrix(c(0, 4, -1, 4, 0, 3, -1, 3, 0), 3)
  expect_identical(sketch(link(coded, 5, na = "-1")), "1-2 2-3")
})
