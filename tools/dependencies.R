# Lists ("missing") or installs from CRAN ("install") the R packages that DESCRIPTION names and
# this machine lacks. A second argument "--test" adds the suggested packages that tests use, and
# "--dev" all of them and the tools.

arguments <- commandArgs(trailingOnly = TRUE)
mode <- c(arguments, "")[[2]]
fields <- c("Imports", "LinkingTo", if (nzchar(mode)) "Suggests")
if (mode == "--dev") fields <- c(fields, "Config/Needs/dev")
needed <- unlist(strsplit(stats::na.omit(read.dcf("DESCRIPTION", fields)[1, ]), ","))
needed <- unique(trimws(sub("\\(.*", "", needed)))
if (mode == "--test") needed <- setdiff(needed, c("knitr", "rmarkdown"))
absent <- function() needed[!nzchar(vapply(needed, function(p) system.file(package = p), ""))]

if (arguments[[1]] == "missing") {
  writeLines(absent())
} else {
  if (file.access(.libPaths()[[1]], 2) != 0) {
    dir.create(Sys.getenv("R_LIBS_USER"), recursive = TRUE, showWarnings = FALSE)
    .libPaths(Sys.getenv("R_LIBS_USER"))
  }
  if (length(absent()) > 0) {
    if ("@CRAN@" %in% getOption("repos")) utils::chooseCRANmirror(ind = 1)
    utils::install.packages(absent(), quiet = TRUE)
  }
  if (length(absent()) > 0) stop("Could not install: ", toString(absent()), call. = FALSE)
}
