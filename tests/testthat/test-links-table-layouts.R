# Each layout writes a network as the lines of a CSV file. `a` is its adjacency matrix, with names.
csv <- function(...) paste(..., sep = ",")
rows_of <- function(x) apply(x, 1, paste, collapse = ",")
arcs_of <- function(a, both = FALSE) {
  at <- which(a != 0 & (both | upper.tri(a)), arr.ind = TRUE)
  at <- at[sample.int(nrow(at)), ]
  swap <- !both & stats::runif(nrow(at)) < 0.5
  at[swap, ] <- at[swap, 2:1]
  list(from = rownames(a)[at[, 1]], to = rownames(a)[at[, 2]], m = nrow(at))
}
padded <- function(a) {
  named <- lapply(seq_len(nrow(a)), function(k) colnames(a)[a[k, ] != 0])
  t(
    vapply(
      named, function(x) c(x, rep("", ncol(a)))[seq_len(max(rowSums(a)))],
      character(max(rowSums(a)))
    )
  )
}
labelled <- function(a, corner = "") {
  c(csv(corner, rows_of(t(colnames(a)))), csv(rownames(a), rows_of(a)))
}
all_pairs <- function(a, marks) {
  at <- which(upper.tri(a), arr.ind = TRUE)
  csv(rownames(a)[at[, 1]], rownames(a)[at[, 2]], marks[a[at] + 1])
}
amounts <- function(m) sample.int(9, m, replace = TRUE)

link_layouts <- list(
  plain = function(a) with(arcs_of(a), c("from,to", csv(from, to))),
  any_headings = function(a) {
    with(arcs_of(a), c("lender,borrower,amount,year", csv(from, to, amounts(m), 2020)))
  },
  weight_first = function(a) with(arcs_of(a), c("weight,p,q", csv(amounts(m), from, to))),
  row_numbers = function(a) with(arcs_of(a), c("\"\",p,q", csv(seq_len(m), from, to))),
  link_numbers = function(a) with(arcs_of(a), c("edge_id,firm1,firm2", csv(seq_len(m), from, to))),
  both_ways = function(a) {
    with(arcs_of(a, TRUE), c("OID,k,SITE,NID,W", csv(seq_len(m), 0, from, to, 0.5)))
  },
  dated = function(a) with(arcs_of(a), c("p,q,from,to", csv(from, to, 1990 + amounts(m), 2020))),
  sparse_flag = function(a) with(arcs_of(a), c("from,to,kin", csv(from, to, seq_len(m) %% 2)))
)
node_layouts <- list(
  survey = function(a) {
    named <- padded(a)
    c(
      csv("ego,age", rows_of(t(paste0("friend", seq_len(ncol(named)))))),
      csv(rownames(a), 30, rows_of(named))
    )
  },
  marked = function(a) c("i,j,w", all_pairs(a, 0:1)),
  logical = function(a) c("p,q,met", all_pairs(a, c(FALSE, TRUE))),
  matrix = labelled,
  named_corner = function(a) labelled(a, "name"),
  weighted = function(a) labelled(a * 2.5),
  shuffled = function(a) labelled(a[, sample.int(ncol(a))]),
  margins = function(a) {
    labelled(cbind(rbind(a, Total = colSums(a)), Total = c(rowSums(a), sum(a))))
  },
  triangle = function(a) labelled(replace(a, !upper.tri(a), NA)),
  blanks = function(a) labelled(replace(a, a == 0, ""))
)

random_named <- function(isolated) {
  n <- sample(9:20, 1)
  a <- adjacency(igraph::sample_gnm(n, round(1.6 * n)))
  a[cbind(c(1, 1, 2, 3), c(2, 3, 1, 1))] <- 1
  kept <- isolated | rowSums(a) > 0
  names <- switch(sample.int(3, 1),
    seq_len(sum(kept)),
    sample(100:900, sum(kept)),
    sample(datasets::state.name, sum(kept))
  )
  `dimnames<-`(a[kept, kept], list(names, names))
}
sketch_matrix <- function(a) sketch(igraph::graph_from_adjacency_matrix(a, "max"))

layouts <- c(link_layouts, node_layouts)
for (layout in names(layouts)) {
  test_that(paste("a random network comes back from the layout", layout), {
    set.seed(match(layout, names(layouts)))
    for (trial in seq_len(as.integer(Sys.getenv("BESTSHOT_LAYOUTS", 2)))) {
      a <- random_named(layout %in% names(node_layouts))
      unclear <- layout %in% c("both_ways", "dated")
      expect_reads_anyhow(layouts[[layout]](a), sketch_matrix(a), unclear = unclear)
    }
  })
}

test_that("so it does from layouts with no header, even if read.csv() takes one", {
  set.seed(1)
  for (trial in seq_len(as.integer(Sys.getenv("BESTSHOT_LAYOUTS", 3)))) {
    a <- random_named(TRUE)
    expect_reads(gsub(",+$", "", csv(rownames(a), rows_of(padded(a)))), sketch_matrix(a))
    expect_reads(paste0(rownames(a), ": ", gsub(",+$", "", rows_of(padded(a)))), sketch_matrix(a))
    expect_reads_anyhow(csv(rownames(a), rows_of(a)), sketch_matrix(a), header = FALSE)
    dimnames(a) <- rep(list(seq_len(nrow(a))), 2)
    expect_reads_anyhow(rows_of(a), sketch_matrix(a), header = FALSE)
    expect_offers(utils::read.csv(text = rows_of(a)), sketch_matrix(a))
    expect_reads_anyhow(rows_of(a / pmax(rowSums(a), 1)), sketch_matrix(a), header = FALSE)
  }
  expect_offers(utils::read.csv(text = c("10,20", "20,30")), "10-20 20-30", "20-30")
  lost <- utils::read.csv(text = c("Bo Li,Cy", "Cy,Di", "Di,Bo Li"))
  expect_offers(lost, "Bo Li-Cy Bo Li-Di Cy-Di")
})

test_that("a survey and a labelled matrix are solved rightly, as files and as data frames", {
  survey <- c("ego,friend1,friend2", "1,2,5", "2,1,5", "3,4,5", "4,3,5", "5,1,3")
  square <- c("name,Ann,Bob,Cat,Dan", "Ann,0,1,0,0", "Bob,1,0,1,0", "Cat,0,1,0,1", "Dan,0,0,1,0")
  for (read in list(read_text, function(lines) {
    bestshot_game(utils::read.csv(text = lines), direction = "either")
  })) {
    for (solve in list(anneal_bestshot, optimal_equilibrium)) {
      expect_identical(names(contributors(solve(read(survey)))), "5")
      expect_identical(names(contributors(solve(read(square), cost = 1:4))), c("Ann", "Cat"))
    }
  }
})

test_that("a wide survey and a labelled matrix give the optimum, as files or data frames", {
  # Ann and Eve cover everyone else, and Gus knows nobody.
  survey <- c(
    "ego,friend1,friend2,friend3", "Ann,Bo,Cy,Di", "Bo,Ann,,", "Cy,,,", "Di,Ann,Fay,",
    "Eve,Fay,Hal,Ivo",
    "Fay,Di,,", "Gus,,,", "Hal,Eve,,", "Ivo,,,"
  )
  people <- c("Ann", "Bo", "Cy", "Di", "Eve", "Fay", "Gus", "Hal", "Ivo")
  marks <- adjacency(links(1, 2, 1, 3, 1, 4, 4, 6, 5, 6, 5, 8, 5, 9))
  labelled <- paste0(
    c("", people), ",", c(paste(people, collapse = ","), apply(marks, 1, paste, collapse = ","))
  )
  set.seed(1)
  for (lines in list(survey, labelled)) {
    file <- withr::local_tempfile(lines = lines, fileext = ".csv")
    read <- read_network(file, quiet = TRUE, direction = "either")
    for (x in list(read, bestshot_game(utils::read.csv(file), direction = "either"))) {
      expect_setequal(names(contributors(optimal_equilibrium(x))), c("Ann", "Eve", "Gus"))
      expect_setequal(names(contributors(anneal_bestshot(x, steps = 500))), c("Ann", "Eve", "Gus"))
    }
  }
})
