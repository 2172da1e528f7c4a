#' Gephi's own format
#' @param source An environment from `open_source()`.
#' @return A list from `new_draft()`.
#' @noRd
read_gexf <- function(source) {
  require_package("xml2", "GEXF")
  text <- plain_xml(source, "gexf")
  document <- or_abort_source(xml2::read_xml(charToRaw(text), "UTF-8", options = "NONET"), source)
  # Each version of the format has a namespace of its own.
  find <- function(x, ...) {
    path <- paste0("*[local-name() = '", c(...), "']", collapse = "/")
    xml2::xml_find_all(x, path, ns = character())
  }
  nodes <- find(document, "graph", "nodes", "node")
  if (length(find(document, "graph", "nodes", "node", "nodes")) > 0) abort_nested(source)
  edges <- find(document, "graph", "edges", "edge")
  ids <- xml2::xml_attr(nodes, "id")
  ends <- c(xml2::xml_attr(edges, "source"), xml2::xml_attr(edges, "target"))
  wrong <- c(ids[is.na(ids) | duplicated(ids)], setdiff(ends, ids))
  if (length(wrong) > 0) {
    abort_source(source, "The id {describe(wrong[[1]])} belongs to no node, or to two.")
  }
  ends <- matrix(match(ends, ids), ncol = 2)
  usual <- xml2::xml_attr(find(document, "graph"), "defaultedgetype", default = "undirected")[1]
  directed <- xml2::xml_attr(edges, "type", default = usual) == "directed"
  if (any(directed)) ends <- rbind(ends, ends[!directed, 2:1])
  attributes <- gexf_attributes(document, ids, find)
  attributes[c("id", "label")] <- list(ids, xml2::xml_attr(nodes, "label"))
  if (all(is.na(attributes$label))) attributes$label <- NULL
  new_draft(length(ids), ends, name_nodes(attributes, c("label", "id")), any(directed))
}

#' @param document An XML document.
#' @param ids A character vector of the nodes' ids.
#' @param find A function that follows a path of elements.
#' @return A named list of vertex attributes.
#' @noRd
gexf_attributes <- function(document, ids, find) {
  groups <- find(document, "graph", "attributes")
  declared <- find(groups[xml2::xml_attr(groups, "class") %in% "node"], "attribute")
  given <- find(document, "graph", "nodes", "node", "attvalues", "attvalue")
  key <- xml2::xml_attr(given, "for")
  key[is.na(key)] <- xml2::xml_attr(given, "id")[is.na(key)]
  value <- xml2::xml_attr(given, "value")
  owner <- match(xml2::xml_find_chr(given, "string(../../@id)", ns = character()), ids)
  attributes <- lapply(declared, function(attribute) {
    own <- which(key == xml2::xml_attr(attribute, "id"))
    usual <- xml2::xml_text(find(attribute, "default"))[1]
    values <- replace(rep(usual, length(ids)), owner[own], value[own])
    type <- xml2::xml_attr(attribute, "type")
    if (type %in% c("integer", "long", "float", "double")) values <- as_number(values)
    if (type %in% "boolean") as.logical(values) else values
  })
  titles <- xml2::xml_attr(declared, "title")
  stats::setNames(attributes, titles)[!titles %in% c(NA, "", "name")]
}
