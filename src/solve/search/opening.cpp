#include "solve/search/opening.h"

#include "anneal/anneal.h"
#include "solve/tuning.h"

namespace bestshot {

std::vector<Flags> opening_solutions(const Problem& problem, std::uint64_t seed, unsigned threads,
                                     Budget& budget) {
  using namespace tuning;
  const auto is_positive = [](auto value) { return value > 0; };
  if (problem.size() > kVastNodes || problem.hubness() <= kSomeHubs ||
      !std::all_of(problem.price.begin(), problem.price.end(), is_positive) ||
      !std::all_of(problem.required.begin(), problem.required.end(), is_positive))
    return {};
  const double steps = kOpeningStepsPerNode * problem.size();
  const double lanes = budget.by_clock() ? threads : kLanesByWork;
  const double seconds = steps * kSecondsPerStep / lanes;
  const double count = std::min<double>(
      kOpeningRuns,
      std::floor(std::min(kOpeningShare * budget.seconds_left(), kLongestOpening) / seconds));
  if (count < lanes) return {};

  Schedule schedule;
  schedule.epsilon.assign(static_cast<std::size_t>(count),
                          kOpeningLastBeta / std::log(steps) / problem.typical_price());
  schedule.steps = static_cast<std::int64_t>(steps);
  schedule.seed = seed;
  schedule.threads = threads;
  std::vector<Run> runs;
  anneal(problem.graph, Costs(problem.price), std::nullopt, {}, schedule, runs, budget.monitor());
  budget.spend_seconds(count * seconds);
  std::vector<Flags> found;
  found.reserve(runs.size());
  for (const Run& run : runs) found.push_back(to_flags(run.best, problem.size()));
  return found;
}

}  // namespace bestshot
