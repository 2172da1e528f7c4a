#pragma once

#include <cstddef>

#include "core/graph.h"

namespace bestshot {

// The changes of action since a run's best equilibrium, which lead back to it from the current one.
// Unlike a BestKeeper it only appends to a list, and so never waits for memory on a large network.
class ChangeLog {
 public:
  explicit ChangeLog(Node size) : size_(size) {}

  void add(Node node) {
    changed_.push_back(node);
    // Two changes of one node cancel, so this at least halves the list.
    if (changed_.size() > 2 * std::size_t{size_}) changed_ = to_nodes(undo(Flags(size_, 0)));
  }
  void clear() { changed_.clear(); }

  // The actions as they were before the changes.
  Flags undo(Flags actions) const {
    for (const Node node : changed_) actions[node] ^= 1;
    return actions;
  }

 private:
  Node size_;
  Nodes changed_;
};

}  // namespace bestshot
