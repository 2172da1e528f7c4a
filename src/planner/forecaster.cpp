#include "planner/forecaster.h"

namespace bestshot {

namespace {

// A pair of which she knows nothing is linked with this multiple of the density of known links.
constexpr double kHiddenDensity = 3.2;
// Two neighbours of a node are linked with this chance, plus the share that are seen to be.
constexpr double kLeastClosure = 0.05;
constexpr std::uint32_t kFewDoubts = 8;

// The share of paths of two known links whose ends are linked, among those where that is known.
double seen_closure(const Knowledge& knowledge, Random& random) {
  constexpr int kPaths = 64;
  double closed = 0, known = 1;
  for (int k = 0; k < kPaths && !knowledge.links().empty(); ++k) {
    const Link link = knowledge.links()[random.below(knowledge.links().size())];
    const Nodes& onward = knowledge.neighbours(link.from);
    const Node end = onward[random.below(onward.size())];
    if (end == link.to) continue;
    const bool linked = knowledge.linked(link.to, end);
    closed += linked ? 1 : 0;
    known += linked || knowledge.apart(link.to, end) ? 1 : 0;
  }
  return closed / known;
}

}  // namespace

Forecaster::Forecaster(const Knowledge& knowledge, const Costs& costs, Random& random)
    : knowledge_(knowledge),
      costs_(costs),
      closure_(std::min(kLeastClosure + seen_closure(knowledge, random), 0.9)),
      orphans_(words_for(knowledge.size()), 0),
      lost_(knowledge.size(), 0) {
  const auto nodes = static_cast<double>(knowledge.size());
  density_ = kHiddenDensity * 2 * (nodes + static_cast<double>(knowledge.links().size())) /
             (nodes * nodes);
  for (Node node = 0; node < knowledge.size(); ++node) {
    const std::uint32_t doubts = knowledge.doubts(node);
    if (knowledge.cover(node) == 0 && doubts > 0 && doubts <= kFewDoubts)
      set_bit(orphans_.data(), node);
  }
}

double Forecaster::rise(Node flip, double most) {
  freed_.clear();
  // A node with no known coverer has one all the same, which leaves an unknown number behind.
  if (knowledge_.cover(flip) == 0) return 0;
  find_freed(flip);
  double rise = costs_[flip] - costs_.of(droppers_);
  // From here on, each chance is that of joining.
  std::size_t k = 0;
  for (; k < freed_.size() && rise < most; ++k) {
    auto& [node, chance] = freed_[k];
    chance *= 1 - chance_of_link(flip, node);
    constexpr std::size_t kRivals = 12;
    for (std::size_t earlier = 0; earlier < std::min(k, kRivals) && chance > 0; ++earlier) {
      if (freed_[earlier].second > 0)
        chance *= 1 - freed_[earlier].second * chance_of_link(freed_[earlier].first, node);
    }
    rise += chance * costs_[node];
  }
  freed_.resize(k);
  return std::min(rise, most);
}

void Forecaster::find_freed(Node flip) {
  const auto lose = [&](Node node) {
    if (lost_[node]++ == 0) touched_.push_back(node);
  };
  droppers_.clear();
  for (const Node dropper : knowledge_.neighbours(flip)) {
    if (!knowledge_.contributes(dropper)) continue;
    droppers_.push_back(dropper);
    for (const Node node : knowledge_.neighbours(dropper)) lose(node);
    knowledge_.for_each_not_apart(dropper, orphans_, lose);
  }
  for (const Node node : touched_) {
    const std::uint32_t lost = std::exchange(lost_[node], 0), cover = knowledge_.cover(node);
    if (node == flip || lost < cover) continue;
    freed_.emplace_back(
        node, cover > 0 ? certainty(node) : static_cast<double>(lost) / knowledge_.doubts(node));
  }
  touched_.clear();
}

double Forecaster::chance_of_link(Node a, Node b) const {
  if (knowledge_.apart(a, b)) return 0;
  return knowledge_.linked(a, b) ? 1 : closure_;
}

}  // namespace bestshot
