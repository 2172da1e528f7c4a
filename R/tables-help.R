#' How tables are read
#'
#' A data frame, a matrix and the file that they came from give the same network. The first of four
#' steps that fits decides: arguments, rules, guesses, refusal. The arguments are those of
#' [read_network()], which takes data frames and matrices too, and they are never second-guessed.
#'
#' @section Rules:
#' A rule looks at headings, types and shape, and is silent. The rules apply in this order.
#' 1. **Comments** begin with `#`, `%` or `//` and a blank. A line such as `#note` is one too if it
#'    has one cell or an unusual number of words, or stands among numbers. A first comment `% bip`
#'    declares two modes: the id 1 is then another node in the first column than in the second.
#' 2. **A matrix** is a square of numbers with the same labels on both sides. With labels on one
#'    side or none, it has three rows or more of 0 and 1, or four or more and an empty diagonal. A
#'    square matrix in R needs only its shape, and a `table()` goes by its labels. Anything but 0 is
#'    a link, as is `x`. `NA` may fill the diagonal or a triangle, or stand for every 0. Sums in
#'    the last row or column are margins.
#' 3. **The header** is a data frame's names, unless R made them up (`V1`, `X1`). In a file it is
#'    the first row, if that has known headings, roles such as `lender` and `borrower`, an empty
#'    corner, or text above a column of numbers. Lines of another shape above a header or above
#'    numbers are titles. Copies of the header are skipped.
#' 4. **Row names** are a first column of three or more that is headed `X` or not at all.
#' 5. **Nominations** have headings such as `friend1` and `friend2`. They are made by the column
#'    `ego` or `respondent`, or else by the first. A blank names nobody. Lines such as `Ann: Bo, Cy`
#'    are nominations too.
#' 6. **The ends of links** have known headings, in any case and with any noun such as `node` or
#'    `id`: `r toString(vapply(endpoint_headings, paste, "", collapse = "/"))`; one of
#'    `r toString(first_ends)` with one of `r toString(second_ends)`; a/b, i/j, u/v, node1/node2.
#' 7. Otherwise they are **the first two columns that can hold ids**. Further columns are left out.
#'    A column cannot if it has decimals or marks, is headed like `edge_id`, or has numbers or dates
#'    under any of: `r gsub("s\\?", "", gsub("|", ", ", heading_kinds[[1]], fixed = TRUE))`.
#' 8. **Unlinked pairs** have 0, `FALSE` or `no` in a column of such marks that is headed `tie`,
#'    `link`, `edge`, `connected` or `adjacent`; or 0 under `Freq`. All other rows are links.
#' 9. **Labelled ids** from Stata or SPSS go by their values, and are named by their labels if each
#'    has its own. Columns that are numbered apart go by their labels. Labelled marks go by "yes"
#'    and "no". Tagged and declared missing values are missing. So are `#N/A`, words such as `null`
#'    among numbers, and `NA` in a file, except among codes of two capitals.
#'
#' @section Guesses:
#' Whatever counts or compares the ids is a guess. One warning of class `bestshot_warning_guess`
#' says what was assumed, and prints the call that declares it and the call for the other reading.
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
#' with one end is refused unless `isolated = TRUE`. So are places: see [spatial_network()].
#' @name bestshot-tables
NULL
