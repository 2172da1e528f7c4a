test_that("each node is served by its nearest contributing neighbour", {
  set.seed(1)
  for (trial in 1:40) {
    n <- sample(1:25, 1)
    places <- data.frame(x = stats::runif(n), y = stats::runif(n), price = sample.int(5, n, TRUE))
    radius <- stats::runif(1, 0.1, 0.6)
    plan <- optimal_equilibrium(
      link(places, radius), "price", always = which(stats::runif(n) < 0.1)
    )
    table <- node_table(plan)
    apart <- unname(as.matrix(stats::dist(places[1:2])))
    chosen <- plan$contributors[[1]]
    offers <- apart[, chosen, drop = FALSE]
    expect_identical(which(table$contributes), chosen)
    expect_identical(table$provider, chosen[apply(offers, 1, which.min)])
    expect_equal(table$providers, rowSums(offers <= radius & offers > 0))
    expect_identical(table$serves, tabulate(table$provider, n))
    expect_equal(sum(table$cost[chosen]), plan$cost)
  }
  expect_named(table, c(
    "id", "name", "contributes", "cost", "providers", "provider", "serves", "served_by", "distance",
    "x", "y", "price"
  ))
})

test_that("the cheapest row is tabled, and attributes never hide a column", {
  g <- igraph::set_vertex_attr(links(1, 2, 1, 2, 2, 2, 2, 3), "Serves", value = c("a", "b", "c"))
  table <- node_table(equilibria(g)[2:1, ])
  expect_identical(table$providers, c(1L, 0L, 1L))
  expect_identical(
    table[c("serves", "Serves_1")], data.frame(serves = c(0L, 3L, 0L), Serves_1 = c("a", "b", "c"))
  )
  expect_identical(nrow(node_table(equilibria(no_links(0)))), 0L)
  expect_refused(node_table(g), "x")
})

test_that("names with commas and quotes survive a file", {
  names <- c("Ash, Upper", "The \"Birch\"", "O'Cedar", " Elm", "Fir")
  g <- named(path(5), names)
  file <- withr::local_tempfile()
  through_file <- function(x) {
    utils::write.csv(x, file, row.names = FALSE)
    utils::read.csv(file)
  }
  expect_identical(through_file(node_table(equilibria(g)))$name, names)
  cases <- list(
    equilibria(g), anneal_bestshot(g, steps = 9, runs = 3), equilibrium_chain(g)$states
  )
  for (x in cases) {
    text <- through_file(as.data.frame(x, flat = TRUE))$contributors
    sets <- lapply(text, function(set) {
      scan(text = set, what = "", sep = ",", quote = "\"", strip.white = TRUE, quiet = TRUE)
    })
    expect_identical(sets, lapply(x$contributors, function(ids) names[ids]))
  }
  for (x in list(count_equilibria(g), node_importance(g), equilibrium_chain(g))) {
    expect_false(any(vapply(as.data.frame(x, flat = TRUE), is.list, NA)))
  }
})

test_that("a layer comes back as a layer", {
  skip_if_not_installed("sf")
  counties <- sf::st_read(system.file("shape/nc.shp", package = "sf"), quiet = TRUE)
  table <- node_table(optimal_equilibrium(counties))
  expect_equal(sf::st_geometry(table), sf::st_geometry(counties), ignore_attr = TRUE)
  expect_true(sf::st_crs(table) == sf::st_crs(counties))
  file <- withr::local_tempfile(fileext = ".gpkg")
  sf::st_write(table, file, quiet = TRUE)
  expect_identical(sf::st_read(file, quiet = TRUE)$provider, table$provider)
})

test_that("a layer's table reads back from a CSV file and from a shapefile", {
  skip_if_not_installed("sf")
  points <- sf::st_as_sf(cbind(tuscany, geom = "a, b"), coords = c("lon", "lat"), crs = 4326)
  polygons <- boxes(c(0, 0, 1, 1) / 3, c(1, 0, 2, 1) / 3, c(2, 0, 3, 1) / 3, crs = 4326)
  folder <- withr::local_tempdir()
  file <- file.path(folder, "plan.csv")
  for (g in list(link(points, 20), link(polygons))) {
    table <- node_table(optimal_equilibrium(g))
    for (part in list(table, table[table$contributes, ])) {
      utils::write.csv(part, file)
      back <- sf::st_as_sf(utils::read.csv(file, row.names = 1), wkt = "geometry")
      expect_named(back, names(part))
      expect_identical(back$provider, part$provider)
      expect_equal(sf::st_coordinates(back), sf::st_coordinates(part), ignore_attr = TRUE)
    }
    for (layer in file.path(folder, paste0(nrow(table), c(".shp", ".gpkg")))) {
      suppressWarnings(sf::st_write(table, layer, quiet = TRUE))
      back <- sf::st_read(layer, quiet = TRUE)
      expect_identical(list(back[[3]] == 1, back[[6]]), list(table$contributes, table$provider))
      expect_equal(sf::st_bbox(back), sf::st_bbox(table), ignore_attr = TRUE)
    }
  }
})

test_that("a first best says who needs a subsidy, and how much", {
  set.seed(2)
  paid <- 0
  for (trial in 1:15) {
    g <- named(igraph::sample_pa(20, directed = FALSE), letters[1:20])
    cost <- sample.int(3, 20, TRUE)
    always <- sample.int(20, trial %% 3)
    best <- first_best(g, cost, always = always)
    chosen <- 1:20 %in% best$contributors[[1]]
    needs <- chosen & drop(adjacency(g) %*% chosen) > 0 & !1:20 %in% always
    table <- node_table(best)
    expect_equal(table$subsidy, cost * needs)
    expect_equal(sum(table$subsidy), best$subsidy)
    expect_identical(table$served_by, letters[table$provider])
    expect_identical(as.data.frame(best, flat = TRUE)$subsidised, toString(letters[1:20][needs]))
    expect_identical(names(contributors(best)), letters[1:20][chosen])
    paid <- paid + sum(needs)
  }
  expect_gt(paid, 0)
  expect_false("distance" %in% names(table))
})

test_that("each place gets its nearest chosen site and the distance, or NA if none is in reach", {
  set.seed(3)
  for (trial in 1:10) {
    all <- data.frame(
      name = paste0("p", 1:30), lon = stats::runif(30, 10, 11), lat = stats::runif(30, 60, 61)
    )
    apart <- haversine(all)[1:22, 23:30]
    stranded <- apply(apart, 1, min) > 25
    g <- link(all[1:22, ], 25, sites = cbind(all[23:30, ], rent = 1:8))
    table <- node_table(first_best(g, "rent", optional = which(stranded)))
    chosen <- which(table$contributes)
    offers <- apart[, chosen - 22, drop = FALSE]
    nearest <- replace(chosen[apply(offers, 1, which.min)], stranded, NA)
    expect_identical(table$served_by, all$name[c(nearest, rep(NA, 8))])
    expect_equal(table$distance[1:22], replace(apply(offers, 1, min), stranded, NA))
    expect_identical(table$serves, tabulate(nearest, 30))
    expect_equal(table$cost, c(rep(NA, 22), 1:8))
  }
})
