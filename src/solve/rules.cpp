#include "solve/rules.h"

#include "solve/bound/branch_and_bound.h"
#include "solve/bound/branch_and_cut.h"
#include "solve/bound/exact.h"
#include "solve/bound/regions.h"
#include "solve/search/beam.h"
#include "solve/search/clashes.h"
#include "solve/search/construct.h"
#include "solve/search/swaps.h"
#include "solve/search/tabu.h"
#include "solve/search/weighting.h"
#include "solve/search/windows.h"
#include "solve/solver.h"

namespace bestshot {

namespace {

// Solves the kernel by branch and bound, which shares no code with the reductions.
Price solve_kernel(const Problem& problem, Flags& best, Budget& budget) {
  const Kernel kernel = reduce(problem, budget);
  Flags chosen = mend(kernel.problem, {}, budget.monitor());
  BranchAndBound(kernel.problem).resume(chosen, budget);
  best = kernel.lift(problem.graph, chosen);
  return kernel.offset + kernel.problem.value(chosen);
}

// The most by which the solution falls short of a cut, over many rounds of them.
Price worst_shortfall(const Problem& problem, const Flags& solution, Budget& budget) {
  constexpr unsigned kRounds = 12, kSteps = 70;
  Relaxation relaxation(problem, {true, true}, budget.monitor());
  double worst = -HUGE_VAL;
  for (unsigned round = 0; round < kRounds; ++round) {
    relaxation.run(kSteps, budget);
    relaxation.add_cuts(budget);
    for (std::size_t row = relaxation.rows().covers(); row < relaxation.rows().size(); ++row)
      worst = std::max(worst, relaxation.rows().shortfall(row, solution));
  }
  return worst;
}

// Returns nothing if the rule is not a search.
std::optional<Flags> search(std::string_view rule, const Problem& problem, const Flags& start,
                            Budget& budget) {
  Random random(problem.size(), 0);
  if (rule == "focused_swaps" || rule == "swaps_of_weak") {
    const Swaps swaps = rule == "focused_swaps" ? Swaps::kFocused : Swaps::kOfWeak;
    return suits_swap_search(problem) ? swap_search(problem, start, swaps, random, budget) : start;
  }
  if (rule == "weighting") return weighting_search(problem, start, random, budget);
  if (rule == "tabu") return tabu_search(problem, start, {2, true}, random, budget);
  if (rule == "clashes") return clash_search(problem, start, random, budget);
  if (rule == "beam") return beam_search(problem, start, random, budget);
  if (rule == "forced_windows")
    return search_windows(problem, start, Windows::kForced, random, budget);
  return std::nullopt;
}

// Prices that are not whole numbers make it unsound to round a bound up.
Price solve_unsoundly(Problem problem, Budget& budget) {
  for (Price& price : problem.price) price /= 1024;
  Solver solver(std::move(problem), std::nullopt, 0, {}, 1, budget);
  solver.run(1, budget);
  return solver.bound();
}

}  // namespace

Price apply_rule(std::string_view rule, const Problem& problem, Flags& best, Budget& budget) {
  if (rule == "reductions") return solve_kernel(problem, best, budget);
  if (rule == "rows") return worst_shortfall(problem, best, budget);
  if (rule == "unsound") return solve_unsoundly(problem, budget);
  if (rule == "dp") return solve_by_dp(problem, best, budget);
  if (rule == "branch_and_bound")
    return BranchAndBound(problem).resume(best, budget) ? problem.value(best) : -HUGE_VAL;
  if (std::optional<Flags> found = search(rule, problem, best, budget)) {
    best = std::move(*found);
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
      tree.grow(best, problem.value(best), 1, {}, budget);
  }
  return bound;
}

}  // namespace bestshot
