# Random tables whose true network is known, for the property tests and for tools/promise.R.
#
# Each kind of table is a function of a network from `random_links()`. It returns a data frame, and
# changes the truth through `holding()` if the table holds another network than it was given.

random_ids <- function(n, style = sample.int(6, 1)) {
  switch(style,
    seq_len(n),
    seq_len(n) - 1L,
    sort(sample(100:900, n)),
    sample(datasets::state.name, n),
    paste0("n", sample.int(99, n)),
    sample(setdiff(datasets::state.abb, c("NE", "ND")), n)
  )
}

# A list of `from`, `to` and their length `m`, and of all `nodes`.
random_links <- function(n = sample(c(4:9, 12, 20, 40), 1), ids = random_ids(n)) {
  pairs <- utils::combn(n, 2)
  m <- min(ncol(pairs) - 2, sample(n:(2 * n), 1) - 1)
  pairs <- pairs[, sample.int(ncol(pairs), m)]
  swap <- stats::runif(m) < 0.5
  pairs[, swap] <- pairs[2:1, swap]
  list(from = ids[pairs[1, ]], to = ids[pairs[2, ]], m = m, nodes = ids)
}

# Each of some people has one of a few others, such as a tutor.
random_assignment <- function(m = sample(c(5:9, 15, 30), 1)) {
  people <- sample(datasets::state.name, m + 4)
  few <- if (stats::runif(1) < 0.5) people[m + 1:4] else 1:4
  list(from = people[seq_len(m)], to = sample(few[seq_len(sample.int(4, 1))], m, TRUE), m = m)
}

holding <- function(x, from, to, nodes = NULL, header = TRUE) {
  structure(x, truth = list(from = from, to = to, nodes = nodes), header = header)
}

true_sketch <- function(x) {
  truth <- lapply(attr(x, "truth"), as.character)
  names <- unique(c(truth$from, truth$to, truth$nodes))
  ends <- match(rbind(truth$from, truth$to), names)
  g <- igraph::simplify(igraph::make_graph(ends, length(names), directed = FALSE))
  sketch(igraph::set_vertex_attr(g, "name", value = names))
}

# A column that describes each of `m` links.
further_column <- function(m, kind = sample.int(9, 1)) {
  some <- function(x) sample(x, m, replace = TRUE)
  switch(kind,
    list(weight = round(stats::runif(m), 2) + 0.005),
    list(amount = some(1:9)),
    list(year = some(2015:2020)),
    list(same_sex = some(0:1)),
    list(kind = some(c("kin", "work", "school"))),
    list(met = format(as.Date("2020-01-01") + some(1:300))),
    list(formal = some(c(TRUE, FALSE))),
    list(born = some(c("Rome", "Oslo", "Bern")), lives = some(c("Rome", "Oslo", "Bern"))),
    list(rank = some(1:5))
  )
}

link_table <- function(links, headings, before = NULL, after = NULL, header = TRUE) {
  x <- data.frame(c(before, stats::setNames(links[1:2], headings), after), check.names = FALSE)
  holding(x, links$from, links$to, header = header)
}

further_columns <- function(m, count = sample(0:3, 1)) {
  do.call(c, lapply(sample.int(9, count), further_column, m = m))
}

known_ends <- function() {
  strsplit(sample(c("from to", "Source Target", "ego alter", "node1 node2"), 1), " ")[[1]]
}

other_ends <- function() {
  pairs <- c("lender borrower", "student tutor", "apprentice master", "firm1 firm2", "who whom")
  strsplit(sample(pairs, 1), " ")[[1]]
}

adjacency_of <- function(links) {
  a <- matrix(0, length(links$nodes), length(links$nodes), dimnames = rep(list(links$nodes), 2))
  at <- cbind(match(links$from, links$nodes), match(links$to, links$nodes))
  replace(a, rbind(at, at[, 2:1]), 1)
}

node_table_of <- function(links, columns, header = TRUE) {
  holding(data.frame(columns, check.names = FALSE), links$from, links$to, links$nodes, header)
}

neighbour_columns <- function(links, stem) {
  a <- adjacency_of(links)
  columns <- lapply(seq_len(max(rowSums(a), 2)), function(k) {
    links$nodes[apply(a, 1, function(row) which(row == 1)[k])]
  })
  stats::setNames(columns, paste0(stem, seq_along(columns)))
}

every_pair <- function(links, headings, marks) {
  a <- adjacency_of(links)
  at <- which(upper.tri(a), arr.ind = TRUE)
  columns <- list(links$nodes[at[, 1]], links$nodes[at[, 2]], marks[a[at] + 1])
  node_table_of(links, stats::setNames(columns, headings))
}

table_kinds <- list(
  known_ends = function(g) link_table(g, known_ends(), further_columns(g$m, 1), NULL),
  known_ends_first = function(g) link_table(g, known_ends(), NULL, further_columns(g$m)),
  other_ends = function(g) link_table(g, other_ends(), NULL, further_columns(g$m)),
  assignment = function(g) {
    g <- random_assignment()
    link_table(g, other_ends(), NULL, further_columns(g$m))
  },
  shared_towns = function(g) {
    g <- random_assignment()
    towns <- replicate(2, sample(paste("Town", LETTERS[1:12]), g$m, TRUE), simplify = FALSE)
    names(towns) <- sample(list(c("born", "lives"), c("town1", "town2")), 1)[[1]]
    ends <- sample(list(c("student", "tutor"), c("apprentice", "master")), 1)[[1]]
    link_table(g, ends, NULL, towns)
  },
  year_headings = function(g) link_table(g, c("2019", "2020")),
  # One value has no label, only one column has labels, or two values share theirs.
  labelled_ids = function(g) {
    g <- random_links(length(g$nodes), seq_along(g$nodes))
    x <- link_table(g, known_ends())
    labels <- stats::setNames(g$nodes, datasets::state.name[g$nodes])
    fault <- sample.int(3, 1)
    if (fault == 1) labels <- labels[-g$to[[1]]]
    if (fault == 3) names(labels)[g$to[[1]]] <- names(labels)[g$from[[1]]]
    for (column in seq_len(2 - (fault == 2))) attr(x[[column]], "labels") <- labels
    x
  },
  depots = function(g) {
    g <- list(from = paste0("s", seq_len(g$m)), to = rep(1, g$m), m = g$m)
    flags <- replicate(sample.int(3, 1), sample(0:1, g$m, TRUE), simplify = FALSE)
    names(flags) <- c("urban", "open", "large")[seq_along(flags)]
    link_table(g, sample(list(c("shop", "depot"), c("outlet", "hub")), 1)[[1]], NULL, flags)
  },
  households = function(g) {
    pairs <- do.call(cbind, lapply(4 * 0:sample(1:5, 1), `+`, utils::combn(4, 2)))
    ids <- random_ids(max(pairs))
    g <- list(from = ids[pairs[1, ]], to = ids[pairs[2, ]], m = ncol(pairs))
    link_table(g, known_ends(), NULL, further_column(g$m, 4))
  },
  no_header = function(g) link_table(g, 1:2, NULL, further_columns(g$m), header = FALSE),
  optional_weights = function(g) {
    link_table(g, 1:2, NULL, list(w = sample(c(1:4, NA), g$m, TRUE)), header = FALSE)
  },
  weight_first = function(g) link_table(g, other_ends(), further_column(g$m, sample.int(3, 1))),
  label_first = function(g) link_table(g, c("firm1", "firm2"), further_column(g$m, 5)),
  row_numbers = function(g) {
    before <- stats::setNames(list(seq_len(g$m)), sample(c("X", "edge_id"), 1))
    link_table(g, other_ends(), before, further_columns(g$m))
  },
  numbered_firms = function(g) link_table(g, c("firm1", "firm2"), list(id = seq_len(g$m))),
  relation_between = function(g) {
    g <- list(from = c(g$from, g$to[[1]]), to = c(g$to, g$from[[1]]), m = g$m + 1)
    x <- data.frame(g$from, sample(c("binds", "blocks"), g$m, TRUE), g$to)
    if (is.numeric(g$from)) x <- x[-2]
    holding(x, g$from, g$to, header = FALSE)
  },
  periods = function(g) {
    link_table(g, other_ends(), NULL, list(from = sample(1990:1999, g$m, TRUE), to = 2020))
  },
  both_ways = function(g) {
    g <- list(from = c(g$from, g$to), to = c(g$to, g$from), m = 2 * g$m)
    link_table(g, c("SITE", "NID"), list(OID = seq_len(g$m), k = 0), list(W = 0.5))
  },
  tie_column = function(g) every_pair(g, c(known_ends(), sample(c("tie", "linked"), 1)), 0:1),
  every_pair = function(g) every_pair(g, c(other_ends(), "met"), c(FALSE, TRUE)),
  survey = function(g) {
    ego <- stats::setNames(list(g$nodes), sample(c("ego", "id", "pupil"), 1))
    node_table_of(g, c(ego, if (g$m %% 2 == 0) list(age = 30), neighbour_columns(g, "friend")))
  },
  questions = function(g) node_table_of(g, c(list(who = g$nodes), neighbour_columns(g, "q"))),
  adjacency_list = function(g) {
    node_table_of(g, c(list(who = g$nodes), neighbour_columns(g, "q")), header = FALSE)
  },
  labelled_matrix = function(g) {
    a <- adjacency_of(g) * sample(c(1, 2.5), 1)
    node_table_of(g, cbind(name = g$nodes, as.data.frame(a[, sample.int(ncol(a))])))
  },
  matrix_with_totals = function(g) {
    a <- stats::addmargins(adjacency_of(g))
    node_table_of(g, cbind(name = rownames(a), as.data.frame(a)))
  },
  bare_matrix = function(g) {
    g <- random_links(length(g$nodes), seq_along(g$nodes))
    node_table_of(g, as.data.frame(adjacency_of(g) * sample(c(1, 0.5), 1)), header = FALSE)
  },
  two_modes = function(g) {
    people <- sample(datasets::state.name, sample(5:12, 1))
    clubs <- c("Chess", "Choir", "Polo", "Yoga")[seq_len(sample(3:4, 1))]
    a <- matrix(stats::rbinom(length(people) * length(clubs), 1, 0.4), length(people))
    x <- data.frame(name = people, `colnames<-`(a, clubs))
    holding(x, people[row(a)[a == 1]], clubs[col(a)[a == 1]], c(people, clubs))
  }
)

# The table as a `"frame"`, as the path of a `"file"`, or as what `"read.csv"` makes of that.
table_as <- function(x, form) {
  header <- attr(x, "header")
  if (form == "frame") {
    return(data.frame(stats::setNames(c(x), if (header) names(x) else paste0("V", seq_along(x))),
      check.names = FALSE
    ))
  }
  file <- tempfile(fileext = ".csv")
  utils::write.table(x, file, FALSE, FALSE, ",", na = "", row.names = FALSE, col.names = header)
  if (form == "file") file else utils::read.csv(file)
}

# The kinds that have one sensible reading, whatever their ids.
plain_kinds <- c(
  "known_ends_first", "households", "tie_column", "survey", "labelled_matrix", "matrix_with_totals",
  "labelled_ids"
)
