# What the benchmark scripts share. Each is run from the repository's root, as
#   Rscript bench/<name>.R <folder> [<pattern>]
# The folder holds networks/. The pattern picks some of the cases.

library(bestshot)
options(bestshot.progress = FALSE, width = 130)

arguments <- commandArgs(trailingOnly = TRUE)
if (length(arguments) == 0 || !dir.exists(file.path(arguments[[1]], "networks"))) {
  stop("Give the folder that holds networks/ as the first argument.", call. = FALSE)
}
shared <- arguments[[1]]
reference <- utils::read.delim(file.path(shared, "networks", "reference.tsv"), row.names = 1)
real_networks <- rownames(reference)[reference$kind == "real"]

reference_size <- function(name) reference$best[match(name, rownames(reference))]
wanted <- function(names) names[grepl(c(arguments[-1], "")[[1]], names)]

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

# Copies of the Karnataka village, with a few links between them.
villages <- function(n) {
  village <- benchmark_graph("karnataka_village1_individuals")
  g <- igraph::disjoint_union(rep(list(village), round(n / igraph::vcount(village))))
  igraph::simplify(igraph::add_edges(g, sample.int(igraph::vcount(g), n / 20)))
}

# A network of the reference table, a country's towns within 30 km ("towns_France"), the US cities
# within a radius ("cities_100"), or a seeded one of some size, such as "regular4_1e4" or "grid_30".
benchmark_graph <- function(name) {
  if (name %in% rownames(reference)) {
    lines <- readLines(file.path(shared, "networks", paste0(name, ".col.gz")))
    ends <- scan(text = substring(lines[startsWith(lines, "e")], 2), quiet = TRUE)
    return(igraph::make_graph(ends, n = reference[name, "nodes"], directed = FALSE))
  }
  if (startsWith(name, "towns_")) {
    towns <- maps::world.cities
    return(spatial_network(towns[towns$country.etc == sub(".*_", "", name), ], 30))
  }
  n <- as.numeric(sub(".*_", "", name))
  set.seed(1)
  switch(sub("_.*", "", name),
    regular3 = igraph::sample_k_regular(n, 3),
    regular4 = igraph::sample_k_regular(n, 4),
    scalefree = igraph::sample_pa(n, m = 2, directed = FALSE),
    grid = igraph::make_lattice(c(n, n)),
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
    cities = spatial_network(maps::us.cities, n),
    geometric10 = igraph::sample_grg(n, sqrt(10 / pi / n)),
    geometric20 = igraph::sample_grg(n, sqrt(20 / pi / n)),
    roads = piece_of(benchmark_graph("new_york_roads"), n),
    villages = villages(n)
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

# Prints a table with a row from measure(name) for each wanted case.
report <- function(title, names, measure) {
  rows <- lapply(wanted(names), function(name) data.frame(case = name, measure(name)))
  if (length(rows) > 0) {
    cat("\n", title, "\n", sep = "")
    print(do.call(rbind, rows), digits = 4, row.names = FALSE)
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
