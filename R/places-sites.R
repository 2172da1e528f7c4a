# Sites apart from demand. The network has the places to be served first and then the sites, and
# each link joins one of each.

#' Put the places to be served and the sites in one set
#' @param demand,sites Sets of places. Unless both have coordinates, only their attributes are kept.
#' @return A set of places, whose `demand` is the number that come before the sites.
#' @noRd
join_places <- function(demand, sites) {
  n <- c(count_places(demand), count_places(sites))
  if (is.null(demand$xy) || is.null(sites$xy)) {
    attributes <- join_attributes(demand$attributes, sites$attributes, n[[1]], n[[2]])
    return(list(n = sum(n), demand = n[[1]], attributes = attributes))
  }
  if (demand$earth != sites$earth) {
    abort_bestshot("argument", c(
      "The {if (demand$earth) 'places' else 'sites'} are on the earth, but the
       {if (demand$earth) 'sites' else 'places'} have plane coordinates.",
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
  joined$demand <- n[[1]]
  joined$xy <- rbind(demand$xy, sites$xy)
  joined$attributes <- join_attributes(demand$attributes, sites$attributes, n[[1]], n[[2]])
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
  demand$name <- demand[["name"]] %||% as.character(seq_len(n_demand))
  sites$name <- sites[["name"]] %||% paste("site", seq_len(n_sites), recycle0 = TRUE)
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
