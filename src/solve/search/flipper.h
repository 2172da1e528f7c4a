#pragma once

#include <cstdint>
#include <utility>

#include "core/best_keeper.h"
#include "core/large_vector.h"
#include "core/random.h"
#include "solve/problem.h"

namespace bestshot {

// A solution that changes by flips: a node joins, its contributing neighbours drop, and the nodes
// that they leave uncovered fill in. Unlike the mechanism's moves these follow no exact law, so
// they may cut corners. Prices are rough, and in units of the typical one.
class Flipper {
 public:
  // A node is `tree_like` if it is on no cycle of length 3 or 4.
  Flipper(const Problem& problem, const Flags& tree_like, const Flags& start,
          const Monitor& monitor);

  double energy() const { return energy_; }
  bool contributes(Node node) const {
    const bool once = records_[node].count == 1, own = records_[node].owner == node;
    return once & own;
  }
  void keep_best() { keeper_.keep(); }
  Flags best() const { return to_flags(keeper_.best(), graph_.size()); }
  std::uint64_t take_work() { return std::exchange(work_, 0); }

  // A first test, which reads no links.
  bool may_pay(Node node, float slack) const {
    const Record& record = records_[node];
    if (record.count != 1) return record.count < kCovered;
    if (record.owner == node) return !record.wanted;
    const Record& owner = records_[record.owner];
    return !owner.tree_like || owner.load - owner.price <= slack;
  }

  // Works out a flip of the node, or its drop if it contributes, without making it. False if the
  // price would rise by more than `slack`, or if it was passed over as too much work.
  bool propose(Node node, float slack, Random& random);
  // Makes the flip of a proposal that succeeded.
  void commit();

  // Three stages of fetching what a proposal will read, each of which needs the one before.
  void fetch_record(Node node) const { prefetch(&records_[node]); }
  void fetch_owner(Node node) const {
    const Record& record = records_[node];
    if (record.count == 1) prefetch(&records_[record.owner]);
    prefetch(graph_.ends() + record.first);
  }
  void fetch_neighbours(Node node) const {
    if (!may_pay(node, 0)) return;
    const Record& record = records_[node];
    const Node* const row = graph_.ends() + record.first;
    for (std::uint32_t k = 0; k < std::min(record.degree, 6U); ++k) prefetch(&records_[row[k]]);
    if (record.count == 1) prefetch(graph_.ends() + records_[record.owner].first);
  }

 private:
  static constexpr std::uint16_t kCovered = 0xffff;

  struct alignas(32) Record {
    std::uint32_t count = 0;  // Contributors among the node and its neighbours.
    Node owner = 0;           // The xor of their ids: the contributor, if there is one.
    std::uint32_t first = 0, degree = 0;
    float price = 0;
    float load = 0;  // For a contributor: the prices of the wanted neighbours that only it covers.
    std::uint32_t mark = 0;  // With `waiting`, scratch space for the flip being worked out.
    std::uint16_t waiting = 0;
    bool wanted : 1;  // It joins when it is left uncovered.
    bool allowed : 1;
    bool tree_like = false;

    float stake() const { return wanted ? price : 0; }
  };

  Span<Node> neighbours(Node node) {
    const Record& record = records_[node];
    work_ += record.degree + 2;
    return {graph_.ends() + record.first, record.degree};
  }

  void find_droppers(Node node);
  bool refill(Node node, float slack, Random& random);
  void free_around(Node dropper);
  void add_joiner(Node node);
  void join(Node node);
  void drop(Node node);

  const Graph& graph_;
  LargeVector<Record> records_;
  Nodes dropped_, joined_, paying_, needy_, barred_;
  BestKeeper keeper_;
  std::uint32_t boldness_;
  double energy_ = 0;
  float rise_ = 0;
  std::uint32_t mark_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace bestshot
