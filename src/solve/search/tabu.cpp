#include "solve/search/tabu.h"

#include <array>
#include <cmath>
#include <utility>

#include "core/bit_rows.h"

namespace bestshot {

namespace {

// A node's first weight, and the mean gain in weight after which old gains are halved.
constexpr std::int32_t kSteadyWeight = 300, kBriskWeight = 5;
constexpr std::uint32_t kSteadyMemory = 150, kBriskMemory = 50;

constexpr Node kMostNodes = 12000;  // The adjacency matrix takes 18 MB.

class TabuSearch {
 public:
  TabuSearch(const Problem& problem, const Flags& start, TabuStyle style, Random& random,
             Budget& budget)
      : first_weight_(style.brisk ? kBriskWeight : kSteadyWeight),
        most_leavers_(style.most_leavers),
        problem_(problem),
        graph_(problem.graph),
        rows_(problem.graph),
        random_(random.bits(), 0),
        budget_(budget),
        cover_(problem.size()),
        place_(problem.size()),
        seat_(problem.size()),
        selected_(problem.size() + 1),
        weight_(problem.size(), 0),
        loss_(problem.size(), 0),
        changed_(problem.size(), 0),
        free_at_(problem.size(), 0),
        dependants_(problem.size()),
        best_(start),
        least_(problem.value(start)) {
    for (Node node = 0; node < problem.size(); ++node) {
      if (!problem.covered_at_best(node)) continue;
      weight_[node] = first_weight_;
      forget_after_ += style.brisk ? kBriskMemory : kSteadyMemory;
      enlist(uncovered_, node);
    }
    for (const Node node : to_nodes(start)) {
      if (problem.allowed[node] != 0) join(node);
    }
  }

  Flags run() {
    while (budget_.spend(std::exchange(work_, 0) + 20)) {
      ++step_;
      if (uncovered_.empty() && price_ < least_) {
        least_ = price_;
        best_ = to_flags(members_, problem_.size());
      }
      if (uncovered_.empty() || price_ >= least_) {
        if (members_.empty()) break;
        drop(weakest_member());
      } else {
        cover_one();
        raise_weights();
      }
    }
    return best_;
  }

 private:
  struct Cover {
    std::uint16_t count = 0;  // Contributors among the node and its neighbours.
    std::uint16_t owner = 0;  // The xor of their ids: the contributor, if there is one.
  };
  using Leavers = std::array<Node, 2>;
  static_assert(kMostNodes < 1U << 16);

  void enlist(Nodes& list, Node node) {
    place_[node] = static_cast<Node>(list.size());
    list.push_back(node);
  }
  void delist(Nodes& list, Node node) {
    place_[list.back()] = place_[node];
    list[place_[node]] = list.back();
    list.pop_back();
  }

  // Files a node that needs cover under the uncovered, or under its only coverer.
  void file(Node node, Cover cover) {
    if (cover.count == 0) return enlist(uncovered_, node);
    enlist(dependants_[cover.owner], node);
    loss_[cover.owner] += weight_[node];
  }
  void unfile(Node node, Cover cover) {
    if (cover.count == 0) return delist(uncovered_, node);
    delist(dependants_[cover.owner], node);
    loss_[cover.owner] -= weight_[node];
  }

  // The nodes around this one that pass the test. Gathering them first spares a branch on each
  // link, which could not be predicted.
  template <typename Test>
  Span<Node> select_around(Node node, Test test) {
    Node* next = selected_.data();
    for_each_around(graph_, node, [&](Node other) {
      *next = other;
      next += test(cover_[other]) ? 1 : 0;
    });
    work_ += graph_.degree(node);
    return {selected_.data(), static_cast<std::size_t>(next - selected_.data())};
  }

  void shift(Node node, int change) {
    const auto shifted = [node](Cover cover, int by) {
      return Cover{static_cast<std::uint16_t>(cover.count + by),
                   static_cast<std::uint16_t>(cover.owner ^ node)};
    };
    const unsigned filed_below = change > 0 ? 3 : 2;
    const auto update = [&](Cover& cover) {
      return (cover = shifted(cover, change)).count < filed_below;
    };
    for (const Node other : select_around(node, update)) {
      if (weight_[other] == 0) continue;
      const Cover now = cover_[other];
      const Cover before = shifted(now, -change);
      if (before.count < 2) unfile(other, before);
      if (now.count < 2) file(other, now);
      work_ += 5;
    }
    price_ += change * problem_.price[node];
    changed_[node] = step_;
  }

  void join(Node node) {
    shift(node, 1);
    seat_[node] = static_cast<Node>(members_.size());
    members_.push_back(node);
    free_at_[node] = step_ + 1;
  }

  void drop(Node node) {
    shift(node, -1);
    seat_[members_.back()] = seat_[node];
    members_[seat_[node]] = members_.back();
    members_.pop_back();
    free_at_[node] = step_ + 2 + random_.below(kTabuSpread);
  }

  // Of some members, the one that covers least weight alone for its price.
  Node weakest_member() {
    constexpr std::size_t kSample = 50;
    Node weakest = members_[random_.below(members_.size())];
    double least = HUGE_VAL;
    for (std::size_t k = 0; k < std::min(kSample, members_.size()); ++k) {
      const Node node = members_[members_.size() > kSample ? random_.below(members_.size()) : k];
      if (problem_.price[node] <= 0 || free_at_[node] > step_) continue;
      const double ratio = static_cast<double>(loss_[node]) / problem_.price[node];
      if (ratio < least || (ratio == least && changed_[node] < changed_[weakest])) {
        least = ratio;
        weakest = node;
      }
    }
    work_ += 3 * std::min(kSample, members_.size());
    return weakest;
  }

  std::int64_t weight_near(Node node, const Nodes& nodes) {
    const Word* const row = rows_[node];
    std::int64_t sum = 0;
    for (const Node other : nodes)
      sum += weight_[other] * static_cast<std::int64_t>(has_bit(row, other));
    work_ += nodes.size() + 4;
    return sum;
  }

  bool contributes(Node node) const {
    return cover_[node].count == 1 && cover_[node].owner == node;
  }

  // Who must leave for the node to join: its coverers or, to stay cheap, the weakest member.
  Leavers leavers_for(Node node, Node weakest) {
    const Cover cover = cover_[node];
    if (cover.count == 0)
      return {price_ + problem_.price[node] < least_ ? kNoNode : weakest, kNoNode};
    if (cover.count == 1) return {cover.owner, kNoNode};
    const Span<Node> row = graph_.neighbours(node);
    const Node first =
        *std::find_if(row.begin(), row.end(), [&](Node other) { return contributes(other); });
    work_ += row.size() / 2;
    return {first, first ^ cover.owner};
  }

  // Covers a random uncovered node, by the best exchange.
  void cover_one() {
    const Node target = uncovered_[random_.below(uncovered_.size())];
    if (random_.below(kStepsPerShake) == 0) return shake(target);
    const Node weakest = members_.empty() ? kNoNode : weakest_member();
    // The weight that a unit of price buys.
    const double rate = weakest == kNoNode ? 0
                                           : static_cast<double>(loss_[weakest]) /
                                                 std::max(problem_.price[weakest], 1.0);
    Node joiner = kNoNode;
    Leavers leavers{};
    double most = -HUGE_VAL;
    for (const Node node :
         select_around(target, [&](Cover cover) { return cover.count <= most_leavers_; })) {
      if (free_at_[node] > step_ || problem_.allowed[node] == 0) continue;
      const Leavers out = leavers_for(node, weakest);
      std::int64_t gain = weight_near(node, uncovered_);
      Price rise = problem_.price[node];
      for (const Node leaver : out) {
        if (leaver == kNoNode) break;
        gain += weight_near(node, dependants_[leaver]) - loss_[leaver];
        rise -= problem_.price[leaver];
      }
      const double score = static_cast<double>(gain) - rate * rise;
      if (score < most || (score == most && changed_[node] >= changed_[joiner])) continue;
      most = score;
      joiner = node;
      leavers = out;
    }
    if (joiner == kNoNode) return;
    for (const Node leaver : leavers) {
      if (leaver != kNoNode) drop(leaver);
    }
    join(joiner);
  }

  // Covers the node by a random neighbour, whoever has to leave.
  void shake(Node target) {
    const std::uint32_t pick = random_.below(graph_.degree(target) + 1);
    const Node joiner = pick == 0 ? target : graph_.neighbours(target)[pick - 1];
    if (problem_.allowed[joiner] == 0) return;
    for (const Node other : graph_.neighbours(joiner)) {
      if (contributes(other)) drop(other);
    }
    join(joiner);
  }

  // Old weight fades, so that it describes the present region of the search.
  void raise_weights() {
    for (const Node node : uncovered_) ++weight_[node];
    work_ += uncovered_.size();
    raised_ += uncovered_.size();
    if (raised_ < forget_after_) return;
    raised_ = 0;
    for (std::int32_t& weight : weight_)
      weight = weight == 0 ? 0 : first_weight_ + (weight - first_weight_) / 2;
    for (const Node member : members_) loss_[member] = weight_near(member, dependants_[member]);
  }

  std::int32_t first_weight_;
  std::uint16_t most_leavers_;
  const Problem& problem_;
  const Graph& graph_;
  BitRows rows_;
  Random random_;
  Budget& budget_;
  std::vector<Cover> cover_;
  Nodes place_, seat_;  // Where a node stands in its list, and in `members_`.
  Nodes selected_;
  std::vector<std::int32_t> weight_;  // 0 for a node that needs no cover.
  std::vector<std::int64_t> loss_;    // The weight of a contributor's dependants.
  std::vector<std::uint64_t> changed_, free_at_;
  std::vector<Nodes> dependants_;  // The nodes that only this contributor covers.
  Nodes uncovered_, members_;
  Flags best_;
  Price least_, price_ = 0;
  std::uint64_t step_ = 0, work_ = 0, raised_ = 0, forget_after_ = 0;
};

}  // namespace

bool suits_tabu_search(const Problem& problem) {
  Node allowed = 0, dear = 0;
  for (const Node node : to_nodes(problem.allowed)) {
    ++allowed;
    dear += problem.price[node] > 0 ? 1 : 0;
  }
  return problem.size() <= kMostNodes && dear > allowed / 2;
}

Flags tabu_search(const Problem& problem, const Flags& start, TabuStyle style, Random& random,
                  Budget& budget) {
  return TabuSearch(problem, start, style, random, budget).run();
}

}  // namespace bestshot
