#include "solve/search/clashes.h"

#include <algorithm>

#include "solve/search/weighted_search.h"

namespace bestshot {

namespace {

// A row gains a weight of 1 in each step that leaves it uncovered.
constexpr std::int32_t kFirstRowWeight = 2000;
// All clashes share one penalty. It moves by at most 1 in a step, and so that the set has a clash
// in this share of the steps.
constexpr double kFirstPenalty = 700, kClashingShare = 0.85;
// A link gains a penalty of its own in each step that it clashes. Those fade at intervals.
constexpr std::int32_t kLinkStep = 30;
constexpr std::uint64_t kClashesPerFading = 10000;
constexpr double kFading = 0.85;
constexpr std::size_t kSample = 50;

class ClashSearch : public WeightedSearch<ClashSearch> {
 public:
  ClashSearch(const Problem& problem, Random& random)
      : WeightedSearch(problem, kFirstRowWeight, kSample, random),
        graph_(problem.graph),
        chosen_(problem.size(), 0),
        gain_(problem.size(), 0),
        own_penalty_(problem.size(), 0),
        penalties_(problem.size()) {
    for (const Node row : uncovered_.nodes()) on_uncovered(row, 1);
  }

 private:
  friend WeightedSearch;
  // The penalty that a link has of its own, as one end keeps it.
  struct Penalty {
    Node other;
    std::int32_t amount;
  };

  bool is_solution() const { return uncovered_.empty() && clashes_.empty(); }
  void on_uncovered(Node row, int sign) { credit(row, std::int64_t{sign} * rows_[row].weight); }
  void credit(Node row, std::int64_t weight) {
    for_each_row(row, [&](Node column) { gain_[column] += weight; });
  }

  void on_change(Node node, int sign) {
    chosen_[node] ^= 1;
    for (const Penalty link : penalties_[node])
      own_penalty_[link.other] += std::int64_t{sign} * link.amount;
    work_ += penalties_[node].size();
    const Row row = rows_[node];
    if (sign < 0) {
      const auto ends = [node](Link link) { return link.from == node || link.to == node; };
      clashes_.erase(std::remove_if(clashes_.begin(), clashes_.end(), ends), clashes_.end());
    } else if (row.count == 2) {
      clashes_.push_back({row.owner ^ node, node});
    } else if (row.count > 2) {
      for (const Node other : graph_.neighbours(node)) {
        if (chosen_[other] != 0) clashes_.push_back({other, node});
      }
    }
  }

  // The penalty for the node's clashes with so many members.
  std::int64_t penalty(Node node, std::uint32_t members) const {
    return own_penalty_[node] + static_cast<std::int64_t>(shared_penalty_) * members;
  }
  std::int64_t worth(Node member) const {
    return columns_[member].loss - penalty(member, rows_[member].count - 1);
  }

  // Mends a random fault. A clash is mended by dropping one end, which leaves a node to be covered.
  void step() {
    const std::size_t fault = random_.below(uncovered_.nodes().size() + clashes_.size());
    if (fault < clashes_.size()) drop(weaker_end(clashes_[fault]));
    if (!uncovered_.empty()) cover(uncovered_.draw(random_));
    for (const Node row : uncovered_.nodes()) {
      ++rows_[row].weight;
      credit(row, 1);
    }
    raise_penalties();
  }

  Node weaker_end(Link link) const {
    const auto rank = [&](Node node) {
      return std::pair(is_tabu(node),
                       static_cast<double>(worth(node)) - rate_ * problem_.price[node]);
    };
    return rank(link.from) <= rank(link.to) ? link.from : link.to;
  }

  void cover(Node target) {
    Node joiner = kNoNode;
    double most = -HUGE_VAL;
    for_each_row(target, [&](Node node) {
      const double merit = static_cast<double>(gain_[node] - penalty(node, rows_[node].count)) -
                           rate_ * problem_.price[node];
      if (merit < most || is_tabu(node) || problem_.allowed[node] == 0) return;
      if (merit == most && columns_[node].changed >= columns_[joiner].changed) return;
      most = merit;
      joiner = node;
    });
    if (joiner == kNoNode) return;
    join(joiner, kTabuSpread);
    while (price_ >= least_ && !members_.empty()) {
      const Node weakest = weakest_member();
      rate_ += (rate_of(weakest) - rate_) / 64;
      drop(weakest);
    }
  }

  void raise_penalties() {
    const double excess = (clashes_.empty() ? 0 : 1) - kClashingShare;
    shared_penalty_ = std::max(shared_penalty_ + excess, 0.0);
    for (const Link link : clashes_) {
      raise_link(link.from, link.to);
      raise_link(link.to, link.from);
    }
    raised_ += clashes_.size();
    if (raised_ < kClashesPerFading) return;
    raised_ = 0;
    for (Node node = 0; node < graph_.size(); ++node) {
      std::vector<Penalty>& penalties = penalties_[node];
      own_penalty_[node] = 0;
      for (Penalty& link : penalties) {
        link.amount =
            link.amount < kLinkStep ? 0 : static_cast<std::int32_t>(kFading * link.amount);
        own_penalty_[node] += chosen_[link.other] != 0 ? link.amount : 0;
      }
      const auto is_over = [](Penalty link) { return link.amount == 0; };
      penalties.erase(std::remove_if(penalties.begin(), penalties.end(), is_over), penalties.end());
    }
    work_ += graph_.size();
  }

  void raise_link(Node node, Node other) {
    std::vector<Penalty>& penalties = penalties_[node];
    const auto found = std::find_if(penalties.begin(), penalties.end(),
                                    [&](Penalty link) { return link.other == other; });
    (found != penalties.end() ? *found : penalties.emplace_back(Penalty{other, 0})).amount +=
        kLinkStep;
    own_penalty_[node] += kLinkStep;
    work_ += penalties.size() / 2;
  }

  const Graph& graph_;
  Flags chosen_;
  std::vector<std::int64_t> gain_;         // The uncovered weight that a node would cover.
  std::vector<std::int64_t> own_penalty_;  // That of its links to members.
  std::vector<std::vector<Penalty>> penalties_;
  std::vector<Link> clashes_;
  double shared_penalty_ = kFirstPenalty;
  double rate_ =
      kFirstRowWeight / problem_.typical_price();  // The weight that a unit of price buys.
  std::uint64_t raised_ = 0;
};

}  // namespace

Flags clash_search(const Problem& problem, const Flags& start, Random& random, Budget& budget) {
  return ClashSearch(problem, random).run(start, budget);
}

}  // namespace bestshot
