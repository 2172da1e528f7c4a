#include "anneal/girth.h"

namespace bestshot {

namespace {

// Each cycle is sought from its least node, the root, so only greater nodes are visited.
class CycleSearch {
 public:
  explicit CycleSearch(const Graph& graph) : graph_(graph), seen_(kSlots) {}

  // Calls visit(branch, end) for each path root, branch, end.
  template <typename Visit>
  void for_each_path(Node root, Visit visit) const {
    for (const Node branch : graph_.neighbours(root)) {
      if (branch < root) continue;
      for (const Node end : graph_.neighbours(branch)) {
        if (end > root) visit(branch, end);
      }
    }
  }

  // Loads the rows that the search from each of these roots will read. Each loop is short and has
  // no branch that depends on a load, so that its waits for memory overlap.
  void fetch(Node first_root, Node end_root) {
    const Node* const ends = graph_.ends();
    ahead_.resize(graph_.first(end_root) - graph_.first(first_root));
    std::size_t count = 0;
    for (Node root = first_root; root < end_root; ++root) {
      for (const Node branch : graph_.neighbours(root)) {
        ahead_[count] = branch;
        count += branch > root ? 1 : 0;
      }
    }
    for (std::size_t k = 0; k < count; ++k) prefetch(ends + graph_.first(ahead_[k]));
    std::size_t total = count;
    for (std::size_t k = 0; k < count; ++k) total += graph_.degree(ahead_[k]);
    ahead_.resize(total);
    total = count;
    for (std::size_t k = 0; k < count; ++k) {
      for (const Node end : graph_.neighbours(ahead_[k])) {
        ahead_[total] = end;
        total += end >= end_root ? 1 : 0;
      }
    }
    for (std::size_t k = count; k < total; ++k) prefetch(ends + graph_.first(ahead_[k]));
  }

  // Whether a path may lead back, or two by different branches may have equal or linked ends.
  bool suspects(Node root) {
    bool found = false;
    for_each_path(root, [&](Node branch, Node end) {
      found = found || graph_.degree(end) > kMostDegree || seen_[end % kSlots].root == root;
      if (found) return;
      for (const Node next : graph_.neighbours(end)) {
        const Path& path = seen_[next % kSlots];
        found |=
            (next == root) | ((path.root == root) & (path.end == next) & (path.branch != branch));
      }
      seen_[end % kSlots] = {root, branch, end};
    });
    return found;
  }

 private:
  static constexpr std::size_t kSlots = 1 << 13;
  static constexpr std::uint32_t kMostDegree = 32;
  struct Path {
    Node root = kNoNode, branch = 0, end = 0;
  };

  const Graph& graph_;
  std::vector<Path> seen_;
  Nodes ahead_;
};

}  // namespace

Flags cycle_free(const Graph& graph, const Monitor& monitor) {
  constexpr double kMostPathsPerNode = 60;
  constexpr Node kBatch = 128;
  double paths = 0;
  for (Node node = 0; node < graph.size(); ++node)
    paths += static_cast<double>(graph.degree(node)) * graph.degree(node);
  constexpr Node kCachedNodes = 100000;
  const bool in_reach = paths <= kMostPathsPerNode * graph.size();
  Flags free(graph.size(), in_reach ? 1 : 0);
  CycleSearch search(graph);
  for (Node root = 0; in_reach && root < graph.size(); ++root) {
    monitor.check();
    if (graph.size() > kCachedNodes && root % kBatch == 0)
      search.fetch(root, std::min(root + kBatch, graph.size()));
    if (!search.suspects(root)) continue;
    search.for_each_path(root,
                         [&](Node branch, Node end) { free[root] = free[branch] = free[end] = 0; });
  }
  return free;
}

}  // namespace bestshot
