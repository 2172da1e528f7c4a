test_that("places are refused, with the way round", {
  set.seed(1)
  xy <- cbind(stats::runif(6), stats::runif(6))
  for (places in list(
    xy, as.data.frame(xy), data.frame(x = xy[, 1], y = xy[, 2]), stats::dist(xy),
    data.frame(town = letters[1:6], Lat = 41:46, Long = 1:6), cbind(1:6, xy),
    data.frame(site = letters[1:6], x = 1:6, y = c(2, 1, 4, 4, 3, 2)),
    expand.grid(x = 1:4, y = 1:4),
    data.frame(x = 5e5 + 1:6 * 37, y = 4e6 + 1:6 * 91), cbind(lon = 1:2, lat = 4:5),
    data.frame(town = letters[1:6], state = "NC", lon = xy[, 1], lat = xy[, 2])
  )) {
    expect_advice(bestshot_game(places), "spatial_network")
  }
  expect_coerces(data.frame(p = c("a", "b"), q = c("b", "c"), lon = 1.5, lat = 2.5), "a-b b-c")
  expect_advice(bestshot_game(data.frame(from = c("a", "b"), weight = 1:2)), "weight")
})

test_that("a value for every pair is refused, and a weighted network is not", {
  set.seed(2)
  far <- as.matrix(stats::dist(cbind(stats::runif(6), stats::runif(6))))
  long <- as.data.frame(as.table(far))
  cases <- list(
    far, far[c(1:6, 1), c(1:6, 1)], stats::cor(datasets::mtcars), long, far / (far < 0.5)
  )
  for (x in cases) {
    expect_refused(bestshot_game(unname(x)), "every pair.*spatial_network", "ambiguous")
  }
  expect_silent(bestshot_game(far * (far < 0.5)))
  expect_silent(bestshot_game(1 - diag(5)))
})

test_that("a column of marks chooses the pairs only where there is evidence", {
  pairs <- expand.grid(p = letters[1:4], q = letters[1:4])
  pairs$value <- as.integer(paste0(pairs$p, pairs$q) %in% c("ab", "bc"))
  expect_coerces(pairs, direction = "either")
  expect_coerces(as.data.frame(table(factor(c("a", "a", "b"), letters[1:4]), c("b", "b", "c"))))
  expect_coerces(data.frame(from = c("a", "b", "c"), to = c("b", "c", "d"), linked = c(1, 1, 0)))
  villages <- rbind(pairs, transform(pairs, p = toupper(p), q = toupper(q)))
  all_pairs <- "A-B A-C A-D B-C B-D C-D a-b a-c a-d b-c b-d c-d"
  expect_offers(villages, all_pairs, "A-B B-C a-b b-c D d")
  pairs$weight <- rep(0:1, 8)
  expect_refused(bestshot_game(pairs), "linked = ", "ambiguous")
  expect_identical(sketch(read_network(pairs, linked = "value", quiet = TRUE)), "a-b b-c d")
  expect_equal(igraph::ecount(read_network(pairs, linked = FALSE, quiet = TRUE)), 6)
  expect_refused(read_text(c("from,to,tie", "a,b,1", "b,c,NA", "c,d,0")), "line 3", "file")
})

test_that("matrices and tables list the links that they seem to", {
  expect_coerces(table(c("a", "b", "c"), c("b", "c", "d")), "a-b b-c c-d")
  expect_coerces(table(c("a", "b"), c("b", "a")), "a-b")
  expect_coerces(cbind(from = 1:3, to = 2:4, weight = c(5, 1, 2)), "1-2 2-3 3-4")
  expect_offers(cbind(1:3, 2:4, c(5, 1, 2)), "1-2 2-3 3-4", "1-2 1-3 2-3")
  expect_coerces(data.frame(rbind(c(1, 2), c(2, 3))), "1-2 2-3")
  expect_coerces(data.frame(weight = 9:8, sender = 1:2, destination = 2:3), "1-2 2-3")
  expect_coerces(data.frame(from = factor(c(1e5, 7)), to = c(8, 1e5)), "100000-7 100000-8")
  expect_coerces(data.frame(from = c("a", "b "), to = c(" b", "c")), "a-b b-c")
  expect_coerces(data.frame(p = c(1, 2, 3), q = c(2, 3, 4))[2:3, ], "2-3 3-4")
  skip_if_not_installed("network")
  statnet <- network::network(cbind(c(0, 1, 0), c(1, 0, 0), 0), directed = FALSE)
  expect_coerces(network::as.edgelist(statnet), "1-2 3")
})

test_that("two kinds of node are told from one", {
  clubs <- c(",Go,Polo,Yoga", "Ann,1,1,0", "Bo,0,1,0", "Cy,0,0,1")
  expect_reads_anyhow(clubs, "Ann-Go Ann-Polo Bo-Polo Cy-Yoga")
  expect_reads_anyhow(clubs[1:3], "Ann-Go Ann-Polo Bo-Polo Yoga")
  narrow <- c("name,Go,Polo", "Ann,1,1", "Bo,0,1", "Cy,0,0")
  expect_refused(read_text(narrow), "two_mode", "ambiguous")
  expect_reads(narrow, "Ann-Go Ann-Polo Bo-Polo Cy", format = "two_mode")
  expect_reads(c("1 0 0", "0 0 1"), "column 1-row 1 column 3-row 2 column 2", format = "two_mode")
  initials <- c(",A,B,C", "Ann,0,1,0", "Bo,1,0,1", "Cy,0,1,0")
  expect_offers(initials, "Ann-Bo Bo-Cy")
  expect_offers(c(",b,c,d", "a,1,0,0", "b,0,1,0", "c,0,0,2"), "a-b b-c c-d")
  aged <- c("name,age,a,b,c", "a,30,0,1,0", "b,40,1,0,1", "c,50,0,1,0")
  expect_refused(read_text(aged), "age", "ambiguous")
})

test_that("the ends are found by their ids", {
  expect_offers(c("Ann\tpp\tBob", "Bob\tpp\tCat"), "Ann-Bob Bob-Cat")
  expect_reads(c("a pp b c", "d"), "a-b a-c d", ".sif")
  expect_offers(c("County|Code|Next|Next code", "A|11|B|12", "B|12|A|11"), "A-B")
  expect_reads(c("V1,V2", "bo,ann", "cy,bo"), "ann-bo bo-cy")
  expect_reads(c("lender,borrower", "bo,ann", "cy,bo"), "ann-bo bo-cy")
  expect_reads(c("person,club,role", "Ann,Go,head", "Bo,Go,clerk"), "Ann-Go Bo-Go")
  expect_reads(c("name,friends", "Ann,\"Bo; Cy\"", "Bo,Ann", "Cy,", "Di,"), "Ann-Bo Ann-Cy Di")
  expect_reads(c("tie_id,friend1,friend2", "1,1,2", "2,2,3"), "1-2 2-3")
  expect_refused(read_text(c("id,p,q", "1,1,2", "2,2,3", "3,3,4")), "columns = 2:3", "ambiguous")
  expect_offers(c("1 2 3", "2 3", "3 4", "4 1"), "1-2 1-4 2-3 3-4", "1-2 1-3 1-4 2-3 3-4")
  expect_offers(
    c("who,boss,coach", "Al,Bo,Cy", "Bo,Cy,Al", "Di,Cy,Al"),
    "Al-Bo Bo-Cy Cy-Di", "Al-Bo Al-Cy Al-Di Bo-Cy Cy-Di"
  )
  expect_reads(c("p,q,r", "a,b,c", "d,,"), "a-b a-c d", columns = 1:3, header = TRUE)
  expect_reads(c("friend1,friend2,ego", "2,3,1", "1,,2", "4,,3"), "1-2 1-3 3-4")
  expect_reads(c("```csv", "from,to", "a,b", "```"), "a-b")
  spoilt <- c("a,b,linked", "1,2,#N/A", "1,3,0", "1,4,0", "2,3,1", "2,4,0", "3,4,1")
  expect_refused(read_text(spoilt), "line 2 has no 0 or 1", "file")
})

test_that("codes for no answer never become hubs", {
  for (code in c("-99", "999", "none")) {
    rows <- c("ego,alter", "1,2", paste0(3:4, ",", code))
    expect_offers(rows, "1-2 3 4")
  }
  for (code in c("0", "-9", "nobody")) {
    rows <- c(
      "id,friend1,friend2", paste0("1,2,", code), paste0("2,1,", code),
      paste0("3,", code, ",", code)
    )
    expect_refused(read_text(rows), "na = ", "ambiguous")
    expect_reads(rows, "1-2 3", na = code)
  }
})

test_that("lines of sizes are no links, whatever `isolated` says", {
  expect_offers(c("5 5 3", "0 1 1", "1 2 1", "2 3 1"), "0-1 1-2 2-3 4")
  expect_offers(c("3", "7 0 1 0", "8 .5 0 .5", "9 0 1 0"), "7-8 8-9")
  expect_offers(c("4 3", "1 2", "2 3", "3 4"), "1-2 2-3 3-4")
  expect_offers(c("10 3", "1 2", "2 3", "3 4"), "1-2 2-3 3-4 10 5 6 7 8 9", "1-2 10-3 2-3 3-4")
  cases <- list(
    c("9", "1 2", "2 3", "3 1", "1 4"), c("a:b", "b:c"), c("from,to", "a,b", "b;c")
  )
  for (lines in cases) {
    for (isolated in c(FALSE, TRUE)) {
      error <- expect_error(read_text(lines, isolated = isolated), class = "bestshot_error")
      expect_no_match(conditionMessage(error), "with no link")
    }
  }
  expect_refused(read_text("name,Ann,Bob,Cat"), "no rows", "file")
})

test_that("no row is lost to a quotation mark", {
  expect_refused(read_text(c("from,to,note", "a,b,\"old", "b,c,x")), "line 2", "file")
  expect_refused(read_text(c("from,to,note", "a,b,\"old", "b,c,\"x\"")), "line 2", "file")
  expect_refused(read_text(c("from,to,note", "a,b,\"old", "b,c,5\"")), "line 2", "ambiguous")
  expect_reads(c("from,to,note", "a,b,\"two", "lines\"", "b,c,x"), "a-b b-c")
  expect_reads(c("\"5\\\" disk\" \"x\"", "x \"C:\\\""), "5\" disk-x C:\\-x")
})

test_that("an adjacency list with a hub is read without padding every row to its length", {
  n <- 6000
  lines <- c(paste(c(1, 2:n), collapse = " "), paste(2:n, 1), n + 1)
  g <- read_text(lines)
  expect_equal(unname(igraph::degree(g)), c(n - 1, rep(1, n - 1), 0))
})

test_that("long files are read as igraph builds them, and their faults found on their lines", {
  set.seed(3)
  ends <- replicate(3000, sample.int(900, 2))
  cases <- list(
    as.character(ends), paste0("node", ends), format(ends * 1e9, scientific = FALSE, trim = TRUE)
  )
  for (labels in cases) {
    rows <- paste(labels[c(TRUE, FALSE)], labels[c(FALSE, TRUE)])
    expect_reads(rows, sketch(igraph::simplify(igraph::make_graph(labels, directed = FALSE))))
    expect_refused(read_text(c(rows, labels[[1]])), "Line 3001", "file")
  }
  dimacs <- c("p edge 900 3001", paste("e", ends[1, ], ends[2, ]))
  expect_refused(read_text(dimacs), "3,001", "file")
  expect_refused(read_text(c(dimacs, "e 1 901")), "Line 3002", "file")
  expect_refused(read_text(c(dimacs, "e 1")), "Line 3002", "file")
})
