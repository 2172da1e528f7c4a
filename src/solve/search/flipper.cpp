#include "solve/search/flipper.h"

#include <cmath>

namespace bestshot {

namespace {

// What the search pays for leaving a node unserved: more than flipping any one node can cost. No
// bound or result ever sees this number.
Price unserved_penalty(const Problem& problem) {
  if (std::count(problem.allowed.begin(), problem.allowed.end(), 0) == 0) return 0;
  Price most = 1;
  for (Node node = 0; node < problem.size(); ++node) {
    Price around = 0;
    for_each_around(problem.graph, node, [&](Node other) {
      if (problem.allowed[other] != 0) around += std::fabs(problem.price[other]);
    });
    most = std::max(most, around);
  }
  return 2 * most;
}

}  // namespace

Flipper::Flipper(const Problem& problem, const Flags& tree_like, const Flags& start,
                 const Monitor& monitor)
    : graph_(problem.graph),
      records_(problem.size()),
      keeper_(problem.size()),
      boldness_(graph_.links() < std::size_t{3} * graph_.size() || problem.hubness() > 10 ? 8 : 2) {
  const Price unit = problem.typical_price();
  const Price penalty = unserved_penalty(problem);
  for (Node node = 0; node < problem.size(); ++node) {
    Record& record = records_[node];
    record.first = graph_.first(node);
    record.degree = graph_.degree(node);
    record.price =
        static_cast<float>((problem.allowed[node] != 0 ? problem.price[node] : penalty) / unit);
    record.allowed = problem.allowed[node] != 0;
    record.wanted = problem.covered_at_best(node);
    record.tree_like = tree_like[node] != 0;
  }
  for (Node node = 0; node < problem.size(); ++node) {
    monitor.check();
    if (start[node] != 0) join(node);
  }
}

bool Flipper::propose(Node node, float slack, Random& random) {
  constexpr std::uint32_t kCheapLinks = 64;
  // Flips that displace many nodes seldom pay, and least so in dense graphs with no hubs.
  if (records_[node].count > 3 && random.below(records_[node].count) >= boldness_) return false;
  find_droppers(node);
  float forecast = records_[node].count > 1 ? records_[node].price : 0;
  bool foreseeable = !contributes(node);
  std::uint64_t links = 0;
  for (const Node dropper : dropped_) {
    const Record& record = records_[dropper];
    forecast += record.load - record.price;
    foreseeable = foreseeable && record.tree_like;
    links += record.degree;
  }
  if (foreseeable && forecast > slack) return false;
  // Each of a hub's many neighbours would otherwise read all its links in every sweep.
  const std::uint64_t allowance = kCheapLinks + 4 * std::uint64_t{records_[node].degree};
  if (links > allowance && random.bits() % links >= allowance) return false;
  return refill(node, slack, random);
}

bool Flipper::refill(Node node, float slack, Random& random) {
  if (++mark_ == 0) {
    for (Record& record : records_) record.mark = 0;
    mark_ = 1;
  }
  joined_.clear();
  paying_.clear();
  needy_.clear();
  barred_.clear();
  rise_ = 0;
  if (!contributes(node)) add_joiner(node);
  for (const Node dropper : dropped_) {
    rise_ -= records_[dropper].price;
    free_around(dropper);
  }

  std::sort(paying_.begin(), paying_.end(), [&](Node a, Node b) {
    return std::pair(records_[a].price, a) < std::pair(records_[b].price, b);
  });
  for (const Node freed : paying_) {
    if (records_[freed].waiting != kCovered) add_joiner(freed);
  }
  while (!needy_.empty() && rise_ <= slack) {
    const Node freed = random.take(needy_);
    if (records_[freed].waiting == kCovered) continue;
    if (rise_ + records_[freed].price > slack) return false;
    add_joiner(freed);
  }
  for (const Node freed : barred_) {
    if (rise_ <= slack && records_[freed].waiting != kCovered) add_joiner(freed);
  }
  return rise_ <= slack;
}

void Flipper::commit() {
  for (const Node node : dropped_) drop(node);
  for (const Node node : joined_) join(node);
}

void Flipper::find_droppers(Node node) {
  const Record& record = records_[node];
  dropped_.resize(record.count);
  if (record.count == 0) return;
  // The xor of all their ids gives the last one away.
  Node last = record.owner;
  const Node* other = record.count > 1 ? neighbours(node).begin() : nullptr;
  for (std::uint32_t found = 0; found + 1 < record.count; ++other) {
    const bool drops = contributes(*other);
    dropped_[found] = *other;
    last ^= drops ? *other : 0;
    found += drops ? 1 : 0;
  }
  dropped_.back() = last;
}

void Flipper::free_around(Node dropper) {
  for (const Node node : neighbours(dropper)) {
    Record& record = records_[node];
    if (record.count > dropped_.size() || !record.wanted) continue;
    if (record.mark != mark_) {
      record.mark = mark_;
      record.waiting = static_cast<std::uint16_t>(record.count);
    } else if (record.waiting == kCovered) {
      continue;
    }
    if (--record.waiting != 0) continue;
    (!record.allowed ? barred_ : record.price < 0 ? paying_ : needy_).push_back(node);
  }
}

void Flipper::add_joiner(Node node) {
  rise_ += records_[node].price;
  joined_.push_back(node);
  for (const Node other : neighbours(node)) {
    records_[other].mark = mark_;
    records_[other].waiting = kCovered;
  }
  records_[node].mark = mark_;
  records_[node].waiting = kCovered;
}

void Flipper::join(Node node) {
  float load = 0;
  for (const Node other : neighbours(node)) {
    Record& record = records_[other];
    if (record.count == 0) load += record.stake();
    if (record.count == 1) records_[record.owner].load -= record.stake();
    ++record.count;
    record.owner ^= node;
  }
  Record& record = records_[node];
  record.count = 1;
  record.owner = node;
  record.load = load;
  energy_ += record.price;
  keeper_.toggle(node);
}

void Flipper::drop(Node node) {
  for (const Node other : neighbours(node)) {
    Record& record = records_[other];
    record.owner ^= node;
    if (--record.count == 1) records_[record.owner].load += record.stake();
  }
  records_[node].count = records_[node].owner = 0;
  energy_ -= records_[node].price;
  keeper_.toggle(node);
}

}  // namespace bestshot
