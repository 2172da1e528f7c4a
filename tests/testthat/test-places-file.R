alabama_lines <- function(sep = ",", mark = ".", digits = 2, names = alabama$name) {
  spell <- function(x) formatC(x, digits, format = "f", decimal.mark = mark)
  paste(c("name", names), c("lat", spell(alabama$lat)), c("lon", spell(alabama$lon)), sep = sep)
}

test_that("titles, notes and repeated headers are no places", {
  lines <- alabama_lines()
  files <- list(
    c("Towns by lat and lon", "", lines), append(lines, c("#note", "# a note"), 3),
    append(lines, lines[[1]], 4), c("Towns by lat and lon", alabama_lines(" "))
  )
  for (file in files) expect_identical(sketch(link_text(file, 30)), alabama_links)
})

test_that("a comma marks decimals or thousands, as the rest of the file shows", {
  expect_identical(sketch(link_text(alabama_lines(";", ",", 3), 30)), alabama_links)
  prices <- function(lines, cells, sep) {
    igraph::V(link_text(paste(lines, c("price", rep(cells, 3)), sep = sep), 30))$price[1:2]
  }
  expect_identical(prices(alabama_lines(), c("\"1,250\"", "900"), ","), c(1250, 900))
  expect_identical(prices(alabama_lines(), c("\"1,250,000.5\"", "NA"), ","), c(1250000.5, NA))
  expect_identical(prices(alabama_lines(";", ","), c("1,250", "900"), ";"), c(1.25, 900))
  expect_identical(prices(alabama_lines(";", ","), c("1.250,5", "2 000"), ";"), c(1250.5, 2000))
  expect_identical(prices(alabama_lines(";", ","), c("1.250", "9"), ";"), c(1250, 9))

  grid <- c("x;y", "500,100;4,100,000", "500,400;4,100,400")
  for (lines in list(grid, chartr(",", ".", grid))) {
    expect_equal(igraph::E(link_text(lines, 600))$distance, 500)
  }
  expect_advice(link_text(c("from;to;metres", "a;b;1.255", "b;c;2.001"), 600), "thousands")
  expect_advice(link_text(c("from,to,metres", "a,b,1.250", "b,c,900"), 600), "thousands")
  expect_silent(link_text(c("from,to,km", "a,b,1.255", "b,c,9"), 600))
  expect_refused(link_text(c("x;y", "500,100;7", "500,400;7"), 600), "500,100", "ambiguous")
  expect_refused(link(data.frame(x = c("500,100", "9"), y = 7), 600), "500,100", "ambiguous")
})

test_that("rows that are wider than their header are never shifted", {
  expect_refused(link_text(alabama_lines(",", ","), 30), "Line 2.*more cells", "ambiguous")
  comma <- replace(alabama$name, 3, "Cedar, Upper")
  expect_refused(link_text(alabama_lines(names = comma), 30), "Line 4.*more cells", "ambiguous")
  noted <- paste0(alabama_lines(), c("", "", ",moved", "", "", "", ""))
  expect_advice(link_text(noted, 30), "Line 3")
  file <- withr::local_tempfile()
  utils::write.table(alabama, file)
  expect_identical(sketch(link(file, 30)), alabama_links)
  expect_refused(link_text(c("from,to,time", "1,2,8,5", "2,3,4"), 9), "Line 2", "ambiguous")
})

test_that("positions count the file's columns, empty ones too", {
  lines <- paste(alabama$name, "", alabama$lat, alabama$lon, 1:6, sep = "\t")
  expect_identical(sketch(link_text(lines, 30, coords = c(lon = 4, lat = 3))), alabama_links)
  expect_refused(link_text(replace(lines, 1, "Alder\t\t\t\t1"), 30, coords = 4:3), "row 1")
})

test_that("names keep their spelling", {
  g <- link_text(c("id,x,y", "1.10,1,1", "1.1,2,1", "12345678901234567890,9,9"), 1)
  expect_identical(sketch(g), "1.1-1.10 12345678901234567890")
})

test_that("a matrix reads alike however it was written", {
  apart <- round(haversine(alabama))
  truth <- within_radius(apart, 30)
  file <- withr::local_tempfile()
  for (labels in list(alabama$name, 1:6, sprintf("%05d", 6:1), c("Long Bay", "Lat Bay", 3:6))) {
    full <- `dimnames<-`(apart, list(labels, labels))
    for (x in list(full, full[, 6:1], replace(full, upper.tri(full), NA))) {
      utils::write.csv(x, file, na = "")
      expect_identical(adjacency(link(file, 30)), truth)
      expect_identical(adjacency(link(utils::read.csv(file), 30)), truth)
      utils::write.table(x, file)
      expect_identical(adjacency(link(file, 30)), truth)
    }
    for (sides in list(c(TRUE, FALSE), c(FALSE, TRUE), c(FALSE, FALSE))) {
      utils::write.table(full, file, sep = ",", row.names = sides[[1]], col.names = sides[[2]])
      expect_identical(adjacency(link(file, 30)), truth)
    }
  }
  for (line in list(0:5, c(0, 10, 25, 45, 70, 100))) {
    far <- as.matrix(stats::dist(line))
    utils::write.table(far, file, row.names = FALSE, col.names = FALSE)
    expect_identical(adjacency(link(file, 20)), within_radius(far, 20))
  }
  utils::write.table(rbind(0:6, cbind(1:6, apart)), file, row.names = FALSE, col.names = FALSE)
  expect_identical(adjacency(link(file, 30)), truth)
  by_hand <- c("Minutes", ",a,b,c", "a,-,3,Inf", "b,3,x,9", "c,Inf,9,-")
  expect_identical(sketch(link_text(by_hand, 5)), "a-b c")
})
