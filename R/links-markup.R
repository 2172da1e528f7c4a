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
  # igraph misreads keys that are for all elements, share a name or have no type. So it gets them
  # all as text under their ids, and they are typed here.
  start <- regexpr("<graph[\\s>/]", text, perl = TRUE, useBytes = TRUE)
  opening <- if (start > 0) paste0(text_opening(text, start - 1), "</graphml>") else text
  keys <- xml_path(parse_xml(opening, source), "key")
  key <- function(name, default = NA_character_) xml2::xml_attr(keys, name, default = default)
  domain <- sub("^all$", "node", key("for", "all"))
  plain <- sprintf(
    "<key id=\"%s\" for=\"%s\" attr.name=\"key %d\" attr.type=\"string\"/>",
    key("id"), domain, seq_along(keys)
  )
  body <- replace_in(text, "(?s)<key\\b[^>]*?(/>|>.*?</key>)", "")
  body <- sub("(?=<graph[\\s>/])", paste(plain, collapse = ""), body, perl = TRUE, useBytes = TRUE)
  draft <- read_with_igraph(replace_in(body, "&(amp|#0*38|#x0*26);", ampersand), "graphml", source)
  given <- draft$attributes
  draft$attributes <- given["id"]
  for (k in which(domain == "node" & !is.na(key("attr.name")))) {
    name <- key("attr.name")[[k]]
    values <- given[[paste("key", k)]] %||% character(draft$n)
    values[values == ""] <- xml2::xml_text(xml_path(keys[[k]], "default"))[1]
    values <- xml_values(values, key("attr.type")[[k]])
    known <- which(is.na(values) & name != "id")
    draft$attributes[[name]] <- replace(values, known, draft$attributes[[name]][known] %||% NA)
  }
  # yEd keeps a node's label in its drawing.
  if ("nodegraphics" %in% key("yfiles.type") && is.null(draft$attributes[["label"]])) {
    nodes <- xml_path(xml_path(parse_xml(text, source), "graph")[[1]], "node")
    label <- "normalize-space(.//*[local-name() = 'NodeLabel'])"
    draft$attributes$label <- xml2::xml_find_chr(nodes, label, ns = character())
  }
  marks <- draft$about[paste("key", grep("^sites_apart", key("attr.name")))]
  draft$about <- if (any(tolower(marks) %in% c("true", "1"))) list(sites_apart = TRUE)
  draft$attributes <- name_nodes(Filter(Negate(is.null), draft$attributes), c("name", "id"))
  draft
}

#' Parse XML text
#' @param text A string from `plain_xml()`.
#' @return An XML document.
#' @noRd
parse_xml <- function(text, source) {
  require_package("xml2", "An XML file")
  bytes <- charToRaw(text)
  or_abort_source(suppressWarnings(xml2::read_xml(bytes, "UTF-8", options = "NONET")), source)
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
  draft <- read_with_igraph(replace_in(text, "&", ampersand), "gml", source)
  attributes <- lapply(draft$attributes, function(x) if (is.character(x)) decode_entities(x) else x)
  draft$attributes <- name_nodes(with_gaps(attributes, text), c("name", "label", "id"))
  draft$about <- NULL
  # igraph writes a graph's own attributes to GML, but does not read them.
  if (grepl("(?m)^\\s*sites_?apart\\s+1\\s*$", text, perl = TRUE, useBytes = TRUE)) {
    draft$about <- list(sites_apart = TRUE)
  }
  draft
}

#' Put `NA` where a node of a GML file lacks a number, for which some versions of igraph give 0
#' @param attributes A named list of vertex attributes.
#' @param text A string: the file.
#' @return The list.
#' @noRd
with_gaps <- function(attributes, text) {
  zeroed <- setdiff(names(Filter(function(x) is.numeric(x) && 0 %in% x, attributes)), "id")
  if (length(zeroed) > 0) {
    text <- replace_in(text, "\"[^\"]*\"", "0")
    at <- gregexpr("\\bnode\\s*(\\[(?:[^][]++|(?1))*\\])", text, perl = TRUE, useBytes = TRUE)
    nodes <- sub("^[^[]*.", " ", regmatches(text, at)[[1]])
    nodes <- gsub("(\\[(?:[^][]++|(?1))*\\])", "", nodes, perl = TRUE)
  }
  for (name in zeroed) attributes[[name]][!grepl(paste0("\\s", name, "\\s"), nodes)] <- NA
  attributes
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
#' @return A list from `new_draft()`, with all the graph's attributes in `about`.
#' @noRd
read_with_igraph <- function(text, format, source) {
  file <- local_copy(c(charToRaw(text), as.raw(10)))
  # It warns of attributes that it leaves out, such as a drawing's.
  graph <- or_abort_source(suppressWarnings(igraph::read_graph(file, format)), source)
  attributes <- lapply(igraph::vertex_attr(graph), function(x) {
    if (is.character(x)) gsub(ampersand, "&", iconv(x, "UTF-8", "UTF-8", "?"), fixed = TRUE) else x
  })
  new_draft(
    igraph::vcount(graph), igraph::as_edgelist(graph, names = FALSE), attributes,
    igraph::is_directed(graph), about = igraph::graph_attr(graph)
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

#' Convert a character vector to the GEXF or GraphML `type` that a string names
#' @return A double, logical or character vector.
#' @noRd
xml_values <- function(values, type) {
  numbers <- "^(byte|short|(big)?int(eger)?|long|float|double|bigdecimal)$"
  word <- tolower(trimws(values))
  # Ids of 64 bits have more digits than a number keeps.
  if (grepl(numbers, type) && !any(grepl("^[0-9]{16,}$", word))) {
    infinite <- grepl("^[-+]?inf(inity)?$", word)
    replace(as_number(word), infinite, as.double(word[infinite]))
  } else if (type %in% "boolean") {
    unname(c("true" = TRUE, "1" = TRUE, "false" = FALSE, "0" = FALSE)[word])
  } else {
    values
  }
}
