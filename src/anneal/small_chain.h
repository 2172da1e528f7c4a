#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/bits.h"
#include "core/costs.h"
#include "core/node_sets.h"
#include "core/sparse_rows.h"

namespace bestshot {

// The whole proposal matrix of a network with few equilibria. A long run draws its moves from the
// matrix several times faster than it could play them out, and their law is the same.
class SmallChain {
 public:
  // Empty unless the matrix takes much less work than `steps` steps in all. The work is counted
  // and not timed, so every machine decides alike. The graph has at most 64 nodes.
  static std::optional<SmallChain> build(const Graph& graph, const Costs& costs, double steps);

  const NodeSets& states() const { return states_; }
  const std::vector<double>& costs() const { return costs_; }
  const std::vector<std::uint32_t>& sizes() const { return sizes_; }
  SparseRows moves() const {
    return {static_cast<std::uint32_t>(words_.size()), first_.data(), columns_.data(),
            values_.data()};
  }
  // The number of an equilibrium among the states.
  Node find(const Nodes& equilibrium) const;

 private:
  std::vector<Word> words_;  // The states as sets of bits, in rising order.
  NodeSets states_;
  std::vector<int> first_{0}, columns_;
  std::vector<double> values_, costs_;
  std::vector<std::uint32_t> sizes_;
};

}  // namespace bestshot
