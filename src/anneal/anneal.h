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

// Both fill in `runs`, so that those that had begun outlive a cancelled job.

// Runs the mechanism from one of the equilibria `starts`, drawn uniformly for each run. If there
// are none, each run fills the network in a random order.
void anneal(const Graph& graph, const Costs& costs, const std::vector<Nodes>& starts,
            const Target& target, const Schedule& schedule, std::vector<Run>& runs,
            Monitor& monitor);

// Runs the mechanism on a proposal matrix, from the state `start` or from a uniform one for each
// run. A run's `best` and `final` each hold the number of a state.
void anneal_chain(const SparseRows& moves, const Levels& levels,
                  const std::vector<std::uint32_t>& sizes, std::optional<Node> start,
                  const Schedule& schedule, std::vector<Run>& runs, Monitor& monitor);

// The mean number of links that a step of a cold run reads, from a short pilot with a fixed seed.
double links_per_step(const Graph& graph, Monitor& monitor);

}  // namespace bestshot
