#include "solve/job.h"

#include <utility>

#include "solve/search/crossover.h"

namespace bestshot {

namespace {

constexpr double kFirstTurnPerNode = 4e-6;  // In seconds.
// However the other turns go, one in this many is shared by the search and the bound.
constexpr std::size_t kTurnsPerEvenTurn = 4;
// The search gets the bound's time if the gap is more than this share of the cost, and the bound
// has lately closed less than that share of the gap.
constexpr double kHopelessGap = 0.2, kLeastProgress = 0.012;
// A search that has had this long, and has stopped gaining, gives its time to the bound if that has
// lately closed more than this share of the gap, or is near to a proof.
constexpr double kLeastSearchSeconds = 0.5, kFastProgress = 0.35;

}  // namespace

Job::Job(const Problem& whole, Nodes names, const Flags& first, const Toolkit& toolkit,
         std::uint64_t seed)
    : names_(std::move(names)),
      problem_(whole.induced(names_)),
      toolkit_(toolkit),
      best_(gather(first, names_)),
      prover_(problem_, toolkit),
      random_(seed, 0),
      turn_seconds_(2 * kLeastSeconds + kFirstTurnPerNode * problem_.size()) {}

void Job::take_turn(double seconds, Workers workers, Budget& budget) {
  if (!portfolio_)
    portfolio_ = std::make_unique<Portfolio>(problem_, toolkit_, workers.threads, budget.monitor());

  Budget turn = budget.part(seconds);
  const Focus focus = choose_focus();
  if (focus == Focus::kBound) {
    prover_.raise(best_, workers, turn);
  } else {
    search(focus == Focus::kBoth, workers, turn);
  }
  budget.spend_seconds(std::max(turn.seconds_used(), seconds));
  const double so_far = turns_.empty() ? 0 : turns_.back().seconds;
  turns_.push_back({so_far + seconds * workers.count, value(), prover_.bound()});
  turn_seconds_ = std::min(2 * turn_seconds_, portfolio_->longest_turn());
}

// Gains are measured over the last three quarters of the job's time.
Job::Focus Job::choose_focus() const {
  if (turns_.size() % kTurnsPerEvenTurn == 0 || turns_.back().value == HUGE_VAL)
    return Focus::kBoth;
  const Moment& now = turns_.back();
  const Moment& then =
      *std::partition_point(turns_.begin(), turns_.end() - 1,
                            [&](const Moment& moment) { return moment.seconds < now.seconds / 4; });
  const double gap = now.value - now.bound, bound_gain = now.bound - then.bound;
  // Reductions leave prices of both signs, so the gap is compared with the sum of their sizes.
  Price stake = 0;
  for (const Node node : to_nodes(best_)) stake += std::fabs(problem_.price[node]);
  const bool hopeless = gap > kHopelessGap * stake;
  if (hopeless && bound_gain < kLeastProgress * gap) return Focus::kSearch;
  const bool search_idle = now.value == then.value && now.seconds > kLeastSearchSeconds;
  const bool proof_near = bound_gain > kFastProgress * gap || prover_.is_near(now.value);
  return search_idle && proof_near && prover_.can_share() ? Focus::kBound : Focus::kBoth;
}

// Each worker runs one search from the best solution, and what they find is crossed with it. The
// prover takes the place of the last worker or, if there is only one, half of its time.
void Job::search(bool with_bound, Workers workers, Budget& turn) {
  const unsigned searches = std::max(workers.count - (with_bound ? 1 : 0), 1U);
  std::vector<Portfolio::Method> methods;
  for (unsigned k = 0; k < searches; ++k) methods.push_back(portfolio_->next_method());
  std::vector<Flags> found(searches, best_);
  const std::uint64_t seed = random_.bits();
  const double seconds = turn.seconds_left() / (with_bound && workers.count == 1 ? 2 : 1);
  std::atomic<bool> proved{false};
  const Price at_start = value();
  const auto work = [&](std::size_t k, unsigned /*worker*/) {
    Budget own = turn.part(seconds, turn.by_clock() ? &proved : nullptr);
    Random random(seed, k);
    if (k < searches) found[k] = portfolio_->search(methods[k], found[k], random, own);
    if (k == searches) proved = prover_.raise(best_, {}, own);
  };
  Monitor& monitor = turn.monitor();
  monitor.attempt([&] {
    parallel_for(searches + (with_bound ? 1 : 0), std::min(workers.count, workers.threads), monitor,
                 work);
  });
  for (unsigned k = 0; k < searches; ++k) {
    const Price before = value();
    cross_over(problem_, best_, found[k], monitor.exempt());
    if (methods[k] != Portfolio::kMethods &&
        (value() < before || problem_.value(found[k]) < at_start))
      portfolio_->reward(methods[k]);
  }
}

}  // namespace bestshot
