#' How tables are read
#'
#' A data frame, a matrix and the file that they came from give the same network. Most tables need
#' nothing more than two columns headed `from` and `to`. This page is for looking up why another
#' table was read as it was.
#'
#' What you say in the arguments of [read_network()] always holds; it takes data frames and matrices
#' as well as files. What you leave open is decided by the rules below. Where no rule decides, the
#' package guesses and warns you, or gives an error if it cannot tell.
#'
#' @section Rules:
#' A rule looks only at the headings, the types of the columns and the shape of the table, and gives
#' no warning. Below, a column of *marks* is one that holds only yes and no, such as 0 and 1. The
#' rules apply in this order.
#' 1. **Comments** begin with `#`, `%` or `//` and a blank. A line such as `#note` is one too if it
#'    has one cell or an unusual number of words, or stands among numbers. A first comment `% bip`
#'    declares two kinds of node: the id 1 in the first column and the id 1 in the second are then
#'    different nodes.
#' 2. **A matrix** is a square of numbers with the same labels on both sides. A square with labels
#'    on one side or none is a matrix too, if it has at least three rows and holds only 0 and 1, or
#'    has at least four rows and an empty diagonal. An R matrix only has to be square, and the rows
#'    and columns of a `table()` are matched by their labels. Anything but 0 is a link, as is `x`.
#'    `NA` may fill the diagonal or a triangle, or stand for every 0. A last row or column of sums
#'    is left out.
#' 3. **The header** is a data frame's names, unless R made them up (`V1`, `X1`). In a file it is
#'    the first row, if that has known headings, roles such as `lender` and `borrower`, an empty
#'    corner, or text above a column of numbers. Lines with another number of cells above a header
#'    or above numbers are titles, and are skipped. Copies of the header are skipped.
#' 4. **Row names** are left out. In a table of three or more columns, they are a first column that
#'    is headed `X` or has no heading.
#' 5. **Nominations** are columns in which a person names others, with headings such as `friend1`
#'    and `friend2`. That person is in the column `ego` or `respondent`, or else in the first. A
#'    blank names nobody. Lines such as `Ann: Bo, Cy` are nominations too.
#' 6. **The ends of links** have known headings, in any case and with any noun such as `node` or
#'    `id`: `r toString(vapply(endpoint_headings, paste, "", collapse = "/"))`; one of
#'    `r toString(first_ends)` with one of `r toString(second_ends)`; a/b, i/j, u/v, node1/node2.
#' 7. Otherwise they are **the first two columns that can hold ids**. Further columns are left out.
#'    A column cannot if it has decimals or marks, is headed like `edge_id`, or has numbers or dates
#'    under any of: `r gsub("s\\?", "", gsub("|", ", ", heading_kinds[[1]], fixed = TRUE))`.
#' 8. **Unlinked pairs** have 0, `FALSE` or `no` in a column of such marks that is headed `tie`,
#'    `link`, `edge`, `connected` or `adjacent`; or 0 under `Freq`. All other rows are links.
#' 9. **Labelled ids** from Stata or SPSS are matched by their values, and are named by their labels
#'    if each has its own. If the columns were numbered separately, so that one value has different
#'    labels in them, ids are matched by their labels. Labelled marks are read by their labels "yes"
#'    and "no". Tagged and declared missing values are missing. So are `#N/A`, words such as `null`
#'    among numbers, and `NA` in a file, except among codes of two capitals.
#'
#' @section Guesses:
#' A decision that rests on the ids themselves, such as how many occur in both columns, is a guess.
#' One warning of class `bestshot_warning_guess` says what was assumed, and prints the call that
#' declares it and the call for the other reading.
#'
#' | guess | declared by |
#' |---|---|
#' | Whether a first row is a header, a title, a line of sizes or a link | `header`, `skip` |
#' | That other columns hold the ends, or that ids have decimals | `columns` |
#' | That rows or cells list several neighbours | `format = "adjlist"` |
#' | What a matrix with unlike labels is, or one with a value for every pair | `format` |
#' | Whether another column with zeros marks the unlinked pairs | `linked` |
#' | Whether an id such as `-99` stands for no answer | `na` |
#'
#' A guess drops links in one case only: every pair of the whole network is listed beside a column
#' of marks, so that keeping them all would link everybody.
#'
#' @section Refusal:
#' Where neither reading is the likelier, the error prints the calls that would settle it. A row
#' with one end is refused unless `isolated = TRUE`. A table of places is refused too: give it to
#' [spatial_network()].
#' @name bestshot-tables
NULL
