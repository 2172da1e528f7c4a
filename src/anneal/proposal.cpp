#include "anneal/proposal.h"

namespace bestshot {

bool Proposal::evaluate_fully(CoverTable& table, Node flip, double ceiling, Random& random) {
  const NodeRecord& flipped = table[flip];
  find_droppers(table, flipped);
  rise_ = costs_[flip];
  // A dropper's leaves must join, and the flipped node may be one of them.
  double leaves = flipped.degree == 1 ? -1 : 0;
  for (const Node dropper : response_.dropped) {
    rise_ -= costs_[dropper];
    leaves += table[dropper].leaves;
  }
  if (rise_ + leaves * costs_.cheapest() > ceiling) return false;

  hub_ = kNoNode;
  std::uint32_t hub_degree = CoverTable::kHubDegree;
  for (const Node dropper : response_.dropped) {
    const NodeRecord& record = table[dropper];
    if (needs_more(record, flipped, ceiling - rise_)) return false;
    if (record.degree >= hub_degree) {
      hub_ = dropper;
      hub_degree = record.degree;
    }
  }
  return play(table, flip, ceiling, random);
}

void Proposal::find_droppers(CoverTable& table, const NodeRecord& flipped) {
  Nodes& droppers = response_.dropped;
  droppers.resize(flipped.cover);
  // The xor of all their ids gives the last one away.
  Node last = flipped.coverers;
  const Node* other = table.neighbours(flipped).begin();
  for (std::uint32_t found = 0; found + 1 < flipped.cover; ++other) {
    const bool contributes = table[*other].cover == 0;
    droppers[found] = *other;
    last ^= contributes ? *other : 0;
    found += contributes ? 1 : 0;
  }
  droppers.back() = last;
}

// B itself: each event is drawn uniformly among droppers that have not left and freed nodes. A
// freed node that has been covered since is skipped when drawn, which changes no probability.
bool Proposal::play(CoverTable& table, Node flip, double ceiling, Random& random) {
  if (++mark_ == 0) {
    table.clear_marks();
    mark_ = 1;
  }
  cover_around(table, flip);
  response_.joined.clear();
  awaiting_hub_.clear();
  unsatisfied_.clear();
  hub_left_ = false;
  undrawn_ = 0;
  if (response_.dropped.size() == 1) {
    leave(table, response_.dropped[0]);
  } else {
    unsatisfied_ = response_.dropped;
  }

  while (!unsatisfied_.empty() || undrawn_ > 0) {
    const std::uint32_t place = random.below(unsatisfied_.size() + undrawn_);
    Node node = kNoNode;
    if (place < undrawn_) {
      node = table.take_dependant(table[hub_], place, undrawn_--);
    } else {
      node = std::exchange(unsatisfied_[place - undrawn_], unsatisfied_.back());
      unsatisfied_.pop_back();
    }
    const NodeRecord& record = table[node];
    if (record.cover == 0) {
      leave(table, node);
    } else if (record.mark != mark_ || record.waiting != kCovered) {
      rise_ += costs_[node];
      if (rise_ > ceiling) return false;
      response_.joined.push_back(node);
      cover_around(table, node);
    }
  }
  return true;
}

void Proposal::leave(CoverTable& table, Node dropper) {
  if (dropper == hub_) {
    hub_left_ = true;
    undrawn_ = table[hub_].slot;
    unsatisfied_.insert(unsatisfied_.end(), awaiting_hub_.begin(), awaiting_hub_.end());
    return;
  }
  for (const Node node : table.neighbours(table[dropper])) {
    NodeRecord& record = table[node];
    if (record.cover > response_.dropped.size()) continue;
    if (record.mark != mark_) {
      record.mark = mark_;
      record.waiting = record.cover;
    } else if (record.waiting == kCovered) {
      continue;
    }
    --record.waiting;
    if (record.waiting == 0) {
      unsatisfied_.push_back(node);
    } else if (record.waiting == 1 && hub_ != kNoNode) {
      const bool awaits_hub =
          record.cover == 2 ? (record.coverers ^ dropper) == hub_ : graph_.linked(node, hub_);
      if (awaits_hub) (hub_left_ ? unsatisfied_ : awaiting_hub_).push_back(node);
    }
  }
}

void Proposal::cover_around(CoverTable& table, Node node) const {
  const auto cover = [mark = mark_](NodeRecord& record) {
    record.mark = mark;
    record.waiting = kCovered;
  };
  cover(table[node]);
  for (const Node other : table.neighbours(table[node])) cover(table[other]);
}

}  // namespace bestshot
