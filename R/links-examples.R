#' The paper's example networks, and the counterexamples to its guarantee
#'
#' The paper's drawings were not available for this package. So three of its four example networks
#' have stand-ins, which agree with every count in its text. They are not the authors' own graphs.
#'
#' | `name` | network |
#' |---|---|
#' | `"nine_nodes"` | Stand-in for Example 1: four equilibria, of which one has 3 contributors. |
#' | `"star"` | Example 2, with 8 spokes: the centre contributes, or all the spokes do. |
#' | `"regular"` | Stand-in for Example 3: 20 nodes of degree 4, with 128 equilibria. |
#' | `"scale_free"` | 20 nodes and 40 links, with the 48 equilibria that Example 4 counts. |
#' | `"idle_hub"` | Stand-in for Example 4: those counts, and a hub that free-rides in the optima. |
#' | `"counterexample_9"` | However slow the cooling, the chance of the optimum tends to 7/13. |
#' | `"counterexample_12"` | The same chance tends to 0. |
#' | `"interleaving"` | 5 nodes on which the order of responses matters: see [best_response()]. |
#'
#' @param name A string from the table.
#' @return An undirected igraph object.
#' @examples
#' bestshot_example("regular")
#' @export
bestshot_example <- function(name = "regular") {
  name <- check_choice(name, "name", names(example_links))
  ends <- scan(text = chartr("-", " ", example_links[[name]]), quiet = TRUE)
  igraph::set_graph_attr(igraph::make_graph(ends, directed = FALSE), "name", name)
}

example_links <- c(
  nine_nodes = "1-2 2-4 1-5 4-5 3-6 4-6 2-7 5-7 2-8 5-8 3-9 4-9",
  star = "1-2 1-3 1-4 1-5 1-6 1-7 1-8 1-9",
  regular = "7-11 5-8 3-7 8-15 5-10 9-13 12-16 6-17 13-15 5-20 2-14 4-5 11-19 6-20 3-8 16-18 9-12
    1-4 9-16 6-18 1-10 2-7 17-19 3-13 4-10 9-18 1-2 15-19 1-13 15-20 4-17 6-12 11-20 10-16 7-18
    2-17 8-19 11-14 3-14 12-14",
  scale_free = "1-2 1-3 2-3 1-4 2-4 3-4 1-5 2-5 3-5 4-5 2-6 5-6 3-7 1-7 3-8 5-8 4-9 3-9 3-10 6-10
    3-11 1-11 5-12 3-12 5-13 9-13 3-14 13-14 1-15 3-15 8-16 5-16 6-17 16-17 5-18 3-18 9-19 18-19
    5-20 13-20",
  idle_hub = "1-3 1-7 1-11 2-3 2-12 2-18 4-17 4-18 5-9 5-10 5-12 6-7 6-12 6-18 7-12 7-13 7-18 8-9
    8-11 8-18 9-12 9-15 9-18 10-16 11-12 11-17 11-18 12-13 12-14 12-16 12-17 13-18 14-18 15-17 16-18
    17-18 17-19 17-20 18-19 18-20",
  counterexample_9 = "1-7 2-7 3-7 4-8 5-8 6-8 1-9 2-9 4-9 5-9 7-9 8-9",
  counterexample_12 = "1-2 1-11 2-3 2-4 2-5 2-7 3-4 3-5 3-6 3-8 3-9 3-12 6-8 6-10 6-11 6-12",
  interleaving = "1-3 1-4 2-4 1-5 2-5 3-5"
)
