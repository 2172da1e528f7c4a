#include "solve/search/beam.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "core/bits.h"
#include "core/key_index.h"
#include "solve/search/construct.h"

namespace bestshot {

namespace {

// The steps of all partial solutions are remembered, at 8 bytes each.
constexpr double kMostSteps = 1e7;
constexpr double kLeastWidth = 12;
// A step reads only nodes that are so many links from the first uncovered one.
constexpr Node kReachInLinks = 6;

// The nodes in Cuthill and McKee's order, which is breadth first.
Nodes sweep_order(const Graph& graph, Node start) {
  Nodes order{start};
  Flags seen = to_flags(order, graph.size());
  for (std::size_t next = 0; next < order.size(); ++next) {
    const auto known = static_cast<std::ptrdiff_t>(order.size());
    for (const Node other : graph.neighbours(order[next])) {
      if (std::exchange(seen[other], 1) == 0) order.push_back(other);
    }
    std::sort(order.begin() + known, order.end(), [&](Node a, Node b) {
      return std::pair(graph.degree(a), a) < std::pair(graph.degree(b), b);
    });
  }
  return order;
}

// The most by which the numbers of two neighbours differ.
Node bandwidth(const Graph& graph) {
  Node most = 0;
  for (Node node = 0; node < graph.size(); ++node) {
    if (graph.degree(node) > 0)
      most = std::max(most, node - std::min(node, graph.neighbours(node)[0]));
  }
  return most;
}

// Which nodes a partial solution covers. Only those near the front are kept, in a ring of words.
class Ring {
 public:
  Ring(Word* words, std::size_t count)
      : words_(words), mask_(static_cast<Node>(count * kWordBits - 1)) {}
  bool has(Node node) const { return has_bit(words_, node & mask_); }
  void set(Node node) const { set_bit(words_, node & mask_); }
  void clear(Node node) const { clear_bit(words_, node & mask_); }
  void clear_word(Node node) const { words_[(node & mask_) / kWordBits] = 0; }

 private:
  Word* words_;
  Node mask_;
};

// Forecasts what it will cost to cover the rest. A node that may still be chosen divides its price
// among those that it would cover, and each uncovered node is charged the least of its offers. A
// choice that leaves an awkward gap raises the charges there at once.
class Charges {
 public:
  explicit Charges(const Problem& problem)
      : problem_(problem),
        graph_(problem.graph),
        unit_(problem.typical_price()),
        offers_(problem.size()),
        listed_(problem.size(), 0) {}

  // Must be called whenever the covered nodes have changed.
  void forget() { ++era_; }

  double of(const Nodes& rows, Ring covered) {
    double total = 0;
    for (const Node row : rows) {
      if (covered.has(row)) continue;
      double least = kUncoverable * unit_;
      for_each_around(graph_, row,
                      [&](Node node) { least = std::min(least, offer(node, covered)); });
      total += least;
    }
    return total;
  }

  // The uncovered nodes whose charges depend on whether these are covered.
  const Nodes& affected_by(const Nodes& fresh, Ring covered) {
    ++listing_;
    rows_.clear();
    for (const Node centre : fresh) {
      for_each_around(graph_, centre, [&](Node node) {
        if (!is_free(node, covered) || std::exchange(offers_[node].listing, listing_) == listing_)
          return;
        for_each_around(graph_, node, [&](Node row) {
          if (!covered.has(row) && problem_.required[row] != 0 &&
              std::exchange(listed_[row], listing_) != listing_)
            rows_.push_back(row);
        });
      });
    }
    return rows_;
  }

  bool is_free(Node node, Ring covered) const {
    return problem_.allowed[node] != 0 && !(problem_.independent && covered.has(node));
  }

 private:
  // The charge of a node with no offer, in typical prices.
  static constexpr double kUncoverable = 10;

  double offer(Node node, Ring covered) {
    Offer& offer = offers_[node];
    if (std::exchange(offer.era, era_) == era_) return offer.share;
    if (!is_free(node, covered)) return offer.share = HUGE_VAL;
    unsigned rows = 0;
    for_each_around(graph_, node,
                    [&](Node row) { rows += covered.has(row) ? 0U : problem_.required[row]; });
    return offer.share = std::max(problem_.price[node], 0.0) / rows;
  }

  struct Offer {
    double share = 0;
    std::uint64_t era = 0, listing = 0;
  };
  const Problem& problem_;
  const Graph& graph_;
  double unit_;
  std::vector<Offer> offers_;
  std::vector<std::uint64_t> listed_;
  Nodes rows_;
  std::uint64_t era_ = 1, listing_ = 0;
};

// The problem's nodes must be in the order of the sweep.
class Beam {
 public:
  Beam(const Problem& problem, Random& random)
      : problem_(problem),
        graph_(problem.graph),
        charges_(problem),
        reach_(kReachInLinks * bandwidth(graph_)),
        salt_(random.bits()) {
    while (words_ < 2 * words_for(reach_) + 4) words_ *= 2;
    covered_.assign(words_, 0);
  }

  // About the work that each partial solution takes in a step.
  double work_per_state() const {
    const double around = 1 + 2 * static_cast<double>(graph_.links()) / graph_.size();
    return static_cast<double>(words_) / 4 + (problem_.independent ? 2.5 : 5) * std::pow(around, 3);
  }

  // Returns a set that covers every node that it could.
  Flags run(std::size_t width, const Monitor& monitor) {
    states_ = {{}};
    advance(states_[0], ring(covered_, 0));
    State finest{HUGE_VAL};
    while (!states_.empty()) {
      monitor.check();
      moves_.clear();
      for (std::uint32_t k = 0; k < states_.size(); ++k) {
        if (states_[k].first < graph_.size()) {
          list_moves(k);
        } else if (states_[k].outlook < finest.outlook) {
          finest = states_[k];
        }
      }
      make_best_moves(width);
    }
    Flags chosen(graph_.size(), 0);
    for (std::uint32_t step = finest.last; step != 0; step = steps_[step].before) {
      if (steps_[step].node != kNoNode) chosen[steps_[step].node] = 1;
    }
    return chosen;
  }

 private:
  // A partial solution.
  struct State {
    double outlook = 0;      // Its price and its charges, less those at the start.
    std::uint64_t hash = 0;  // Of what it covers.
    Node first = 0;          // The first node that it has yet to cover.
    std::uint32_t last = 0;  // Its last step.
  };
  struct Step {
    std::uint32_t before;
    Node node;
  };
  struct Move {
    double outlook;
    std::uint64_t hash;
    std::uint32_t state;
    Node node;
  };

  Ring ring(std::vector<Word>& all, std::size_t state) const {
    return {&all[state * words_], words_};
  }

  void list_moves(std::uint32_t index) {
    const State& state = states_[index];
    const Ring covered = ring(covered_, index);
    const std::size_t known = moves_.size();
    for_each_around(graph_, state.first, [&](Node node) {
      if (!charges_.is_free(node, covered)) return;
      fresh_.clear();
      std::uint64_t hash = state.hash;
      for_each_around(graph_, node, [&](Node other) {
        if (covered.has(other)) return;
        fresh_.push_back(other);
        hash += scramble(salt_ + other);
      });
      const Nodes& rows = charges_.affected_by(fresh_, covered);
      charges_.forget();
      const double before = charges_.of(rows, covered);
      for (const Node other : fresh_) covered.set(other);
      charges_.forget();
      const double rise = problem_.price[node] + charges_.of(rows, covered) - before;
      for (const Node other : fresh_) covered.clear(other);
      moves_.push_back({state.outlook + rise, hash, index, node});
    });
    // A node that can no longer be covered has had its charge, and is passed over.
    if (moves_.size() == known)
      moves_.push_back({state.outlook, state.hash + scramble(salt_ + state.first), index, kNoNode});
  }

  // Makes the best moves, but only one of those that lead to the same covered nodes.
  void make_best_moves(std::size_t width) {
    std::sort(moves_.begin(), moves_.end(), [](const Move& a, const Move& b) {
      return std::tie(a.outlook, a.hash, a.state, a.node) <
             std::tie(b.outlook, b.hash, b.state, b.node);
    });
    KeyIndex reached(width);
    next_states_.clear();
    next_covered_.resize(width * words_);
    for (const Move& move : moves_) {
      const std::size_t index = next_states_.size();
      if (index == width) break;
      if (reached.insert(move.hash) < index) continue;
      const State& parent = states_[move.state];
      std::copy_n(&covered_[move.state * words_], words_, &next_covered_[index * words_]);
      const Ring covered = ring(next_covered_, index);
      covered.set(parent.first);
      if (move.node != kNoNode)
        for_each_around(graph_, move.node, [&](Node other) { covered.set(other); });
      next_states_.push_back(
          {move.outlook, move.hash, parent.first, static_cast<std::uint32_t>(steps_.size())});
      steps_.push_back({parent.last, move.node});
      advance(next_states_.back(), covered);
    }
    states_.swap(next_states_);
    covered_.swap(next_covered_);
  }

  // Moves on to the first uncovered node, and clears the words that come into its reach.
  void advance(State& state, Ring covered) const {
    while (state.first < graph_.size() &&
           (covered.has(state.first) || !problem_.covered_at_best(state.first))) {
      if (++state.first % kWordBits == 0) covered.clear_word(state.first + reach_ + 2 * kWordBits);
    }
  }

  const Problem& problem_;
  const Graph& graph_;
  Charges charges_;
  Node reach_;
  std::uint64_t salt_;
  std::size_t words_ = 1;
  std::vector<State> states_, next_states_;
  std::vector<Word> covered_, next_covered_;
  std::vector<Move> moves_;
  Nodes fresh_;
  std::vector<Step> steps_{{0, kNoNode}};
};

}  // namespace

bool suits_beam_search(const Problem& problem, const Monitor& monitor) {
  constexpr std::size_t kMostLinksPerNode = 5;  // The work grows with the cube of the degree.
  constexpr double kMostHubness = 1.4, kAlikeShare = 0.75;
  constexpr double kLongestFront = 3;  // In roots of the size.
  const Graph& graph = problem.graph;
  const Price unit = problem.typical_price();
  double alike = 0;
  for (const Node node : to_nodes(problem.required)) alike += problem.price[node] == unit ? 1 : 0;
  if (alike < kAlikeShare * graph.size() || graph.links() > kMostLinksPerNode * graph.size() ||
      problem.hubness() > kMostHubness)
    return false;
  return bandwidth(graph.renumbered(sweep_order(graph, 0), monitor)) <
         kLongestFront * std::sqrt(graph.size());
}

Flags beam_search(const Problem& problem, const Flags& best, Random& random, Budget& budget) {
  const Monitor& monitor = budget.monitor();
  // A sweep that starts in a corner follows the border, which forces a poor pattern on the rest.
  const Nodes order = sweep_order(problem.graph, random.below(problem.size()));
  const Problem swept = problem.on(problem.graph.renumbered(order, monitor), order);
  Beam beam(swept, random);
  const auto steps = static_cast<double>(1 + to_nodes(best).size());
  const double affordable =
      budget.seconds_left() * Budget::kWorkPerSecond / (steps * beam.work_per_state());
  const double width = std::max(std::min(affordable, kMostSteps / steps), kLeastWidth);
  Flags chosen = beam.run(static_cast<std::size_t>(width), monitor);
  budget.spend(static_cast<std::uint64_t>(width * steps * beam.work_per_state()));
  complete(swept, chosen, monitor);
  Flags found(problem.size());
  scatter(chosen, order, found);
  return found;
}

}  // namespace bestshot
