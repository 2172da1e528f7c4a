#' Read a network from a file
#'
#' Reads a network in any of the formats below, and says in one line what it read and what it
#' dropped. A small misreading can change the answer: a header that is taken for a link adds a
#' contributor to every equilibrium. So the function never guesses. A file with two sensible
#' readings gives an error of class `bestshot_error_ambiguous`, which prints the call for each
#' reading.
#'
#' In the last column below, *labels* means that the file names its nodes, and *positions* that it
#' numbers them from 1.
#'
#' | `format` | files | ids |
#' |---|---|---|
#' | `"edgelist"` | A pair of nodes per row. | labels |
#' | `"adjlist"` | A node per row, then those that it names, as in a wide survey. | labels |
#' | `"adjacency"` | A square matrix, with or without labels. | either |
#' | `"two_mode"` | A matrix of two kinds of node, or two such `columns`. | labels |
#' | `"crosstab"` | A matrix of senders by receivers, which may differ. | labels |
#' | `"graphml"`, `"gml"`, `"gexf"` | With their vertex attributes. XML needs xml2. | labels |
#' | `"pajek"` | Pajek `.net`: edges, arcs, lists or a matrix, of one or two modes. | positions |
#' | `"dl"` | UCINET DL: the first matrix, or an edge or node list. | either |
#' | `"dimacs"` | DIMACS text. Node weights become the attribute `weight`. | positions |
#' | `"metis"` | METIS, by the ending `.graph` or `.metis`. Weights as for DIMACS. | positions |
#' | `"mtx"` | Matrix Market. | positions |
#' | `"gal"`, `"gwt"` | GeoDa's and PySAL's neighbour files. | labels |
#' | `"sif"` | Cytoscape's interactions, recognised only by the ending `.sif`. | labels |
#'
#' The first five are tables: CSV, TSV, spaced text, an Excel workbook, a Stata file, a data frame
#' or a matrix. [bestshot-tables] says how they are told apart. A format that is not read, such as
#' Graphviz, dBase or RDS, gives an error that says how to get the network in.
#'
#' Any of them may be compressed with gzip, bzip2 or xz. Text is UTF-8 unless you give `encoding`,
#' with any line ending. Tables may have titles, comment lines, empty rows, quotes, stray spaces and
#' decimal commas. A file that ends before its header says it should is an error.
#'
#' Labels become vertex names and keep their spelling: `01001` is not `1001`. The exception is a
#' whole number that is written like `1e+05` or `7.0`, which is read as `100000` or `7`. Edge
#' weights are dropped.
#'
#' @param file A string: the path of a file. It can also be a data frame or a matrix, if you need
#'   the other arguments to say how that is to be read.
#' @param format A string from the table, or `NULL` to detect it.
#' @param nodes A table of nodes, as a data frame or the path of a file, or `NULL`. Its ids are in
#'   the column `id`, `name` or `node`, else the first. Nodes that have no link are added, and the
#'   other columns become vertex attributes, which can then be named as `cost`. `FALSE` leaves out
#'   a workbook's sheet of nodes.
#' @param header `TRUE` if the table's first row holds headings, and `FALSE` if it does not. `NULL`
#'   detects it.
#' @param columns The headings or positions of columns. If you give two, they hold the two ends of
#'   each link. If you give more, the first holds a node and the others its neighbours. `NULL`
#'   detects them.
#' @param sep One character that separates columns, or `" "` for any run of blanks. `NULL` detects
#'   it.
#' @param isolated `TRUE` reads a row that names only one node as a node without a link. With
#'   `FALSE` such a row is an error, since its other end may have been lost.
#' @param na A character vector of ids, or entries of a matrix, that mean "missing". By default
#'   the text `NA` does, unless the other ids are codes of two capital letters, as Namibia's is.
#' @param encoding A string, such as `"CP1252"` or `"UTF-16"`. `NULL` means UTF-8.
#' @param sheet The name or the number of a workbook's sheet. `NULL` takes the first visible sheet
#'   that can hold links. If another sheet lists the nodes, that is used as `nodes`.
#' @param quiet `TRUE` leaves out the message that says what was read.
#' @param linked A heading or a position: the column that is 0 or `FALSE` for pairs that are not
#'   linked. `FALSE` makes every row a link, and `NULL` detects it.
#' @param skip A whole number of lines or rows to skip above a table, or `NULL` to detect titles.
#'   The names of a data frame count as its first row.
#' @param direction `"either"`, `"both"`, `"to"` or `"from"`: who can serve whom where an arc or a
#'   nomination is not returned. [bestshot_game()] explains each.
#' @param by The heading of a column, or the name of a vertex attribute, that tells several networks
#'   apart. If the ids begin again in each network, `nodes` must have that column too. `FALSE`
#'   declares one network.
#' @param spelling A string that settles ids which differ only in case, in a final full stop, or
#'   between the links and `nodes` in leading zeros. `"loose"` makes them one node, and `"exact"`
#'   keeps them apart.
#' @return An igraph object with no loops or repeated links, or with `by` a named list of them. It
#'   is undirected, unless `direction` is `"to"` or `"from"`. It then keeps that value as its graph
#'   attribute `direction`, which other functions follow.
#' @seealso [bestshot-networks] for networks that are already in R.
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Car pool", "Source;Target", "Ann;Bo", "Bo;Cy", "Cy;Bo"), file)
#' people <- data.frame(id = c("Ann", "Bo", "Cy", "Di"), price = c(1, 3, 1, 2))
#' g <- read_network(file, nodes = people)
#' optimal_equilibrium(g, cost = "price")
#' @export
read_network <- function(file, format = NULL, nodes = NULL, header = NULL, columns = NULL,
                         sep = NULL, isolated = FALSE, na = NULL, encoding = NULL, sheet = NULL,
                         quiet = FALSE, linked = NULL, skip = NULL, direction = NULL, by = NULL,
                         spelling = NULL) {
  if (!is.null(format)) check_choice(format, "format", names(format_titles))
  if (!is.null(header)) check_flag(header, "header")
  check_id_options(na, spelling)
  if (!is.null(skip)) skip <- check_whole(skip, "skip", 0, .Machine$integer.max)
  check_flag(quiet, "quiet")
  check_direction(direction)
  options <- list(
    format = format, header = header, columns = columns, na = na, linked = linked, skip = skip,
    isolated = check_flag(isolated, "isolated"), has_nodes = !is.null(nodes) && !isFALSE(nodes),
    by = check_by(by, file), spelling = spelling, sep = sep, sheet = sheet, encoding = encoding
  )
  source <- if (is_tabular(file)) object_source("file") else open_source(file, "file", encoding)
  list2env(options[c("linked", "spelling")], source)
  draft <- settle_links(read_source(file, source, options), direction, source)
  if (isFALSE(nodes)) nodes <- source$node_sheet <- NULL
  if (!is.null(nodes) && !is.data.frame(nodes)) {
    nodes <- read_node_table(open_source(nodes, "nodes", encoding), draft_names(draft), options$by)
  }
  graphs <- if (is.null(draft$network)) {
    with_nodes(build_graph(draft), nodes, source)
  } else {
    with_own_nodes(lapply(split_draft(draft, options$by), build_graph), nodes, options$by, source)
  }
  if (is.character(options$by) && is.null(draft$network)) {
    graphs <- lapply(split_draft(graph_draft(graphs), options$by), build_graph)
  }
  if (!quiet) announce(graphs, source)
  graphs
}

format_titles <- c(
  table_titles,
  graphml = "GraphML", gml = "GML", gexf = "GEXF", pajek = "Pajek", dl = "UCINET DL",
  dimacs = "DIMACS", metis = "METIS", mtx = "Matrix Market", gal = "GAL", gwt = "GWT", sif = "SIF"
)

#' Hand a source to the reader of its format
#' @param file As users give it.
#' @param options A list of `read_network()`'s other arguments.
#' @return A list from `new_draft()`.
#' @noRd
read_source <- function(file, source, options) {
  source$format <- options$format %||% detect_format(source)
  tabular <- source$format %in% c("table", names(table_titles))
  refuse_idle_options(options, tabular, source)
  if (tabular) {
    if (is_tabular(file)) {
      return(read_object(file, options, source))
    }
    table <- skip_lines(read_table_file(source, options$sep, options$sheet), options$skip, source)
    return(interpret_table(table, options, source))
  }
  switch(source$format,
    graphml = read_graphml(source),
    gml = read_gml(source),
    gexf = read_gexf(source),
    pajek = read_pajek(source),
    dl = read_dl(source),
    dimacs = read_dimacs(source),
    metis = read_metis(source),
    mtx = read_matrix_market(source),
    gal = read_gal(source),
    gwt = read_gwt(source, options),
    sif = read_sif(source)
  )
}

#' Refuse an argument that this kind of source has no use for
#' @param tabular A flag: is it a table?
#' @noRd
refuse_idle_options <- function(options, tabular, source) {
  idle <- c(
    if (!tabular) c("header", "columns", "na", "skip", if (!isFALSE(options$linked)) "linked"),
    if (!tabular || is.null(source$text)) "sep",
    if (!identical(source$container, "workbook")) "sheet",
    if (source$kind != "file" && !isTRUE(options$has_nodes)) "encoding"
  )
  given <- intersect(idle, names(Filter(Negate(is.null), options)))
  if (length(given) > 0) {
    abort_bestshot("argument", "{source$title} has no use for {.arg {given}}.")
  }
}

#' Detect a file's format. What it says about itself counts for more than its name.
#' @param source An environment from `open_source()`.
#' @return A string: a format, or `"table"` for any kind of table.
#' @noRd
detect_format <- function(source) {
  if (is.null(source$text)) {
    return("table")
  }
  marks <- c(
    graphml = "<graphml[\\s>]", mtx = "^\\s*%+MatrixMarket", gml = "^\\s*graph\\s*\\[",
    pajek = "^\\s*\\*vertices\\s", gexf = "<gexf[\\s>]",
    dl = "^\\s*dl([\\s,]+(n|nm|nr|format)\\s*=|[\\s,]+n\\s+\\d+[\\s,]+format)",
    dimacs = "^\\s*p[ \\t]+[a-z]+[ \\t]+\\d+[ \\t]+\\d+[ \\t]*\\n\\s*([acen]\\s|\\d|\\z)"
  )
  opening <- text_opening(source$text, 1e5)
  marked <- vapply(paste0("(?im)", marks), grepl, NA, opening, perl = TRUE)
  ending <- file_ending(source)
  endings <- c(
    graphml = "graphml", gml = "gml", dl = "dl", clq = "dimacs", col = "dimacs", dimacs = "dimacs",
    graph = "metis", metis = "metis", mtx = "mtx", gal = "gal", gwt = "gwt", kwt = "gwt",
    gexf = "gexf", sif = "sif"
  )
  if (any(marked)) {
    names(marks)[marked][[1]]
  } else if (ending %in% names(endings)) {
    endings[[ending]]
  } else if (looks_like_gal(opening)) {
    "gal"
  } else if (looks_like_gwt(opening)) {
    "gwt"
  } else {
    refuse_foreign_text(opening, source)
    "table"
  }
}

#' Say in one line what was read
#' @param graphs An igraph object, or a list of them.
#' @param source An environment from `open_source()` or `object_source()`.
#' @noRd
announce <- function(graphs, source) {
  several <- !igraph::is_igraph(graphs)
  total <- function(count) sum(vapply(if (several) graphs else list(graphs), count, 0))
  alone <- total(function(graph) sum(igraph::degree(graph) == 0))
  line <- paste0(
    "Read ", encodeString(source$name), " as ", format_titles[[source$format]],
    if (!is.null(source$sheet)) paste(" on the sheet", describe(source$sheet)), ": ",
    if (several) paste0(count_of(length(graphs), "network"), ", with "),
    count_of(total(igraph::vcount), "node"),
    if (alone > 0) paste0(" (", format_number(alone), " isolated)"),
    " and ", count_of(total(igraph::ecount), if (total(igraph::is_directed) > 0) "arc" else "link"),
    ".",
    if (length(source$dropped) > 0) paste0(" Dropped ", toString(source$dropped), ".")
  )
  # Not through cli, which would wrap it.
  rlang::inform(line, class = c("bestshot_message_read", "bestshot_message"))
}
