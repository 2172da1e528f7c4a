#pragma once

#include <array>
#include <utility>

#include "dp/layout.h"
#include "dp/mask.h"

namespace bestshot {

// Rules out states that nothing outside the subtree can complete, by unit propagation: a needy node
// with one neighbour left forces that neighbour, whose own neighbours then cannot contribute.
// On a lattice, each node of the separator then multiplies the states by 2 instead of 2.4.
template <typename M>
class Lookahead {
 public:
  void clear() { watched_ = M(); }

  // Prepares for the subtree of `root`. Outer nodes lie in neither the subtree nor its separator.
  // The nodes of the separator with the fewest outer neighbours are watched, as long as one mask
  // can hold all those neighbours.
  void watch(const Covering& covering, const Decomposition& tree, const Layout& layout, Node root) {
    const Graph& graph = covering.graph;
    const Span<Node> separator = tree.separator(root);
    place_.resize(graph.size(), kUnseen);
    for (const Node node : separator) place_[node] = kInBag;
    const auto is_outer = [&](Node node) {
      return covering.allowed[node] != 0 && place_[node] != kInBag &&
             !layout.in_subtree(node, root);
    };
    std::vector<std::pair<std::ptrdiff_t, Node>> by_choice;
    for (const Node node : separator) {
      const Span<Node> row = graph.neighbours(node);
      if (covering.required[node] != 0 && row.size() < 4 * M::kSlots)
        by_choice.emplace_back(std::count_if(row.begin(), row.end(), is_outer), node);
    }
    std::sort(by_choice.begin(), by_choice.end());
    clear();
    for (const auto& [choices, node] : by_choice) {
      const Span<Node> row = graph.neighbours(node);
      const auto is_new = [&](Node other) { return place_[other] == kUnseen && is_outer(other); };
      if (outer_.size() + static_cast<std::size_t>(std::count_if(row.begin(), row.end(), is_new)) >
          M::kSlots)
        break;
      for (const Node other : row) {
        if (!is_new(other)) continue;
        place_[other] = static_cast<std::uint32_t>(outer_.size());
        outer_.push_back(other);
      }
      watched_ |= M::of(layout.slot[node]);
    }
    link_up(covering, separator, layout);
    for (const Node node : separator) place_[node] = kUnseen;
    for (const Node node : std::exchange(outer_, {})) place_[node] = kUnseen;
  }

  bool active() const { return watched_.any(); }
  // The outer nodes that these contributors bar.
  M barred_by(const M& in) const { return independent_ ? union_of(options_.data(), in) : M(); }

  // Returns false if the needy nodes certainly cannot all be covered.
  bool viable(const M& needy, M barred) const {
    M open = needy & watched_;
    barred |= union_of(bars_.data(), open);
    for (bool again = true; again;) {
      again = false;
      for (M left = open; left.any();) {
        const unsigned slot = left.lowest();
        left = left - M::of(slot);
        const M options = options_[slot] - barred;
        if (!options.any()) return false;
        if (!options.single()) continue;
        open = open - M::of(slot);
        const M more = outer_links_[options.lowest()] - barred;
        barred |= more;
        again = again || more.any();
      }
    }
    return true;
  }

 private:
  static constexpr std::uint32_t kUnseen = ~std::uint32_t{0}, kInBag = kUnseen - 1;

  M outer_neighbours(const Graph& graph, Node node) const {
    M mask;
    if (graph.degree(node) > 8 * outer_.size()) {
      for (const Node other : outer_) {
        if (graph.linked(node, other)) mask |= M::of(place_[other]);
      }
      return mask;
    }
    for (const Node other : graph.neighbours(node)) {
      if (place_[other] < kInBag) mask |= M::of(place_[other]);
    }
    return mask;
  }

  void link_up(const Covering& covering, Span<Node> separator, const Layout& layout) {
    const Graph& graph = covering.graph;
    independent_ = covering.independent;
    for (const Node node : outer_)
      outer_links_[place_[node]] = independent_ ? outer_neighbours(graph, node) : M();
    for (const Node node : separator) {
      const unsigned slot = layout.slot[node];
      options_[slot] = outer_neighbours(graph, node);
      bars_[slot] = options_[slot].any() ? outer_links_[options_[slot].lowest()] : M();
      options_[slot].for_each([&](unsigned at) { bars_[slot] = bars_[slot] & outer_links_[at]; });
    }
  }

  M watched_;
  bool independent_ = true;  // If neighbours may both contribute, nobody is barred.
  // By slot: a node's outer neighbours, and the outer nodes that are barred whichever covers it.
  std::array<M, M::kSlots> options_, bars_;
  std::array<M, M::kSlots> outer_links_;
  Nodes outer_;
  std::vector<std::uint32_t> place_;  // In `outer_`.
};

}  // namespace bestshot
