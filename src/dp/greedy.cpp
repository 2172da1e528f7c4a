#include "dp/greedy.h"

#include <functional>
#include <queue>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "core/random.h"
#include "dp/decomposition.h"

namespace bestshot {

namespace {

// Plays the elimination game: the neighbours of a node that leaves are linked to each other.
class Eliminator {
 public:
  Eliminator(const Graph& graph, std::size_t most_degree)
      : graph_(graph),
        most_degree_(most_degree),
        added_(graph.size()),
        degree_(graph.size()),
        tie_break_(graph.size(), kUntouched),
        gone_(graph.size(), 0),
        mark_(graph.size(), 0) {
    for (Node node = 0; node < graph.size(); ++node) degree_[node] = graph.degree(node);
  }

  void touch(Node node, std::uint32_t tie_break) {
    if (tie_break_[node] == kUntouched) tie_break_[node] = tie_break;
    if (degree_[node] < most_degree_) queue_.emplace(priority(node), node);
  }

  Nodes run(const Monitor& monitor) {
    while (!queue_.empty()) {
      monitor.check();
      const auto [listed, node] = queue_.top();
      queue_.pop();
      if (gone_[node] == 0 && listed == priority(node)) eliminate(node);
    }
    return std::move(order_);
  }

  double effort() const { return effort_; }

 private:
  static constexpr std::uint32_t kUntouched = ~std::uint32_t{0};
  using Entry = std::pair<std::uint64_t, Node>;

  std::uint64_t priority(Node node) const {
    return std::uint64_t{degree_[node]} << 32 | tie_break_[node];
  }

  template <typename Visit>
  void for_each_neighbour(Node node, Visit visit) {
    Nodes& added = added_[node];
    const auto is_gone = [&](Node other) { return gone_[other] != 0; };
    added.erase(std::remove_if(added.begin(), added.end(), is_gone), added.end());
    for (const Node other : added) visit(other);
    for (const Node other : graph_.neighbours(node)) {
      if (!is_gone(other)) visit(other);
    }
    effort_ += static_cast<double>(added.size() + graph_.degree(node));
  }

  void eliminate(Node node) {
    gone_[node] = 1;
    order_.push_back(node);
    around_.clear();
    for_each_neighbour(node, [&](Node other) { around_.push_back(other); });
    added_[node] = Nodes();
    // Each pair is looked up from its lesser end, and a pair of hubs in a table, so that the row of
    // a hub is not read for every leaf.
    std::sort(around_.begin(), around_.end(), [&](Node a, Node b) {
      return std::tuple(is_hub(a), degree_[a], a) < std::tuple(is_hub(b), degree_[b], b);
    });
    for (std::size_t i = 0; i + 1 < around_.size(); ++i) {
      const Node a = around_[i];
      ++stamp_;
      if (!is_hub(a)) for_each_neighbour(a, [&](Node other) { mark_[other] = stamp_; });
      for (std::size_t j = i + 1; j < around_.size(); ++j) {
        if (is_hub(a) ? are_new_pair(a, around_[j]) : mark_[around_[j]] != stamp_)
          link(a, around_[j]);
      }
    }
    for (const Node other : around_) {
      --degree_[other];
      touch(other, static_cast<std::uint32_t>(order_.size()));
    }
    effort_ += 20 * static_cast<double>(around_.size());
  }

  bool is_hub(Node node) const { return graph_.degree(node) > Decomposition::kMaxBag; }

  // Notes that two hubs are to be linked, and returns whether they were not before.
  bool are_new_pair(Node a, Node b) {
    effort_ += 10;
    return hub_pairs_.insert(std::uint64_t{std::min(a, b)} << 32 | std::max(a, b)).second &&
           !graph_.linked(a, b);
  }

  void link(Node a, Node b) {
    added_[a].push_back(b);
    added_[b].push_back(a);
    ++degree_[a];
    ++degree_[b];
  }

  const Graph& graph_;
  std::size_t most_degree_;
  std::vector<Nodes> added_;
  std::vector<std::uint32_t> degree_, tie_break_;
  Flags gone_;
  std::vector<std::uint64_t> mark_;
  std::uint64_t stamp_ = 0;
  Nodes order_, around_;
  std::unordered_set<std::uint64_t> hub_pairs_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  double effort_ = 0;
};

// The last node that a breadth-first search reaches.
Node far_from(const Graph& graph, Node start) {
  Flags seen(graph.size(), 0);
  Nodes queue{start};
  seen[start] = 1;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Node other : graph.neighbours(queue[next])) {
      if (std::exchange(seen[other], 1) == 0) queue.push_back(other);
    }
  }
  return queue.back();
}

}  // namespace

std::optional<Nodes> greedy_order(const Graph& graph, Greed greed, std::size_t most_degree,
                                  std::uint64_t seed, double& effort, const Monitor& monitor) {
  Random random(seed, 0);
  Eliminator eliminator(graph, most_degree);
  if (greed == Greed::kSweep) {
    eliminator.touch(far_from(graph, random.below(graph.size())), 0);
  } else {
    for (Node node = 0; node < graph.size(); ++node) eliminator.touch(node, random.below(1U << 31));
  }
  Nodes order = eliminator.run(monitor);
  effort += eliminator.effort();
  return order.size() == graph.size() ? std::optional(std::move(order)) : std::nullopt;
}

}  // namespace bestshot
