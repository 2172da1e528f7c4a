#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/bits.h"
#include "core/equilibrium.h"

namespace bestshot {

// Why the model rules an observation out.
struct Contradiction {
  enum class Kind {
    kLinkedTogether,  // `node` and `other` both contribute, but are linked.
    kDroppedApart,    // `node` dropped, but is not linked to `other`, the flipped node.
    kJoinedApart,     // `node` joined, but is linked to none of those who dropped.
    kUncovered,       // `node` does not contribute, but is linked to nobody who does.
  };
  Kind kind;
  Node node, other;
};

// What is certain about a network, to someone who has seen only actions. It is never given a graph.
class Knowledge {
 public:
  explicit Knowledge(const Flags& actions);
  // Resumes from what `links()` and `together()` returned.
  Knowledge(const Flags& actions, const std::vector<Link>& links, std::vector<Word> together);

  Node size() const { return static_cast<Node>(neighbours_.size()); }
  bool contributes(Node node) const { return has_bit(actions_.data(), node); }
  const Nodes& neighbours(Node node) const { return neighbours_[node]; }
  // How many contributors the node is known to neighbour.
  std::uint32_t cover(Node node) const { return cover_[node]; }
  // Whether the node does not contribute, and it is not known which contributor covers it.
  bool unexplained(Node node) const { return cover_[node] == 0 && !contributes(node); }
  // Two who have contributed together are not linked.
  bool apart(Node a, Node b) const { return has_bit(row(a), b); }
  // How many contributors the node may or may not neighbour.
  std::uint32_t doubts(Node node) const { return rivals_[node] - cover_[node]; }
  // How many of all the nodes it may or may not neighbour.
  std::uint32_t open_pairs(Node node) const { return open_pairs_[node]; }
  // Whether every pair of nodes is known to be linked or not.
  bool complete() const;
  bool linked(Node a, Node b) const {
    return std::binary_search(neighbours_[a].begin(), neighbours_[a].end(), b);
  }
  // Visits the members of a set of bits that may be, or are, linked to the node.
  template <typename Visit>
  void for_each_not_apart(Node node, const std::vector<Word>& set, Visit visit) const {
    for (std::size_t w = 0; w < set.size(); ++w)
      for_each_bit(set[w] & ~row(node)[w],
                   [&](unsigned at) { visit(static_cast<Node>(w * kWordBits + at)); });
  }
  std::uint32_t count_not_apart(Node node, const std::vector<Word>& set) const;

  // The set of those who are known to be linked to none of these nodes.
  std::vector<Word> apart_from_all(const Nodes& nodes) const;
  const std::vector<Word>& actions() const { return actions_; }
  std::vector<Word> actions_after(Node flip, const Response& response) const;
  const std::vector<Link>& links() const { return links_; }
  const std::vector<Word>& together() const { return together_; }

  std::optional<Contradiction> contradiction(Node flip, const Response& response) const;
  // Learns from an outcome. The actions stay as they were, until `adopt`.
  void observe(Node flip, const Response& response);
  // Records a link that follows from what has been observed.
  void link(Node a, Node b);
  void adopt(Node flip, const Response& response);

 private:
  const Word* row(Node node) const { return together_.data() + node * actions_.size(); }
  Nodes suspects(Node joiner, const Response& response) const;
  void note_company(const std::vector<Word>& members);

  std::vector<Word> actions_;
  std::vector<Word> together_;  // A row per node: whom it has contributed with.
  std::vector<Link> links_;
  std::vector<Nodes> neighbours_;  // Each sorted.
  std::vector<std::uint32_t> cover_;
  std::vector<std::uint32_t> rivals_;  // The contributors that each node has not been seen with.
  std::vector<std::uint32_t> open_pairs_;
};

}  // namespace bestshot
