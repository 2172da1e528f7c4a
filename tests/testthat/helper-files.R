write_file <- function(content, ending = ".txt") {
  file <- tempfile(fileext = ending)
  if (is.character(content)) content <- charToRaw(paste0(enc2utf8(content), "\n", collapse = ""))
  writeBin(content, file)
  file
}

# Tests of layouts are not about direction, so an arc is a link unless they say otherwise.
read_text <- function(content, ending = ".txt", ..., direction = "either") {
  file <- write_file(content, ending)
  on.exit(unlink(file))
  read_network(file, ..., direction = direction, quiet = TRUE)
}

# A network in words, such as "a-b b-c d", whatever the order of its nodes and links.
sketch <- function(g) {
  names <- igraph::V(g)$name %||% as.character(seq_len(igraph::vcount(g)))
  ends <- matrix(names[igraph::as_edgelist(g, names = FALSE)], ncol = 2)
  in_order <- function(x) sort(x, method = "radix")
  pairs <- vapply(seq_len(nrow(ends)), function(k) paste(in_order(ends[k, ]), collapse = "-"), "")
  paste(c(in_order(pairs), in_order(names[igraph::degree(g) == 0])), collapse = " ")
}

expect_reads <- function(content, network, ...) {
  testthat::expect_identical(sketch(read_text(content, ...)), network, info = toString(content))
}

# The path 1-2-3 and the isolated node 4, in each format that can hold them.
format_samples <- list(
  dimacs = c("c a note", "p edge 4 2", "n 2 7", "e 1 2", "e 2 3"),
  metis = c("% a note", "4 2", "2", "1 3", "2", ""),
  mtx = c("%%MatrixMarket matrix coordinate real symmetric", "4 4 3", "2 1 0.5", "3 2 1", "4 1 0"),
  gal = c("0 4 map ID", "1 1", "2", "4 0", "", "2 2", "1 3", "3 1", "2"),
  pajek = c("*Vertices 4", "1 \"1\" 0.1 0.2", "*Arcs", "*Edges", "1 2 1.5", "2 3"),
  dl = c("DL N=4", "FORMAT = FULLMATRIX", "DATA:", "0 1 0 0", "1 0 1 0", "0 1 0 0", "0 0 0 0"),
  adjacency = c("0,1,0,0", "1,0,1,0", "0,1,0,0", "0,0,0,0"),
  edgelist = c("from,to", "1,2", "2,3", "4,4"),
  adjlist = c("1 2", "2 1 3", "3 2", "4"),
  gwt = c("0 4 map ID", "1 2 0.5", "2 1 0.5", "2 3 1", "3 2 1"),
  gexf = c(
    "<gexf xmlns=\"http://gexf.net/1.3\"><graph><nodes>", sprintf("<node id=\"%d\"/>", 1:4),
    "</nodes><edges>", sprintf("<edge source=\"%d\" target=\"%d\"/>", 1:2, 2:3),
    "</edges></graph></gexf>"
  ),
  gml = c(
    "graph [", sprintf("node [ id %d ]", 1:4), sprintf("edge [ source %d target %d ]", 1:2, 2:3),
    "]"
  ),
  graphml = c(
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
    "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"><graph edgedefault=\"undirected\">",
    sprintf("<node id=\"%d\"/>", 1:4), sprintf("<edge source=\"%d\" target=\"%d\"/>", 1:2, 2:3),
    "</graph></graphml>"
  )
)

# The graph of the game that an R object gives.
graph_of <- function(x, ...) {
  game <- bestshot_game(x, ...)
  g <- igraph::simplify(igraph::make_graph(t(game$edges), game$n, directed = FALSE))
  if (is.null(game$names)) g else igraph::set_vertex_attr(g, "name", value = game$names)
}

# The network that an R object gives, with no warning.
expect_coerces <- function(x, network = "a-b b-c d", ...) {
  testthat::expect_identical(sketch(testthat::expect_silent(graph_of(x, ...))), network)
}

# A CSV file gives this network, also through each way of reading it into R. Each of them warns if
# the network is `guessed`, and none does otherwise.
expect_reads_anyhow <- function(lines, network, header = TRUE, guessed = FALSE) {
  file <- write_file(lines, ".csv")
  forms <- list(
    file, utils::read.csv(file, header = header),
    utils::read.csv(file, header = header, check.names = FALSE, stringsAsFactors = TRUE)
  )
  if (is_installed("data.table") && is_installed("tibble")) {
    forms[[4]] <- tibble::as_tibble(data.table::fread(file, header = header, fill = TRUE))
  }
  for (x in forms) {
    outcome <- outcome_of(read_network(x, quiet = TRUE, direction = "either"))
    testthat::expect_identical(outcome$sketch, network, info = toString(lines))
    testthat::expect_length(outcome$guess, as.integer(guessed))
  }
}

# What a call that reads a table makes of it: the `sketch` of the network, or `NA` if it is refused,
# and the text of any `guess`.
outcome_of <- function(call) {
  guess <- NULL
  g <- withCallingHandlers(
    tryCatch(call, bestshot_error = function(error) NULL),
    bestshot_warning = function(warning) {
      if (inherits(warning, "bestshot_warning_guess")) guess <<- c(guess, conditionMessage(warning))
      invokeRestart("muffleWarning")
    }
  )
  list(sketch = if (is.null(g)) NA_character_ else sketch(g), guess = guess)
}

# Run the calls that a message about the table `x` prints, and return a list of their outcomes.
follow_advice <- function(message, x) {
  message <- gsub("[[:space:]\u00a0]+", " ", cli::ansi_strip(message))
  calls <- regmatches(message, gregexpr("read_network\\([^`]+\\)", message))[[1]]
  lapply(calls, function(call) outcome_of(suppressMessages(eval(str2lang(call), list(x = x)))))
}

# Lines of text or an R object give this network with one warning of a guess. The first call that
# the warning prints gives the same network in silence, and the second gives the network `or`.
expect_guessed <- function(x, network, or = NULL, ending = ".txt") {
  if (is.raw(x) || is.character(x) && !is.matrix(x)) x <- write_file(x, ending)
  outcome <- outcome_of(read_network(x, quiet = TRUE, direction = "either"))
  testthat::expect_identical(outcome$sketch, network)
  testthat::expect_length(outcome$guess, 1)
  advised <- follow_advice(outcome$guess, x)
  testthat::expect_identical(advised[[1]], list(sketch = network, guess = NULL))
  if (!is.null(or)) testthat::expect_identical(advised[[2]]$sketch, or)
}

# Run each call that an error prints, with the variables of the caller, and return their values.
run_advice <- function(error, env = parent.frame()) {
  message <- cli::ansi_strip(conditionMessage(error))
  calls <- regmatches(message, gregexpr("(?<=use `|pass `|as in `)[^`\n]+", message, perl = TRUE))
  lapply(calls[[1]], function(call) suppressMessages(eval(str2lang(call), env)))
}
