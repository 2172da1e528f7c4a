skip_if_not_installed("ggplot2")

towns <- function(n) {
  data.frame(name = paste("Town", seq_len(n)), x = stats::runif(n), y = stats::runif(n))
}
counties <- function() sf::st_read(system.file("shape", "nc.shp", package = "sf"), quiet = TRUE)
layers_of <- function(plot) ggplot2::ggplot_build(plot)$data

# The shape and the fill of the mark at each of some places, which have distinct `x`.
looks <- function(layers, x) {
  marks <- Find(function(layer) all(c("shape", "x") %in% names(layer)), layers)
  marks <- marks[match(x, marks$x), ]
  paste(marks$shape, marks$fill)
}

test_that("each place is joined to its nearest contributor, in the panel of each row", {
  set.seed(1)
  places <- towns(25)
  plans <- equilibria(link(places, 0.3), best = 2)
  lines <- drawn(plot(plans))[[1]]
  apart <- as.matrix(stats::dist(places[c("x", "y")]))
  for (row in 1:2) {
    set <- plans$contributors[[row]]
    nearest <- set[apply(apart[-set, set], 1, which.min)]
    own <- lines[lines$PANEL == row, ]
    expect_identical(own$x, places$x[-set])
    expect_identical(cbind(own$xend, own$yend), cbind(places$x, places$y)[nearest, ])
  }
  links <- layers_of(plot(plans[1, ], "network"))[[1]]
  expect_identical(nrow(links), sum(apart[upper.tri(apart)] <= 0.3))
})

test_that("a drawing kept in the attributes x and y does not make a network a map", {
  g <- igraph::make_full_graph(4)
  igraph::vertex_attr(g) <- list(x = c(0, 0, 1, 1), y = c(0, 1, 0, 1))
  best <- optimal_equilibrium(g)
  expect_identical(nrow(layers_of(plot(best))[[1]]), 6L)
  expect_identical(nrow(layers_of(plot(best, "service"))[[1]]), 3L)
})

test_that("places that have only distances are not passed off as a map", {
  places <- data.frame(x = c(0, 4, 7), y = 0)
  expect_match(plot(equilibria(link(stats::dist(places), 5)))$labels$caption, "not a map")
  expect_false(grepl("not a map", plot(equilibria(link(places, 5)))$labels$caption))
})

test_that("a line does not cross a map of the whole earth", {
  ring <- data.frame(lon = seq(-170, 170, 20), lat = 0)
  best <- optimal_equilibrium(link(ring, 2300))
  lines <- layers_of(plot(best, "network"))[[1]]
  expect_equal(abs(lines$xend - lines$x), rep(20, 18))
})

test_that("contributors are named where there is room, and a larger page has more", {
  set.seed(2)
  places <- towns(300)
  plan <- optimal_equilibrium(link(places, 0.08), iterations = 1)
  stations <- places$name[plan$contributors[[1]]]
  small <- labels_of(written(plot(plan), "names", 4))
  expect_true(length(small) > 5 && length(small) < length(stations) && all(small %in% stations))
  expect_setequal(labels_of(written(plot(plan), "names", 20)), stations)
  expect_setequal(labels_of(written(plot(plan, labels = TRUE), "names", 4)), places$name)
  expect_length(plot(plan, labels = FALSE)$layers, length(plot(plan)$layers) - 1)
  expect_refused(plot(plan, labels = "yes"), "labels")
})

test_that("a name lies in the panel beside its node, and covers no other name or contributor", {
  set.seed(3)
  for (n in c(5, 60, 400)) {
    nodes <- data.frame(
      x = stats::runif(n, 0, 100), y = stats::runif(n, 0, 60), reach = stats::runif(n, 0.3, 1.5),
      keep_clear = seq_len(n) <= n / 2, fixed = FALSE
    )
    width <- stats::runif(n %/% 2, 3, 25)
    at <- place_names(nodes, seq_along(width), width, 3, c(100, 60), FALSE, n)
    kept <- which(!is.na(at$x))
    expect_gt(length(kept), 1)
    sound <- vapply(kept, function(k) {
      gap <- sqrt(
        pmax(abs(nodes$x - at$x[k]) - width[k] / 2, 0)^2 + pmax(abs(nodes$y - at$y[k]) - 1.5, 0)^2
      )
      apart <- abs(at$x - at$x[k]) >= (width + width[k]) / 2 | abs(at$y - at$y[k]) >= 3
      all(
        gap[k] <= nodes$reach[k] + 1e-9, (gap >= nodes$reach)[-k][nodes$keep_clear[-k]],
        apart[setdiff(kept, k)], abs(at$x[k] - 50) <= 50 - width[k] / 2, abs(at$y[k] - 30) <= 28.5
      )
    }, NA)
    expect_true(all(sound))
  }
})

test_that("zooming in on a large map names its stations, and gives them marks that can be seen", {
  places <- expand.grid(x = 1:30, y = 1:30)
  zoomed <- plot(optimal_equilibrium(link(places, 0.5)))
  zoomed <- suppressMessages(zoomed + ggplot2::coord_fixed(xlim = c(0.5, 2.5), ylim = c(0.5, 1.5)))
  expect_identical(labels_of(written(zoomed, "names")), c("1", "2"))
  withr::local_pdf(NULL)
  marks <- grid::getGrob(grid::grid.force(ggplot2::ggplotGrob(zoomed)), "marks")
  expect_identical(marks$gp$fill, rep("#E69F00", 2))
})

test_that("places along a line still have room for their names", {
  line <- data.frame(name = c("Ash", "Birch", "Cedar", "Elm"), x = c(0, 4, 7, 20), y = 0)
  plan <- optimal_equilibrium(link(line, 5))
  expect_setequal(labels_of(written(plot(plan), "names")), line$name)
})

test_that("a name that is missing, empty or badly encoded does not stop a map", {
  names <- c("Caf\xe9", NA, "", "Two\nlines")
  Encoding(names) <- "UTF-8"
  g <- igraph::set_graph_attr(named(no_links(4), names), "layout", cbind(1:4, 1:4))
  shown <- labels_of(written(plot(equilibria(g), "service"), "names"))
  expect_identical(shown, c("Caf?", "Two lines"))
})

test_that("polygons have their provider's shade, and areas that meet have different shades", {
  skip_if_not_installed("sf")
  layer <- counties()
  touching <- sf::st_intersects(sf::st_set_crs(sf::st_geometry(layer), NA), sparse = FALSE)
  # Within 30 km, many counties that touch are not linked.
  for (radius in list(NULL, 30)) {
    plans <- equilibria(link(layer, radius), best = 2)
    areas <- layers_of(plot(plans))[[1]]
    for (row in 1:2) {
      provider <- node_table(plans[row, ])$provider
      fill <- areas$fill[areas$PANEL == row]
      expect_identical(fill, fill[provider])
      expect_false(any(touching & outer(provider, provider, "!=") & outer(fill, fill, "==")))
    }
  }
})

test_that("a map of polygons filled by role has a key with a mark for each role", {
  skip_if_not_installed("sf")
  picture <- plot(optimal_equilibrium(counties()), "network")
  fills <- drawn(picture)[[1]]$fill
  expect_identical(c(length(fills), sum(fills != "white")), c(100L, 18L))
  withr::local_pdf(NULL)
  page <- ggplot2::ggplotGrob(picture)
  key_fills <- function(grob) {
    if (inherits(grob, "points")) {
      return(substr(grob$gp$fill, 1, 7))
    }
    unlist(lapply(c(grob$grobs, grob$children), key_fills))
  }
  keys <- unlist(lapply(page$grobs[startsWith(page$layout$name, "guide-box")], key_fills))
  expect_identical(unname(keys), c("#E69F00", "#FFFFFF"))
})

test_that("roles that can meet in one picture differ in shape or in lightness", {
  lightness <- colSums(grDevices::col2rgb(roles$fill) * c(0.299, 0.587, 0.114)) / 255
  with_sites <- grepl("site|demand", roles$kind)
  for (meet in list(!with_sites, with_sites | roles$kind == "unserved")) {
    same_shape <- stats::dist(roles$shape[meet]) == 0
    expect_gt(min(stats::dist(lightness[meet])[same_shape]), 0.3)
  }
})

test_that("fixed and unserved places each have their own look", {
  places <- data.frame(x = c(0, 1, 2, 10, 11, 30), y = c(0, 0, 0, 5, 5, 0))
  g <- link(places, 1)
  picture <- plot(first_best(g, cost = c(1, 2, 1, 1, 1, 1), always = 1, never = 4, optional = 6))
  seen <- looks(drawn(picture), places$x)
  expect_identical(match(seen, seen), c(1L, 2L, 3L, 4L, 3L, 6L))
  expect_identical(levels(picture$data$panel), "3 stations (2 new), cost 3; 1 place is not served")
})

test_that("a first best shows who needs a subsidy, and the link that is the reason", {
  # Two linked centres with three spokes each, and a pair apart.
  g <- links(1, 2, 1, 3, 1, 4, 1, 5, 2, 6, 2, 7, 2, 8, 9, 10)
  best <- first_best(g, never = 10)
  for (type in c("network", "service")) {
    picture <- plot(best, type, layout = cbind(1:10, (1:10)^2))
    layers <- drawn(picture)
    expect_identical(which(looks(layers, 1:10) == "23 #D55E00"), 1:2)
    expect_identical(sort(c(layers[[2]]$x, layers[[2]]$xend)), c(1, 2))
    expect_identical(levels(picture$data$panel), "3 contributors; 2 need a subsidy")
  }
  # A fixed contributor needs none, but her neighbour does.
  fixed <- plot(first_best(g, always = 1))
  expect_identical(fixed$data$id[fixed$data$action == "needs a subsidy"], 2L)
  expect_false("needs a subsidy" %in% levels(plot(optimal_equilibrium(g))$data$action))
})

test_that("on a large network, those who need a subsidy are named", {
  g <- links(1, 2, rbind(1, 3:30), rbind(2, 31:60))
  g <- named(g, paste("Person", 1:60))
  picture <- plot(first_best(g), layout = cbind(c(-9, 9, 1:58 / 58), c(0, 0, rep(9, 58))))
  expect_setequal(labels_of(written(picture, "names")), c("Person 1", "Person 2"))
})

test_that("sites are told from demand, and from each other by their part in the plan", {
  demand <- data.frame(x = c(0, 2, 10, 12, 30), y = 0)
  sites <- data.frame(name = c("Old", "New", "Spare", "Barred"), x = c(1, 11, 13, 9), y = 1)
  g <- link(demand, 2, sites = sites)
  picture <- plot(first_best(g, always = "Old", never = "Barred", optional = 5))
  layers <- drawn(picture)
  seen <- looks(layers, c(demand$x, sites$x))
  expect_identical(match(seen, seen), c(1L, 1L, 1L, 1L, 5:9))
  expect_identical(
    as.character(picture$data$action[match(5:9, picture$data$id)]),
    c("not served", "existing site", "chosen site", "site not chosen", "impossible site")
  )
  expect_identical(cbind(layers[[1]]$x, layers[[1]]$xend), cbind(demand$x[1:4], c(1, 1, 11, 11)))
  expect_identical(levels(picture$data$panel), "2 stations (1 new); 1 place is not served")
})

test_that("polygons of demand are shaded by their site, and left white if none serves them", {
  skip_if_not_installed("sf")
  demand <- boxes(c(0, 0, 1, 1), c(1, 0, 2, 1), c(2, 0, 3, 1), c(3, 0, 4, 1))
  sites <- sf::st_sfc(sf::st_point(c(1, 0.5)), sf::st_point(c(2.5, 0.4)))
  best <- first_best(link(demand, 0.6, sites = sites), optional = 4)
  fill <- drawn(plot(best))[[1]]$fill
  expect_identical(match(fill, fill), c(1L, 1L, 3L, 4L))
  expect_identical(fill == "white", c(FALSE, FALSE, FALSE, TRUE))
})

test_that("the key of a map speaks of stations, and that of another network does not", {
  g <- link(data.frame(x = c(0, 1, 5, 6), y = 0), 1)
  keys <- c("existing station", "new station", "place served")
  text <- labels_of(written(plot(optimal_equilibrium(g, always = 1))))
  expect_true(all(keys %in% text) && !any(grepl("free-rides|contribut", text)))
  text <- labels_of(written(plot(optimal_equilibrium(path(4), always = 1))))
  expect_true("free-rides" %in% text && !any(grepl("station", text)))
  expect_true("station" %in% labels_of(written(plot(mechanism_steps(g, steps = 1)))))
})

test_that("the caption gives the radius that a game remembers", {
  game <- bestshot_game(link(data.frame(x = c(0, 1, 5, 6), y = 0), 1))
  caption <- function(reach, question = optimal_equilibrium) {
    game$about$reach <- reach
    plot(question(game))$labels$caption
  }
  expect_match(caption("within 30 km"), "^A station serves places within 30 km[.]")
  expect_match(caption("within 2 of their own unit", node_importance), "within a distance of 2[.]")
  expect_match(caption("where they touch"), "places that touch its own")
  expect_match(caption(NULL), "^Lines join")
})

test_that("an existing station is named in a crowd of new ones, with a line to its name", {
  places <- expand.grid(x = 1:25, y = 1:25)
  places$name <- paste("Town", seq_len(nrow(places)))
  g <- link(places, 0.5)
  for (picture in list(
    plot(optimal_equilibrium(g, always = 313)), plot(first_best(g, always = 313), "network"),
    plot(node_importance(g, always = 313))
  )) {
    expect_identical(labels_of(written(picture, "names", 3))[[1]], "Town 313")
  }
  # Four stations close in on the fifth, so that its name has to go beyond them.
  nodes <- data.frame(
    x = 50 + c(0, -3, 3, 0, 0), y = 30 + c(0, 0, 0, -3, 3), reach = 1, keep_clear = TRUE,
    fixed = 1:5 == 1
  )
  at <- place_names(nodes, 1L, 10, 3, c(100, 60), FALSE, 1)
  expect_true(at$far && all(abs(nodes$x - at$x) > 6 | abs(nodes$y - at$y) > 2.5))
})

test_that("a map of importance tells an existing station from one that no plan can do without", {
  places <- data.frame(x = c(0, 1, 5, 6, 20), y = 0)
  importance <- node_importance(link(places, 1), always = 1)
  reasons <- function(type) with(plot(importance, type)$data, as.character(reason[order(id)]))
  expect_identical(
    reasons("cost_without"), c("existing station", NA, NA, NA, "has a station in every equilibrium")
  )
  expect_identical(reasons("share"), c("existing station", NA, NA, NA, NA))
})

test_that("a node that needs a subsidy is drawn over the fixed neighbour that is the reason", {
  g <- links(1, 2, 1, 3, 1, 4, 2, 5, 2, 6)
  expect_identical(utils::tail(drawn(plot(first_best(g, always = 1)))[[3]]$fill, 1), "#D55E00")
})

test_that("a map's caption gives the radius with which its places were linked", {
  skip_if_not_installed("ggplot2")
  towns <- data.frame(name = c("Ash", "Birch", "Cedar"), lon = c(10, 10.1, 11), lat = 44)
  plan <- optimal_equilibrium(spatial_network(towns, radius = 25, quiet = TRUE))
  expect_match(plot(plan)$labels$caption, "serves places within 25 km")
})
