#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "anneal/screen.h"
#include "anneal/survey.h"
#include "core/graph.h"
#include "core/large_vector.h"
#include "core/random.h"

namespace bestshot {

// All that a step reads about a node, in half a cache line.
struct alignas(32) NodeRecord {
  std::uint32_t cover;  // Contributing neighbours. In equilibrium, 0 means that it contributes.
  Node coverers;        // Their ids combined by xor: with one of them, its id.
  std::uint32_t slot;   // A contributor's number of dependants; a dependant's place among them.
  std::uint32_t first, degree;
  std::uint32_t overlap : 24, leaves : 8;  // See Survey.
  std::uint32_t mark, waiting;             // Scratch space for the proposal being evaluated.
};

// Who covers whom in the current equilibrium. A contributor's dependants are the nodes that only
// it covers. Every contributor counts them, and a hub also lists them.
class CoverTable {
 public:
  static constexpr std::uint32_t kHubDegree = Screen::kMostDegree + 1;
  static constexpr std::uint32_t kAnyOverlap = (1 << 24) - 1;  // That much or more.

  CoverTable(const Graph& graph, const Costs& costs, const Survey& survey, const Nodes& equilibrium,
             const Monitor& monitor);

  const Screen& screen() const { return screen_; }

  NodeRecord& operator[](Node node) { return records_[node]; }
  const NodeRecord& operator[](Node node) const { return records_[node]; }
  Span<Node> neighbours(const NodeRecord& record) {
    scanned_ += record.degree;
    return {ends_ + record.first, record.degree};
  }
  // How many links have been read: a measure of work that does not depend on the machine.
  std::uint64_t scanned() const { return scanned_; }

  // As many as are worth prefetching.
  Span<Node> first_neighbours(const NodeRecord& record) const {
    return {ends_ + record.first, std::min<std::uint32_t>(record.degree, 8)};
  }

  // The node must have no contributing neighbour.
  void join(Node node) {
    records_[node].slot = 0;

    for (const Node other : neighbours(records_[node])) {
      NodeRecord& record = records_[other];
      if (record.cover == 1) remove_dependant(record);
      record.coverers ^= node;
      if (++record.cover == 1) add_dependant(other, false);
    }
    show(node, 1);
  }

  void drop(Node node) {
    show(node, -1);
    for (const Node other : neighbours(records_[node])) {
      NodeRecord& record = records_[other];
      record.coverers ^= node;
      if (--record.cover == 1) add_dependant(other, true);
    }
  }

  // Moves a hub's dependant from `place` to the end of the first `count`, and returns it: one step
  // of sampling without replacement.
  Node take_dependant(const NodeRecord& hub, std::uint32_t place, std::uint32_t count) {
    Node* const list = dependants_.data() + hub.first;
    std::swap(list[place], list[count - 1]);
    records_[list[place]].slot = place;
    records_[list[count - 1]].slot = count - 1;
    return list[count - 1];
  }

  // Who contributes. The table must be in equilibrium.
  Flags actions() const;

  void clear_marks() {
    for (NodeRecord& record : records_) record.mark = 0;
  }

 private:
  Span<Node> row(const NodeRecord& record) const { return {ends_ + record.first, record.degree}; }

  void show(Node node, int sign) {
    if (!screen_.is_on()) return;
    const NodeRecord& record = records_[node];
    const bool sure = record.degree < kHubDegree && record.overlap == 1;
    screen_.count_contributor(node, row(record), sure ? record.slot : 0, sign);
  }

  void add_dependant(Node node, bool owner_is_shown) {
    NodeRecord& owner = records_[records_[node].coverers];
    if (owner.degree >= kHubDegree) {
      records_[node].slot = owner.slot;
      dependants_[owner.first + owner.slot] = node;
    } else if (owner_is_shown && screen_.is_on() && owner.overlap == 1) {
      screen_.count_joiner(row(owner), 1);
    }
    ++owner.slot;
  }

  void remove_dependant(const NodeRecord& record) {
    NodeRecord& owner = records_[record.coverers];
    --owner.slot;
    if (owner.degree >= kHubDegree) {
      const Node last = dependants_[owner.first + owner.slot];
      dependants_[owner.first + record.slot] = last;
      records_[last].slot = record.slot;
    } else if (screen_.is_on() && owner.overlap == 1) {
      screen_.count_joiner(row(owner), -1);
    }
  }

  const Node* ends_;
  Screen screen_;
  std::uint64_t scanned_ = 0;
  LargeVector<NodeRecord> records_;
  LargeVector<Node> dependants_;  // Laid out like the graph's rows; empty if there is no hub.
};

}  // namespace bestshot
