#pragma once

#include <optional>
#include <vector>

#include "anneal/run.h"
#include "core/costs.h"
#include "core/graph.h"
#include "core/levels.h"
#include "core/sparse_rows.h"

namespace bestshot {

// Whom the planner flips.
struct Target {
  enum class Kind { kUniform, kDegree, kWeights, kLearn };
  Kind kind = Kind::kUniform;
  std::vector<double> weights;
};

// Both return a run for each of the schedule's, or fewer. At least one of them has `begun`.

// Runs the mechanism from one of the equilibria `starts`, drawn uniformly for each run. If there
// are none, each run fills the network in a random order.
std::vector<Run> anneal(const Graph& graph, const Costs& costs, const std::vector<Nodes>& starts,
                        const Target& target, const Schedule& schedule, Monitor& monitor);

// Runs the mechanism on a proposal matrix, from the state `start` or from a uniform one for each
// run. A run's `best` and `final` each hold the number of a state.
std::vector<Run> anneal_chain(const SparseRows& moves, const std::vector<double>& costs,
                              const std::vector<std::uint32_t>& sizes, std::optional<Node> start,
                              const Schedule& schedule, Monitor& monitor);

// The mean number of links that a step of a cold run reads, from a short pilot with a fixed seed.
double links_per_step(const Graph& graph, Monitor& monitor);

}  // namespace bestshot
