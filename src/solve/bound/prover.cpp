#include "solve/bound/prover.h"

#include <numeric>

#include "solve/bound/exact.h"
#include "solve/tuning.h"

namespace bestshot {

using namespace tuning;

Prover::Prover(const Problem& problem, const Toolkit& toolkit)
    : problem_(problem),
      toolkit_(toolkit),
      unit_(problem.typical_price()),
      bound_(Duals(problem, Rows(), {}).bound()) {}

void Prover::presolve(Flags& best, Budget& budget) {
  // Among large graphs, only one with few cycles is worth a try.
  if (problem_.graph.links() + 1 - problem_.size() > kPresolveCycles) return;
  Budget share = budget.part(kPresolveSeconds + kPresolveSecondsPerNode * problem_.size());
  bound_ = std::max(bound_, solve_by_dp(problem_, best, share));
  budget.spend_seconds(share.seconds_used());
}

bool Prover::raise(Flags& best, Workers workers, Budget& budget) {
  while (std::ceil(bound_) < (goal_ = problem_.value(best))) {
    if (!budget.spend(problem_.size())) return false;
    // The next method is the one that will be least ahead of its share after its step.
    std::pair<double, std::size_t> next{HUGE_VAL, kRelaxation};
    for (std::size_t k = 0; k < kMethods; ++k) {
      const auto method = static_cast<Method>(k);
      next = std::min(next, {(seconds_[k] + next_step(method)) / share(method), k});
    }
    const auto method = static_cast<Method>(next.second);
    Budget own = budget.part(std::max(next_step(method), seconds_so_far() / 8));
    bound_ = std::max(bound_, step(method, best, workers, own));
    own.spend_seconds(1e-6);
    seconds_[method] += own.seconds_used() * (method >= kRegions ? workers.count : 1);
    budget.spend_seconds(own.seconds_used());
  }
  return true;
}

double Prover::seconds_so_far() const {
  return std::accumulate(seconds_.begin(), seconds_.end(), 0.0);
}

// Dynamic programming cannot be paused, so each try is given several times as long as the last.
double Prover::next_step(Method method) const {
  const double least = kPresolveSeconds + kPresolveSecondsPerNode * problem_.size();
  return method == kDynamicProgramming ? 2 * least + 3 * seconds_[method] : kPresolveSeconds;
}

double Prover::share(Method method) const {
  if (method == kRelaxation) return relaxed_ ? 0 : 1;
  if (method == kDynamicProgramming) {
    // Its pruning gains little unless the gap is that of a few nodes.
    if (!toolkit_.has("whole_dp") || problem_.size() > kWholeDpNodes) return 0;
    return goal_ - bound_ < kNarrowGap * unit_ ? kWholeDpShare : kTrialShare;
  }
  if (method == kBranchAndBound) {
    // It yields no bound until it ends, so it gets much time only while it looks like ending.
    if (!toolkit_.has("branch_and_bound") || problem_.size() > BranchAndBound::kMostNodes) return 0;
    const double done = branch_and_bound_ ? branch_and_bound_->share_done() : 0;
    return seconds_[method] < kBranchingOptimism * done * std::max(seconds_so_far(), 1.0)
               ? 4
               : kTrialShare;
  }
  // These two start from the relaxation, and divide one share by the cubes of their gains over it.
  const bool divisible = toolkit_.has("regions") && problem_.size() > kFirstRegionNodes;
  if (!relaxed_ || (method == kRegions ? !divisible : !toolkit_.has("branch_and_cut"))) return 0;
  if (!divisible) return 1;
  if (!regions_ || !regions_->is_under_way()) return method == kRegions ? 1 : kTrialShare;
  if (!branch_and_cut_ || !branch_and_cut_->is_under_way())
    return method == kRegions ? 1 : kTrialShare;
  const auto claim = [&](double bound) {
    return std::pow(std::max(bound - relaxation_->duals().base, 1e-3 * unit_), 3);
  };
  const double regions = claim(regions_->bound()), branching = claim(branch_and_cut_->bound());
  return std::max((method == kRegions ? regions : branching) / (regions + branching), kTrialShare);
}

// Returns the method's bound.
double Prover::step(Method method, Flags& best, Workers workers, Budget& budget) {
  if (method == kRelaxation) {
    if (!relaxation_) relaxation_ = std::make_unique<Relaxation>(problem_, budget.monitor());
    relaxed_ = relaxation_->improve(goal_, kRootTolerance, toolkit_.has("cuts"), budget);
    return relaxation_->duals().bound();
  }
  if (method == kDynamicProgramming) {
    Budget whole = budget.overtime(next_step(method));
    const Price bound = solve_by_dp(problem_, best, whole);
    budget.spend_seconds(whole.seconds_used());
    return bound;
  }
  if (method == kBranchAndBound) {
    if (!branch_and_bound_) branch_and_bound_ = std::make_unique<BranchAndBound>(problem_);
    return branch_and_bound_->resume(best, budget) ? problem_.value(best) : -HUGE_VAL;
  }
  if (method == kRegions) {
    if (!regions_)
      regions_ = std::make_unique<Regions>(problem_, *relaxation_, best, kFirstRegionNodes,
                                           budget.monitor());
    regions_->refine(best, kRegionsPatience * seconds_so_far(), workers, budget);
    return regions_->bound();
  }
  if (!branch_and_cut_) branch_and_cut_ = std::make_unique<BranchAndCut>(problem_, *relaxation_);
  branch_and_cut_->grow(best, workers, budget);
  return std::min(branch_and_cut_->bound(), problem_.value(best));
}

}  // namespace bestshot
