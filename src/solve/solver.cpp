#include "solve/solver.h"

#include <utility>

#include "solve/search/construct.h"
#include "solve/search/crossover.h"

namespace bestshot {

Solver::Solver(Problem problem, const std::optional<Nodes>& start, std::uint64_t seed,
               Toolkit toolkit, unsigned threads, Budget& budget)
    : toolkit_(std::move(toolkit)), names_(all_nodes(problem.size())), whole_(std::move(problem)) {
  Monitor& monitor = budget.monitor().exempt();
  if (start) start_ = mend(whole_, *start, monitor);
  // A large network is renumbered so that neighbours lie near to each other in memory.
  if (whole_.size() > kCachedNodes) {
    names_ = breadth_first_order(whole_.graph, monitor);
    whole_ = whole_.on(whole_.graph.renumbered(names_, monitor), names_);
    if (start) start_ = gather(start_, names_);
  }
  // Reductions take far less than a microsecond a link, except on the densest networks.
  Budget reducing =
      budget.part(1 + 1e-6 * static_cast<double>(whole_.graph.links() + whole_.size()));
  kernel_ = reduce(whole_, reducing);
  settled_ = kernel_.offset;
  Random random(seed, 0);
  best_ = greedy_solution(kernel_.problem, random, monitor);
  if (start) {
    start_value_ = whole_.value(start_);
    Flags inner = gather(start_, kernel_.names);
    complete(kernel_.problem, inner, monitor);
    cross_over(kernel_.problem, best_, inner, monitor);
  }

  std::vector<Nodes> parts = components(kernel_.problem.graph, monitor);
  std::stable_sort(parts.begin(), parts.end(),
                   [](const Nodes& a, const Nodes& b) { return a.size() > b.size(); });
  jobs_.resize(parts.size());
  parallel_for(parts.size(), threads, monitor, [&](std::size_t k, unsigned /*worker*/) {
    jobs_[k] = std::make_unique<Job>(kernel_.problem, std::move(parts[k]), best_, toolkit_,
                                     Random(seed, k + 1).bits());
  });
  if (budget.spend_seconds(reducing.seconds_used())) {
    budget.monitor().attempt([&] {
      Workers{threads, threads}.share_out(
          jobs_.size(), budget, [&](std::size_t k, Budget& own) { jobs_[k]->presolve(own); });
    });
  }
  take_stock(budget);
}

void Solver::run(unsigned threads, Budget& budget) {
  // A budget of work is always divided in two, so that the result does not depend on the threads.
  const Workers workers{budget.by_clock() ? threads : 2, threads};
  while (!closed() && budget.spend_seconds(0)) {
    const double before = budget.seconds_used();
    budget.monitor().attempt([&] { play_round(workers, budget); });
    seconds_run_ += budget.seconds_used() - before;
    take_stock(budget);
    if (!budget.by_clock()) budget.monitor().set_progress(budget.share_used());
  }
}

// A job that would keep the other workers waiting gets all of them. The other jobs then run side by
// side, with one worker each.
void Solver::play_round(Workers workers, Budget& budget) {
  double total = 0, nodes = 0;
  for (const auto& job : jobs_) {
    total += job->turn_seconds();
    nodes += static_cast<double>(job->names().size());
  }
  for (auto& job : jobs_) job->share_memory(static_cast<double>(job->names().size()) / nodes);
  const double fit = std::min(budget.seconds_left() * workers.count / total, 1.0);
  std::size_t large = 0;
  while (large < jobs_.size() && jobs_[large]->turn_seconds() * workers.count > total)
    total -= jobs_[large++]->turn_seconds();

  Budget shared = budget.overtime(HUGE_VAL);
  workers.share_out(jobs_.size() - large, shared, [&](std::size_t k, Budget& own) {
    Job& job = *jobs_[large + k];
    if (own.spend_seconds(0)) job.take_turn(fit * job.turn_seconds(), {}, own);
  });
  for (std::size_t k = large; k-- > 0 && shared.spend_seconds(0);)
    jobs_[k]->take_turn(fit * jobs_[k]->turn_seconds() / workers.count, workers, shared);
  budget.spend_seconds(std::max(shared.seconds_used(), kLeastSeconds));
}

// Gathers what the jobs have found, and retires those that are closed.
void Solver::take_stock(const Budget& budget) {
  for (auto& job : jobs_) {
    scatter(job->best(), job->names(), best_);
    check_bound(job->bound(), job->value());
    if (job->bound() < job->value()) continue;
    settled_ += job->value();
    job.reset();
  }
  jobs_.erase(std::remove(jobs_.begin(), jobs_.end(), nullptr), jobs_.end());
  now_ = {budget.by_clock() ? budget.monitor().seconds_used() : seconds_run_, settled_, settled_};
  for (const auto& job : jobs_) {
    now_.value += job->value();
    now_.bound += job->bound();
  }
  now_.value = std::min(now_.value, start_value_);
  check_bound(now_.bound, now_.value);

  // Of a stretch in which nothing changed, the history keeps only the two ends.
  const auto is_as_now = [&](const Moment& then) {
    return then.value == now_.value && then.bound == now_.bound;
  };
  if (history_.size() >= 2 && std::all_of(history_.end() - 2, history_.end(), is_as_now))
    history_.pop_back();
  history_.push_back(now_);
}

Nodes Solver::solution(const Monitor& monitor) const {
  Flags chosen = kernel_.lift(whole_.graph, best_);
  if (!start_.empty()) cross_over(whole_, chosen, start_, monitor);
  if (whole_.value(chosen) < HUGE_VAL) complete(whole_, chosen, monitor);
  Flags as_given(chosen.size());
  scatter(chosen, names_, as_given);
  return to_nodes(as_given);
}

}  // namespace bestshot
