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

sketches <- function(x) if (igraph::is_igraph(x)) sketch(x) else vapply(x, sketch, "")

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

# A CSV file gives this network, also through each way of reading it into R. If it is `unclear`,
# each of them is refused, and offers that network.
expect_reads_anyhow <- function(lines, network, header = TRUE, unclear = FALSE) {
  file <- write_file(lines, ".csv")
  forms <- list(
    file, utils::read.csv(file, header = header),
    utils::read.csv(file, header = header, check.names = FALSE, stringsAsFactors = TRUE)
  )
  if (is_installed("data.table") && is_installed("tibble")) {
    forms[[4]] <- tibble::as_tibble(data.table::fread(file, header = header, fill = TRUE))
  }
  for (x in forms) {
    if (unclear) {
      expect_offers(x, network)
    } else {
      g <- read_network(x, quiet = TRUE, direction = "either")
      testthat::expect_identical(sketch(g), network, info = toString(lines))
    }
  }
}

# The calls that an error prints, as expressions.
advised_calls <- function(error) {
  message <- cli::ansi_strip(conditionMessage(error))
  calls <- regmatches(message, gregexpr("(?<=use `|pass `|as in `)[^`\n]+", message, perl = TRUE))
  lapply(calls[[1]], str2lang)
}

# The sketches of all networks that a refusal leads to, if its calls are run in `env`, and then
# those of any further refusal.
offered_networks <- function(error, env, depth = 4) {
  as.character(unlist(lapply(if (depth > 0) advised_calls(error), function(call) {
    g <- tryCatch(suppressMessages(eval(call, env)), bestshot_error = identity)
    if (inherits(g, "error")) offered_networks(g, env, depth - 1) else sketches(g)
  })))
}

# A call is refused with this `pattern`, and its advice leads to each of the networks in `...`.
expect_advice <- function(call, pattern, ..., env = parent.frame()) {
  error <- testthat::expect_error(call, class = "bestshot_error")
  testthat::expect_match(gsub("\\s+", " ", conditionMessage(error)), pattern)
  offered <- offered_networks(error, env)
  absent <- setdiff(c(character(), ...), offered)
  testthat::expect_identical(absent, character(), info = conditionMessage(error))
}

# Lines of text or an R object are refused, with advice that leads to each of the networks in `...`.
expect_offers <- function(x, ...) {
  if (is.raw(x) || is.character(x) && !is.matrix(x) && !file.exists(x[[1]])) x <- write_file(x)
  expect_advice(read_network(x, quiet = TRUE, direction = "either"), "If ", ...)
}

# Run each call that an error prints, with the variables of the caller, and return their values.
run_advice <- function(error, env = parent.frame()) {
  lapply(advised_calls(error), function(call) suppressMessages(eval(call, env)))
}
