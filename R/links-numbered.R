# Formats in which a header gives the counts, and nodes are numbered from 1. Each reader takes an
# environment from `open_source()` and returns a list from `new_draft()`.

#' igraph's reader knows only the flow variant, or rejects node weights.
#' @noRd
read_dimacs <- function(source) {
  fields <- split_fields(source_text(source))
  letters <- c("p", "c", "e", "a", "n", "d", "v", "x")
  kinds <- replace(match(tolower(substr(fields$text, 1, 2)), letters), !is.na(fields$number), 0L)
  kind <- kinds[field_at(fields, 1L)]
  is_kind <- function(...) which(kind %in% (match(c(...), c("", letters)) - 1L))
  top <- match(1L, kind)
  if (is.na(top)) abort_source(source, "It has no line such as {.code p edge 10 20}.")
  header <- field_words(fields, top)
  n <- promised(header[3], fields$line[[top]], "nodes", source)
  stated <- promised(header[4], fields$line[[top]], "links", source)
  kind[seq_len(top)] <- 2L
  unknown <- c(which(is.na(kind)), is_kind("p"))
  if (length(unknown) > 0) {
    abort_source(
      source, "Line {fields$line[[min(unknown)]]} is neither a link, a weight nor a comment."
    )
  }

  rows <- is_kind("e", "a", "")
  check_link_count(length(rows), stated, source)
  links <- field_rows(fields, rows)
  lettered <- kind[rows] > 0L
  ends <- cbind(node_at(links, 1L + lettered, n, source), node_at(links, 2L + lettered, n, source))
  weighted <- field_rows(fields, is_kind("n"))
  weighted <- field_rows(weighted, !is.na(fields$number[field_at(weighted, 3L)]))
  weight <- if (length(weighted$line) > 0) {
    replace(rep(1, n), node_at(weighted, 2L, n, source), fields$number[field_at(weighted, 3L)])
  }
  arcs <- rows %in% is_kind("a")
  if (any(arcs)) ends <- rbind(ends, ends[!arcs, 2:1])
  new_draft(n, ends, list(weight = weight), any(arcs))
}

#' A line per node lists its neighbours, so an empty line is an isolated node.
#' @noRd
read_metis <- function(source) {
  fields <- split_fields(source_text(source), keep_empty = TRUE)
  if (length(fields$codes) == 0) abort_source(source, "It holds no data.")
  top <- match(TRUE, !is.na(fields$number[field_at(fields, 1L)]), 1)
  header <- field_words(fields, top)
  line <- fields$line[[top]]
  n <- promised(header[1], line, "nodes", source)
  stated <- promised(header[2], line, "links", source)
  extras <- c(header[-(1:2)], "0", "0")[1:2]
  check_fields(as_number(extras) %in% 0:1000, extras, line, "a format code", source)
  extras <- as_number(extras)
  has <- stats::setNames(
    extras[[1]] %/% c(100, 10, 1) %% 10 > 0, c("size", "weight", "link_weight")
  )
  skip <- has[["size"]] + has[["weight"]] * max(extras[[2]], 1)

  fields <- field_rows(fields, -seq_len(top))
  if (sum(fields$width > 0) == n) fields <- field_rows(fields, fields$width > 0)
  # Empty lines at the end may be missing or surplus; the links must add up all the same.
  check_count(max(which(fields$width > 0), min(n, length(fields$width) + 1)), n, "nodes", source)
  step <- 1L + has[["link_weight"]]
  degree <- ceiling(pmax(fields$width - skip, 0) / step)
  check_link_count(sum(degree) / 2, stated, source)
  from <- rep(seq_along(degree), degree)
  codes <- fields$codes[sequence(degree, fields$start + skip + 1, step)]
  weight <- if (has[["weight"]]) fields$number[field_at(fields, 1L + has[["size"]])][seq_len(n)]
  to <- node_fields(fields, codes, fields$line[from], n, source)
  new_draft(n, cbind(from, to), list(weight = weight), arcs = TRUE)
}

#' Matrix's reader allocates whatever the header claims, reads a cut-off file with only a warning,
#' and lacks the dense variant.
#' @noRd
read_matrix_market <- function(source) {
  opening <- text_opening(source_text(source), 1e5)
  banner <- regmatches(opening, regexpr("(?i)%MatrixMarket.*", opening, perl = TRUE))
  says <- function(word) any(grepl(word, banner, ignore.case = TRUE))
  fields <- split_fields(source$text)
  top <- match(TRUE, !is.na(fields$number[field_at(fields, 1L)]))
  if (length(banner) == 0 || is.na(top)) {
    abort_source(source, "It lacks the {.code %%MatrixMarket} line, or the line of sizes.")
  }
  size <- field_words(fields, top)
  line <- fields$line[[top]]
  if (length(size) != 3 - says("array")) {
    abort_source(
      source, "Its line of sizes is missing: line {line} should give the numbers of rows,
      columns{if (!says('array')) ' and entries'}.", "Add that line."
    )
  }
  n <- promised(size[[1]], line, "nodes", source)
  if (promised(size[[2]], line, "nodes", source) != n) {
    abort_source(
      source, "Line {line} says that its matrix is {size[[1]]} x {size[[2]]}, which is not square.",
      "For two kinds of node, pass the result of {.fn Matrix::readMM} with
       {.code format = \"two_mode\"}."
    )
  }
  body <- field_rows(fields, -seq_len(top))
  if (says("array")) {
    shape <- if (says("general")) "full" else "upper"
    return(read_entries(body, field_at(body, 1L), body$line, n, shape, !says("skew"), source))
  }
  check_count(length(body$line), promised(size[[3]], line, "links", source), "entries", source)
  wrong <- body$line[body$width != 3 - says("pattern")]
  if (length(wrong) > 0) {
    abort_source(source, "Line {wrong[[1]]} is not an entry of the kind that the first line names.")
  }
  ends <- cbind(node_at(body, 1L, n, source), node_at(body, 2L, n, source))
  if (!says("pattern")) {
    ends <- ends[entry_fields(body, field_at(body, 3L), body$line, source) != 0, , drop = FALSE]
  }
  new_draft(n, ends, arcs = says("general"))
}
