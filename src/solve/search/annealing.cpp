#include "solve/search/annealing.h"

#include <array>
#include <cmath>

#include "solve/search/flipper.h"
#include "solve/search/slack.h"
#include "solve/tuning.h"

namespace bestshot {

Flags anneal_solution(const Problem& problem, const Flags& tree_like, const Flags& start,
                      Temperatures temperatures, Random& shared_random, Budget& budget) {
  constexpr unsigned kBlock = 1024, kAhead = 32;
  const SlackTable& exponential = SlackTable::shared();
  const Node size = problem.size();
  Random random(shared_random.bits(), 0);
  Flipper flipper(problem, tree_like, start, budget.monitor());
  double least = HUGE_VAL;
  // Nodes are drawn at random: sweeping through them in order ends markedly worse.
  const Node stretch = size > tuning::kCachedNodes ? 4 * kBlock : size;
  Node first = 0;
  std::array<Node, kBlock + kAhead> drawn{};
  do {
    const double cooled = std::pow(temperatures.last / temperatures.first, budget.share_used());
    const auto temperature = static_cast<float>(temperatures.first * cooled);
    for (Node& node : drawn) {
      node = first + random.below(stretch);
      if (node >= size) node -= size;
    }
    first = (first + kBlock / 2) % size;
    for (unsigned k = 0; k < kBlock; ++k) {
      if (size > tuning::kCachedNodes) {
        flipper.fetch_record(drawn[k + kAhead]);
        flipper.fetch_owner(drawn[k + kAhead / 2]);
        flipper.fetch_neighbours(drawn[k + kAhead / 4]);
      }
      const float slack = temperature * exponential(random.bits());
      if (!flipper.may_pay(drawn[k], slack)) continue;
      if (flipper.propose(drawn[k], slack, random)) flipper.commit();
      if (flipper.energy() < least) {
        least = flipper.energy();
        flipper.keep_best();
      }
      if (!budget.spend(flipper.take_work())) break;
    }
  } while (budget.spend(std::uint64_t{2} * kBlock));
  return least < HUGE_VAL ? flipper.best() : start;
}

}  // namespace bestshot
