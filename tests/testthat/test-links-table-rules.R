test_that("a column of 0 and 1 that describes the links drops none of them", {
  pairs <- do.call(cbind, lapply(4 * 0:4, `+`, utils::combn(4, 2)))
  households <- data.frame(from = pairs[1, ], to = pairs[2, ], same_sex = rep_len(c(1, 0, 0), 30))
  all_links <- sketch(igraph::make_graph(pairs, directed = FALSE))
  expect_coerces(households, all_links)
  expect_identical(optimal_equilibrium(households)$size, 5L)
  expect_coerces(households[c(1, 4, 7, 12), ], "1-2 2-3 5-6 7-8")
  # Every shop has every depot, but `urban` depends on the shop alone.
  shops <- data.frame(shop = rep(1:3, each = 2), depot = c("x", "y"), urban = c(1, 1, 0, 0, 1, 1))
  expect_offers(shops, "1-x 1-y 2-x 2-y 3-x 3-y", "1-x 1-y 3-x 3-y 2")
})

test_that("a column that is headed as the tie decides by rule, and a looser one is refused", {
  rows <- c("a,b,1", "b,c,0", "c,d,1")
  for (heading in c("tie", "link", "is_linked", "Connected")) {
    expect_reads_anyhow(c(paste0("from,to,", heading), rows), "a-b c-d")
  }
  for (heading in c("friend", "weight")) {
    expect_offers(c(paste0("from,to,", heading), rows), "a-b b-c c-d", "a-b c-d")
  }
  expect_reads(c("from,to,tie", rows), "a-b b-c c-d", linked = FALSE)
  expect_refused(read_text(c("from,to,tie", rows, "a,d,")), "line 5", "file")
  expect_refused(read_text(c("to,tie", "a,1", "b,0")), "tie", "ambiguous")
})

test_that("two columns of ids are the ends, whatever follows them", {
  stars <- "1-s1 1-s2 1-s3 1-s4 1-s5"
  shops <- data.frame(shop = paste0("s", 1:5), depot = 1, urban = c(0, 1, 1, 0, 0))
  expect_coerces(shops, stars)
  expect_coerces(cbind(shops, open = c(1, 1, 0, 1, 0)), stars)
  expect_coerces(stats::setNames(shops, c("outlet", "hub", "urban")), stars)
  rows <- c("Al,X,Rome,Oslo", "Bo,X,Oslo,Rome", "Cy,Y,Bern,Rome", "Di,Y,Rome,Bern")
  tutors <- "Al-X Bo-X Cy-Y Di-Y"
  expect_reads_anyhow(c("student,tutor,born,lives", rows), tutors)
  expect_reads_anyhow(c("student,tutor,student_town,tutor_town", rows), tutors)
  towns <- utils::read.csv(text = c("apprentice,master,town1,town2", rows))
  expect_offers(towns, tutors, "Bern-Rome Oslo-Rome")
  expect_coerces(data.frame(n = 1:2, m = 2:3, w = 9), "1-2 2-3")
  expect_coerces(data.frame(X = 5:6, Z = 6:7, weight = 1), "5-6 6-7")
})

test_that("headings that are numbers are no link, unless they lie among the ids", {
  path <- "1-2 2-3 3-4 4-5 5-6"
  for (check in c(TRUE, FALSE)) {
    years <- data.frame(`2019` = 1:5, `2020` = 2:6, check.names = check)
    expect_offers(years, path, "1-2 2-3 2019-2020 3-4 4-5 5-6")
  }
  expect_offers(c("2019,2020", "1,2", "2,3"), "1-2 2-3 2019-2020", "1-2 2-3")
  expect_offers(c("2019,2020", "a,b", "b,c"), "2019-2020 a-b b-c", "a-b b-c")
  expect_offers(c("2019,2020,weight", "1,2,5", "2,3,5"), "1-2 2-3")
})

test_that("a link that has lost an end is no header", {
  expect_refused(read_text(c("lender,borrower,amount", ",2,5", "2,3,7", "3,4,1")), "Line 2", "file")
})

test_that("a link that is spelled like the header stays, and R's `NA` is no node", {
  expect_coerces(data.frame(a = c("a", "b"), b = c("b", "c")), "a-b b-c")
  expect_reads_anyhow(c("ego,friend1,friend2", "Al,Bo,NA", "Bo,NA,NA", "Cy,NA,NA"), "Al-Bo Cy")
  expect_refused(read_text(c("from,to", "Ann,Bo", "Bo,NA")), "Line 3", "file")
})

test_that("two links between 0 and 1 are no matrix, and NetworkX's attributes are no nodes", {
  expect_coerces(data.frame(from = 0:1, to = 1:0), "0-1")
  expect_offers(data.frame(a = 0:1, b = 1:0), "a-b", "0-1")
  expect_reads(c("1 2 {'weight': 3}", "2 3 {'weight': 4}"), "1-2 2-3")
  expect_reads(c("1 2 {}", "2 3 {'weight': 4, 'kind': 'kin'}"), "1-2 2-3")
})

test_that("arguments are never overruled", {
  square <- c("7,8,9", "0,1,0", "1,0,1", "0,1,0")
  expect_reads(square, "7-8 8-9", header = TRUE)
  expect_reads(square, "0-1 7-8", header = FALSE, columns = 1:2, linked = FALSE)
  expect_reads(c("from,to", "a,b"), "a-b from-to", header = FALSE)
  expect_reads(c("Notes,2020", "a,b", "b,c"), "a-b b-c", skip = 1)
  expect_reads(c("w,from,to", "a,b,c"), "a-b", columns = 1:2)
})

test_that("a comment that declares two modes keeps their ids apart", {
  konect <- c("% bip unweighted", "% 4 3 2", "1 1", "1 2", "2 1", "3 2")
  modes <- "column 1-row 1 column 1-row 2 column 2-row 1 column 2-row 3"
  expect_reads(konect, modes)
  expect_reads(c("%bip posweighted", "1 1 5", "1 2 1", "2 1 3", "3 2 1"), modes)
  expect_reads(konect[-(1:2)], modes, format = "two_mode", columns = 1:2)
  expect_reads(konect, "1-2 2-3", format = "edgelist")
  expect_reads(sub("bip", "sym", konect), "1-2 2-3")
})

test_that("a refusal names the user's own call, which can be pasted whatever the file's name", {
  ties <- data.frame(`2019` = 1:5, `2020` = 2:6)
  expect_advice(is_equilibrium(ties, 1:2), "pass `read_network.ties, header = TRUE.` as the")
  withr::local_dir(withr::local_tempdir())
  for (name in c("wave  2.csv", "{1 + 1} 'b'.csv", paste0(strrep("a long name ", 12), ".csv"))) {
    writeLines(c("Anna,Boris", "Carla,Dmitri"), name)
    call <- bquote(read_network(.(name)))
    expect_advice(eval(call), "header", "Carla-Dmitri", "Anna-Boris Carla-Dmitri")
  }
})
