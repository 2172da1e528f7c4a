#include "anneal/mask_walker.h"

namespace bestshot {

namespace {

template <typename Set>
unsigned random_member(Set set, Random& random) {
  for (unsigned skip = random.below(count_bits(set)); skip > 0; --skip) set &= set - 1;
  return lowest_bit(set);
}

}  // namespace

template <typename Set>
MaskWalker<Set>::MaskWalker(const Graph& graph, const Costs& costs, const Nodes& start)
    : cache_(std::size_t{1} << kCacheBits),
      flips_(cache_.size() * graph.size()),
      cheapest_(costs.cheapest()) {
  for (std::size_t k = 0; k < cache_.size(); ++k)
    cache_[k].flips = flips_.data() + k * graph.size();
  for (Node node = 0; node < graph.size(); ++node) {
    costs_[node] = costs[node];
    for (const Node other : graph.neighbours(node)) neighbours_[node] |= bit(other);
    everyone_ |= bit(node);
  }
  Set contributors = 0;
  for (const Node node : start) contributors |= bit(node);
  move_to(contributors);
}

template <typename Set>
Nodes MaskWalker<Set>::members(Set set) {
  Nodes nodes;
  for_each_bit(set, [&](unsigned node) { nodes.push_back(node); });
  return nodes;
}

template <typename Set>
void MaskWalker<Set>::describe(Set contributors) {
  state_->contributors = contributors;
  state_->cost = cost_of(contributors);
  unsigned idle = 0;
  for_each_bit(everyone_ & ~contributors, [&](unsigned node) {
    state_->flips[idle++] = {0, 0, node};
  });
  state_->idle = idle;
  state_->surplus = (0U - idle) % std::max(idle, 1U);
}

template <typename Set>
typename MaskWalker<Set>::Outcome MaskWalker<Set>::play(Flip& flip, double ceiling,
                                                        Random& random) const {
  const Set droppers = neighbours_[flip.node] & state_->contributors;
  Set next = (state_->contributors & ~droppers) | bit(flip.node);
  Set freed = everyone_ & ~(next | covered_by(next));
  // A freed node with no freed neighbour joins in whatever order things happen.
  const Set unrivalled = freed & ~covered_by(freed);
  next |= unrivalled;
  freed &= ~unrivalled;
  double rise = cost_of(unrivalled | bit(flip.node)) - cost_of(droppers);
  flip.least_rise = rise + cheapest_ * least_joins(freed);
  if (freed == 0) flip.certain = next;
  if (flip.least_rise > ceiling) return {0, flip.least_rise};

  // A lone dropper must leave before anything else can happen.
  Set staying = (droppers & (droppers - 1)) == 0 ? 0 : droppers;
  while (freed != 0 && rise <= ceiling) {
    const unsigned node = random_member(staying | (freed & ~covered_by(staying)), random);
    if ((staying & bit(node)) != 0) {
      staying &= ~bit(node);
    } else {
      rise += costs_[node];
      next |= bit(node);
      freed &= ~(neighbours_[node] | bit(node));
    }
  }
  return {next, rise};
}

template <typename Set>
Set MaskWalker<Set>::covered_by(Set set) const {
  Set covered = 0;
  for_each_bit(set, [&](unsigned node) { covered |= neighbours_[node]; });
  return covered;
}

template <typename Set>
double MaskWalker<Set>::cost_of(Set set) const {
  double cost = 0;
  for_each_bit(set, [&](unsigned node) { cost += costs_[node]; });
  return cost;
}

// Freed nodes that are more than two links apart need a joiner each.
template <typename Set>
unsigned MaskWalker<Set>::least_joins(Set freed) const {
  unsigned joins = 0;
  for (Set left = freed; left != 0; ++joins) {
    const unsigned node = lowest_bit(left);
    const Set near = (neighbours_[node] & freed) | bit(node);
    left &= ~(near | covered_by(near));
  }
  return joins;
}

template class MaskWalker<Word>;
template class MaskWalker<DoubleWord>;

}  // namespace bestshot
