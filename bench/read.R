# Reading 10^6 links. The peer of a CSV is fread(), graph_from_data_frame() and simplify(), and that
# of the other formats is this package's reading of DIMACS.
source("bench/common.R")

set.seed(1)
g <- igraph::sample_gnm(5e5, 1e6)
ends <- as.data.frame(igraph::as_edgelist(g))
ends <- data.frame(from = as.integer(ends[[1]]), to = as.integer(ends[[2]]))[sample.int(1e6), ]

write_network <- function(format) {
  file <- tempfile(fileext = paste0(".", sub("_.*", "", format)))
  spaced <- function(header, rows) {
    writeLines(header, file)
    data.table::fwrite(rows, file, append = TRUE, sep = " ", quote = FALSE)
  }
  switch(format,
    csv_numbers = data.table::fwrite(ends, file),
    csv_names = data.table::fwrite(lapply(ends, sprintf, fmt = "user%d"), file),
    dimacs = spaced("p edge 500000 1000000", cbind("e", ends)),
    gr = spaced("p tw 500000 1000000", ends),
    net = spaced(c("*Vertices 500000", "*Edges"), ends),
    metis = {
      rows <- split(c(ends$to, ends$from), factor(c(ends$from, ends$to), seq_len(5e5)))
      writeLines(c("500000 1000000", vapply(rows, paste, "", collapse = " ")), file)
    }
  )
  file
}

reading <- function(file) seconds(function() read_network(file, quiet = TRUE), 5)
dimacs <- reading(write_network("dimacs"))
report("A million links", c("csv_numbers", "csv_names", "gr", "net", "metis"), function(format) {
  file <- write_network(format)
  with_fread <- function() {
    igraph::simplify(igraph::graph_from_data_frame(data.table::fread(file), FALSE))
  }
  peer <- if (startsWith(format, "csv")) seconds(with_fread, 5) else dimacs
  own <- reading(file)
  list(seconds = own, peer = peer, ratio = own / peer)
})
