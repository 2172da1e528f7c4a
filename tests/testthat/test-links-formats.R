test_that("two-mode Pajek and DL files have both kinds of node", {
  clubs <- "a-x b-x b-y c-y"
  names <- paste(1:5, c("a", "b", "c", "x", "y"))
  expect_reads(c("*Vertices 5 3", names, "*Matrix", "1 0", "1 1", "0 1"), clubs)
  expect_reads(c("*Vertices 5 3", names, "*Arcs", "1 4", "2 4", "2 5", "3 5"), clubs)
  labels <- c("row labels:", "a,b,c", "col labels:", "x,y", "data:")
  expect_reads(c("dl nr=3 nc=2", labels, "1 0", "1 1", "0 1"), clubs)
  expect_reads(c("dl nr=3 nc=2 format=edgelist2", labels, "1 1", "2 1", "2 2", "3 2"), clubs)
  expect_reads(c("dl nr=3 nc=2 labels embedded", "data:", "x y", "a 1 0", "b 1 1", "c 0 1"), clubs)
})

test_that("rows go by their labels, and nodes need not be counted", {
  expect_reads(
    c("dl n=3 labels embedded", "data:", "a b c", "c 0 0 0", "a 0 1 0", "b 1 0 0"), "a-b c"
  )
  expect_reads(c("*Vertices", "1 \"a\"", "2 \"b\"", "3 \"c\"", "*Edges", "1 2"), "a-b c")
  expect_reads(c("p edge 3 4", "e 1 2", "e 2 3"), "1-2 2-3")
  banner <- "%%MatrixMarket matrix coordinate pattern symmetric"
  expect_refused(read_text(c(banner, "2 1", "3 1")), "sizes is missing", "file")
  islands <- c("0 3 map FIPS", "701 702 1", "702 701 1")
  expect_reads(islands, "701-702 unnamed 1")
  expect_reads(islands, "701-702 703", nodes = data.frame(id = 701:703))
})

test_that("entities are decoded, once", {
  label <- "A &amp; B &lt;&#233;&gt; &amp;lt;"
  name <- "A & B <\u00e9> &lt;"
  expect_reads(sprintf("graph [ node [ id 1 label \"%s\" ] ]", label), name)
  expect_reads(sprintf("<graphml><graph><node id=\"%s\"/></graph></graphml>", label), name)
  skip_if_not_installed("xml2")
  g <- read_text(c(
    "<gexf><graph><attributes class=\"node\"><attribute id=\"0\" title=\"price\" type=\"float\">",
    "<default>2</default></attribute></attributes><nodes><node id=\"b\" label=\"B\"/>",
    sprintf("<node id=\"a\" label=\"%s\"><attvalues><attvalue for=\"0\" value=\"0.5\"/>", label),
    "</attvalues></node></nodes><edges><edge source=\"a\" target=\"b\"/></edges></graph></gexf>"
  ))
  expect_identical(
    igraph::vertex_attr(g)[c("name", "price")], list(name = c("B", name), price = c(2, 0.5))
  )
  expect_equal(igraph::ecount(g), 1)
})

test_that("what is not read is named, with no advice that cannot help", {
  named <- function(call, name) {
    said <- conditionMessage(expect_refused(call, name, "file"))
    expect_no_match(said, "cut off|encoding")
  }
  named(read_text(c("graph g {", "a -- b", "}")), "Graphviz")
  named(read_text(c("1 Ann", "2 Bo", "#", "1 2")), "Trivial Graph Format")
  named(read_text("graph [ node [ id \"a\" ] ]"), "text as ids")
  named(
    read_text(
      paste0(
        "<graphml><graph><node id=\"g\"><graph/></node>",
        "<node id=\"h\"><graph></graph></node></graph></graphml>"
      )
    ), "of its own"
  )
})

test_that("bytes that are not UTF-8 are refused, and each encoding that is offered can be run", {
  towns <- list(
    CP1250 = c("\u0141\u00f3d\u017a", "Pozna\u0144"), CP1252 = c("K\u00f6ln", "N\u00eemes"),
    CP1251 = c("\u041e\u043c\u0441\u043a", "\u0422\u0443\u043b\u0430"), `UTF-16` = c("a", "b")
  )
  for (encoding in names(towns)) {
    text <- paste0("from,to\n", paste(towns[[encoding]], collapse = ","), "\n")
    bytes <- iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1]]
    expect_offers(bytes, paste(sort(towns[[encoding]], method = "radix"), collapse = "-"))
  }
})

test_that("Stata files go by their value labels", {
  skip_if_not_installed("haven")
  links <- data.frame(from = factor(c("a", "b")), to = factor(c("b", "c")), w = 1.5)
  file <- withr::local_tempfile(fileext = ".dta")
  haven::write_dta(links, file)
  expect_identical(sketch(read_network(file, quiet = TRUE)), "a-b b-c")
  expect_coerces(haven::read_dta(file), "a-b b-c")
})

test_that("a workbook's sheet of nodes adds its isolated nodes and attributes", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  file <- withr::local_tempfile(fileext = ".xlsx")
  sheets <- list(
    Sheet1 = data.frame(id = c("d", "c", "b", "a"), price = 1:4),
    Sheet2 = data.frame(name = c("a", "b"), friend = c("b", "c"))
  )
  for (order in list(1:2, 2:1)) {
    openxlsx::write.xlsx(sheets[order], file, overwrite = TRUE)
    g <- read_network(file, quiet = TRUE)
    expect_identical(sketch(g), "a-b b-c d")
    expect_identical(optimal_equilibrium(g, "price")$cost, 4)
    expect_advice(read_network(file, sheet = "Sheet2"), "Another sheet", "a-b b-c d", "a-b b-c")
  }
  expect_identical(igraph::V(g)$name, c("a", "b", "c", "d"))
})

gexf <- function(...) c("<gexf xmlns=\"http://gexf.net/1.2\"><graph>", ..., "</graph></gexf>")

test_that("GEXF's hierarchies are refused, and links inside nodes are read", {
  skip_if_not_installed("xml2")
  for (inner in c(
    "<node id=\"b\" pid=\"a\"/>", "<node id=\"b\"><parents><parent for=\"a\"/></parents></node>",
    "<node id=\"b\"><nodes><node id=\"c\"/></nodes></node>"
  )) {
    lines <- gexf("<nodes><node id=\"a\"/>", inner, "</nodes>")
    expect_refused(read_text(lines), "of its own", "file")
  }
  expect_reads(gexf(
    "<nodes><node id=\"a\"><edges><edge source=\"a\" target=\"b\"/></edges></node>",
    "<node id=\"b\"/><node id=\"c\"/></nodes><edges><edge source=\"b\" target=\"c\"/></edges>"
  ), "a-b b-c")
})

test_that("GEXF's numbers and booleans keep their types", {
  skip_if_not_installed("xml2")
  types <- c("byte", "short", "long", "biginteger", "bigdecimal", "double", "boolean", "string")
  node <- function(id, values) {
    values <- paste(sprintf("<attvalue for=\"%s\" value=\"%s\"/>", types, values), collapse = "")
    sprintf("<node id=\"%s\"><attvalues>%s</attvalues></node>", id, values)
  }
  g <- read_text(gexf(
    "<attributes class=\"node\">",
    sprintf("<attribute id=\"%1$s\" title=\"%1$s\" type=\"%1$s\"/>", types),
    "</attributes><nodes>", node("a", c(1:4, 0.5, "INF", "true", 7)), node("b", c(rep(0, 7), 8)),
    "</nodes>"
  ))
  expected <- c(lapply(c(1:4, 0.5, Inf), c, 0), list(c(TRUE, FALSE), c("7", "8")))
  expect_identical(unname(igraph::vertex_attr(g)[types]), expected)
})

test_that("a chart sheet is passed over", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  skip_if_not_installed("zip")
  file <- withr::local_tempfile(fileext = ".xlsx")
  links <- data.frame(from = c("a", "b"), to = c("b", "c"))
  openxlsx::write.xlsx(list(Chart = data.frame(x = 1), Ties = links), file)
  # The first sheet is turned into a chart, as Excel stores one.
  withr::with_dir(withr::local_tempdir(), {
    utils::unzip(file)
    dir.create("xl/chartsheets")
    unlink(c(file, "xl/worksheets/sheet1.xml"))
    writeLines("<chartsheet/>", "xl/chartsheets/sheet1.xml")
    relations <- readLines("xl/_rels/workbook.xml.rels", warn = FALSE)
    relations <- sub("work(sheet\" Target=\")work(sheets/sheet1)", "chart\\1chart\\2", relations)
    writeLines(relations, "xl/_rels/workbook.xml.rels")
    zip::zip(file, list.files(all.files = TRUE, recursive = TRUE))
  })
  for (sheet in list(NULL, "Ties", 2)) {
    expect_identical(sketch(read_network(file, sheet = sheet, quiet = TRUE)), "a-b b-c")
  }
  expect_refused(read_network(file, sheet = "Chart"), "is a chart", "file")
})
