# What the benchmark scripts share. Each is run from the repository's root, as
#   Rscript bench/<name>.R [<folder>] [<pattern>]
# The folder holds networks/, as docs/benchmarks.md describes. Without it, only the networks that
# can be generated are run. The pattern picks some of the cases.

library(bestshot)
options(bestshot.progress = FALSE, width = 130)

# The first of `arguments` is always the folder, and is empty if none was given.
arguments <- commandArgs(trailingOnly = TRUE)
if (length(arguments) == 0 || !(dir.exists(arguments[[1]]) || grepl("/", arguments[[1]]))) {
  arguments <- c("", arguments)
}
shared <- arguments[[1]]
if (!nzchar(shared)) {
  message("No folder of networks was given, so the real and the published networks are skipped.")
} else if (!dir.exists(file.path(shared, "networks"))) {
  stop("There is no folder ", file.path(shared, "networks"), ".", call. = FALSE)
}

# The path of a file in networks/, or NULL if there is no such file.
supplied_file <- function(name) {
  file <- file.path(shared, "networks", name)
  if (nzchar(shared) && file.exists(file)) file
}

# A table of known sizes with a row per network. It has no rows if its file is missing.
known_sizes <- function(name) {
  file <- supplied_file(name)
  if (is.null(file)) {
    return(data.frame(kind = character(), best = double(), lower_bound = double()))
  }
  utils::read.delim(file, row.names = 1)
}

reference <- known_sizes("reference.tsv")
first_best_reference <- known_sizes("first_best.tsv")
real_networks <- rownames(reference)[reference$kind == "real"]

reference_size <- function(name) reference$best[match(name, rownames(reference))]
wanted <- function(names) names[grepl(c(arguments[-1], "")[[1]], names)]

# Ends the present case, which report() then leaves out of its table.
skip_case <- function(...) stop(errorCondition(paste0(...), class = "skipped_case"))

# The squares of an n x n board, linked where `move` holds of their distances across and up.
board <- function(n, move) {
  apart <- lapply(expand.grid(1:n, 1:n), function(x) abs(outer(x, x, "-")))
  igraph::graph_from_adjacency_matrix(1 * move(apart[[1]], apart[[2]]), "undirected")
}

# The nodes that a breadth-first search from a random one reaches first.
piece_of <- function(g, n) {
  hops <- igraph::distances(g, sample.int(igraph::vcount(g), 1))
  igraph::induced_subgraph(g, order(hops)[seq_len(n)])
}

# Random points in a square, each linked to the 8 or so that are near it. igraph numbers them from
# left to right, which no user's table does, so they are shuffled.
random_places <- function(n) {
  igraph::permute(igraph::sample_grg(n, sqrt(8 / pi / n)), sample.int(n))
}

# A DIMACS file, read without the package that is being measured.
dimacs_graph <- function(file) {
  lines <- readLines(file)
  nodes <- as.numeric(strsplit(lines[startsWith(lines, "p")], " +")[[1]][[3]])
  ends <- scan(text = substring(lines[startsWith(lines, "e")], 2), quiet = TRUE)
  igraph::make_graph(ends, n = nodes, directed = FALSE)
}

# A network of the folder, a country's towns within 30 km ("towns_France"), the US cities within a
# radius ("cities_100"), or a seeded one of some size, such as "regular4_1e4" or "grid_30".
benchmark_graph <- function(name) {
  file <- supplied_file(paste0(name, ".col.gz"))
  if (!is.null(file)) {
    return(dimacs_graph(file))
  }
  if (startsWith(name, "towns_")) {
    towns <- maps::world.cities
    return(spatial_network(towns[towns$country.etc == sub(".*_", "", name), ], 30, quiet = TRUE))
  }
  n <- suppressWarnings(as.numeric(sub(".*_", "", name)))
  set.seed(1)
  switch(sub("_.*", "", name),
    regular3 = igraph::sample_k_regular(n, 3),
    regular4 = igraph::sample_k_regular(n, 4),
    scalefree = igraph::sample_pa(n, m = 2, directed = FALSE),
    attachment6 = igraph::sample_pa(n, m = 6, directed = FALSE),
    grid = igraph::make_lattice(c(n, n)),
    shuffled = igraph::permute(igraph::make_lattice(c(n, n)), sample.int(n^2)),
    cycle = igraph::make_ring(n),
    star = igraph::make_star(n + 1, mode = "undirected"),
    tree = igraph::sample_tree(n),
    smallworld = igraph::simplify(igraph::sample_smallworld(1, n, 3, 0.05)),
    blocks = igraph::sample_islands(10, n / 10, 0.2, 2),
    links = igraph::make_graph(seq_len(2 * n), directed = FALSE),
    dense = igraph::sample_gnp(n, 0.5),
    sparse = withr::with_seed(2, igraph::sample_gnp(n, 5 / n)),
    torus = board(n, function(across, up) across * up == 0 & (across + up) %in% c(1, n - 1)),
    kings = board(n, function(across, up) pmax(across, up) == 1),
    knights = board(n, function(across, up) across * up == 2),
    cities = spatial_network(maps::us.cities, n, quiet = TRUE),
    places = random_places(n),
    geometric10 = igraph::sample_grg(n, sqrt(10 / pi / n)),
    geometric20 = igraph::sample_grg(n, sqrt(20 / pi / n)),
    roads = piece_of(benchmark_graph("new_york_roads"), n),
    skip_case("it needs the file networks/", name, ".col.gz")
  )
}

# The median elapsed seconds of several calls.
seconds <- function(call, times = 1) {
  once <- function() {
    gc()
    start <- Sys.time()
    call()
    as.numeric(Sys.time() - start, units = "secs")
  }
  stats::median(replicate(times, once()))
}

# The seconds that all threads together spent in a result of system.time().
processor_seconds <- function(time) time[["user.self"]] + time[["sys.self"]]

# How far the process's memory rises during a call, in MB. Linux only.
peak_megabytes <- function(call) {
  status <- function(field) {
    as.numeric(gsub("\\D", "", grep(field, readLines("/proc/self/status"), value = TRUE))) / 1024
  }
  gc()
  writeLines("5", "/proc/self/clear_refs")
  before <- status("VmRSS")
  call()
  status("VmHWM") - before
}

# Prints a table with a row from measure(name) for each wanted case that can be run.
report <- function(title, names, measure) {
  rows <- do.call(rbind, lapply(wanted(names), function(name) {
    tryCatch(data.frame(case = name, measure(name)), skipped_case = function(skip) {
      message("Skipped ", name, ": ", conditionMessage(skip), ".")
    })
  }))
  if (!is.null(rows)) {
    cat("\n", title, "\n", sep = "")
    print(rows, digits = 4, row.names = FALSE)
    flush(stdout())
  }
}

# Time, memory and a word on the result, or on the refusal.
attempt <- function(call, outcome) {
  result <- time <- NULL
  keep <- function() result <<- tryCatch(call(), bestshot_error_limit = function(error) NULL)
  memory <- peak_megabytes(function() time <<- seconds(keep))
  word <- if (is.null(result)) "refused" else outcome(result)
  list(seconds = time, mb = round(memory), result = word)
}

# A set that beats both the reference table and the saved one replaces the saved one.
save_record <- function(name, x) {
  file <- file.path("bench", "records", paste0(name, ".txt"))
  saved <- if (file.exists(file)) length(scan(file, quiet = TRUE))
  if (isTRUE(x$size < min(reference_size(name), saved))) {
    writeLines(strwrap(paste(x$contributors[[1]], collapse = " "), 100), file)
  }
}
