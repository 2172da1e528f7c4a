#include "solve/solver.h"

#include <utility>

#include "solve/search/crossover.h"
#include "solve/search/opening.h"
#include "solve/tuning.h"

namespace bestshot {

Solver::Solver(Problem problem, const std::optional<Nodes>& start, std::uint64_t seed,
               Budget& budget)
    : by_clock_(budget.by_clock()),
      whole_(std::move(problem)),
      kernel_(reduce(whole_, budget)),
      seed_(seed) {
  Random random(seed, streams_++);
  best_ = greedy_solution(kernel_.problem, random, budget.monitor());
  if (start) absorb(mend(whole_, *start, budget.monitor()), budget.monitor());
  parts_ = Parts(kernel_.problem, best_, budget);
  take_stock();
}

// A solution of the whole problem need not survive the reductions, so it is also kept as it is.
void Solver::absorb(const Flags& solution, const Monitor& monitor) {
  if (start_.empty()) start_ = solution;
  cross_over(whole_, start_, solution, monitor);
  start_value_ = whole_.value(start_);
  Flags inner = gather(start_, kernel_.names);
  kernel_.problem.complete(inner, monitor);
  cross_over(kernel_.problem, best_, inner, monitor);
}

Nodes Solver::equilibrium(const Monitor& monitor) const {
  Flags chosen = kernel_.lift(whole_.graph, best_);
  if (!start_.empty()) cross_over(whole_, chosen, start_, monitor);
  for (Node node = 0; node < whole_.size(); ++node) {
    monitor.check();
    if (!any_neighbour(whole_.graph, node, chosen)) chosen[node] = 1;
  }
  return to_nodes(chosen);
}

void Solver::run(unsigned threads, double reserve, Budget& budget) {
  using namespace tuning;
  if (!closed() && rounds_.empty()) {
    for (const Flags& solution : opening_solutions(whole_, scramble(seed_), threads, budget))
      absorb(solution, budget.monitor());
    take_stock();
  }
  while (!closed() && budget.spend_seconds(0)) {
    if (!portfolio_)
      portfolio_.emplace(kernel_.problem.induced(parts_.open_nodes()), threads, budget.monitor());
    const auto nodes = static_cast<double>(portfolio_->problem().size());
    const double per_node = kRoundSecondsPerNode * nodes;
    const double pairs = portfolio_->favours_annealing() ? nodes * nodes : 0;
    round_seconds_ = std::clamp(kRoundGrowth * round_seconds_, kFirstRoundSeconds + per_node,
                                kLongestRoundSeconds + per_node + kRoundSecondsPerPair * pairs);
    // The last round takes what is left.
    const double left = budget.seconds_left();
    const bool last = left < (1 + kRoundGrowth) * round_seconds_;
    const double seconds =
        last ? left - std::min(kCrossoverSecondsPerNode * nodes, left / 2) : round_seconds_;
    play_round(seconds, threads, {seconds_run_, std::min(left + reserve, kLongestHorizon)}, budget);
    seconds_run_ += seconds;
    budget.spend_seconds(seconds);
    take_stock();
    rounds_.push_back({seconds_run_, kernel_.problem.value(best_), parts_.unrounded_bound()});
    if (last) break;
  }
}

// None, one or all of them, by what the bounds and the search have gained lately.
unsigned Solver::bounding_lanes(unsigned lanes) const {
  using namespace tuning;

  if (seconds_run_ < kEvenSeconds || parts_.is_opening()) return 1;
  const Moment& now = rounds_.back();
  const Moment& then =
      *std::partition_point(rounds_.begin(), rounds_.end() - 1,
                            [&](const Moment& moment) { return moment.seconds < now.seconds / 4; });
  const double gain = now.bound - then.bound;
  const double gap = now.value - now.bound;
  const double searched = then.value - now.value;
  const bool stuck = gain < kLeastProgress * gap && !parts_.has_untried_methods();
  const bool near = gap <= kNearGap * std::fabs(value());
  if (stuck && !near && (searched > 0 || gap > kHopelessGap * std::fabs(value())))
    return rounds_.size() % kRoundsPerIdleTurn == 0 ? 1 : 0;
  const bool far_from_proof =
      gain < kSlowBounds * gap && gap > kWideGap * portfolio_->problem().typical_price();
  if (near && searched == 0 && far_from_proof) return 1;
  const bool leads = (gain > kLeadToTakeOver * searched && searched < kSettledSearch * gap) ||
                     (near && searched == 0);
  return leads && !(stuck && !near) && rounds_.size() % kRoundsPerSearchTurn != 0 ? lanes : 1;
}

void Solver::play_round(double seconds, unsigned threads, Horizon horizon, Budget& budget) {
  const unsigned lanes = budget.by_clock() ? threads : tuning::kLanesByWork;
  const unsigned bounding = bounding_lanes(lanes);
  if (bounding > 1) {
    Budget own = budget.part(seconds);
    parts_.raise_bounds(best_, horizon, {lanes, threads}, own);
    return;
  }
  const Problem& problem = portfolio_->problem();
  const Nodes names = parts_.open_nodes();
  Flags best = gather(best_, names);
  std::vector<Portfolio::Method> methods(lanes);
  for (unsigned lane = 0; lane < lanes; ++lane)
    methods[lane] = lane == 0 || lane + bounding < lanes ? portfolio_->next_method() : methods[0];

  std::vector<Flags> found(lanes);
  std::atomic<bool> proved{false};
  parallel_for(lanes, threads, budget.monitor(), [&](std::size_t lane, unsigned /*worker*/) {
    Budget own = budget.part(seconds, budget.by_clock() ? &proved : nullptr);
    if (lane + bounding == lanes) {
      Budget share = own.part(lanes > 1 ? seconds : tuning::kLoneLaneShare * seconds);
      if (parts_.raise_bounds(best_, horizon, {}, share) && budget.by_clock()) proved = true;
      own.spend_seconds(share.seconds_used());
    }
    Random random(seed_, streams_ + lane);
    if (!own.spent()) found[lane] = portfolio_->search(methods[lane], best, random, own);
  });
  streams_ += lanes;

  const Price before = problem.value(best);
  best = gather(best_, names);
  for (unsigned lane = 0; lane < lanes; ++lane) {
    if (found[lane].empty()) continue;
    const Price so_far = problem.value(best);
    cross_over(problem, best, found[lane], budget.monitor());
    if (problem.value(best) < so_far || problem.value(found[lane]) < before)
      portfolio_->reward(methods[lane]);
  }
  scatter(best, names, best_);
}

void Solver::take_stock() {
  if (parts_.retire_proved(best_)) portfolio_.reset();
  const Moment now{by_clock_ ? clock_seconds() - opened_ : seconds_run_, value(),
                   std::min(bound(), value())};
  const auto same = [&](std::size_t back) {
    return history_.size() > back &&
           history_.rbegin()[static_cast<std::ptrdiff_t>(back)].value == now.value &&
           history_.rbegin()[static_cast<std::ptrdiff_t>(back)].bound == now.bound;
  };
  if (same(0) && same(1)) history_.pop_back();
  history_.push_back(now);
}

Solver::Remainder Solver::remainder() const {
  const Nodes names = parts_.open_nodes();
  return {kernel_.problem.induced(names), names, gather(best_, names),
          kernel_.offset + parts_.settled()};
}

void Solver::take_back(const Remainder& remainder, Flags chosen, Price bound,
                       const Monitor& monitor) {
  Flags best = gather(best_, remainder.names);
  remainder.problem.complete(chosen, monitor);
  cross_over(remainder.problem, best, chosen, monitor);
  scatter(best, remainder.names, best_);
  // A bound above a known solution shows that the solver's tolerances misled it.
  if (bound <= remainder.problem.value(best))
    outside_bound_ = std::max(outside_bound_, remainder.settled + bound);
  take_stock();
}

}  // namespace bestshot
