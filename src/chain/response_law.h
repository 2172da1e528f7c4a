#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "core/graph.h"

namespace bestshot {

// A set of joiners, as the xor of their fingerprints, and its probability.
struct Ending {
  std::uint64_t joiners;
  double chance;
};
using Law = std::vector<Ending>;

// The exact law of B, by following every order of events that matters.
//
// Let each unsatisfied node move after an Exp(1) time, which is B's uniform choice. Then parts that
// share no link and no dropper are independent, and a freed node with no rival joins whenever it
// moves. What is left is small, and is remembered from one equilibrium to the next.
class ResponseLaw {
 public:
  ResponseLaw(const Graph& graph, const std::vector<std::uint64_t>& fingerprints,
              double most_positions, const Monitor& monitor);

  // `candidates` are the nodes that nobody covers once the `droppers` have left.
  // Throws TooLarge("tangled") if the orders of events are too many to follow, or once
  // all calls together have looked at more than `most_positions` positions.
  Law of(const Nodes& droppers, const Nodes& candidates);

 private:
  // Sorted nodes that interact. A candidate may join once no neighbouring dropper is left.
  struct Contest {
    Nodes droppers, candidates;
    bool operator==(const Contest& other) const {
      return droppers == other.droppers && candidates == other.candidates;
    }
  };
  struct Hash {
    std::size_t operator()(const Contest& contest) const;
  };
  enum Role : std::uint8_t { kNone, kDropper, kCandidate };

  // A moment of B: the nodes that are sure to join, and the independent contests among the rest.
  struct Position {
    std::uint64_t sure_joiners = 0;
    std::vector<Contest> contests;
  };
  // Something that can happen first in a contest, in `ways` equally likely ways.
  struct Event {
    enum Kind : std::uint8_t { kDrop, kAllDrop, kJoin } kind;
    Node node;
    double ways;
  };
  // A contest whose law is being summed over its first events.
  struct Frame {
    Contest contest;
    std::vector<Event> events;  // Those that are not yet in `law`.
    Position after;             // Where the last of them leads.
    Law law;
    double ways = 0;           // Of the events that are in `law`.
    std::size_t combined = 0;  // The length of `law` when its repeats were last added up.
  };

  Position separate(const Nodes& droppers, const Nodes& candidates);
  Position after(const Contest& contest, const Event& event);
  // Puts the contest's law in `known_`, with those of all the contests that it can lead to.
  void solve(const Contest& contest);
  Frame open(const Contest& contest);
  void remember(Frame frame);
  // The position's contests must have been solved.
  Law law_of(const Position& position) const;

  const Graph& graph_;
  const std::vector<std::uint64_t>& fingerprints_;
  const Monitor& monitor_;
  std::vector<Role> role_;  // kNone between calls of separate().
  std::unordered_map<Contest, Law, Hash> known_;
  std::size_t bytes_ = 0;
  double positions_left_;
};

// Sorts a law by its joiners and adds up repeats.
void combine_repeats(Law& law);

}  // namespace bestshot
