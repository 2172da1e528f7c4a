#include "solve/bound/prover.h"

#include <utility>

#include "solve/bound/exact.h"
#include "solve/tuning.h"

namespace bestshot {

Prover::Prover(Problem problem) : problem_(std::move(problem)) {
  bound_ = Duals(problem_, Rows(), {}).bound();
}

void Prover::presolve(Flags& best, Budget& budget) {
  // Only a graph with few cycles is worth a look among the largest.
  if (problem_.graph.links() + 1 - problem_.size() > tuning::kPresolveCycles) return;
  Budget share =
      budget.part(tuning::kPresolveSeconds + tuning::kPresolveSecondsPerNode * problem_.size());
  bound_ = std::max(bound_, solve_by_dp(problem_, best, share));
  budget.spend_seconds(share.seconds_used());
}

void Prover::relax(const Flags& best, Horizon horizon, Budget& budget) {
  if (relaxed_) return;
  const double before = budget.seconds_used();
  if (!relaxation_) relaxation_ = std::make_unique<Relaxation>(problem_, budget.monitor());
  relaxed_ = relaxation_->improve(problem_.value(best), tuning::kRootTolerance, true, budget);
  seconds_.relaxation += budget.seconds_used() - before;
  relaxed_ = relaxed_ || seconds_.relaxation > tuning::kRelaxationShare * horizon.future;
  bound_ = std::max(bound_, relaxation_->duals().bound());
}

void Prover::tabulate(Flags& best, Horizon horizon, Budget& budget) {
  const bool near =
      problem_.value(best) - bound_ < tuning::kWholeTablesGap * problem_.typical_price();
  const double share = near ? tuning::kWholeTablesShare : tuning::kWideGapTablesShare;
  const double seconds = std::min(share * horizon.past, horizon.future / 2);
  if (problem_.size() > tuning::kWholeTablesNodes ||
      seconds < 4 * seconds_.tables + tuning::kPresolveSecondsPerNode * 2 * problem_.size())
    return;
  seconds_.tables = seconds;
  Budget own = budget.overtime(seconds);
  bound_ = std::max(bound_, solve_by_dp(problem_, best, own));
  budget.spend_seconds(own.seconds_used());
}

void Prover::enumerate(Flags& best, Horizon horizon, Budget& budget) {
  if (enumeration_abandoned_ || problem_.size() > BranchAndBound::kMostNodes) return;
  if (!enumeration_) enumeration_ = std::make_unique<BranchAndBound>(problem_);
  const double before = budget.seconds_used();
  if (enumeration_->resume(best, budget)) bound_ = problem_.value(best);
  seconds_.enumeration += budget.seconds_used() - before;
  const double trial =
      std::min(tuning::kBranchingTrialShare * horizon.future, tuning::kLongestBranchingTrial);
  const double hope = tuning::kBranchingOptimism * horizon.future * enumeration_->share_done();
  enumeration_abandoned_ = seconds_.enumeration > std::max(trial, hope);
  if (enumeration_abandoned_) enumeration_.reset();
}

bool Prover::has_untried_methods() const {
  const bool regions_due =
      problem_.size() > tuning::kFirstRegionNodes && !(regions_ && regions_->is_under_way());
  return regions_due || !tree_ || (!regions_ && !tree_->is_under_way());
}

bool Prover::is_turn_of_regions(Horizon horizon) const {
  if (problem_.size() <= tuning::kFirstRegionNodes) return false;
  if (!regions_ || !tree_)
    return !regions_ || (regions_->bound() == -HUGE_VAL &&
                         seconds_.regions < tuning::kTrialShare * horizon.past);
  const auto claim = [&](double bound) {
    return std::pow(std::max(bound - relaxation_->duals().base, 0.0), 3);
  };
  const double trial = tuning::kTrialShare * horizon.past;
  if (!regions_->is_under_way()) return seconds_.regions <= tuning::kFirstPassLead * seconds_.tree;
  if (!tree_->is_under_way() && seconds_.tree < tuning::kTrialShare * horizon.future) return false;
  if (seconds_.regions < trial || seconds_.tree < trial) return seconds_.regions < seconds_.tree;
  return seconds_.regions * claim(tree_->bound()) < seconds_.tree * claim(regions_->bound());
}

void Prover::refine(Flags& best, Horizon horizon, Crew crew, Budget& budget) {
  if (!relaxed_) return relax(best, horizon, budget);
  const double before = budget.seconds_used();
  if (is_turn_of_regions(horizon)) {
    if (!regions_)
      regions_ = std::make_unique<Regions>(problem_, *relaxation_, best, tuning::kFirstRegionNodes,
                                           budget.monitor());
    regions_->refine(best, horizon.future * (1 + crew.lanes) / 2, crew, budget);
    bound_ = std::max(bound_, regions_->bound());
    seconds_.regions += budget.seconds_used() - before;
  } else {
    if (!tree_) tree_ = std::make_unique<BranchAndCut>(problem_, *relaxation_);
    tree_->grow(best, crew, budget);
    bound_ = std::max(bound_, std::min(tree_->bound(), problem_.value(best)));
    seconds_.tree += budget.seconds_used() - before;
  }
}

}  // namespace bestshot
