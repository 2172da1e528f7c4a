test_that("each format is detected and read, also as Windows saves it", {
  for (format in names(format_samples)) {
    lines <- format_samples[[format]]
    ending <- if (format == "metis") ".graph" else ".txt"
    given <- if (format == "adjlist") format
    expect_reads(lines, "1-2 2-3 4", ending = ending, format = given)
    windows <- paste0("\ufeff", paste0(lines, " \r\n", collapse = ""))
    expect_reads(charToRaw(windows), "1-2 2-3 4", ending = ending, format = given)
    wide <- iconv(windows, "UTF-8", "UTF-16LE", toRaw = TRUE)[[1]]
    expect_reads(wide, "1-2 2-3 4", ending = ending, format = given, encoding = "UTF-16")
    expect_reads(c("A title", "", lines), "1-2 2-3 4", format = format)
  }
})

test_that("what igraph and Matrix write comes back the same", {
  set.seed(1)
  for (trial in 1:10) {
    g <- random_graph(sample(5:30, 1))
    igraph::graph_attr(g) <- list(name = "random")
    file <- withr::local_tempfile()
    for (format in c("graphml", "gml", "pajek")) {
      # igraph 2.3 writes GML only with ids.
      ids <- if (format == "gml") list(id = seq_len(igraph::vcount(g)))
      do.call(igraph::write_graph, c(list(g, file, format), ids))
      expect_identical(adjacency(read_network(file, quiet = TRUE)), adjacency(g))
    }
    Matrix::writeMM(igraph::as_adjacency_matrix(g), file)
    expect_identical(adjacency(read_network(file, quiet = TRUE)), adjacency(g))
    for (write in list(utils::write.csv, utils::write.csv2, utils::write.table)) {
      write(adjacency(g), file)
      expect_identical(adjacency(read_network(file, quiet = TRUE)), adjacency(g))
    }
  }
})

test_that("the variants of each format are read", {
  path <- "1-2 2-3"
  expect_reads(c("p ds 3 2", "1 2", "2 3"), path)
  expect_identical(igraph::V(read_text(format_samples$dimacs))$weight, c(1, 7, 1, 1))
  weighted <- read_text(c("3 2 11", "5 2 9", "6 1 9 3 9", "7 2 9"), format = "metis")
  expect_identical(list(sketch(weighted), igraph::V(weighted)$weight), list(path, c(5, 6, 7)))
  expect_reads(c("%%MatrixMarket matrix array real symmetric", "3 3", 0, 1, 0, 0, "0,5", 0), path)
  expect_reads(c("*vertices 3", "*Edgeslist", "2 1 3", "*Partition x", "*Vertices 3", 1:3), path)
  expect_reads(c("*Vertices 3", "1 \"A b\"", "3 c", "*Matrix", "0 1 0 1 0 1 0 1 0"), "2-A b 2-c")
  expect_reads(c("*Vertices 3", "*Arcs", "1 2", "2 1", "*Edges", "2 3"), path)
  expect_reads(c("3", "b 2", "a c", "a 1", "b", "c 1", "b"), "a-b b-c")
  expect_reads(c("dl n=3 format=edgelist1", "data:", "1 2 1", "3 2", "1 3 0"), path)
  expect_reads(
    c("dl n=3, format=nodelist1", "labels embedded", "data:", "b a \"c d\""), "a-b b-c d"
  )
  expect_reads(
    c("dl n=3 format=lowerhalf diagonal absent", "labels:", "a,b,c", "data:", "1", "0 1"), "a-b b-c"
  )
  expect_reads(c("dl n=3 format=upperhalf", "data:", "0 1 0", "0 1", "0"), path)
  expect_reads(c("dl n=2 labels embedded", "data:", "a b", "a 0 1", "b 1 0"), "a-b")
  expect_reads(c("DL", "N=2 NM=2", "LEVEL LABELS:", "x", "y", "DATA:", "0 0 0 0", "0 1 1 0"), "1 2")
  labelled <- "graph [ node [ id 0 label \"\u00e9\" cost 2 ] node [ id 1 label \"b\" cost 3 ] ]"
  expect_identical(optimal_equilibrium(read_text(labelled), "cost")$cost, 5)
  expect_reads(labelled, "b \u00e9")
})

test_that("a file that ends before its header says is an error", {
  for (format in c("dimacs", "mtx", "gal", "dl", "gml", "graphml")) {
    expect_refused(
      read_text(utils::head(format_samples[[format]], -1), format = format), "cut off", "file"
    )
  }
  expect_refused(read_text(format_samples$metis[1:4], format = "metis"), "cut off", "file")
  expect_refused(read_text(format_samples$pajek[1:2]), "cut off", "file")
  expect_refused(read_text(c("p edge 2 1", "e 1 3")), "Line 2.*from 1 to 2", "file")
})

test_that("a header that claims two billion nodes is refused", {
  headers <- list(
    dimacs = "p edge 2000000000 0", metis = "2000000000 0", gal = "2000000000",
    pajek = c("*Vertices 2000000000", "*Edges"), dl = c("dl n=2000000000", "data:"),
    mtx = c("%%MatrixMarket matrix coordinate pattern general", "2000000000 2000000000 0")
  )
  for (format in names(headers)) {
    expect_refused(read_text(headers[[format]], format = format), "2,000,000,000 nodes", "limit")
  }
  expect_refused(read_text(c("dl n=40000000", "data:", "1")), "cut off", "file")
  expect_refused(read_text(c("graph [", strrep("a [ ", 1e5), strrep("]", 1e5 + 1))), "deep", "file")
})

test_that("what is no network file is refused", {
  expect_refused(read_network(tempdir()), "file")
  expect_refused(read_network("https://example.org/a.csv"), "file")
  expect_refused(read_text(raw()), "no data", "file")
  expect_refused(read_text(as.raw(c(1:200, 0))), "not text in UTF-8", "file")
  expect_refused(read_text("{\"nodes\": [1, 2]}"), "JSON", "file")
  expect_refused(read_text("1 2", format = "csv"), "format")
  expect_refused(read_text("1 2", sep = "ab"), "sep")
  expect_refused(read_text("1 2", columns = 2:3), "columns")
  expect_refused(read_text("1 2", encoding = "none"), "encoding", "file")
})

test_that("a damaged file gives a network or a classed error, and nothing else", {
  set.seed(2)
  pieces <- c(
    "", " ", "\n", "\"", ",", "-1", "0", "1", "3", "1e9", "1e999", "2.5", "NA", "*", "{", "#",
    "\u00e9"
  )
  mutate <- function(text) {
    at <- sample.int(nchar(text) + 1, 1)
    after <- substring(text, at + sample(c(0, 1, 1, 2, 5, 99), 1))
    paste0(substr(text, 1, at - 1), sample(pieces, 1), after)
  }
  samples <- c(format_samples, list(
    adjacency = c("Title", ";a;b;c", "a;0;1;0", "b;1;0;1", "c;0;1;0"),
    edgelist = c("# note", "a b 1", "\"b\" c 2"),
    dl = c("dl n=3 format=nodelist1", "labels embedded", "data:", "b a \"c\""),
    dl = c("dl n=3 format=edgelist1", "labels:", "a b c", "data:", "1 2", "2 3 1"),
    pajek = c("*Vertices 2", "*Arcslist", "1 2", "*Matrix", "0 1", "1 0"),
    mtx = c("%%MatrixMarket matrix array real general", "2 2", 0, 1, 1, 0),
    metis = c("2 1 11", "5 2 9", "6 1 9")
  ))
  trials <- as.integer(Sys.getenv("BESTSHOT_MUTATIONS", 15))
  surprises <- character()
  for (k in rep(seq_along(samples), trials)) {
    text <- paste(samples[[k]], collapse = "\n")
    for (change in seq_len(sample.int(3, 1))) text <- mutate(text)
    outcome <- tryCatch(
      suppressWarnings(
        read_text(text, format = if (stats::runif(1) < 0.6) names(samples)[[k]]),
        classes = "bestshot_warning"
      ),
      error = identity, warning = identity
    )
    if (!inherits(outcome, c("igraph", "bestshot_error"))) {
      surprises <- c(
        surprises,
        paste(encodeString(text), conditionMessage(outcome), deparse(conditionCall(outcome))[1])
      )
    }
  }
  expect_identical(surprises, character())
})
