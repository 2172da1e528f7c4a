# Fails if a file in R/ calls against the layers. Run from the repository's root.
#
# A file's name begins with its layer. It may call its own layer and those of a lower floor, and no
# cycle of calls may have more than three files. Links and places share a floor, so neither calls
# the other.

floors <- c(
  utils = 1, cells = 2, links = 3, places = 3, game = 4, results = 5, question = 6, plot = 7
)
largest_cycle <- 3

files <- list.files("R", "[.]R$")
layers <- stats::setNames(sub("[-.].*", "", files), files)
layers[c("RcppExports.R", "bestshot-package.R")] <- "utils"
faults <- sprintf("The name of %s does not begin with a layer.", files[!layers %in% names(floors)])

#' List the definitions at the top level of a file
#' @param file A string: a name in R/.
#' @return A named list with a character vector for each: the outside names that it uses.
definitions <- function(file) {
  assigns <- function(x) is.call(x) && identical(x[[1]], quote(`<-`)) && is.name(x[[2]])
  code <- Filter(assigns, as.list(parse(file.path("R", file))))
  uses <- lapply(code, function(x) {
    suppressWarnings(codetools::findGlobals(as.function(list(x[[3]]))))
  })
  stats::setNames(uses, vapply(code, function(x) as.character(x[[2]]), ""))
}

defined <- lapply(files, definitions)
home <- stats::setNames(rep(files, lengths(defined)), unlist(lapply(defined, names)))
faults <- c(faults, sprintf("`%s` is defined twice.", names(home)[duplicated(names(home))]))
used <- lapply(defined, function(uses) intersect(unlist(uses), names(home)))
calls <- data.frame(from = rep(files, lengths(used)), to = home[unlist(used)], name = unlist(used))
calls <- calls[calls$from != calls$to, ]
described <- sprintf("%s uses `%s` of %s.", calls$from, calls$name, calls$to)

apart <- layers[calls$from] != layers[calls$to]
upward <- floors[layers[calls$to]] >= floors[layers[calls$from]]
faults <- c(faults, described[which(apart & upward)])

cycles <- igraph::components(igraph::graph_from_data_frame(calls[!apart, ]), "strong")
for (cycle in which(cycles$csize > largest_cycle)) {
  members <- names(which(cycles$membership == cycle))
  faults <- c(
    faults, paste0("These files call each other in a cycle: ", toString(members), "."),
    paste(" ", described[calls$from %in% members & calls$to %in% members])
  )
}
writeLines(faults)
quit(status = as.integer(length(faults) > 0))
