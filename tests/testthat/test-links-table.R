test_that("ids are labels, and keep their spelling", {
  expect_reads(c("1 2", "2 3"), "1-2 2-3")
  expect_reads(c("900000000 5", "5 7"), "5-7 5-900000000")
  expect_reads(c("from,to", "200000,2", "2e+05,3"), "2-200000 200000-3")
  expect_reads(c("1.0,2", "1,3.0", "3,4"), "1-2 1-3 3-4")
  decimals <- c("1.0,1.1", "1.1,1.10", "1.10,1")
  expect_offers(decimals, "1-1.10 1.0-1.1 1.1-1.10")
  expect_reads(c("from,to", decimals), "1-1.10 1.0-1.1 1.1-1.10")
  expect_reads(c("from,to", "007,7", "7,08"), "007-7 08-7")
  expect_reads(c("from,to", "AO,NA", "NA,ZM"), "AO-NA NA-ZM")
  expect_identical(igraph::V(read_text(c("2 1", "10 2", "3 1")))$name, c("1", "2", "3", "10"))
})

test_that("the same table reads alike however it was saved", {
  rows <- list(c("Zo\u00eb", "Bo Li", "0.5"), c("Bo Li", "O'Neil", "2"), c("Cy", "Bo Li", "1.25"))
  network <- "Bo Li-Cy Bo Li-O'Neil Bo Li-Zo\u00eb"
  headers <- list(NULL, c("from", "to", "w"), c("SOURCE", "Target", "W"), c("who", "whom", "w"))
  tops <- list(NULL, c("A list of friends", ""), c("# from, to", "% more"))
  for (sep in c(",", ";", "\t", "|", " ", " , ")) {
    for (header in headers) {
      for (top in tops) {
        cell <- if (sep == " " || is.null(top)) function(x) paste0("\"", x, "\"") else identity
        lines <- vapply(
          c(list(header), rows), function(x) paste(cell(x)[seq_along(x)], collapse = sep), ""
        )
        if (sep %in% c(";", "\t")) lines <- chartr(".", ",", lines)
        expect_reads(c(top, append(lines, c("", "#note"), 3), "  "), network)
      }
    }
  }
})

test_that("encodings, line ends and compression change nothing", {
  text <- "from;to\nM\u00fcller;\u0160ik\n\u0160ik;Berg\u00a0\n"
  network <- "Berg-\u0160ik M\u00fcller-\u0160ik"
  encode <- function(text, to) iconv(text, "UTF-8", to, toRaw = TRUE)[[1]]
  for (to in c("UTF-8", "UTF-16LE", "UTF-16BE")) {
    expect_reads(encode(text, to), network, encoding = to)
    expect_reads(encode(paste0("\ufeff", text), to), network, encoding = to)
  }
  expect_reads(encode(text, "latin2"), network, encoding = "latin2")
  for (end in c("\r\n", "\r")) expect_reads(encode(gsub("\n", end, text), "UTF-8"), network)

  for (compress in list(gzfile, bzfile, xzfile)) {
    file <- withr::local_tempfile()
    connection <- compress(file, "wb")
    writeLines(paste(1:3000, 2:3001), connection)
    close(connection)
    expect_equal(igraph::ecount(read_network(file, quiet = TRUE)), 3000)
    bytes <- readBin(file, raw(), 1e6)
    expect_refused(read_text(utils::head(bytes, -300)), "cut off", "file")
  }
})

test_that("titles, headers and comments never become nodes", {
  expect_reads(c("My network", "nd nw", "0 1", "1 2"), "0-1 1-2")
  expect_reads(c("Links from survey to date", "a b", "b c"), "a-b b-c")
  expect_reads(c("#From To", "1 2", "#3 4", "2 3"), "1-2 2-3")
  expect_reads(c("w,Target ID,Source ID", "9,a,b", "9,b,c"), "a-b b-c")
  expect_reads(c("\"\",\"V1\",\"V2\"", "\"1\",\"a\",\"b\"", "\"2\",\"b\",\"c\""), "a-b b-c")
  expect_reads(c("from to", "1 a b", "2 b c"), "a-b b-c")
  expect_reads(c("from,to", "a,b", "from,to", "b,c"), "a-b b-c")
  expect_reads(c("1 2 0,5", "2 3 1,5"), "1-2 2-3")
  expect_reads(
    c("1\t2", "2 3", "3  \t4", "4\t5", "5\t6", "6 7", "7\t\t8"), "1-2 2-3 3-4 4-5 5-6 6-7 7-8"
  )
  expect_reads(c("p,q,r", "a,x,b", "b,y,c"), "a-b b-c", columns = c("P", "r"))
  expect_reads(c("a,x,b", "b,y,c"), "a-b b-c", columns = c(1, 3), header = FALSE)
})

test_that("links that look like headers or comments stay links", {
  expect_offers(c("a,b", "c,d"), "a-b c-d", "c-d")
  expect_reads(c("n1 n2", "n3 n4"), "n1-n2 n3-n4")
  expect_offers(c("start,end", "end,shop"), "end-shop end-start")
  expect_reads(c("hub,1", "1,2"), "1-2 1-hub")
  expect_reads(c("from,to", "#rstats,%s", "%s,{1+1}", "<b>,%s"), "#rstats-%s %s-<b> %s-{1+1}")
  expect_reads(c("\"Li, \"\"Bo\"\"\",x", "x,5\" disk"), "5\" disk-x Li, \"Bo\"-x")
})

test_that("an ambiguous table names the argument that settles it", {
  ambiguous <- function(lines, argument) expect_refused(read_text(lines), argument, "ambiguous")
  people <- c("Anna,Boris", "Carla,Dmitri")
  ambiguous(people, "header")
  expect_reads(people, "Anna-Boris Carla-Dmitri", header = FALSE)
  expect_reads(people, "Carla-Dmitri", header = TRUE)
  ambiguous(c("9 8", paste(0:7, 1:8)), "line of sizes")
  ambiguous(c("from to", "1 5 6", "2 6 7"), "columns")
  expect_offers(c("from to", "1 2 0.5", "2 3 1"), "1-2 2-3")
  ambiguous(c("0 1", "1 0"), "format")
  expect_reads(c("0 1", "1 0"), "1-2", format = "adjacency")
  expect_reads(c("0 1", "1 0"), "0-1", format = "edgelist")
})

test_that("ids that may be slips are refused, with the argument that settles it", {
  expect_offers(c("from,to", "Ann,Bo", "ANN,Cy"), "Ann-Bo Ann-Cy", "ANN-Cy Ann-Bo")
  expect_offers(c("1,2", "2,3", "3,l0"), "1-2 2-3 3-l0")
  expect_reads(c("from,to", "Zo\u00eb,b", "Zoe\u0308,c"), "Zo\u00eb-b Zo\u00eb-c")
  expect_refused(read_text(c("1,2", "#REF!,3", "2,3")), "Line 2", "file")
  expect_refused(read_text(c(charToRaw("\u00e9,b\nb,"), as.raw(0xe9))), "encoding", "file")
})

test_that("a missing end is an error that names its line, unless it is allowed", {
  expect_refused(read_text(c("from,to", "", "a,b", "c,")), "Line 4", "file")
  expect_reads(c("from,to", "a,b", "c,", ",a"), "a-b c", isolated = TRUE)
  expect_refused(read_text(c("1,2", "2,NA", "2,3")), "Line 2.*na = ", "file")
  expect_reads(c("from,to", "Anna,NA"), "Anna-NA", na = character())
  expect_refused(read_text(c("# Nodes: 9 Edges: 8", "1 2", "2 3")), "promises 8", "file")
})

test_that("adjacency matrices are read with labels on any side", {
  expect_reads(c(",a,b,c", "a,1,1,0", "b,1,1,1", "c,0,1,1"), "a-b b-c")
  expect_reads(c("Ties", "who;c;a;b", "a;;-;0,5", "b;2;0,5;-", "c;-;;2"), "a-b b-c")
  expect_reads(c("Our ties", "a b c", "a 0 1 0", "b 1 0 1", "c 0 1 0"), "a-b b-c")
  expect_reads(c("a,b,c", "0,1,0", "1,0,1", "0,1,0"), "a-b b-c")
  expect_reads(c("a,0,1,0", "b,1,0,1", "c,0,1,0"), "a-b b-c")
  expect_reads(c(",X7,X8,X9", "7,FALSE,TRUE,FALSE", "8,TRUE,FALSE,FALSE", "9,0,0,0"), "7-8 9")
  expect_reads(c("\t1\t2", "1\t0\t1", "2\t1\t0"), "1-2")
  expect_reads(c("1 2 1", "2 3 5", "3 1 2"), "1-2 1-3 2-3")
  expect_reads(c("0 1 0", "0 0 1", "0 0 0"), "1-2 2-3", direction = NULL)
})

test_that("a cut-off or damaged matrix is an error", {
  square <- format_samples$adjacency
  expect_refused(read_text(square[1:3]), "not square", "file")
  expect_refused(read_text(c(square, "1,2,1,0")), "not square", "file")
  expect_refused(
    read_text(c(",a,b,c", "a,0,5,0", "b,5,0,7", "c,0,7,0", "Age,25,32,47")), "labels", "ambiguous"
  )
  expect_refused(read_text(c(square[1:3], "0,0")), "Line 4", "file")
  expect_refused(read_text(c(",a,b,c", "a,0,1,0", "b,1,0,1")), "cut off", "ambiguous")
  expect_refused(read_text(c(",a,b,c", "a,0,1,0", "b,1,0,?", "c,0,1,0")), "Line 3", "file")
})

test_that("workbooks are read", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  file <- withr::local_tempfile(fileext = ".xlsx")
  square <- data.frame(id = c("a", "b"), a = 0:1, b = 1:0)
  openxlsx::write.xlsx(
    list(links = data.frame(Source = c(1e5, 2), Target = 2:3), ties = square), file,
    startRow = 3
  )
  expect_identical(sketch(read_network(file, quiet = TRUE)), "100000-2 2-3")
  expect_identical(sketch(read_network(file, sheet = "ties", quiet = TRUE)), "a-b")
  expect_refused(read_network(file, sheet = 9), "sheet", "file")
})

test_that("a node table adds isolated nodes and costs", {
  ties <- c("from,to", "01,02")
  for (nodes in list(
    data.frame(cost = c(3, 1.5, 2), id = c("03", "02", "01")),
    write_file(c("Prices", "ID;cost", "03;3", "02;1,5", "01;2")),
    write_file(c("03 3", "02 1.5", "01 2"))
  )) {
    g <- read_text(ties, nodes = nodes)
    expect_identical(sketch(g), "01-02 03")
    expect_identical(optimal_equilibrium(g, "cost")$cost, 4.5)
  }
  expect_reads(ties, "01-02 Bo Li", nodes = write_file(c("name", "01", "02", "Bo Li")))
  file <- write_file(c("from,to", "01001,01003"))
  nodes <- data.frame(id = c(1001, 1003, 1005))
  expect_advice(read_network(file, nodes = nodes), "spelling", "01001-01003 1005")
  expect_reads(ties, "01-02 03", nodes = data.frame(id = 1:3, code = c("01", "02", "03")))
  expect_refused(read_text(ties, nodes = data.frame(id = c(1, 1))), "distinct")
  expect_refused(
    read_text(ties, nodes = write_file(c("id;c", "01;1,500"))), "thousands", "ambiguous"
  )
})

test_that("one line says what was read and dropped", {
  expect_message(
    read_network(write_file(c("Title", "from,to,w", "a,b,1", "b,a,1", "c,c,1"))),
    paste(
      "as an edge list: 3 nodes (1 isolated) and 1 link. Dropped 1 title line,",
      "the header (from, to, w), 1 further column, 1 loop, 1 repeated link."
    ),
    fixed = TRUE
  )
})
