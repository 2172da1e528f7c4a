#include "solve/rules.h"

#include "solve/bound/branch_and_bound.h"
#include "solve/bound/branch_and_cut.h"
#include "solve/bound/exact.h"
#include "solve/bound/regions.h"
#include "solve/search/swaps.h"
#include "solve/search/weighting.h"

namespace bestshot {

Price apply_rule(std::string_view rule, const Problem& problem, Flags& best, Budget& budget) {
  if (rule == "dp") return solve_by_dp(problem, best, budget);
  if (rule == "branch_and_bound")
    return BranchAndBound(problem).resume(best, budget) ? problem.value(best) : -HUGE_VAL;
  if (rule == "focused_swaps" || rule == "swaps_of_weak") {
    const Swaps swaps = rule == "focused_swaps" ? Swaps::kFocused : Swaps::kOfWeak;
    Random random(problem.size(), 0);
    if (suits_swap_search(problem)) best = swap_search(problem, best, swaps, random, budget);
    return -HUGE_VAL;
  }

  if (rule == "weighting") {
    Random random(problem.size(), 0);
    best = weighting_search(problem, best, random, budget);
    return -HUGE_VAL;
  }

  const bool cuts = rule != "relaxation";
  Relaxation relaxation(problem, {cuts, cuts}, budget.monitor());
  relaxation.improve(problem.value(best), 0.003, budget);
  Price bound = relaxation.bound();
  const auto is_open = [&] { return bound < problem.value(best) && budget.spend_seconds(1e-5); };
  if (rule == "regions") {
    constexpr std::size_t kTinyRegions = 4;
    Regions regions(problem, relaxation, best, kTinyRegions, budget.monitor());
    for (; is_open(); bound = std::max(bound, std::ceil(regions.bound())))
      regions.refine(best, budget.seconds_left(), {}, budget);
  } else if (rule == "branch_and_cut") {
    BranchAndCut tree(problem, relaxation);
    for (; is_open(); bound = std::min(std::ceil(tree.bound()), problem.value(best)))
      tree.grow(best, problem.value(best), {}, budget);
  }
  return bound;
}

}  // namespace bestshot
