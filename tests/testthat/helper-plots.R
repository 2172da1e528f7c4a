# Draws the plot, and returns the data of each layer.
drawn <- function(plot) {
  withr::local_pdf(NULL)
  testthat::expect_s3_class(plot, "ggplot")
  built <- testthat::expect_silent(ggplot2::ggplot_build(plot))
  testthat::expect_silent(grid::grid.draw(ggplot2::ggplot_gtable(built)))
  built$data
}

# The text that is written on a page of some size, in the graphical objects of the given name.
# Every grid object with a label counts if there is no name.
written <- function(plot, name = NULL, inches = 7) {
  withr::local_pdf(NULL, width = inches, height = inches)
  collect <- function(grob) {
    if (inherits(grob, "text")) {
      return(if (is.null(name) || grob$name == name) list(grob))
    }
    do.call(c, unname(lapply(grob$children, collect)))
  }
  collect(grid::grid.force(ggplot2::ggplotGrob(plot)))
}

labels_of <- function(grobs) unlist(lapply(grobs, function(grob) as.character(grob$label)))
