#pragma once

#include <cmath>
#include <utility>
#include <vector>

#include "core/costs.h"
#include "planner/knowledge.h"

namespace bestshot {

// Plays flips on the links that are known, with a chance for each one that is in doubt.
class Forecaster {
 public:
  // The knowledge must not change while this object is in use.
  Forecaster(const Knowledge& knowledge, const Costs& costs, Random& random);

  // The chance that the node has no coverer but the known ones.
  double certainty(Node node) const { return std::exp(-density_ * knowledge_.doubts(node)); }
  // The expected rise in cost, or `most` if that is less.
  double rise(Node flip, double most);
  // The nodes that may join after the flip last given to `rise`, with the chance that they do.
  const std::vector<std::pair<Node, double>>& joiners() const { return freed_; }

 private:
  void find_freed(Node flip);
  double chance_of_link(Node a, Node b) const;

  const Knowledge& knowledge_;
  const Costs& costs_;
  double density_;
  double closure_;             // The chance that two neighbours of a node are linked.
  std::vector<Word> orphans_;  // Those with no known coverer, and few that it could be.
  Nodes droppers_, touched_;
  std::vector<std::uint32_t> lost_;  // How many of its coverers, known or possible, a node loses.
  std::vector<std::pair<Node, double>> freed_;  // With the chance of it.
};

}  // namespace bestshot
