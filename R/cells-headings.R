# What headings say about their columns. `headings` is a character vector, which may be `NULL`.

#' Spell headings in lower case with a space between words, as in `"site id 2"`
#' @noRd
heading_words <- function(headings) {
  headings <- iconv(as.character(headings), "UTF-8", "ASCII", sub = "q")
  headings <- gsub("(?<=[a-z])(?=[A-Z0-9])|(?<=[0-9])(?=[A-Za-z])", " ", headings, perl = TRUE)
  gsub("^ | $", "", gsub("[^a-z0-9]+", " ", tolower(headings), perl = TRUE), perl = TRUE)
}

plain_headings <- function(headings) gsub(" ", "", heading_words(headings), fixed = TRUE)

# What the two columns of a list of links are usually called.
endpoint_headings <- strsplit(split = " ", c(
  "from to", "source target", "src dst", "ego alter", "tail head", "start end", "parent child",
  "orig dest", "exporter importer", "reporter partner", "focal neighbor", "focal neighbour"
))
first_ends <- c("from", "source", "src", "sender", "origin")
second_ends <- c("to", "target", "tgt", "dst", "dest", "destination", "receiver", "recipient")
short_ends <- strsplit(c("12", "ab", "ij", "uv", "xy"), "")

# A regular expression for each kind of heading, in which a space separates alternatives.
heading_kinds <- c(
  measure = "n weights? wt wgt value amount count freq frequency strength score rating cost price
    length distance dist km miles minutes duration time timestamp date year month wave period flow
    volume capacity population pop size age income total share probability prob layer degree rank",
  role = "(node vertex name id person actor user lender borrower creditor debtor buyer seller club
    supplier customer client caller callee followe[er] friend neighbou?r partner member (co)?author
    citing cited giver donor owner employe[er] worker manager respondent student pupil mentor tutor
    teacher doctor patient firm company bank household shop store depot site station airport team
    player)s?(id name [12ab])?",
  nomination = "([0-9]+(st nd rd th)? first second third fourth fifth best next other)?(best
    close)?(friend alter nom(inee ination inated)? choice contact neighbou?r nbr nb nn partner peer
    advis[eo]r advice colleague buddy pick ally to target)s?(id name)?([0-9]+ [a-j])?(id name)?",
  ego = "(ego respondent)(id name)?", id = "id", name = "name",
  counter = "(row record obs object n no nr number index idx edge link tie pair dyad)(id)? [fo]id",
  link_number = "(edge link tie pair dyad row)(id no nr number)",
  tie = "(is has are)?(tied? link(ed)? edge connect(ed ion) adjacen(t cy) adj)",
  relation = "(is has are)?(friend(s ship)? knows? neighbou?rs? contig.* borders? touch(es)?
    present exists?)",
  network = "(village vill(ag)? school class(room)? wave network net graph group community cohort
    session round sample study site hamlet town district team)(id code no nr num(ber)? name)?",
  link_kind = "(link edge tie rel(ation(ship)?)?)?(type kind sign label category mode)?s?",
  weight = "weights? wt wgt w value strength count freq(uency)? n intensity",
  trait = "(is has are)?(same diff(erent)? both).* .*(sex gender)",
  total = "(grand row col column)?(total sum all margin (in out)?degree)s?"
)
heading_kinds[] <- gsub("\\s+", "|", heading_kinds)

#' Tell, as a logical vector, which headings are of any of the `heading_kinds` named in `...`
#' @noRd
is_headed <- function(headings, ...) {
  pattern <- paste0("^(", heading_kinds[c(...)], ")$", collapse = "|")
  grepl(pattern, plain_headings(headings), perl = TRUE)
}

#' Tell, as a logical vector, which headings have a word for a quantity or a time, but not for an id
#' @noRd
is_measure_heading <- function(headings) {
  pattern <- paste0("^(?!.*\\b(id|code)\\b).*\\b(", heading_kinds[["measure"]], ")\\b")
  grepl(pattern, heading_words(headings), perl = TRUE)
}

#' Find the two columns that are headed as the ends of links, or return `NULL`
#' @param sure A flag: leave out bare headings, such as `a` and `b`, that could be nodes?
#' @noRd
endpoint_columns <- function(headings, sure = FALSE) {
  plain <- plain_headings(headings)
  core <- gsub("node|vertex|name|id|person|actor|user", "", plain, perl = TRUE)
  # Digits, x and y mark ends only beside a noun, as in node1 and node2.
  core[grepl("^[12xy]$", plain) | sure & nchar(core) == 1] <- ""
  worded <- c(which(core %in% first_ends)[1], which(core %in% second_ends)[1])
  found <- lapply(c(endpoint_headings, short_ends), match, core)
  Find(Negate(anyNA), append(found, list(worded), after = 3))
}

#' Find two or more columns with headings such as `friend1` and `friend2`, or return `NULL`
#' @noRd
family_columns <- function(headings) {
  columns <- which(is_headed(headings, "nomination"))
  stems <- gsub("[0-9]+", "", plain_headings(headings[columns]))
  ranked <- grepl("[0-9]|first|second|best| [a-j]$", heading_words(headings[columns]))
  columns <- columns[stems %in% stems[ranked | duplicated(stems)]]
  if (length(columns) > 1) columns
}

known_columns <- function(headings) endpoint_columns(headings, TRUE) %||% family_columns(headings)

#' Find the columns that are headed as coordinates
#' @return `NULL`, or a list: `columns` (east and north) and `earth` (a flag: are they degrees?).
#' @noRd
coordinate_columns <- function(headings) {
  patterns <- c(
    "(decimal)?(lon|long|longitude|lng)", "(decimal)?(lat|latitude)",
    sprintf("(coords?|point)?%s(coord|coordinate)?", c("x", "y")), "east(ing)?s?", "north(ing)?s?"
  )
  found <- lapply(paste0("^", patterns, "$"), grep, plain_headings(headings), perl = TRUE)
  found <- matrix(vapply(found, `[`, 0L, 1), nrow = 2)
  kind <- match(0, colSums(is.na(found)))
  if (!is.na(kind)) list(columns = found[, kind], earth = kind == 1)
}

#' Find the column that is headed as the ids in a table of nodes, or return `otherwise`
#' @noRd
id_column <- function(headings, otherwise = 1L) {
  words <- c("id", "nodeid", "node", "vertex", "name", "label")
  c(setdiff(match(words, gsub("[^a-z]", "", tolower(headings))), NA), otherwise)[[1]]
}

#' Are these the names that R gives to columns that had none?
#' @noRd
has_automatic_names <- function(headings) {
  numbered <- identical(headings, paste0("X", seq_along(headings)))
  numbered || all(grepl("^(V|[.]{3})[0-9]+$|^$", headings))
}

match_headings <- function(wanted, headings) {
  exact <- match(wanted, headings)
  ifelse(is.na(exact), match(tolower(wanted), tolower(headings)), exact)
}

#' Find the columns that an argument gives by heading or position
#' @param headings A character vector with an element per column.
#' @param wanted As users give it.
#' @param arg A string: that argument.
#' @param count A whole number: how many columns there must be. `NA` means two or more.
#' @return An integer vector.
#' @noRd
find_columns <- function(headings, wanted, arg, count) {
  at <- if (is.character(wanted)) match_headings(wanted, headings) else wanted
  enough <- if (is.na(count)) length(at) >= 2 else length(at) == count
  if (!is.numeric(at) || !enough || anyDuplicated(at) || !all(at %in% seq_along(headings))) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be {if (is.na(count)) 'two or more' else count} of the table's
       {length(headings)} columns, by heading or position.",
      i = if (any(nzchar(headings))) "The headings are {.val {headings}}."
    ))
  }
  as.integer(at)
}
