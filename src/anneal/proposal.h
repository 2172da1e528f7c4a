#pragma once

#include <cstdint>

#include "anneal/cover_table.h"
#include "core/costs.h"
#include "core/equilibrium.h"
#include "core/random.h"

namespace bestshot {

// Works out B after a flip without changing the equilibrium, and gives up as soon as the cost must
// rise by more than a ceiling. Who drops is certain and every join adds cost, so a proposal that is
// given up would have been rejected however it ended.
class Proposal {
 public:
  Proposal(const Graph& graph, const Costs& costs) : graph_(graph), costs_(costs) {}

  // False if the rise must pass `ceiling`. Otherwise rise() and response() describe the outcome.
  bool evaluate(CoverTable& table, Node flip, double ceiling, Random& random) {
    const NodeRecord& flipped = table[flip];
    if (flipped.cover == 1) {
      const double room = ceiling - costs_[flip] + costs_[flipped.coverers];
      if (needs_more(table[flipped.coverers], flipped, room)) return false;
    }
    return evaluate_fully(table, flip, ceiling, random);
  }

  double rise() const { return rise_; }
  const Response& response() const { return response_; }

 private:
  static constexpr std::uint32_t kCovered = ~std::uint32_t{0};  // As a value of `waiting`.

  // Whether covering the dropper's dependants must cost more than `room`. The flipped node covers
  // some of them, and each joiner at most `overlap` more.
  bool needs_more(const NodeRecord& dropper, const NodeRecord& flipped, double room) const {
    const std::uint32_t by_flip =
        std::min(dropper.overlap, flipped.degree) - (flipped.cover == 1 ? 0 : 1);
    const double left = static_cast<double>(dropper.slot) - by_flip;
    const double cheapest = costs_.cheapest();
    return left > 0 && dropper.overlap != CoverTable::kAnyOverlap &&
           (cheapest > room || left * cheapest > room * dropper.overlap);
  }

  bool evaluate_fully(CoverTable& table, Node flip, double ceiling, Random& random);
  void find_droppers(CoverTable& table, const NodeRecord& flipped);
  bool play(CoverTable& table, Node flip, double ceiling, Random& random);
  void leave(CoverTable& table, Node dropper);
  void cover_around(CoverTable& table, Node node) const;

  const Graph& graph_;
  const Costs& costs_;
  Response response_;
  double rise_ = 0;
  std::uint32_t mark_ = 0;  // Scratch fields of a record count only if it bears this mark.
  Nodes unsatisfied_;

  // The dropper of highest degree, if it is a hub, is never scanned. Its dependants are drawn from
  // its list, and the other nodes that it frees are found from the other droppers.
  Node hub_ = kNoNode;
  bool hub_left_ = false;
  std::uint32_t undrawn_ = 0;  // The hub's dependants that are freed and not yet drawn.
  Nodes awaiting_hub_;
};

}  // namespace bestshot
