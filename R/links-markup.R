# GraphML and GML, which igraph reads once they are plain UTF-8. Each reader takes an environment
# from `open_source()` and returns a list from `new_draft()`.

# Versions of igraph decode "&" differently, so it passes through them as a private character.
ampersand <- "\ue026"

read_graphml <- function(source) {
  text <- plain_xml(source, "graphml")
  has <- function(pattern) grepl(pattern, text, perl = TRUE, useBytes = TRUE)
  if (has("<hyperedge")) abort_source(source, "It has hyperedges, which are not supported.")
  tags <- regmatches(
    text, gregexpr("</?graph(\\s[^<>]*)?>", text, perl = TRUE, useBytes = TRUE)
  )[[1]]
  opens <- !startsWith(tags, "</")
  if (any(cumsum(ifelse(opens, !endsWith(tags, "/>"), -1)) > 1)) abort_nested(source)
  note_dropped(source, sum(opens) - 1, "further graph")
  text <- replace_in(text, "&(amp|#0*38|#x0*26);", ampersand)
  decode <- function(x) gsub(ampersand, "&", x, fixed = TRUE)
  read_with_igraph(text, "graphml", c("name", "id"), decode, source)
}

#' Prepare the text of an XML file for a parser
#' @param root A string: the name of the outermost element.
#' @return A string: the file's text with no comments, nor a declaration, because it is no longer in
#'   the encoding that that names.
#' @noRd
plain_xml <- function(source, root) {
  text <- replace_in(source_text(source), "(?s)<!--.*?(-->|\\z)", "")
  if (!grepl(paste0("</", root, "\\s*>"), text, perl = TRUE, useBytes = TRUE)) {
    abort_source(source, "It has no closing {.code </{root}>}.", cut_off_or_wrong)
  }
  if (grepl("<!ENTITY", text, fixed = TRUE, useBytes = TRUE)) {
    abort_source(source, "It declares XML entities of its own, which are not supported.")
  }
  replace_in(text, "\\A[^<]*(<[?]xml[^>]*>)?", "")
}

abort_nested <- function(source) {
  abort_source(
    source, "A node holds a graph of its own, and could be a node or only a group of them.",
    "Ungroup the nodes in the program that wrote it, and save it again."
  )
}

read_gml <- function(source) {
  text <- replace_in(source_text(source), "(?m)^[ \\t]*[#%].*$", "")
  text <- replace_in(text, "(?ims)\\A.*?^[ \\t]*graph(?=\\s*\\[)", "graph")
  bytes <- charToRaw(replace_in(text, "\"[^\"]*+\"|[^][\"]++", ""))
  depth <- cumsum((bytes == charToRaw("[")) - (bytes == charToRaw("]")))
  # igraph's parser recurses, and would overflow the stack.
  if (max(depth, 0) > 100) abort_source(source, "Its brackets nest more than 100 deep.")
  if (length(depth) == 0 || depth[[length(depth)]] != 0) {
    abort_source(source, "Its brackets do not close.", cut_off_or_wrong)
  }
  if (grepl("\\bnode\\s*\\[[^][]*?\\bid\\s+[\"A-Za-z]", text, perl = TRUE, useBytes = TRUE) &&
    !grepl("\\bnode\\s*\\[[^][]*?\\bid\\s+-?\\d", text, perl = TRUE, useBytes = TRUE)) {
    abort_source(
      source, "Its nodes have text as ids, where GML asks for whole numbers.",
      "Save it as GraphML or an edge list."
    )
  }
  text <- replace_in(text, "&", ampersand)
  decode <- function(x) decode_entities(gsub(ampersand, "&", x, fixed = TRUE))
  draft <- read_with_igraph(text, "gml", c("name", "label", "id"), decode, source)
  # igraph writes a graph's own attributes to GML, but does not read them.
  if (grepl("(?m)^\\s*sites_?apart\\s+1\\s*$", text, perl = TRUE, useBytes = TRUE)) {
    draft$about <- list(sites_apart = TRUE)
  }
  draft
}

#' Decode the entities in XML text
#' @param x A character vector.
#' @return The same, with XML's named and numbered entities replaced by their characters.
#' @noRd
decode_entities <- function(x) {
  where_matching(x, "&", function(text) {
    at <- gregexpr("&(amp|lt|gt|quot|apos|#[0-9]{1,7}|#x[0-9A-Fa-f]{1,6});", text, perl = TRUE)
    regmatches(text, at) <- lapply(regmatches(text, at), function(entities) {
      name <- gsub("[&#;]", "", entities)
      code <- c(amp = 38, lt = 60, gt = 62, quot = 34, apos = 39)[name]
      code[is.na(code)] <- as.double(sub("^x", "0x", name[is.na(code)]))
      letters <- intToUtf8(replace(code, code == 0 | code > 0x10ffff, NA), multiple = TRUE)
      ifelse(is.na(letters), entities, letters)
    })
    text
  })
}

#' Read a text with igraph's reader for its format
#' @param text A string.
#' @param format A string: igraph's name for the format.
#' @param labels A character vector, as for `name_nodes()`.
#' @param decode A function that is applied to each attribute that is text.
#' @noRd
read_with_igraph <- function(text, format, labels, decode, source) {
  file <- local_copy(c(charToRaw(text), as.raw(10)))
  # It warns of attributes that it leaves out, such as a drawing's.
  graph <- or_abort_source(suppressWarnings(igraph::read_graph(file, format)), source)
  attributes <- lapply(igraph::vertex_attr(graph), function(x) {
    if (is.character(x)) decode(iconv(x, "UTF-8", "UTF-8", sub = "?")) else x
  })
  new_draft(
    igraph::vcount(graph), igraph::as_edgelist(graph, names = FALSE),
    name_nodes(attributes, labels), igraph::is_directed(graph),
    about = if (has_sites_apart(graph)) list(sites_apart = TRUE)
  )
}

#' Choose the vertex attribute that gives the nodes their names
#' @param attributes A named list of vertex attributes.
#' @param labels A character vector of their names. The first that tells all nodes apart names them.
#' @noRd
name_nodes <- function(attributes, labels) {
  distinct <- function(x) length(x) > 0 && !anyDuplicated(x) && !anyNA(x) && all(nzchar(x))
  names <- Find(distinct, attributes[labels])
  if (!is.null(names)) attributes$name <- as_labels(names)
  attributes
}
