#include "solve/bound/lifting.h"

#include "core/bits.h"

namespace bestshot {

namespace {

// For each required node, how many cliques are tried and how many rows may be added in one round.
constexpr std::size_t kTries = 20, kRowsPerNode = 4;
// How far from violated the row of a single node may be, for its clique to be grown.
constexpr double kWithin = 0.15;
// The row of a node that is covered more often than this is seldom violated.
constexpr double kMostCover = 1.5;

// Only the nodes with a share, which are called the support, bear on whether a row is violated.
class Separator {
 public:
  Separator(const Problem& problem, const std::vector<double>& x, Budget& budget)
      : problem_(problem), x_(x), budget_(budget), first_(1, 0), near_(x.size()) {
    for (Node node = 0; node < problem.size(); ++node) {
      for (const Node other : problem.graph.neighbours(node)) {
        if (x[other] > kLeastShare) support_.push_back(other);
      }
      first_.push_back(static_cast<std::uint32_t>(support_.size()));
    }
    budget.spend(2 * problem.graph.links());
  }

  void lift_cover_of(Node u, Rows& cuts) {
    options_.assign(support_of(u).begin(), support_of(u).end());
    double cover = x_[u];
    for (const Node t : options_) cover += x_[t];
    if (!budget_.spend(options_.size() + 1) || cover > kMostCover || options_.empty()) return;
    if (options_.size() > kWordBits) {
      std::sort(options_.begin(), options_.end(),
                [&](Node a, Node b) { return std::pair(x_[a], a) > std::pair(x_[b], b); });
      options_.resize(kWordBits);
    }
    look_around(u);

    offers_.clear();
    for (const Node w : reached_) {
      const double violation = x_[w] + near_[w].barred - cover;
      if (near_[w].bars != 0 && violation > -kWithin) offers_.emplace_back(violation, w);
    }
    std::sort(offers_.rbegin(), offers_.rend());
    offers_.resize(std::min(offers_.size(), kTries));
    for (std::size_t k = 0, made = 0; k < offers_.size() && made < kRowsPerNode; ++k) {
      const auto [violation, w] = offers_[k];
      if (near_[w].used || violation + grow_clique(w) < kLeastViolation) continue;
      add_row(u, cuts);
      ++made;
    }
    for (const Node w : reached_) near_[w] = {};
  }

 private:
  // What is known of a node that is two steps from u.
  struct Near {
    Word bars = 0;      // Which of u's options are its neighbours.
    float barred = 0;   // Their summed shares.
    bool used = false;  // Whether one of u's new rows holds it.
  };

  Span<Node> support_of(Node node) const {
    return {support_.data() + first_[node], first_[node + 1] - first_[node]};
  }

  void look_around(Node u) {
    reached_.clear();
    for (std::size_t k = 0; k < options_.size(); ++k) {
      const auto share = static_cast<float>(x_[options_[k]]);
      for (const Node w : support_of(options_[k])) {
        if (near_[w].bars == 0) reached_.push_back(w);
        near_[w].bars |= Word{1} << k;
        near_[w].barred += share;
      }
      budget_.spend(2 * support_of(options_[k]).size());
    }
    near_[u].bars = 0;
    for (const Node t : support_of(u)) near_[t].bars = 0;
  }

  // Grows a clique from w while that adds to the violation, and returns how much it added.
  double grow_clique(Node w) {
    clique_.assign(1, w);
    candidates_.clear();
    Word shared = near_[w].bars;
    for (const Node other : support_of(w)) {
      if ((near_[other].bars & shared) != 0) candidates_.push_back(other);
    }
    budget_.spend(support_of(w).size());
    for (double added = 0;;) {
      std::pair<double, Node> best{0, kNoNode};
      for (const Node other : candidates_) {
        double gain = x_[other];
        for (Word lost = shared & ~near_[other].bars; lost != 0 && gain > best.first;
             lost &= lost - 1)
          gain -= x_[options_[lowest_bit(lost)]];
        if (gain > best.first) best = {gain, other};
      }
      budget_.spend(4 * candidates_.size());
      if (best.second == kNoNode) return added;
      keep_neighbours(problem_.graph, best.second, candidates_);
      shared &= near_[best.second].bars;
      clique_.push_back(best.second);
      added += best.first;
    }
  }

  // The row is built from the graph itself, so it is valid whatever the search above has assumed.
  void add_row(Node u, Rows& cuts) {
    const Span<Node> around = problem_.graph.neighbours(u);
    Nodes shared(around.begin(), around.end()), others{u};
    for (const Node w : clique_) {
      keep_neighbours(problem_.graph, w, shared);
      near_[w].used = true;
    }
    for (const Node t : around) {
      if (problem_.allowed[t] != 0 && !std::binary_search(shared.begin(), shared.end(), t))
        others.push_back(t);
    }
    budget_.spend(8 * around.size());
    cuts.add(others, clique_, 0);
  }

  const Problem& problem_;
  const std::vector<double>& x_;
  Budget& budget_;
  std::vector<std::uint32_t> first_;
  Nodes support_;  // Each node's neighbours in the support, from its place in `first_` on.
  std::vector<Near> near_;
  Nodes options_;  // The neighbours of u with the largest shares.
  Nodes reached_, clique_, candidates_;
  std::vector<std::pair<double, Node>> offers_;  // A violation, and the node w that has it.
};

}  // namespace

void add_lifted_covers(const Problem& problem, const std::vector<double>& x, Rows& rows,
                       Budget& budget) {
  Separator separator(problem, x, budget);
  for (const Node u : to_nodes(problem.required)) separator.lift_cover_of(u, rows);
}

}  // namespace bestshot
