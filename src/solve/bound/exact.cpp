#include "solve/bound/exact.h"

#include "dp/decompose.h"
#include "solve/bound/branch_and_bound.h"
#include "solve/bound/pruned_dp.h"
#include "solve/bound/relaxation.h"
#include "solve/reduce.h"
#include "solve/search/construct.h"
#include "solve/search/crossover.h"
#include "solve/tuning.h"

namespace bestshot {

namespace {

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
    double terms = tuning::kFirstTermsPerNode * problem_.size();
    if (solve_unpruned(terms)) return goal();
    Relaxation relaxation(problem_, budget_.monitor());
    Budget share = budget_.part(budget_.seconds_left() / 2);
    relaxation.improve(goal(), tuning::kRegionTolerance, false, share);
    budget_.spend_seconds(share.seconds_used());
    bound_ = relaxation.bound();
    for (double beam = tuning::kFirstBeam * problem_.typical_price();
         bound_ < goal() && budget_.spend_seconds(0); terms *= tuning::kEffortGrowth) {
      terms = std::min(terms, budget_.seconds_left() / tuning::kSecondsPerTerm);
      const Duals& duals = relaxation.duals();
      for (Node node = 0; node < problem_.size(); ++node) {
        if (duals.bound() + duals.reduced[node] > goal() - 1) covering_.allowed[node] = 0;
      }
      if (!plan(terms / 2, tuning::kPruningGain)) continue;
      if (pass(relaxation.rows(), duals, beam, terms)) beam *= tuning::kBeamGrowth;
      if (bound_ < goal() && beamed_) pass(relaxation.rows(), duals, HUGE_VAL, terms);
    }
    return std::min(bound_, goal());
  }

 private:
  Price goal() const { return std::min(problem_.value(best_), ceiling_); }

  bool plan(double most_work, double doubt) {
    Decomposed plan = decompose(covering_, most_work, doubt, 1, budget_.monitor());
    budget_.spend_seconds(plan.seconds);
    if (plan.tree && (!tree_ || plan.tree->work < tree_->work)) tree_ = std::move(plan.tree);
    if (!tree_) budget_.give_up();
    return tree_ && tree_->work <= doubt * most_work;
  }

  // Small tables are quicker than the relaxation that would prune them.
  bool solve_unpruned(double terms) {
    if (!plan(terms / 8, 1)) return false;
    const Rows none;
    pass(none, Duals(problem_, none, {}), HUGE_VAL, terms);
    return bound_ >= goal();
  }

  // Returns whether it came to an end.
  bool pass(const Rows& rows, const Duals& duals, double beam, double terms) {
    Meter meter({terms, tuning::kMostTableBytes, budget_.deadline()}, budget_.monitor());
    DpPass pass = run_pruned_dp(problem_, covering_, *tree_, rows, duals, goal(), beam, meter);
    budget_.spend_seconds(tuning::kSecondsPerTerm * (meter.terms() + 20.0 * problem_.size()));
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
    if (part.size() <= tuning::kTinyNodes && BranchAndBound(part).resume(own, share)) {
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
