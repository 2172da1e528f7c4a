// The reductions for problems in which no two neighbours may be chosen. The usual rules for
// dominating sets do not hold there, because choosing a node bars its neighbours. These rules come
// from those for independent sets of greatest weight (Lamm et al. 2019): simplicial nodes,
// domination, heavy nodes and twins. Each has a further condition that keeps required nodes
// covered.

#include <utility>

#include "core/key_index.h"
#include "core/random.h"
#include "solve/reduce.h"

namespace bestshot {

namespace {

class IndependentReducer {
 public:
  IndependentReducer(const Graph& graph, Problem& problem, Budget& budget)
      : graph_(graph),
        problem_(problem),
        budget_(budget),
        price_(problem.price),
        required_(problem.required),
        allowed_(problem.allowed),
        alive_(graph.size(), 1),
        queued_(graph.size(), 1),
        queue_(all_nodes(graph.size())) {
    for (Node node = 0; node < graph_.size(); ++node) degree_.push_back(graph_.degree(node));
  }

  Kernel run() {
    while (!queue_.empty() && !budget_.spent()) {
      for (const Node node : std::exchange(queue_, {})) {
        queued_[node] = 0;
        if (alive_[node] == 0 || !budget_.spend(graph_.degree(node) + 1)) continue;
        allowed_[node] != 0 ? examine(node) : examine_barred(node);
      }
      if (queue_.empty()) merge_twins();
    }
    kernel_.names = to_nodes(alive_);
    return std::move(kernel_);
  }

 private:
  bool covered_at_best(Node node) const { return problem_.covered_at_best(node); }
  bool covers(Node node, Node other) const { return node == other || graph_.linked(node, other); }
  // Whether `node` covers all the required neighbours of `other`.
  bool covers_those_of(Node node, Node other) {
    return all_neighbours(other,
                          [&](Node third) { return required_[third] == 0 || covers(node, third); });
  }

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
      const auto shares = [&](Node third) { return allowed_[third] == 0 || covers(third, other); };
      if (degree_[other] >= degree_[node] && all_neighbours(node, shares)) wider_.push_back(other);
    }
    if (covered_at_best(node) && wider_.size() == around_.size()) return fold(node);
    for (const Node other : wider_) yield_to(node, other);
  }

  // A node that cannot be chosen matters only as a demand that one of its options is.
  void examine_barred(Node node) {
    if (required_[node] == 0) return remove(node);
    Nodes options;
    for (const Node other : graph_.neighbours(node)) {
      if (alive_[other] != 0 && allowed_[other] != 0) options.push_back(other);
    }
    if (options.empty()) return;  // It stays, and shows that there is no solution.
    neighbours_of(*std::min_element(options.begin(), options.end(),
                                    [&](Node a, Node b) { return degree_[a] < degree_[b]; }),
                  around_);
    if (options.size() == 1) return take(options[0]);
    // A neighbour of all the options is covered, and barred, whichever of them is chosen.
    for (const Node other : around_) {
      const auto is_beside = [&](Node option) { return graph_.linked(option, other); };
      budget_.spend(8);
      if (other != node && std::all_of(options.begin(), options.end(), is_beside)) remove(other);
    }
  }

  // The allowed neighbours form a clique, so exactly one of them or the node contributes, and
  // covers them all. The node's price is paid now, and refunded to whichever neighbour contributes
  // instead.
  void fold(Node node) {
    kernel_.offset += price_[node];
    kernel_.removals.push_back({node, kNoNode});
    for (const Node other : around_) {
      price_[other] -= price_[node];
      required_[other] = 0;
    }
    remove(node);
  }

  // All of the node's allowed neighbours are neighbours of `wider` too.
  void yield_to(Node node, Node wider) {
    // Whoever covers the node covers `wider`.
    if (required_[wider] != 0 && covered_at_best(node)) {
      required_[node] = 1;
      required_[wider] = 0;
      enqueue(wider);
    }
    // The node can stand in for `wider` at no extra price.
    if (required_[wider] == 0 && price_[node] <= price_[wider] && covers_those_of(node, wider))
      remove(wider);
  }

  // The node pays more than all its neighbours together, and nobody further off depends on them.
  bool outweighs_neighbours(Node node) {
    if (price_[node] >= 0) return false;
    Price margin = -price_[node];
    for (const Node other : around_) {
      margin += problem_.pays(other) ? price_[other] : 0;
      if (margin < 0) return false;
    }
    return std::all_of(around_.begin(), around_.end(), [&](Node other) {
      return allowed_[other] == 0 || covers_those_of(node, other);
    });
  }

  // Chooses the node, whose neighbours must be in `around_`.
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
      if (alive_[node] == 0 || allowed_[node] == 0 || !covered_at_best(node)) continue;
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
  const Problem& problem_;
  Budget& budget_;
  std::vector<Price>& price_;
  Flags& required_;
  const Flags& allowed_;
  Flags alive_, queued_;
  std::vector<std::uint32_t> degree_;
  Nodes queue_, around_, wider_;
  Kernel kernel_;
};

}  // namespace

Kernel reduce_independent(const Graph& graph, Problem& problem, Budget& budget) {
  return IndependentReducer(graph, problem, budget).run();
}

}  // namespace bestshot
