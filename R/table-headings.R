# What headings say about their columns. Each function takes a character vector of headings, which
# may be `NULL`.

#' @return A character vector: lower case, with a space between words, as in `"site id 2"`.
#' @noRd
heading_words <- function(headings) {
  headings <- iconv(as.character(headings), "UTF-8", "ASCII", sub = "q")
  headings <- gsub("([a-z])([A-Z0-9])|([0-9])([A-Za-z])", "\\1\\3 \\2\\4", headings)
  trimws(gsub("[^a-z0-9]+", " ", tolower(headings)))
}

plain_headings <- function(headings) gsub(" ", "", heading_words(headings), fixed = TRUE)

any_of_words <- function(...) paste0("(", gsub("\\s+", "|", trimws(paste(...))), ")")

# What the two columns of a list of links are usually called.
endpoint_headings <- strsplit(split = " ", c(
  "from to", "source target", "src dst", "src dest", "src tgt", "source destination",
  "origin destination", "sender receiver", "sender recipient", "ego alter", "tail head",
  "start end", "parent child", "origin dest", "orig dest", "exporter importer", "reporter partner",
  "focal neighbor", "focal neighbour", "1 2", "a b", "i j", "u v", "x y"
))

node_nouns <- "node|vertex|name|id|person|actor|user"

#' @param sure A flag: leave out bare headings, such as `a` and `b`, that could be nodes?
#' @return The integer positions of the two columns of ends, or `NULL` if none are recognised.
#' @noRd
endpoint_columns <- function(headings, sure = FALSE) {
  plain <- plain_headings(headings)
  core <- gsub(node_nouns, "", plain)
  for (pair in endpoint_headings) {
    columns <- match(pair, core)
    bare <- nchar(pair[[1]]) == 1
    if (!anyNA(columns) &&
      !(bare && (sure || pair[[1]] %in% c("1", "x") && !all(grepl(node_nouns, plain[columns]))))) {
      return(columns)
    }
  }
  columns <- c(
    match(TRUE, core %in% c("from", "source", "src", "sender", "origin")),
    match(TRUE, core %in% c("to", "target", "dst", "dest", "destination", "receiver", "recipient"))
  )
  if (!anyNA(columns)) columns
}

#' Such as `country1` and `country2`, `home_team` and `away_team`, or `site` and `neighbour_site`
#' @param headings Two strings.
#' @return A flag.
#' @noRd
are_paired_headings <- function(headings) {
  words <- strsplit(heading_words(headings), " ", fixed = TRUE)
  shared <- intersect(words[[1]], words[[2]])
  length(shared) > 0 && all(lengths(words) - length(shared) <= 1) ||
    !is.null(endpoint_columns(headings))
}

#' @return A logical vector: which name a quantity, a time or a kind of link, and so no node.
#' @noRd
is_measure_heading <- function(headings) {
  measures <- any_of_words(
    "n weights? wt wgt value amount count freq frequency strength score rating cost price length",
    "distance dist km miles minutes duration time timestamp date year month wave period flow",
    "volume capacity population pop size age income total share probability prob layer degree"
  )
  words <- heading_words(headings)
  grepl(paste0("(^| )", measures, "( |$)"), words) & !grepl("(^| )(id|code)( |$)", words)
}

#' @return A logical vector: which name a kind of node, or its part in a link.
#' @noRd
is_role_heading <- function(headings) {
  roles <- any_of_words(
    node_nouns,
    "lender borrower creditor debtor buyer seller supplier customer client caller callee",
    "follower followee friend neighbou?r partner member author coauthor citing cited giver donor",
    "owner employee employer manager respondent student pupil mentor firm company bank household",
    "village town city county country region district site station airport team player club"
  )
  grepl(paste0("^", roles, "s?(id|name|[12ab])?$"), plain_headings(headings))
}

#' @return A logical vector: which name a column of row numbers.
#' @noRd
is_counter_heading <- function(headings) {
  counters <- "^((edge|link|tie|row|record|obs|object|pair|dyad|o|f)?(id|no|nr|number)?|index|idx)$"
  grepl(counters, plain_headings(headings))
}

#' @return A logical vector: which name a column that says whether its pair is linked.
#' @noRd
is_tie_heading <- function(headings) {
  ties <- any_of_words(
    "tied? link(ed)? edge connect(ed|ion) adjacen(t|cy) adj friends? friendship knows?",
    "neighbou?rs? contig(uous|uity)? borders? touch(es)? present exists?"
  )
  grepl(paste0("^(is|has|are)?", ties, "$"), plain_headings(headings))
}

#' @return A logical vector: which name a column of the nodes that a row's node has named.
#' @noRd
is_nomination_heading <- function(headings) {
  named <- any_of_words(
    "friend alter nom(inee|ination|inated)? choice contact neighbou?r nbr nb nn partner peer",
    "advis[eo]r advice colleague buddy pick ally to target"
  )
  rank <- any_of_words("[0-9]+(st|nd|rd|th)? first second third fourth fifth best next other")
  pattern <- paste0("^", rank, "?(best|close)?", named, "s?(id|name)?([0-9]+|[a-j])?(id|name)?$")
  grepl(pattern, plain_headings(headings))
}

#' @return A list: `columns` (the integer positions of east and north) and `earth` (a flag: are they
#'   degrees?). `NULL` if there are none.
#' @noRd
coordinate_columns <- function(headings) {
  plain <- plain_headings(headings)
  kinds <- list(
    c("^(decimal)?(lon|long|longitude|lng)$", "^(decimal)?(lat|latitude)$"),
    c("^(coords?|point)?x(coord|coordinate)?$", "^(coords?|point)?y(coord|coordinate)?$"),
    c("^east(ing)?s?$", "^north(ing)?s?$")
  )
  for (kind in seq_along(kinds)) {
    columns <- vapply(kinds[[kind]], function(x) grep(x, plain)[1], 0L, USE.NAMES = FALSE)
    if (!anyNA(columns)) {
      return(list(columns = columns, earth = kind == 1))
    }
  }
  NULL
}

#' @param otherwise What to return if no heading is known.
#' @return The integer position of the ids in a table of nodes.
#' @noRd
id_column <- function(headings, otherwise = 1L) {
  known <- match(
    c("id", "nodeid", "node", "vertex", "name", "label"), gsub("[^a-z]", "", tolower(headings))
  )
  c(known[!is.na(known)], otherwise)[[1]]
}
