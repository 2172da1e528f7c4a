#pragma once

#include <cmath>
#include <vector>

#include "core/costs.h"
#include "planner/clues.h"
#include "planner/estimates.h"

namespace bestshot {

// A planner who infers the network, and searches it in her head, where moves are free. Her goal is
// the best set that she has found there. While it promises to beat every equilibrium that she has
// seen, she is on a route to it and induces its members. Otherwise she explores, with the flip that
// should show the most links. She is told who changed action, and nothing else.
class Learner {
 public:
  // Stored planners hold these numbers, so their order must not change.
  enum class Stage {
    kLearning,  // Some pairs of nodes may or may not be linked.
    kSolving,   // She knows the network.
    kProved,    // Her goal is an optimum of it, as well.
  };

  // All that she carries from one step to the next, apart from her knowledge.
  struct Notes {
    std::vector<double> tried;  // The step at which each node last was flipped, or 0.
    std::vector<Clue> clues;
    Flags goal;
    Stage stage = Stage::kLearning;
    bool on_route = false;  // Whether her last choice was a member of the goal.
    double excess = 0;      // How far today's cost is above the least that she has seen.
    double solved_at = 0;   // The step at which she last called the solver.
  };

  Learner(const Flags& actions, const Costs& costs);
  Learner(Knowledge knowledge, Notes notes, const Costs& costs);

  const Knowledge& knowledge() const { return knowledge_; }
  const Notes& notes() const { return notes_; }
  // Whether, as of her last choice, she knows the network and stands on an optimum of it.
  bool finished() const { return notes_.stage == Stage::kProved && !notes_.on_route; }

  // Whom to flip. Someone must not be contributing.
  Node choose(double step, Random& random, Monitor& monitor);
  // Learns from the outcome of that flip, and says whether she keeps it.
  bool observe(double step, Node flip, const Response& response);

 private:
  bool consult_solver(double step, Random& random, Monitor& monitor);
  Node follow_route(double step, bool new_goal, const Estimates& estimates, Random& random,
                    const Monitor& monitor);
  Node explore(double step, const Estimates& estimates, Random& random) const;
  bool pays_to_learn(Node flip, const Response& response, const Estimates& estimates) const;

  Knowledge knowledge_;
  Notes notes_;
  const Costs& costs_;
  double unit_;  // The mean cost.
};

}  // namespace bestshot
