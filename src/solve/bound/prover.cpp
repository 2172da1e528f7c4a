#include "solve/bound/prover.h"

#include <utility>

#include "solve/bound/exact.h"
#include "solve/bound/lifting.h"
#include "solve/tuning.h"

namespace bestshot {

Prover::Prover(Problem problem) : problem_(std::move(problem)) {
  bound_ = std::ceil(Duals(problem_, Rows(), {}).bound());
}

void Prover::presolve(Flags& best, Budget& budget) {
  // Only a graph with few cycles is worth a look among the largest.
  if (problem_.graph.links() + 1 - problem_.size() > tuning::kPresolveCycles) return;
  Budget share =
      budget.part(tuning::kPresolveSeconds + tuning::kPresolveSecondsPerNode * problem_.size());
  bound_ = std::max(bound_, solve_by_tables(problem_, best, share));
  budget.spend_seconds(share.seconds_used());
}

void Prover::relax(const Flags& best, Horizon horizon, Budget& budget) {
  if (relaxed_) return;
  const double before = budget.seconds_used();
  const Price goal = problem_.value(best);
  if (!relaxation_) relaxation_ = std::make_unique<Relaxation>(problem_, budget.monitor());
  while (!relaxed_ && bound_ < goal && !budget.spent()) {
    relaxation_->improve(goal, tuning::kPatience, budget);
    bound_ = std::max(bound_, relaxation_->bound());
    const bool overdue = seconds_relaxed_ > tuning::kRelaxationShare * horizon.future;
    if (!relaxation_->stalled(tuning::kPatience) && !overdue) break;
    const double value = relaxation_->duals().base;
    relaxed_ = overdue ||
               value - std::exchange(before_cuts_, value) < tuning::kLeastCutGain * (goal - value);
    if (relaxed_) break;
    Budget own = budget.overtime(tuning::kRelaxationShare * horizon.future / 4);
    const Rows cuts = separate_lifted_covers(problem_, relaxation_->shares(), own);
    budget.spend_seconds(own.seconds_used());
    relaxed_ = cuts.size() == 0;
    if (!relaxed_) relaxation_->add_cuts(cuts);
  }
  seconds_relaxed_ += budget.seconds_used() - before;
  if (relaxed_ && problem_.size() > tuning::kFirstRegionNodes)
    regions_ = std::make_unique<Regions>(problem_, *relaxation_, best, budget.monitor());
}

void Prover::tabulate(Flags& best, Horizon horizon, Budget& budget) {
  const double seconds = std::min(tuning::kWholeTablesShare * horizon.past, horizon.future / 2);
  if (problem_.size() > tuning::kWholeTablesNodes ||
      seconds < 4 * seconds_tabulated_ + tuning::kPresolveSecondsPerNode * 2 * problem_.size())
    return;
  seconds_tabulated_ = seconds;
  Budget own = budget.overtime(seconds);
  bound_ = std::max(bound_, solve_by_tables(problem_, best, own));
  budget.spend_seconds(own.seconds_used());
}

void Prover::advance_regions(Flags& best, double seconds, Budget& budget) {
  if (!regions_ || !regions_->pending().empty()) return;
  regions_->advance(best, seconds, budget);
  bound_ = std::max(bound_, regions_->bound());
}

void Prover::branch(Flags& best, Horizon horizon, Budget& budget) {
  if (branching_abandoned_ || problem_.size() > BranchAndBound::kMostNodes) return;
  if (!tree_) tree_ = std::make_unique<BranchAndBound>(problem_);
  const double before = budget.seconds_used();
  if (tree_->resume(best, budget)) bound_ = problem_.value(best);
  seconds_branched_ += budget.seconds_used() - before;
  const double future = std::min(horizon.future, tuning::kLongestHorizon);
  const double trial =
      std::min(tuning::kBranchingTrialShare * future, tuning::kLongestBranchingTrial);
  branching_abandoned_ = seconds_branched_ >
                         std::max(trial, tuning::kBranchingOptimism * future * tree_->share_done());
  if (branching_abandoned_) tree_.reset();
}

}  // namespace bestshot
