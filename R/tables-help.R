#' How tables are read
#'
#' A data frame, a matrix and the file that they came from are judged by the same code, and give the
#' same network. A reading needs evidence: headings, types, shape, and how the columns' ids overlap.
#' Where the evidence points two ways, an error of class `bestshot_error_ambiguous` names the
#' argument of [read_network()] that settles it. That function takes data frames and matrices too.
#'
#' | layout | recognised by | settled by |
#' |---|---|---|
#' | A link per row | Two columns of ids, with any headings and further columns. | `columns` |
#' | Pairs, some linked | A column of 0 and 1 that is headed so, or every pair listed. | `linked` |
#' | Nominations | Headings such as `friend1`, or ragged rows of known ids. | `format = "adjlist"` |
#' | Adjacency matrix | A square of numbers, labelled alike on both sides or bare. | `format` |
#' | Two-mode matrix | Marks, with other labels above than beside. | `format = "two_mode"` |
#' | Cross table | A `table()` of senders by receivers. | `format = "crosstab"` |
#'
#' Row numbers, weights, dates, titles, margins and repeated headers are recognised and left out.
#' A first row that `read.csv()` took for a header is put back.
#'
#' Coordinates and distances are not links. A table of places is refused, and a matrix that gives
#' every pair a value draws a warning: both need the radius of [spatial_network()].
#'
#' In nominations a blank names nobody. In a list of links a missing end is an error, unless
#' `isolated = TRUE`. An id such as `-99` or `none`, which is named but never names anyone, is
#' queried: `na` says whether it is a node.
#' @name bestshot-tables
NULL
