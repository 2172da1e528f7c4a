#include "solve/bound/exact.h"

#include "dp/decompose.h"
#include "solve/bound/branch_and_bound.h"
#include "solve/bound/pruned_dp.h"
#include "solve/bound/relaxation.h"
#include "solve/reduce.h"
#include "solve/search/construct.h"
#include "solve/search/crossover.h"

namespace bestshot {

namespace {

constexpr Node kTinyNodes = 24;  // Branch and bound is quicker on a problem of this size.
// A term is one pair of states that the dynamic programming combines.
constexpr double kSecondsPerTerm = 5e-8, kFirstTermsPerNode = 2000, kEffortGrowth = 5;
constexpr double kMostBytes = 1e9;    // For all the tables of a call together.
constexpr double kPruningGain = 1e6;  // The most by which pruning is hoped to beat the forecast.
constexpr double kFirstBeam = 0.7, kBeamGrowth = 1.3;  // In typical prices.
// The relaxation serves only to prune, so it may be rough.
constexpr double kTolerance = 0.03;

// Solves a connected problem in attempts of growing effort, each with a better decomposition.
class Attempts {
 public:
  // Only solutions that cost less than `ceiling` are of interest.
  Attempts(const Problem& problem, Flags& best, Price ceiling, Budget& budget)
      : problem_(problem),
        best_(best),
        ceiling_(ceiling),
        budget_(budget),
        covering_{problem.graph, problem.required, problem.allowed, problem.independent} {}

  Price run() {
    double terms = kFirstTermsPerNode * problem_.size();
    if (solve_unpruned(terms)) return goal();
    Relaxation relaxation(problem_, {}, budget_.monitor());
    Budget share = budget_.part(budget_.seconds_left() / 2);
    relaxation.improve(goal(), kTolerance, share);
    budget_.spend_seconds(share.seconds_used());
    bound_ = relaxation.bound();
    check_bound(bound_, problem_.value(best_));
    for (double beam = kFirstBeam * problem_.typical_price();
         bound_ < goal() && budget_.spend_seconds(0); terms *= kEffortGrowth) {
      terms = std::min(terms, budget_.seconds_left() / kSecondsPerTerm);
      const Duals& duals = relaxation.duals();
      for (Node node = 0; node < problem_.size(); ++node) {
        if (duals.bound() + duals.reduced[node] > goal() - 1) covering_.allowed[node] = 0;
      }
      if (!find_tree(terms / 2, kPruningGain)) continue;
      if (pass(relaxation.rows(), duals, beam, terms)) beam *= kBeamGrowth;
      if (bound_ < goal() && beamed_) pass(relaxation.rows(), duals, HUGE_VAL, terms);
    }
    return std::min(bound_, goal());
  }

 private:
  Price goal() const { return std::min(problem_.value(best_), ceiling_); }

  // Looks for a better tree decomposition, and returns whether the best is within reach.
  bool find_tree(double most_work, double doubt) {
    Decomposed found = decompose(covering_, most_work, doubt, 1, budget_.monitor());
    budget_.spend_seconds(found.seconds);
    if (found.tree && (!tree_ || found.tree->work < tree_->work)) tree_ = std::move(found.tree);
    if (!tree_) budget_.give_up();
    return tree_ && tree_->work <= doubt * most_work;
  }

  // Where there are few states, keeping them all is quicker than the relaxation that prunes them.
  bool solve_unpruned(double terms) {
    if (!find_tree(terms / 8, 1)) return false;
    const Rows none;
    pass(none, Duals(problem_, none, {}), HUGE_VAL, terms);
    return bound_ >= goal();
  }

  // Returns whether it came to an end.
  bool pass(const Rows& rows, const Duals& duals, double beam, double terms) {
    terms = std::min(terms, budget_.seconds_left() / kSecondsPerTerm);
    Meter meter({terms, kMostBytes * budget_.memory_share()}, budget_.monitor());
    DpPass pass = run_pruned_dp(problem_, covering_, *tree_, rows, duals, goal(), beam, meter);
    budget_.spend_seconds(kSecondsPerTerm * (meter.terms() + 20.0 * problem_.size()));
    if (meter.stop() == Meter::Stop::kBytes) budget_.give_up();
    bound_ = std::max(bound_, std::min(pass.bound, goal()));
    if (pass.solution) best_ = std::move(*pass.solution);
    if (pass.exact) bound_ = goal();
    beamed_ = meter.running();
    return meter.running();
  }

  const Problem& problem_;
  Flags& best_;
  Price ceiling_;
  Budget& budget_;
  Covering covering_;
  std::optional<Decomposition> tree_;
  Price bound_ = -HUGE_VAL;
  bool beamed_ = false;
};

}  // namespace

Price solve_by_dp(const Problem& problem, Flags& best, Budget& budget) {
  const Kernel kernel = reduce(problem, budget);
  Flags chosen = gather(best, kernel.names);
  complete(kernel.problem, chosen, budget.monitor());
  std::vector<Nodes> parts = components(kernel.problem.graph, budget.monitor());
  std::stable_sort(parts.begin(), parts.end(),
                   [](const Nodes& a, const Nodes& b) { return a.size() < b.size(); });
  Price bound = kernel.offset;
  for (const Nodes& names : parts) {
    const Problem part = kernel.problem.induced(names);
    Flags own = gather(chosen, names);
    const bool last = &names == &parts.back();
    Budget share = budget.part(budget.seconds_left() / (last ? 1 : 2));
    if (part.size() <= kTinyNodes && BranchAndBound(part).resume(own, share)) {
      bound += part.value(own);
    } else {
      bound += Attempts(part, own, last ? problem.value(best) - bound : HUGE_VAL, share).run();
    }
    budget.spend_seconds(share.seconds_used());
    scatter(own, names, chosen);
    if (bound == HUGE_VAL) break;
  }
  cross_over(problem, best, kernel.lift(problem.graph, chosen), budget.monitor());
  return bound;
}

}  // namespace bestshot
