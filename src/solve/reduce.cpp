#include "solve/reduce.h"

#include <utility>

#include "core/key_index.h"
#include "core/random.h"

namespace bestshot {

namespace {

class Reducer {
 public:
  Reducer(const Problem& problem, Budget& budget)
      : graph_(problem.graph),
        budget_(budget),
        prohibitive_(problem.prohibitive),
        price_(problem.price),
        required_(problem.required),
        alive_(problem.size(), 1),
        queued_(problem.size(), 1),
        queue_(all_nodes(problem.size())) {
    for (Node node = 0; node < graph_.size(); ++node) degree_.push_back(graph_.degree(node));
  }

  Kernel run() {
    while (!queue_.empty() && !budget_.spent()) {
      for (const Node node : std::exchange(queue_, {})) {
        queued_[node] = 0;
        if (alive_[node] != 0 && budget_.spend(graph_.degree(node) + 1)) examine(node);
      }
      if (queue_.empty()) merge_twins();
    }
    kernel_.names = to_nodes(alive_);
    kernel_.problem = {graph_.induced(kernel_.names), gather(price_, kernel_.names),
                       gather(required_, kernel_.names), prohibitive_};
    return std::move(kernel_);
  }

 private:
  bool covered_at_best(Node node) const { return required_[node] != 0 || price_[node] < 0; }

  template <typename Test>
  bool all_neighbours(Node node, Test test) {
    std::uint64_t read = 0;
    const Span<Node> row = graph_.neighbours(node);
    const bool all = std::all_of(row.begin(), row.end(), [&](Node other) {
      ++read;
      return alive_[other] == 0 || test(other);
    });
    budget_.spend(4 * read);
    return all;
  }

  void neighbours_of(Node node, Nodes& out) const {
    out.clear();
    for (const Node other : graph_.neighbours(node)) {
      if (alive_[other] != 0) out.push_back(other);
    }
  }

  void examine(Node node) {
    neighbours_of(node, around_);
    const auto optional = [&](Node other) { return required_[other] == 0; };
    if (!covered_at_best(node) && std::all_of(around_.begin(), around_.end(), optional)) {
      return remove(node);  // It neither pays nor covers anyone who needs it.
    }
    if (outweighs_neighbours(node)) return take(node);

    wider_.clear();
    for (const Node other : around_) {
      const auto shares = [&](Node third) { return third == other || graph_.linked(third, other); };
      if (degree_[other] >= degree_[node] && all_neighbours(node, shares)) wider_.push_back(other);
    }
    if (covered_at_best(node) && wider_.size() == around_.size()) return fold(node);
    for (const Node other : wider_) yield_to(node, other);
  }

  // The neighbours form a clique, so exactly one of them or the node contributes, and covers them
  // all. The node's price is paid now, and refunded to whichever neighbour contributes instead.
  void fold(Node node) {
    kernel_.offset += price_[node];
    kernel_.removals.push_back({node, kNoNode});
    for (const Node other : around_) {
      price_[other] -= price_[node];
      required_[other] = 0;
    }
    remove(node);
  }

  // All of the node's neighbours are `wider`'s too.
  void yield_to(Node node, Node wider) {
    // Whoever covers the node covers `wider`.
    if (required_[wider] != 0 && covered_at_best(node)) {
      required_[node] = 1;
      required_[wider] = 0;
      enqueue(wider);
    }
    // The node can stand in for `wider` at no extra price.
    const auto reached = [&](Node other) {
      return required_[other] == 0 || other == node || graph_.linked(node, other);
    };
    if (required_[wider] == 0 && price_[node] <= price_[wider] && all_neighbours(wider, reached)) {
      remove(wider);
    }
  }

  // The node pays more than all its neighbours together, and nobody further off depends on them.
  bool outweighs_neighbours(Node node) {
    if (price_[node] >= 0) return false;
    Price margin = -price_[node];
    for (const Node other : around_) {
      margin += std::min(price_[other], 0.0);
      if (margin < 0) return false;
    }
    const auto reached = [&](Node other) {
      return required_[other] == 0 || other == node || graph_.linked(node, other);
    };
    return std::all_of(around_.begin(), around_.end(),
                       [&](Node other) { return all_neighbours(other, reached); });
  }

  void take(Node node) {
    kernel_.offset += price_[node];
    kernel_.removals.push_back({node, kNoNode});
    remove(node);
    for (const Node other : around_) remove(other);
  }

  // Nodes with the same neighbours that must both be covered always act alike.
  void merge_twins() {
    KeyIndex index(0);
    Nodes first_with_key;
    for (Node node = 0; node < graph_.size() && budget_.spend(1); ++node) {
      if (alive_[node] == 0 || !covered_at_best(node)) continue;
      neighbours_of(node, around_);
      budget_.spend(graph_.degree(node));
      std::uint64_t key = 0;
      for (const Node other : around_) key += scramble(other);
      const std::uint32_t place = index.insert(key);
      if (place == first_with_key.size()) {
        first_with_key.push_back(node);
        continue;
      }
      const Node twin = first_with_key[place];
      neighbours_of(twin, wider_);
      if (wider_ != around_) continue;
      price_[twin] += price_[node];
      required_[twin] = 1;
      kernel_.removals.push_back({node, twin});
      remove(node);
      enqueue(twin);
    }
  }

  void enqueue(Node node) {
    if (std::exchange(queued_[node], 1) == 0) queue_.push_back(node);
  }

  void remove(Node node) {
    alive_[node] = 0;
    for (const Node other : graph_.neighbours(node)) {
      --degree_[other];
      if (alive_[other] != 0) enqueue(other);
    }
  }

  const Graph& graph_;
  Budget& budget_;
  Price prohibitive_;
  std::vector<Price> price_;
  Flags required_, alive_, queued_;
  std::vector<std::uint32_t> degree_;
  Nodes queue_, around_, wider_;
  Kernel kernel_;
};

}  // namespace

Flags Kernel::lift(const Graph& whole, const Flags& chosen) const {
  Flags lifted(whole.size(), 0);
  for (Node node = 0; node < names.size(); ++node) lifted[names[node]] = chosen[node];
  for (auto removal = removals.rbegin(); removal != removals.rend(); ++removal) {
    const bool joins = removal->twin == kNoNode ? !any_neighbour(whole, removal->node, lifted)
                                                : lifted[removal->twin] != 0;
    lifted[removal->node] = joins ? 1 : 0;
  }
  return lifted;
}

Kernel reduce(const Problem& problem, Budget& budget) {
  // Each pass examines only the neighbours of what changed, so a second may find more.
  Kernel kernel = Reducer(problem, budget).run();
  for (Node before = problem.size(); kernel.names.size() < before && !budget.spent();) {
    before = kernel.problem.size();
    Kernel next = Reducer(kernel.problem, budget).run();
    for (const Kernel::Removal removal : next.removals) {
      const Node twin = removal.twin == kNoNode ? kNoNode : kernel.names[removal.twin];
      kernel.removals.push_back({kernel.names[removal.node], twin});
    }
    kernel.names = gather(kernel.names, next.names);
    kernel.offset += next.offset;
    kernel.problem = std::move(next.problem);
    if (kernel.problem.size() > before - before / 200) break;
  }
  return kernel;
}

}  // namespace bestshot
