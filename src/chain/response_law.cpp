#include "chain/response_law.h"

#include <map>

#include "core/random.h"

namespace bestshot {

namespace {

constexpr std::size_t kKeptBytes = 100000000, kMostBytes = 400000000;
constexpr std::size_t kLongestHistory = 600;  // Each event in progress holds a copy of its nodes.

template <typename Keep>
Nodes those(const Nodes& nodes, Keep keep) {
  Nodes kept;
  std::copy_if(nodes.begin(), nodes.end(), std::back_inserter(kept), keep);
  return kept;
}

}  // namespace

void combine_repeats(Law& law) {
  std::stable_sort(law.begin(), law.end(),
                   [](const Ending& a, const Ending& b) { return a.joiners < b.joiners; });
  std::size_t kept = 0;
  for (const Ending& ending : law) {
    if (kept > 0 && law[kept - 1].joiners == ending.joiners) {
      law[kept - 1].chance += ending.chance;
    } else {
      law[kept++] = ending;
    }
  }
  law.resize(kept);
}

std::size_t ResponseLaw::Hash::operator()(const Contest& contest) const {
  std::uint64_t hash = contest.droppers.size();
  for (const Node node : contest.droppers) hash = scramble(hash ^ node);
  for (const Node node : contest.candidates) hash = scramble(hash ^ node);
  return static_cast<std::size_t>(hash);
}

ResponseLaw::ResponseLaw(const Graph& graph, const std::vector<std::uint64_t>& fingerprints,
                         double most_positions, const Monitor& monitor)
    : graph_(graph),
      fingerprints_(fingerprints),
      monitor_(monitor),
      role_(graph.size(), kNone),
      positions_left_(most_positions) {}

Law ResponseLaw::of(const Nodes& droppers, const Nodes& candidates) {
  if (bytes_ > kKeptBytes) {
    known_.clear();
    bytes_ = 0;
  }
  const Position position = separate(droppers, candidates);
  for (const Contest& contest : position.contests) solve(contest);
  return law_of(position);
}

Law ResponseLaw::law_of(const Position& position) const {
  Law law{{position.sure_joiners, 1}};
  for (const Contest& contest : position.contests) {
    monitor_.check();
    const Law& part = known_.at(contest);
    Law product;
    product.reserve(law.size() * part.size());
    for (const Ending& a : law) {
      for (const Ending& b : part) product.push_back({a.joiners ^ b.joiners, a.chance * b.chance});
    }
    law.swap(product);
  }
  return law;
}

ResponseLaw::Position ResponseLaw::separate(const Nodes& droppers, const Nodes& candidates) {
  monitor_.check();
  if (--positions_left_ < 0) throw TooLarge("tangled");
  Position position;
  for (const Node node : candidates) role_[node] = kCandidate;
  for (const Node node : candidates) {
    const Span<Node> row = graph_.neighbours(node);
    if (std::none_of(row.begin(), row.end(), [&](Node v) { return role_[v] == kCandidate; })) {
      role_[node] = kNone;
      position.sure_joiners ^= fingerprints_[node];
    }
  }
  for (const Node node : droppers) role_[node] = kDropper;

  Nodes reached;
  for (const Node root : candidates) {
    if (role_[root] == kNone) continue;
    Contest& contest = position.contests.emplace_back();
    const auto reach = [&](Node node) {
      (role_[node] == kDropper ? contest.droppers : contest.candidates).push_back(node);
      role_[node] = kNone;
      reached.push_back(node);
    };
    for (reach(root); !reached.empty();) {
      const Span<Node> row = graph_.neighbours(reached.back());
      reached.pop_back();
      for (const Node other : row) {
        if (role_[other] != kNone) reach(other);
      }
    }
    std::sort(contest.droppers.begin(), contest.droppers.end());
    std::sort(contest.candidates.begin(), contest.candidates.end());
  }
  for (const Node node : droppers) role_[node] = kNone;
  return position;
}

// A depth-first search with a stack of its own, since a history can be hundreds of events long.
void ResponseLaw::solve(const Contest& contest) {
  const auto unknown = [&](const Contest& other) { return known_.count(other) == 0; };
  if (!unknown(contest)) return;
  std::vector<Frame> stack;
  stack.push_back(open(contest));
  while (!stack.empty()) {
    if (stack.size() > kLongestHistory || bytes_ > kMostBytes) throw TooLarge("tangled");
    Frame& frame = stack.back();
    const std::vector<Contest>& parts = frame.after.contests;
    if (const auto part = std::find_if(parts.begin(), parts.end(), unknown); part != parts.end()) {
      stack.push_back(open(*part));
      continue;
    }
    const double ways = frame.events.back().ways;
    for (const Ending& end : law_of(frame.after))
      frame.law.push_back({end.joiners, end.chance * ways});
    frame.ways += ways;
    frame.events.pop_back();
    if (frame.events.empty()) {
      remember(std::move(frame));
      stack.pop_back();
      continue;
    }
    if (frame.law.size() >= 2 * frame.combined + 1024) {
      combine_repeats(frame.law);
      frame.combined = frame.law.size();
    }
    frame.after = after(frame.contest, frame.events.back());
  }
}

ResponseLaw::Frame ResponseLaw::open(const Contest& contest) {
  Frame frame;
  frame.contest = contest;
  // Droppers that hold back the same candidates are interchangeable, so one stands for all.
  std::map<Nodes, Nodes> alike;
  for (const Node dropper : contest.droppers) {
    monitor_.check();
    const auto held_back = [&](Node node) { return graph_.linked(node, dropper); };
    alike[those(contest.candidates, held_back)].push_back(dropper);
  }
  // If each dropper holds back everyone, they only delay the start.
  if (alike.size() == 1 && alike.count(contest.candidates) == 1) {
    frame.events.push_back({Event::kAllDrop, kNoNode, 1});
  } else {
    for (const auto& group : alike)
      frame.events.push_back(
          {Event::kDrop, group.second.back(), static_cast<double>(group.second.size())});
    for (const Node joiner : contest.candidates) {
      const auto holds_back = [&](Node dropper) { return graph_.linked(dropper, joiner); };
      if (std::none_of(contest.droppers.begin(), contest.droppers.end(), holds_back))
        frame.events.push_back({Event::kJoin, joiner, 1});
    }
  }
  frame.after = after(contest, frame.events.back());
  return frame;
}

ResponseLaw::Position ResponseLaw::after(const Contest& contest, const Event& event) {
  if (event.kind == Event::kAllDrop) return separate({}, contest.candidates);
  const auto other = [&](Node node) { return node != event.node; };
  if (event.kind == Event::kDrop)
    return separate(those(contest.droppers, other), contest.candidates);
  const auto unserved = [&](Node node) { return other(node) && !graph_.linked(node, event.node); };
  Position position = separate(contest.droppers, those(contest.candidates, unserved));
  position.sure_joiners ^= fingerprints_[event.node];
  return position;
}

void ResponseLaw::remember(Frame frame) {
  combine_repeats(frame.law);
  frame.law.shrink_to_fit();
  for (Ending& ending : frame.law) ending.chance /= frame.ways;
  const std::size_t nodes = frame.contest.droppers.size() + frame.contest.candidates.size();
  bytes_ += 160 + sizeof(Ending) * frame.law.size() + sizeof(Node) * nodes;
  known_.emplace(std::move(frame.contest), std::move(frame.law));
}

}  // namespace bestshot
