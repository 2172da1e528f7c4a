#include "planner/guesses.h"

#include <array>
#include <utility>

#include "planner/tuning.h"

namespace bestshot {

namespace {

struct PairClass {
  double linked = 0, apart = 0;
  std::vector<Link> open;
};

// Ordered from the least share of neighbours in common to the greatest.
constexpr std::size_t kClasses = 12;
using PairClasses = std::array<PairClass, kClasses>;

PairClasses classify_pairs(const Knowledge& knowledge, const Monitor& monitor) {
  PairClasses classes;
  std::vector<std::uint32_t> common(knowledge.size(), 0);
  Flags is_neighbour(knowledge.size(), 0);
  Nodes ends;  // The lesser nodes that lie two links away.
  for (Node node = 0; node < knowledge.size(); ++node) {
    if (knowledge.open_pairs(node) == 0) continue;
    monitor.check();
    const Nodes& known = knowledge.neighbours(node);
    for (const Node middle : known) {
      is_neighbour[middle] = 1;
      if (knowledge.neighbours(middle).size() > learning::kMostTellingDegree) continue;
      for (const Node end : knowledge.neighbours(middle)) {
        if (end >= node) break;
        if (common[end]++ == 0) ends.push_back(end);
      }
    }
    for (const Node end : ends) {
      const std::size_t shared = std::exchange(common[end], 0);
      const std::size_t possible =
          std::min(known.size(), knowledge.neighbours(end).size()) - is_neighbour[end];
      // The 2 keeps a share such as one in one out of the highest classes.
      PairClass& kind = classes[kClasses * shared / (possible + 2)];
      if (is_neighbour[end] != 0) {
        ++kind.linked;
      } else if (knowledge.apart(node, end)) {
        ++kind.apart;
      } else {
        kind.open.push_back({node, end});
      }
    }
    ends.clear();
    for (const Node middle : known) is_neighbour[middle] = 0;
  }
  return classes;
}

}  // namespace

Graph likely_network(const Knowledge& knowledge, const Monitor& monitor) {
  std::vector<Link> links = knowledge.links();
  bool likely = false;  // If one class is, so are all the higher ones.
  for (const PairClass& kind : classify_pairs(knowledge, monitor)) {
    const double pairs = kind.linked + kind.apart + learning::kPriorPairsApart;
    likely = likely || kind.linked > learning::kLikelyShare * pairs;
    if (likely) links.insert(links.end(), kind.open.begin(), kind.open.end());
  }
  return {knowledge.size(), links, monitor};
}

}  // namespace bestshot
