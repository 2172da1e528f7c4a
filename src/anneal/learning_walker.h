#pragma once

#include "anneal/mechanism.h"
#include "core/best_keeper.h"
#include "planner/learner.h"

namespace bestshot {

// The mechanism's moves when a learner picks the flips and gives the verdicts. Only the population
// holds the graph; the learner is told who changed action, and nothing else.
class LearningWalker {
 public:
  LearningWalker(const Graph& graph, const Costs& costs, const Nodes& start, Monitor& monitor)
      : costs_(costs),
        monitor_(monitor),
        population_(graph, start),
        learner_(population_.actions(), costs),
        keeper_(graph.size()),
        nodes_(graph.size()),
        size_(static_cast<std::uint32_t>(start.size())) {
    for (const Node node : start) keeper_.toggle(node);
    cost_.add(costs.of(start));
  }

  bool step(Acceptance& /*acceptance*/, Random& random) {
    Node flip = kNoNode;
    if (!monitor_.attempt([&] { flip = learner_.choose(++step_, random, monitor_); })) return false;
    const Response& response = population_.induce(flip, random);
    if (!learner_.observe(step_, flip, response)) {
      reversals_ += response.changes();
      population_.switch_back();
      return false;
    }
    keeper_.toggle(flip);
    for (const Node node : response.dropped) keeper_.toggle(node);
    for (const Node node : response.joined) keeper_.toggle(node);
    cost_.add(rise_of(flip, response, costs_));
    size_ += static_cast<std::uint32_t>(1 + response.joined.size() - response.dropped.size());
    return true;
  }

  bool can_flip() const { return size_ < nodes_; }
  double cost() const { return cost_.value(); }
  std::uint32_t size() const { return size_; }
  std::int64_t reversals() const { return reversals_; }
  void keep_best() { keeper_.keep(); }
  Nodes best() const { return keeper_.best(); }
  Nodes current() const { return keeper_.current(); }
  const std::vector<Link>& links() const { return learner_.knowledge().links(); }

 private:
  const Costs& costs_;
  Monitor& monitor_;
  Population population_;
  Learner learner_;
  BestKeeper keeper_;
  Total cost_;
  std::uint32_t nodes_, size_;
  double step_ = 0;
  std::int64_t reversals_ = 0;
};

template <>
inline constexpr bool kLearns<LearningWalker> = true;

}  // namespace bestshot
