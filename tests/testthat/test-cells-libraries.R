# What the libraries that read files would lose or alter, if they were left to it.

test_that("GraphML keys for all elements are kept, and a gap in GML is no 0", {
  skip_if_not_installed("xml2")
  graphml <- c(
    "<graphml><key id='c' for='all' attr.name='price' attr.type='double'/>",
    "<graph edgedefault='undirected'><node id='a'><data key='c'>7</data></node>",
    "<node id='b'><data key='c'>2</data></node><edge source='a' target='b'/></graph></graphml>"
  )
  expect_identical(igraph::V(read_text(graphml))$price, c(7, 2))
  gml <- "graph [ node [ id 1 price 7 ] node [ id 2 ] edge [ source 1 target 2 ] ]"
  expect_identical(is.na(igraph::V(read_text(gml))$price), c(FALSE, TRUE))
})

test_that("hidden sheets are passed over, and h:mm cells are minutes", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  file <- withr::local_tempfile(fileext = ".xlsx")
  book <- openxlsx::createWorkbook()
  openxlsx::addWorksheet(book, "old", visible = FALSE)
  openxlsx::addWorksheet(book, "new")
  openxlsx::writeData(book, "old", data.frame(from = "x", to = "y", time = 1))
  trips <- data.frame(from = c("a", "b"), to = c("b", "c"), time = c(20, 90) / 1440)
  openxlsx::writeData(book, "new", trips)
  openxlsx::addStyle(book, "new", openxlsx::createStyle(numFmt = "h:mm"), rows = 2:3, cols = 3)
  openxlsx::saveWorkbook(book, file)
  expect_identical(sketch(read_network(file, quiet = TRUE)), "a-b b-c")
  expect_identical(sketch(link(file, 30)), "a-b c")
})

test_that("ids of 64 bits keep their digits, and a layer with no defined system is plotted", {
  skip_if_not_installed("sf")
  ids <- c("617700169958293503", "617700169958293504")
  features <- sprintf(
    '{"type": "Feature", "properties": {"name": %s}, "geometry": %s}', ids,
    sprintf('{"type": "Point", "coordinates": [10.%d, 44]}', 1:2)
  )
  json <- sprintf('{"type": "FeatureCollection", "features": [%s]}', toString(features))
  g <- expect_silent(link(write_file(json, ".geojson"), 5))
  expect_identical(igraph::V(g)$name, ids)

  file <- withr::local_tempfile(fileext = ".gpkg")
  grid <- sf::st_as_sf(data.frame(x = c(5e5, 5.2e5, 6e5), y = 4e6), coords = 1:2)
  suppressMessages(sf::st_write(grid, file, quiet = TRUE))
  withr::local_pdf(NULL)
  expect_no_error(print(plot(optimal_equilibrium(link(file, 3e4)))))
})
