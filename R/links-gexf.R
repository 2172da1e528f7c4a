#' Read GEXF, which is Gephi's own format
#' @param source An environment from `open_source()`.
#' @return A list from `new_draft()`.
#' @noRd
read_gexf <- function(source) {
  text <- plain_xml(source, "gexf")
  document <- parse_xml(text, source)
  nodes <- xml_path(document, "graph", "nodes", "node")
  ids <- xml2::xml_attr(nodes, "id")
  # A node may hold others, or they may name it as their parent.
  held <- length(xml_path(nodes, "nodes", "node")) + length(xml_path(nodes, "parents", "parent"))
  if (any(held > 0, xml2::xml_attr(nodes, "pid") %in% setdiff(ids, NA))) abort_nested(source)
  # Links may stand inside a node.
  edges <- xml2::xml_find_all(
    document, ".//*[local-name() = 'edges']/*[local-name() = 'edge']", ns = character()
  )
  ends <- c(xml2::xml_attr(edges, "source"), xml2::xml_attr(edges, "target"))
  wrong <- c(ids[is.na(ids) | duplicated(ids)], setdiff(ends, ids))
  if (length(wrong) > 0) {
    abort_source(source, "The id {describe(wrong[[1]])} belongs to no node, or to two.")
  }
  ends <- matrix(match(ends, ids), ncol = 2)
  usual <- xml2::xml_attr(xml_path(document, "graph"), "defaultedgetype", default = "undirected")[1]
  directed <- xml2::xml_attr(edges, "type", default = usual) == "directed"
  if (any(directed)) ends <- rbind(ends, ends[!directed, 2:1])
  attributes <- gexf_attributes(document, ids)
  attributes[c("id", "label")] <- list(ids, xml2::xml_attr(nodes, "label"))
  if (all(is.na(attributes$label))) attributes$label <- NULL
  new_draft(length(ids), ends, name_nodes(attributes, c("label", "id")), any(directed))
}

#' Read the attributes that a GEXF file declares for its nodes
#' @param document An XML document.
#' @param ids A character vector of the nodes' ids.
#' @return A named list of vertex attributes.
#' @noRd
gexf_attributes <- function(document, ids) {
  groups <- xml_path(document, "graph", "attributes")
  declared <- xml_path(groups[xml2::xml_attr(groups, "class") %in% "node"], "attribute")
  given <- xml_path(document, "graph", "nodes", "node", "attvalues", "attvalue")
  key <- xml2::xml_attr(given, "for")
  key[is.na(key)] <- xml2::xml_attr(given, "id")[is.na(key)]
  value <- xml2::xml_attr(given, "value")
  owner <- match(xml2::xml_find_chr(given, "string(../../@id)", ns = character()), ids)
  attributes <- lapply(declared, function(attribute) {
    own <- which(key == xml2::xml_attr(attribute, "id"))
    usual <- xml2::xml_text(xml_path(attribute, "default"))[1]
    values <- replace(rep(usual, length(ids)), owner[own], value[own])
    xml_values(values, tolower(xml2::xml_attr(attribute, "type")))
  })
  titles <- xml2::xml_attr(declared, "title")
  stats::setNames(attributes, titles)[!titles %in% c(NA, "", "name")]
}
