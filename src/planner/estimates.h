#pragma once

#include <vector>

#include "planner/knowledge.h"

namespace bestshot {

// How many links the learner has yet to find. Each node is taken to have links among its open pairs
// at about the rate that it has shown among its settled ones. A node of which little is known gets
// the rate of the whole network.
class Estimates {
 public:
  // The knowledge must outlive this object. The rates stay as they were when it was made.
  explicit Estimates(const Knowledge& knowledge);

  double link_rate(Node node) const { return rates_[node]; }
  // The expected number of unknown links to all nodes, and to those that contribute.
  double hidden_links(Node node) const { return rates_[node] * knowledge_.open_pairs(node); }
  double hidden_coverers(Node node) const { return rates_[node] * knowledge_.doubts(node); }
  // How much one more link of this node matters, from 0 to 1. Crowded places hide the most links,
  // but few contributors cover them in any case, so there is less to save there.
  double interest(Node node) const;
  // The expected number of new links that a flip shows, since all its coverers drop out, times the
  // interest.
  double links_shown(Node flip) const;
  // The same for the flip that shows most.
  double most_shown() const { return most_shown_; }

 private:
  const Knowledge& knowledge_;
  std::vector<double> rates_;
  double most_shown_ = 0;
};

}  // namespace bestshot
