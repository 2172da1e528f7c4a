#pragma once

#include <cstdint>
#include <vector>

#include "core/bits.h"
#include "dp/covering.h"

namespace bestshot {

// Forecasts the number of states of a subtree from its separator. A clique holds at most one
// contributor, so a separator is weighed by how its nodes are linked, and not by their number.
class StateForecast {
 public:
  explicit StateForecast(const Covering& covering);

  // The logarithm of the number of states.
  double weigh(Span<Node> separator);

 private:
  struct Chunk {
    std::uint32_t index;
    Word bits;
  };

  const Covering& covering_;
  Nodes place_;                // Of each node in the bit sets.
  std::vector<Chunk> chunks_;  // Each node's neighbours, as the words of a bit set that are not 0.
  std::vector<std::size_t> first_{0};
  std::vector<Word> members_;
};

// The two largest weights among the children of a node.
struct Heaviest {
  void add(double weight) {
    second = std::max(second, std::min(first, weight));
    first = std::max(first, weight);
  }
  // The logarithm of the work of joining them into states of this weight. The nodes that both have
  // cost more than their states, because either side may be the one that covers them.
  double log_work(double weight) const {
    constexpr double kSharedSurcharge = 0.6;
    return weight + kSharedSurcharge * std::clamp(first + second - weight, 0.0, second);
  }

  double first = 0, second = 0;
};

}  // namespace bestshot
