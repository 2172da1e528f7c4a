# Checks the promise that a program which follows a release's documentation keeps working.
#
#   Rscript tools/promise.R [COMMIT ...]
#
# It runs the examples of each release's help pages, README and vignettes against the installed
# package, each in a fresh R process. With no commit, it takes all releases. The exit status is 1 if
# an example fails.

releases <- c("fdf3640", "582b5ae", "e4d7719", "f2593f4")

#' Unpack a commit into a temporary folder
#' @param commit A string.
#' @return The folder's path.
export_commit <- function(commit) {
  folder <- tempfile(commit)
  archive <- paste0(folder, ".tar")
  if (system2("git", c("archive", "--output", archive, commit)) != 0) stop("No commit ", commit)
  utils::untar(archive, exdir = folder)
  folder
}

#' Write the R code of one page of documentation to a script
#' @param page A string: the path of a help page, a vignette or the README.
#' @return The script's path. It does not exist if the page has no code.
script_of <- function(page) {
  script <- tempfile(fileext = ".R")
  if (endsWith(page, ".Rd")) {
    tools::Rd2ex(page, script, commentDonttest = FALSE)
  } else if (endsWith(page, ".Rmd")) {
    knit <- bquote(knitr::knit(.(page), tempfile(), quiet = TRUE))
    writeLines(c("knitr::opts_chunk$set(error = FALSE)", deparse(knit)), script)
  } else {
    lines <- readLines(page)
    fences <- cumsum(startsWith(lines, "```"))
    code <- lines[fences %in% fences[lines == "```r"] & lines != "```r"]
    writeLines(grep("install[.]packages|install_", code, value = TRUE, invert = TRUE), script)
  }
  script
}

#' Run a script with the package attached, in a folder of its own
#' @param script A string: its path.
#' @return The message of its error, or `NULL`.
error_of <- function(script) {
  callr::r(args = list(script), function(script) {
    setwd(tempdir())
    library(bestshot)
    grDevices::pdf(NULL)
    failure <- tryCatch(source(script, print.eval = TRUE), error = identity)
    if (inherits(failure, "error")) conditionMessage(failure)
  })
}

commits <- commandArgs(trailingOnly = TRUE)
broken <- 0
for (commit in if (length(commits) > 0) commits else releases) {
  folder <- export_commit(commit)
  pages <- Sys.glob(file.path(folder, c("man/*.Rd", "README.md", "vignettes/*.Rmd")))
  scripts <- Filter(file.exists, vapply(pages, script_of, ""))
  errors <- unlist(lapply(scripts, error_of))
  ran <- length(scripts) - length(errors)
  cat(sprintf("%s: %d of %d pages ran.\n", commit, ran, length(scripts)))
  cat(sprintf("  %s: %s\n", basename(as.character(names(errors))), errors), sep = "")
  broken <- broken + length(errors)
}
quit(status = as.integer(broken > 0))
