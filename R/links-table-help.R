#' How tables are read
#'
#' A data frame, a matrix and the file that they came from give the same network. Most tables need
#' nothing more than two columns headed `from` and `to`. This page is for looking up why another
#' table was read as it was.
#'
#' What you say in the arguments of [read_network()] always holds; it takes data frames and matrices
#' as well as files. What you leave open is decided by the rules below. The package never guesses:
#' where a table has two sensible readings, it is refused, and the error prints the call for each
#' reading.
#'
#' @section Rules:
#' They apply in this order. Tables of places and of nodes share the first three. A *yes/no column*
#' holds only values such as 0 and 1, or `TRUE` and `FALSE`.
#' 1. **Comments** begin with `#`, `%` or `//` and a blank. A line such as `#note` is one too if it
#'    has one cell or an unusual number of words, or stands among numbers. A first comment `% bip`
#'    declares two kinds of node.
#' 2. **The header** is a data frame's names, unless R made them up. In a file it is the first row,
#'    if that has known headings, roles such as `lender`, an empty corner, or text above numbers, or
#'    is spelled unlike every id below it. Copies of it are skipped, and so are the titles above it.
#'    If every row has one cell more than the header, and that cell numbers the rows, it is a row
#'    name.
#' 3. **Missing values** are empty cells, `#N/A`, words such as `null` among numbers, Stata's and
#'    SPSS's missing codes, and in a file `NULL` and `NA`. But among codes of two capital letters,
#'    `NA` is an id, as Namibia's is.
#' 4. **A matrix** is a square of numbers with the same labels on both sides. With labels on one
#'    side or none, it must hold only 0 and 1, or pass two of these tests: it is symmetric, its
#'    diagonal is empty, and it has more than three rows. An R matrix only has to be square.
#'    Anything but 0 is a link, as is `x`. `NA` may fill the diagonal or a triangle, or stand for
#'    every 0. Margins of sums are left out. If rows and columns share no label, they are **two
#'    kinds of node**.
#' 5. **Row names** are the first column, if it is headed `X` or has no heading and there are at
#'    least two others.
#' 6. **Lists of neighbours** are columns such as `friend1` and `friend2`, beside the column `ego`,
#'    `id` or the first. So are lines such as `Ann: Bo, Cy`, cells that list several of the table's
#'    nodes, and rows with no header that begin with a node each and go on with other nodes.
#' 7. **The ends of links** have known headings, in any case and with any noun such as `node` or
#'    `id`: `r toString(vapply(endpoint_headings, paste, "", collapse = "/"))`; one of
#'    `r toString(first_ends)` with one of `r toString(second_ends)`; a/b, i/j, u/v, node1/node2.
#' 8. Otherwise they are **the first two columns that can hold ids**, or a pair such as `firm1` and
#'    `firm2` that follows one other column. A column cannot hold ids if it has decimals, is a
#'    yes/no column, is headed like `edge_id`, or has numbers or dates under any of these headings:
#'    `r gsub("s\\?", "", gsub("|", ", ", heading_kinds[[1]], fixed = TRUE))`.
#' 9. **Unlinked pairs** have 0, `FALSE` or `no` in a yes/no column that is headed `tie`, `link`,
#'    `edge`, `connected` or `adjacent`, or 0 under `Freq`. Where every pair is listed, they have 0
#'    in the only yes/no column or column of weights. A column such as `same_sex` only describes the
#'    links.
#' 10. **Labelled ids** from Stata or SPSS are matched by their values, and are named by their
#'    labels if each has its own. Columns that were numbered separately are matched by their labels.
#'
#' @section Refusals:
#' | what is unclear | settled by |
#' |---|---|
#' | Whether a first row is a header, a line of sizes or a link | `header`, `skip` |
#' | Which columns hold the ends, or why rows are wider than the header | `columns` |
#' | Whether the numbers are a matrix, or further cells name neighbours | `format` |
#' | Whether a pair with 0 under `weight` or `friend` is linked, or all pairs are | `linked` |
#' | Whether an id such as `-99` or `none` stands for no answer | `na` |
#' | Whether `Ann` and `ANN` are one node | `spelling` |
#' | Whether a row with one end is a node with no link | `isolated` |
#' | Whether ids that begin again in each village are several networks | `by` |
#' | Who serves whom, if a nomination is not returned | `direction` |
#'
#' A table of places or of distances is refused too: give it to [spatial_network()].
#' @name bestshot-tables
NULL
