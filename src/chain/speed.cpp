// One elimination per temperature gives all three measures. The optima are taken out last, so the
// same rows that give the stationary law also give the time to reach an optimum.
//
// The elimination drops rates below 1e-150. That changes a result by at most those rates times the
// longest mean wait in the chain, so a result is given only where that product is negligible.

#include "chain/speed.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "chain/elimination_order.h"
#include "chain/kernel.h"
#include "chain/relaxation.h"

namespace bestshot {

namespace {

constexpr double kLongestWait = 1e-16 / Elimination::kLeastRate;

double sum(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

// The mean number of steps to reach one of the first `goals` states, summed over all starts.
double total_wait(const Elimination& elimination, Node goals, Node size) {
  return sum(elimination.total_until(goals, std::vector<double>(size, 1)));
}

Speed speed_at(double beta, const SparseRows& moves, const Levels& levels, EliminationOrder order,
               unsigned threads, Monitor& monitor) {
  const Node size = moves.size;
  std::optional<Kernel> kernel;
  std::optional<Elimination> elimination;
  const auto eliminate = [&] {
    elimination.reset();
    kernel.emplace(moves, levels, beta, order.states, monitor);
    elimination = kernel->eliminate(order.core, threads, monitor);
    return elimination->stationary_weights();
  };
  std::vector<double> law = eliminate();

  Speed speed{NAN, NAN, NAN};
  const auto optima =
      static_cast<Node>(std::count(levels.of.begin(), levels.of.end(), levels.least));
  if (const double wait = total_wait(*elimination, optima, size); wait < kLongestWait)
    speed.steps_to_optimum = wait / size;

  // The relaxation time is worked out from the waits for the first state, and loses as many digits
  // as that state is rarer than the commonest. The paper's Proposition 4 can fail, so this happens.
  constexpr double kMostRarity = 1e3;
  if (const auto commonest = std::max_element(law.begin(), law.end()); *commonest > kMostRarity) {
    order.move_to_front(static_cast<Node>(commonest - law.begin()));
    law = eliminate();
  }
  const double wait = total_wait(*elimination, 1, size);
  if (!(wait < kLongestWait)) return speed;

  double on_optima = 0;
  for (Node place = 0; place < size; ++place)
    on_optima += levels.optimal(order.states[place]) ? law[place] : 0;
  const double total = sum(law);
  if (wait < kLongestWait * (on_optima / total)) speed.p_optimal = on_optima / total;
  for (double& share : law) share /= total;
  speed.relaxation_time = relaxation_time(*kernel, *elimination, law, monitor);
  return speed;
}

}  // namespace

std::vector<Speed> chain_speed(const SparseRows& moves, const Levels& levels,
                               const std::vector<double>& beta, unsigned threads,
                               Monitor& monitor) {
  const EliminationOrder order(moves, levels, monitor);
  // Each temperature in progress holds a dense core. Threads that get no temperature of their own
  // help with the eliminations.
  constexpr double kMostBytes = 1.5e9;
  const double core_bytes = sizeof(double) * std::pow(order.core, 2);
  const auto at_once = static_cast<unsigned>(std::clamp<double>(
      std::min(kMostBytes / core_bytes, static_cast<double>(beta.size())), 1, threads));
  std::vector<Speed> speeds(beta.size());
  parallel_for(beta.size(), at_once, monitor, [&](std::size_t task, unsigned /*worker*/) {
    speeds[task] = speed_at(beta[task], moves, levels, order, threads / at_once, monitor);
    monitor.advance(1 / static_cast<double>(beta.size()));
  });
  return speeds;
}

}  // namespace bestshot
