#' What lies under the marks in the view `"service"`: a line from each node to its provider, over
#' polygons that are shaded by theirs
#' @param scene A list from `set_stage()`.
#' @param nodes A data frame from `panel_nodes()`, with `provider`.
#' @return A list of `layers` and `caption`.
#' @noRd
service_ground <- function(scene, nodes) {
  served <- which(nodes$provider != seq_len(nrow(nodes)))
  drawn <- served[evenly_spaced(length(served), 2e5)]
  shaded <- any(scene$is_area)
  paid <- subsidy_ground(scene, nodes)
  nouns <- if (scene$places) "place to the station" else "node to the contributor"
  lines <- paste("Lines join each", nouns, "that serves it.")
  list(
    layers = list(
      if (shaded) {
        fill <- area_fills(scene, nodes)
        area_layer(scene, nodes, fill = fill, colour = ifelse(fill == "white", "grey55", "white"))
      },
      line_layer(
        scene, nodes, drawn, nodes$provider[drawn],
        colour = if (shaded) "grey30" else if (length(drawn) > 20000) "grey70" else "grey50",
        linewidth = min(0.35, max(0.1, 12 / sqrt(length(drawn))))
      ),
      paid$layers
    ),
    caption = c(
      if (length(drawn) > 0) lines, omission(length(drawn), length(served), "lines"), paid$caption
    )
  )
}

# Pale colours on which marks and names can be read. They darken in steps, so that neighbouring
# areas differ in grey too.
area_tints <- c("#F6EFB4", "#8FBBDD", "#BFE3C6", "#D9A0B4", "#F5C79B", "#A99BD0", "#A5CFCF")

#' Shade each polygon by its provider, so that providers whose areas meet get different shades
#' @return A character vector of colours, for the rows of `nodes` that are polygons. One that is not
#'   served is white.
#' @noRd
area_fills <- function(scene, nodes) {
  # Links tell which providers compete for a node. They miss polygons that touch from further apart
  # than the radius, so the shapes are asked too, unless there are so many that this is slow.
  areas <- which(scene$is_area)
  touching <- if (length(areas) <= 20000) {
    related_pairs(sf::st_intersects(flat_shapes(scene$shapes[areas])), areas, areas)
  }
  ends <- rbind(scene$game$edges, touching)
  weight <- rep(c(1, 1000), c(nrow(scene$game$edges), NROW(touching)))
  tint <- unlist(lapply(split(nodes$provider, nodes$panel), function(provider) {
    area <- match(provider, unique(provider[!is.na(provider)]))
    colour_apart(area[ends[, 1]], area[ends[, 2]], weight, max(area, 0, na.rm = TRUE))[area]
  }))
  ifelse(is.na(tint), "white", area_tints[tint])[scene$is_area[nodes$id]]
}

#' Colour areas greedily, those with the most neighbours first
#'
#' Each area takes the tint that it shares the least weight of borders with. Ties go to the tint
#' that is used least so far.
#' @param from,to Integer vectors: the areas on the two sides of each border, or `NA`.
#' @param weight A double vector: how much it matters that the two sides differ.
#' @param n A whole number of areas.
#' @return An integer vector of positions in `area_tints`.
#' @noRd
colour_apart <- function(from, to, weight, n) {
  borders <- which(from != to)
  side <- factor(c(from[borders], to[borders]), seq_len(n))
  others <- split(c(to[borders], from[borders]), side)
  weights <- split(rep(weight[borders], 2), side)
  tint <- integer(n)
  used <- integer(length(area_tints))
  for (area in order(-lengths(lapply(others, unique)))) {
    beside <- tint[others[[area]]]
    clash <- vapply(seq_along(used), function(k) sum(weights[[area]][beside == k]), 0)
    tint[[area]] <- which.min(clash + used / (n + 1))
    used[[tint[[area]]]] <- used[[tint[[area]]]] + 1L
  }
  tint
}
