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
};

}  // namespace

Flags cycle_free(const Graph& graph, const Monitor& monitor) {
  constexpr double kMostPathsPerNode = 60;
  constexpr Node kAhead = 3;
  double paths = 0;
  for (Node node = 0; node < graph.size(); ++node)
    paths += static_cast<double>(graph.degree(node)) * graph.degree(node);
  constexpr Node kCachedNodes = 100000;
  const bool in_reach = paths <= kMostPathsPerNode * graph.size();
  Flags free(graph.size(), in_reach ? 1 : 0);
  CycleSearch search(graph);
  for (Node root = 0; in_reach && root < graph.size(); ++root) {
    monitor.check();
    if (graph.size() > kCachedNodes && root + 3 * kAhead < graph.size()) {
      for (const Node branch : graph.neighbours(root + 3 * kAhead))
        prefetch(graph.neighbours(branch).begin());
      search.for_each_path(root + kAhead, [&](Node /*branch*/, Node end) {
        prefetch(graph.neighbours(end).begin());
      });
    }
    if (!search.suspects(root)) continue;
    search.for_each_path(root,
                         [&](Node branch, Node end) { free[root] = free[branch] = free[end] = 0; });
  }
  return free;
}

}  // namespace bestshot
