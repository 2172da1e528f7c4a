# Checks the saved sets with igraph alone. Each file lists node numbers of the DIMACS graph of its
# name.
#   Rscript bench/records/check.R <folder that holds networks/>

arguments <- commandArgs(trailingOnly = TRUE)
if (length(arguments) == 0) {
  message("No folder of networks was given, so no set is checked: see docs/benchmarks.md.")
  quit()
}
folder <- file.path(arguments[[1]], "networks")
reference <- utils::read.delim(file.path(folder, "reference.tsv"), row.names = 1)

check <- function(file) {
  name <- sub("[.]txt$", "", basename(file))
  lines <- readLines(file.path(folder, paste0(name, ".col.gz")))
  ends <- scan(text = substring(lines[startsWith(lines, "e")], 2), quiet = TRUE)
  g <- igraph::make_graph(ends, n = reference[name, "nodes"], directed = FALSE)
  set <- unique(scan(file, quiet = TRUE))
  data.frame(
    network = name, reference = reference[name, "best"], size = length(set),
    independent = igraph::ecount(igraph::induced_subgraph(g, set)) == 0,
    dominating = length(unique(unlist(igraph::ego(g, 1, set)))) == igraph::vcount(g)
  )
}

checked <- do.call(rbind, lapply(Sys.glob("bench/records/*.txt"), check))
print(checked, row.names = FALSE)
stopifnot(checked$independent, checked$dominating, checked$size <= checked$reference)
