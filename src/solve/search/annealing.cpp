#include "solve/search/annealing.h"

#include <array>
#include <cmath>

#include "solve/search/flipper.h"
#include "solve/search/slack.h"

namespace bestshot {

bool is_large_and_local(const Graph& graph) {
  constexpr Node kSample = 1000;
  if (graph.size() <= kCachedNodes) return false;
  Node local = 0;
  for (Node k = 0; k < kSample; ++k) {
    const Span<Node> row = graph.neighbours(k * (graph.size() / kSample));
    local += row.empty() || row[row.size() - 1] - row[0] < graph.size() / 20 ? 1 : 0;
  }
  return local > kSample * 9 / 10;
}

Flags anneal_solution(const Problem& problem, const Flags& tree_like, const Flags& start,
                      Temperatures temperatures, Random& shared_random, Budget& budget) {
  constexpr unsigned kBlock = 1024, kAhead = 32;
  const SlackDraws& exponential = SlackDraws::shared();
  const Node size = problem.size();
  Random random(shared_random.bits(), 0);
  Flipper flipper(problem, tree_like, start, budget.monitor());
  double least = HUGE_VAL;
  // Nodes are drawn at random, because sweeping through them in order ends markedly worse. Where it
  // keeps the work in the cache, they are drawn from a stretch of nodes that moves along.
  const Node stretch = is_large_and_local(problem.graph) ? 4 * kBlock : size;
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
      if (size > kCachedNodes) {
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
