# optimal_equilibrium() beside highs, and beside the paper's mechanism. With highs this takes about
# half an hour, so pick cases by their pattern.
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
compare("Colleges", c("college_caltech", "college_haverford"), 10)
compare("Grids with shuffled ids", c("shuffled_100", "shuffled_316"), 10)
compare("DIMACS and BHOSLIB", rownames(reference)[reference$kind == "benchmark"], 10)

report("In the time that the mechanism's default call takes", c(
  "facebook_combined", "attachment6_5000", "places_1e6", "scalefree_1e6"
), function(name) {
  g <- benchmark_graph(name)
  do.call(rbind, lapply(seeds, function(seed) {
    set.seed(seed)
    time <- system.time(annealed <- anneal_bestshot(g, threads = 2))[["elapsed"]]
    solved <- optimal_equilibrium(g, time_limit = time, threads = 2)
    data.frame(seed, seconds = time, mechanism = min(annealed$size), solver = solved$size)
  }))
})
