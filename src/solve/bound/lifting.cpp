#include "solve/bound/lifting.h"

#include "solve/tuning.h"

namespace bestshot {

namespace {

using tuning::kLeastShare;

class Separator {
 public:
  Separator(const Problem& problem, const std::vector<double>& x, Budget& budget)
      : problem_(problem),
        graph_(problem.graph),
        x_(x),
        budget_(budget),
        cover_(x.size(), 0),
        lost_(x.size(), 0),
        offers_(x.size()) {
    for (Node node = 0; node < graph_.size(); ++node)
      for_each_around(graph_, node, [&](Node other) { cover_[node] += x[other]; });
  }

  void run(Rows& cuts) {
    for (Node w = 0; w < graph_.size() && !budget_.spent(); ++w) {
      if (x_[w] > kLeastShare) find_offers(w);
    }
    for (Node u = 0; u < graph_.size() && !budget_.spent(); ++u) {
      std::vector<Offer>& offers = offers_[u];
      std::sort(offers.rbegin(), offers.rend());
      offers.resize(std::min(offers.size(), tuning::kLiftsTried));
      Nodes used;
      for (std::size_t k = 0, made = 0; k < offers.size() && made < tuning::kLiftsPerNode; ++k) {
        const Node w = offers[k].second;
        if (std::count(used.begin(), used.end(), w) == 0 && lift(u, w, offers[k].first, used, cuts))
          ++made;
      }
    }
  }

 private:
  using Offer =
      std::pair<double, Node>;  // A violation, which a clique may yet raise above 0, and its w.

  void find_offers(Node w) {
    reached_.clear();
    for (const Node t : graph_.neighbours(w)) {
      if (x_[t] <= kLeastShare) continue;
      for (const Node u : graph_.neighbours(t)) {
        if (lost_[u] == 0) reached_.push_back(u);
        lost_[u] += x_[t];
      }
      budget_.spend(graph_.degree(t));
    }
    for_each_around(graph_, w, [&](Node near) { lost_[near] = -HUGE_VAL; });
    for (const Node u : reached_) {
      const double violation = x_[w] - (cover_[u] - lost_[u]);
      if (problem_.required[u] != 0 && violation > -tuning::kLiftsWithin)
        offers_[u].emplace_back(violation, w);
      lost_[u] = 0;
    }
    for_each_around(graph_, w, [&](Node near) { lost_[near] = 0; });
  }

  // Grows the clique while that adds to the violation.
  bool lift(Node u, Node w, double violation, Nodes& used, Rows& cuts) {
    Nodes clique{w}, shared, candidates;
    for (const Node t : graph_.neighbours(u)) {
      if (graph_.linked(w, t)) shared.push_back(t);
    }
    for (const Node other : graph_.neighbours(w)) {
      if (x_[other] > kLeastShare && !graph_.linked(u, other)) candidates.push_back(other);
    }
    budget_.spend(std::uint64_t{6} * (graph_.degree(u) + graph_.degree(w)));
    while (!candidates.empty()) {
      Offer best{0, kNoNode};
      for (const Node other : candidates) {
        double gain = x_[other];
        for (std::size_t k = 0; k < shared.size() && gain > best.first; ++k) {
          if (x_[shared[k]] > kLeastShare && !graph_.linked(other, shared[k]))
            gain -= x_[shared[k]];
        }
        best = std::max(best, Offer{gain, other});
      }
      budget_.spend(4 * candidates.size() * (shared.size() + 1));
      if (best.second == kNoNode) break;
      for (Nodes* nodes : {&shared, &candidates}) keep_neighbours(graph_, best.second, *nodes);
      clique.push_back(best.second);
      violation += best.first;
    }
    if (violation < tuning::kLeastViolation) return false;
    Nodes others;
    for_each_around(graph_, u, [&](Node t) {
      if (problem_.allowed[t] != 0 && !std::binary_search(shared.begin(), shared.end(), t))
        others.push_back(t);
    });
    cuts.add(others, clique, 0);
    used.insert(used.end(), clique.begin(), clique.end());
    return true;
  }

  const Problem& problem_;
  const Graph& graph_;
  const std::vector<double>& x_;
  Budget& budget_;
  std::vector<double> cover_, lost_;  // The shares in N[u], and those of them in N(w).
  std::vector<std::vector<Offer>> offers_;
  Nodes reached_;
};

}  // namespace

void add_lifted_covers(const Problem& problem, const std::vector<double>& x, Rows& rows,
                       Budget& budget) {
  Separator(problem, x, budget).run(rows);
}

}  // namespace bestshot
