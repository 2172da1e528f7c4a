#include "solve/bound/prover.h"

#include <numeric>

#include "solve/bound/exact.h"

namespace bestshot {

namespace {

// A method that is doing badly keeps this share of the time, in case it does better later.
constexpr double kLeastTimeShare = 0.05;
// The relaxation is done once the last third of its steps has closed less than this share of the
// gap. The share grows with each second, so that on a large network the regions get their turn.
constexpr double kTolerance = 0.05, kTolerancePerSecond = 0.02;
constexpr std::size_t kFirstRegionNodes = 128;
// Where nearly every link would cross a border, regions take long to make, and gain nothing.
constexpr double kLeastLocality = 0.2;

// What dynamic programming takes on a network with few cycles.
double quick_try(const Problem& problem) { return kLeastSeconds + 2e-5 * problem.size(); }

}  // namespace

Prover::Prover(const Problem& problem, const Toolkit& toolkit)
    : problem_(problem),
      toolkit_(toolkit),
      unit_(problem.typical_price()),
      bound_(Duals(problem, Rows(), {}).bound()) {}

void Prover::presolve(Flags& best, Budget& budget) {
  // Among large graphs, only one with few cycles is worth a try.
  constexpr std::size_t kMostCycles = 2000;
  if (problem_.graph.links() + 1 - problem_.size() > kMostCycles) return;
  Budget share = budget.part(quick_try(problem_));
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
    if (next.first == HUGE_VAL) return false;  // No method is left that could raise the bound.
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

// The seconds that the method's next step will take, at least.
double Prover::next_step(Method method) const {
  // Dynamic programming cannot be paused, so each try is given several times as long as the last.
  if (method == kDynamicProgramming) return 2 * quick_try(problem_) + 3 * seconds_[method];
  return method == kBranchAndCut && !branch_and_cut_ ? seconds_[kRelaxation] / 8 : kLeastSeconds;
}

double Prover::share(Method method) const {
  const double nodes = problem_.size();
  if (method == kRelaxation) return relaxed_ ? 0 : 1;
  if (method == kDynamicProgramming) {
    // Unlike the regions, it never rounds a price, so it can prove optima for costs of many digits.
    // Its pruning gains little unless the gap is that of a few nodes.
    if (!toolkit_.has("whole_dp") || nodes > 15000) return 0;
    return is_near(goal_) ? 0.3 : kLeastTimeShare;
  }
  if (method == kBranchAndBound) {
    // It suits dense networks, where the relaxation is weak. It yields no bound until it ends, so
    // it gets much time only while it looks like ending.
    const bool dense = 25 * static_cast<double>(problem_.graph.links()) > nodes * nodes;
    if (!toolkit_.has("branch_and_bound") || !dense || nodes > BranchAndBound::kMostNodes) return 0;
    const double done = branch_and_bound_ ? branch_and_bound_->share_done() : 0;
    return seconds_[method] < 20 * done * seconds_so_far() ? 4 : kLeastTimeShare;
  }
  // The last two start from the relaxation, and divide one share by the cubes of their prospects.
  const double regions = std::pow(prospect(kRegions), 3);
  const double branching = std::pow(prospect(kBranchAndCut), 3);
  const double own = method == kRegions ? regions : branching;
  return own > 0 ? std::max(own / (regions + branching), kLeastTimeShare) : 0;
}

// What share of the relaxation's gap the method has closed, or may be hoped to close soon.
double Prover::prospect(Method method) const {
  if (!relaxed_ || !toolkit_.has(method == kRegions ? "regions" : "branch_and_cut")) return 0;
  const double base = relaxation_->duals().base, gap = goal_ - base;
  double gain = 0;
  if (method == kRegions) {
    if (!local_) return 0;
    // The first passes say little, so the method has the benefit of the doubt until then.
    gain = regions_ && regions_->is_under_way() ? regions_->bound() - base : 0.3 * gap;
  } else {
    if (branch_and_cut_ && branch_and_cut_->is_full(memory_share_)) return 0;
    // A tree gains about as much from each doubling of its size.
    const double doublings =
        branch_and_cut_ ? std::log2(1.0 + static_cast<double>(branch_and_cut_->splits())) : 0;
    gain = doublings == 0 ? 10 * unit_ : (branch_and_cut_->bound() - base) * (1 + 4 / doublings);
  }
  return gap < HUGE_VAL ? std::clamp(gain / gap, 0.01, 1.0) : 1;
}

// Returns the method's bound.
double Prover::step(Method method, Flags& best, Workers workers, Budget& budget) {
  if (method == kRelaxation) {
    const Relaxation::Cuts cuts{toolkit_.has("lifted_covers"), toolkit_.has("zero_half_cuts")};
    if (!relaxation_) {
      local_ = problem_.size() > kFirstRegionNodes && problem_.locality() > kLeastLocality;
      relaxation_ = std::make_unique<Relaxation>(problem_, cuts, budget.monitor());
    }
    const double tolerance = kTolerance + kTolerancePerSecond * seconds_[method];
    relaxed_ = relaxation_->improve(goal_, tolerance, budget);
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
    // The time limit must not change what happens, so it is guessed from the time so far.
    regions_->refine(best, 2 * seconds_so_far(), workers, budget);
    return regions_->bound();
  }
  if (!branch_and_cut_) branch_and_cut_ = std::make_unique<BranchAndCut>(problem_, *relaxation_);
  branch_and_cut_->grow(best, goal_, memory_share_, workers, budget);
  return std::min(branch_and_cut_->bound(), problem_.value(best));
}

}  // namespace bestshot
