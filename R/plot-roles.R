# The roles that a node can have in a picture, in the order of the legend. Any two that can meet in
# one picture differ in shape or in lightness, so that they can be told apart in grey.
#
# `scale` is the mark's relative size, and marks of greater `height` are drawn on top. `holds_text`
# says whether a short label can be read inside the mark.
roles <- utils::read.table(header = TRUE, row.names = 1, comment.char = "", text = "
  key                  kind            shape fill    scale height contributes holds_text
  'always contributes' always          22    #00456E 1.2   7      TRUE        FALSE
  'contributes'        contributor     21    #E69F00 1     5      TRUE        TRUE
  'needs a subsidy'    subsidised      23    #D55E00 1.15  8      TRUE        TRUE
  'free-rides'         free_rider      21    white   0.6   1      FALSE       TRUE
  'cannot contribute'  never           4     grey82  0.8   2      FALSE       FALSE
  'existing site'      existing_site   22    #00456E 1.3   7      TRUE        FALSE
  'chosen site'        chosen_site     22    #E69F00 1.3   5      TRUE        TRUE
  'site not chosen'    unchosen_site   22    white   0.9   3      FALSE       TRUE
  'impossible site'    impossible_site 7     grey82  0.8   3      FALSE       FALSE
  'served'             demand          21    white   0.6   1      FALSE       TRUE
  'flipped'            flipped         22    #56B4E9 1.2   6      TRUE        TRUE
  'drops'              dropped         25    grey75  1.1   6      FALSE       TRUE
  'joins'              joined          24    #7FCEB9 1.1   6      TRUE        TRUE
  'not served'         unserved        25    black   0.75  4      FALSE       FALSE
")

# What the key of a map says in place of some of those keys.
place_keys <- c(
  `always contributes` = "existing station", contributes = "new station",
  `free-rides` = "place served", `cannot contribute` = "impossible site",
  `existing site` = "existing station", `chosen site` = "new station", served = "place served",
  `not served` = "place not served"
)

#' Find the rows of `roles` for a character vector of kinds
#' @noRd
role_of <- function(kinds) match(kinds, roles$kind)

#' Give each node its role when a set of nodes contributes
#' @param set An integer vector of ids.
#' @param game A game.
#' @return An integer vector of rows of `roles`.
#' @noRd
node_roles <- function(set, game) {
  served <- is_served(game, flags_of(set, game))
  sites <- game$sites
  standing <- intersect(game$always, set)
  # A later entry overrules an earlier one.
  members <- if (is.null(sites)) {
    list(
      free_rider = seq_len(game$n), never = game$never, unserved = which(!served),
      contributor = set, subsidised = subsidised(set, game), always = standing
    )
  } else {
    list(
      demand = seq_len(game$n), unserved = which(!served), unchosen_site = sites,
      impossible_site = game$never, chosen_site = set,
      existing_site = standing
    )
  }
  mark_roles(integer(game$n), members)
}

#' Give some nodes other roles
#' @param role An integer vector of rows of `roles`.
#' @param members A list of vectors of ids, named by kinds of role.
#' @noRd
mark_roles <- function(role, members) {
  for (kind in names(members)) role[members[[kind]]] <- role_of(kind)
  role
}

#' Choose a size for each role's mark
#'
#' Marks shrink as the nodes grow in number. But a rare role that the reader looks for, such as ten
#' contributors among thousands of nodes, keeps a mark that can be found.
#' @param nodes A data frame from `panel_nodes()`.
#' @param service A flag: must the other marks stay small, so as not to hide the lines to them?
#' @return A double vector with an entry for each row of `roles`.
#' @noRd
mark_sizes <- function(nodes, service) {
  count <- tabulate(nodes$role, nrow(roles))
  chosen <- role_of(c("contributor", "subsidised"))
  count[chosen] <- sum(count[chosen])
  own <- notable_size(count * sqrt(nlevels(nodes$panel)))
  common <- point_size(nrow(nodes) * if (service) 2.2 else 1)
  roles$scale * pmax(common, own * (roles$height > 2))
}

#' As `mark_sizes()`, for marks that hold their labels
#' @noRd
text_mark_sizes <- function(nodes) rep(6 - 0.15 * nlevels(nodes$panel), nrow(roles))

#' Draw each node's mark, with the scales and the legend of the roles
#' @param sizes A double vector from `mark_sizes()`.
#' @param filled A logical vector: is the node a polygon that is filled by its role?
#' @param places A flag: are the nodes places?
#' @return A list to add to a ggplot object.
#' @noRd
role_layers <- function(nodes, sizes, filled, places) {
  plain <- roles$height[nodes$role] == 1
  # Past this many marks, their outlines cannot be seen and take most of the time.
  dots <- plain & !filled & nrow(nodes) > 20000
  marks <- nodes[!dots & !(plain & filled), ]
  keys <- levels(nodes$action)
  # A white mark is seen only by its outline, and a thin cross is lost among the links at it.
  strokes <- pmin(0.4, sizes / ifelse(roles$fill == "white", 3, 6))
  strokes[role_of("never")] <- min(1, sizes[[role_of("never")]] / 2)
  words <- ifelse(places & keys %in% names(place_keys), place_keys[keys], keys)
  # Where a planner flips a node, the other stations were there before she did.
  if ("flipped" %in% keys) words[words == "new station"] <- "station"
  manual <- function(scale, values) {
    scale(NULL, values = stats::setNames(values, rownames(roles)), limits = keys, labels = words)
  }
  list(
    if (any(dots)) ggplot2::geom_point(data = nodes[dots, ], shape = ".", colour = "grey65"),
    ggplot2::geom_point(
      ggplot2::aes(
        fill = .data$action, shape = .data$action, size = .data$action,
        stroke = strokes[.data$role]
      ),
      marks[order(roles$height[marks$role]), ],
      # From version 3.5, ggplot2 leaves out the key of a role that has no mark unless it is asked.
      colour = "grey20", show.legend = c(fill = TRUE, shape = TRUE)
    ),
    manual(ggplot2::scale_fill_manual, roles$fill),
    manual(ggplot2::scale_shape_manual, roles$shape),
    manual(ggplot2::scale_size_manual, sizes),
    ggplot2::guides(size = "none", fill = ggplot2::guide_legend(
      nrow = ceiling(length(keys) / 3), byrow = TRUE, keywidth = 0.8,
      # Without this gap, a key's text lies nearer to the next mark than to its own.
      label.theme = ggplot2::element_text(size = 9, margin = ggplot2::margin(0, 12, 0, 2)),
      override.aes = list(size = 3 * sqrt(roles[keys, "scale"]), stroke = 0.4)
    ))
  )
}

#' Choose which nodes to name, and in what order
#'
#' On a small network these are all nodes. Otherwise they are the contributors in the view
#' `"service"`, and in the view `"network"` those who are fixed or need a subsidy, if they are few.
#' @param labels A flag or `NULL`, as users give it.
#' @param service A flag: is the view `"service"`?
#' @param stage A list from `set_stage()`.
#' @return A layer, or `NULL`.
#' @noRd
role_names <- function(nodes, sizes, labels, service, stage) {
  contributes <- roles$contributes[nodes$role]
  fixed <- nodes$role %in% role_of(c("always", "existing_site"))
  paid <- nodes$role == role_of("subsidised")
  if_few <- function(flags) flags & sum(flags) <= most_named
  wanted <- if (service) contributes else if_few(fixed) | if_few(paid)
  height <- roles$height[nodes$role]
  serves <- tabulate(c(integer(), nodes$provider), nrow(nodes))
  # On a large network the marks are specks, so one that gets a name is drawn again, larger.
  speck <- contributes & sizes[nodes$role] < named_mark_size & !isTRUE(labels)
  name_layer(
    nodes,
    named = labels %||% (wanted | stage$few), first = order(!fixed, -height, -serves),
    size = replace(sizes[nodes$role], speck, named_mark_size),
    keep_clear = height > 3 | stage$few, fixed = fixed, faint = service & !contributes,
    force = labels %||% (!service && stage$roomy), enlarged = replace(nodes$role, !speck, NA)
  )
}
