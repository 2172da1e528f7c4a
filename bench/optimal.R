# optimal_equilibrium() beside highs, beside itself on one component at a time, and beside the
# paper's mechanism. With highs this takes about half an hour, so pick cases by their pattern.
source("bench/solver-common.R")

compare <- function(title, names, seconds) {
  report(paste0(title, ", ", seconds, " s"), names, function(name) {
    keep <- function(x) save_record(name, x)
    rows <- beside_highs(optimal_equilibrium, benchmark_graph(name), seconds, keep = keep)
    data.frame(reference = reference_size(name), rows)
  })
}

compare("Real networks that are proved", c(
  "dolphins", "nc_counties_sids2", "football", "jazz", "karnataka_village1_individuals", "power",
  "ca-GrQc", "as-22july06", "pgp_trust", paste0("towns_", c("France", "Germany", "Italy", "Japan"))
), 10)
compare("Harder ones", c(
  "email-Eu-core", "karnataka_19_villages", "facebook_combined", "us_county_adjacency", "wiki_vote",
  "philadelphia_roads", "towns_UK", "grid_30"
), 20)
compare("Large ones", c("new_york_roads", "geometric10_1e5", "geometric20_1e5"), 60)
compare("The default call", "places_1e6", 10)
compare("DIMACS and BHOSLIB", rownames(reference)[reference$kind == "benchmark"], 10)

report("Many components: each alone for at most 1 s, then all in the same time", c(
  "karnataka_19_villages", "components_20"
), function(name) {
  g <- if (name == "components_20") {
    withr::with_seed(1, igraph::disjoint_union(lapply(10 * 1:20, igraph::sample_k_regular, 5)))
  } else {
    benchmark_graph(name)
  }
  solve <- function(part, seconds) optimal_equilibrium(part, time_limit = seconds, threads = 2)
  parts <- igraph::decompose(g)
  time <- system.time(apart <- lapply(parts, solve, 1))[["elapsed"]]
  whole <- solve(g, time)
  total <- function(column) sum(vapply(apart, function(x) as.double(x[[column]]), 0))
  list(
    components = length(parts), seconds = time, apart = total("size"),
    apart_bound = total("bound"), whole = whole$size, whole_bound = whole$bound
  )
})

report("In the time that the mechanism's default call takes", c(
  "attachment6_5000", "places_1e6", "scalefree_1e6"
), function(name) {
  g <- benchmark_graph(name)
  do.call(rbind, lapply(seeds, function(seed) {
    set.seed(seed)
    time <- system.time(annealed <- anneal_bestshot(g, threads = 2))[["elapsed"]]
    solved <- optimal_equilibrium(g, time_limit = time, threads = 2)
    data.frame(seed, seconds = time, mechanism = min(annealed$size), solver = solved$size)
  }))
})
