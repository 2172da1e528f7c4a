# Sites apart from demand. The network has the places to be served first and then the sites, and
# each link joins one of each.

is_side <- function(sites, sides) rlang::is_string(sites) && sites %in% sides

#' Put the places to be served and the sites in one set
#' @param demand,sites Sets of places.
#' @return A set of places, whose `demand` is the number that come before the sites.
#' @noRd
join_places <- function(demand, sites) {
  if (demand$earth != sites$earth) {
    abort_bestshot("argument", c(
      "{.arg {if (demand$earth) 'x' else 'sites'}} is on the earth, but
       {.arg {if (demand$earth) 'sites' else 'x'}} has plane coordinates.",
      i = "Give both in degrees, or make each an sf layer with its coordinate system."
    ))
  }
  joined <- demand
  if (is.null(demand$shapes) && is.null(sites$shapes)) {
    # The sites' coordinates go under the same headings as those of the places.
    sites$attributes[c(sites$columns, demand$columns)] <- NULL
    sites$attributes[demand$columns] <- list(sites$xy[, 1], sites$xy[, 2])
    demand$attributes[demand$columns] <- list(demand$xy[, 1], demand$xy[, 2])
  } else {
    crs <- sf::st_crs(demand$shapes %||% sites$shapes)
    both <- c(shapes_in(demand, crs, "x"), shapes_in(sites, crs, "sites"))
    joined$shapes <- sf::st_sfc(both, crs = crs)
  }
  joined$demand <- nrow(demand$xy)
  joined$xy <- rbind(demand$xy, sites$xy)
  joined$attributes <- join_attributes(
    demand$attributes, sites$attributes, nrow(demand$xy), nrow(sites$xy)
  )
  joined
}

#' Give the shapes of a set of places in another layer's coordinate system
#' @param places A set of places. If they came from a table, their shapes are points.
#' @param crs A crs object.
#' @param arg A string: the argument that holds the places.
#' @return A plain list of shapes. They have no third coordinate, unless the system is geocentric.
#' @noRd
shapes_in <- function(places, crs, arg) {
  if (nrow(places$xy) == 0) {
    return(list())
  }
  shapes <- places$shapes %||% sf::st_geometry(sf::st_as_sf(
    data.frame(places$xy), coords = 1:2, crs = if (places$earth) "OGC:CRS84" else sf::NA_crs_
  ))
  if (places$earth && sf::st_crs(shapes) != crs) {
    shapes <- convert_shapes(shapes, object_source(arg), crs)
  }
  # One layer cannot mix shapes that have heights with shapes that have none.
  `attributes<-`(if (grepl("^GEODCRS", crs$wkt)) shapes else flat_shapes(shapes), NULL)
}

#' Join the vertex attributes of the places and of the sites
#'
#' A heading that both have is one attribute, unless its values are of different types. The sites
#' then keep the heading, since their columns are the costs and the fixed nodes.
#' @param demand,sites Named lists.
#' @param n_demand,n_sites Whole numbers.
#' @return A named list, with `NA` on the side that lacks an attribute.
#' @noRd
join_attributes <- function(demand, sites, n_demand, n_sites) {
  if (!is.null(demand[["name"]]) || !is.null(sites[["name"]])) {
    demand$name <- demand[["name"]] %||% as.character(seq_len(n_demand))
    sites$name <- sites[["name"]] %||% paste("site", seq_len(n_sites), recycle0 = TRUE)
  }
  if (length(demand) + length(sites) == 0) {
    return(list())
  }
  type <- function(x) if (is.numeric(x) && !is.object(x)) "number" else c(class(x), unit_of(x))
  shared <- intersect(names(demand), names(sites))
  clash <- names(demand) %in% Filter(function(name) {
    !identical(type(demand[[name]]), type(sites[[name]]))
  }, shared)
  taken <- union(names(demand), names(sites))
  names(demand)[clash] <- make.unique(c(taken, names(demand)[clash]), "_")[-seq_along(taken)]
  headings <- union(names(demand), names(sites))
  lapply(stats::setNames(nm = headings), function(name) {
    if (is.null(sites[[name]])) {
      demand[[name]][c(seq_len(n_demand), rep(NA, n_sites))]
    } else if (is.null(demand[[name]])) {
      sites[[name]][c(rep(NA, n_demand), seq_len(n_sites))]
    } else {
      c(demand[[name]], sites[[name]])
    }
  })
}

#' Find which side of some distances holds the sites
#' @param labels A list of two character vectors, or `NULL`s: the labels on each side.
#' @param sides A character vector: what the user calls these sides.
#' @return A list: `side` (1 or 2). If `sites` is a table, also its `attributes`, and the `rows` of
#'   it that the labels name.
#' @noRd
site_side <- function(labels, sides, input, options) {
  sites <- options$sites
  if (is_side(sites, sides)) {
    return(list(side = match(sites, sides)))
  }
  if (is_side(sites, c(matrix_sides, pair_sides))) check_choice(sites, "sites", sides)
  sites <- open_sites(input, NULL, options)
  table <- if (inherits(sites$x, "sf")) sf::st_drop_geometry(sites$x) else sites$x
  if (!is.data.frame(table)) abort_argument("sites", "a table of sites, or a side of `x`", table)
  attributes <- place_attributes(table, sites)
  names <- attributes[["name"]]
  rows <- lapply(labels, function(side) if (!anyDuplicated(names)) match_labels(side, names))
  fits <- which(vapply(rows, function(found) length(found) > 0 && !anyNA(found), NA))
  if (length(fits) != 1) {
    abort_bestshot(if (length(fits) == 0) "argument" else "ambiguous", c(
      "{.arg sites} must name, once each, all the labels on one side of {.arg x}, and not those on
       the other.",
      x = "Its names begin {.val {utils::head(names, 3)}}. The two sides begin
           {.val {utils::head(labels[[1]], 3)}}, and {.val {utils::head(labels[[2]], 3)}}.",
      i = "Give its column of names as {.arg id}, or set {.arg sites} to {.val {sides[[1]]}} or
           {.val {sides[[2]]}}."
    ))
  }
  list(side = fits, attributes = attributes, rows = rows[[fits]])
}

#' Describe a network of sites whose distances the user has measured
#' @param found A list: `demand` and `sites` (named lists of attributes), their numbers `n`, the
#'   `links` (a `from` among the places, a `to` among the sites, and a `distance`), and the `choice`
#'   of `site_side()`.
#' @param kind,reach As for `place_draft()`.
#' @return A list from `place_draft()`.
#' @noRd
site_draft <- function(found, kind, reach) {
  links <- found$links
  n <- found$n
  if (!is.null(found$choice$rows)) {
    found$sites <- found$choice$attributes
    n[[2]] <- length(found$sites$name)
    links$to <- found$choice$rows[links$to]
  }
  links$to <- links$to + n[[1]]
  links <- lapply(links, `[`, order(links$from, links$to))
  attributes <- join_attributes(found$demand, found$sites, n[[1]], n[[2]])
  place_draft(sum(n), links, attributes, kind, reach, n[[1]])
}

matrix_sides <- c("rows", "columns")

pair_sides <- c("from", "to")
