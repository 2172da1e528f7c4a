// Runs every threaded engine without R, for ThreadSanitizer: see tools/sanitize. Each runs to its
// end, again under a short time limit, and again while another thread cancels it.

#include <chrono>
#include <cstdio>
#include <functional>
#include <thread>

#include "anneal/anneal.h"
#include "chain/cold_limit.h"
#include "chain/law.h"
#include "chain/proposal_matrix.h"
#include "enumerate/bethe.h"
#include "enumerate/cheapest.h"
#include "enumerate/count.h"
#include "enumerate/importance.h"
#include "enumerate/list.h"
#include "enumerate/sample.h"
#include "play/play.h"
#include "play/stability.h"
#include "solve/solver.h"

using namespace bestshot;

namespace {

constexpr unsigned kThreads = 3;

// With `hubs`, half of the links end in the first few nodes.
Graph random_graph(Node size, std::size_t count, bool hubs, const Monitor& monitor) {
  Random random(size, count);
  std::vector<Link> links(count);
  for (Link& link : links)
    link = {random.below(size), random.below(hubs && random.below(2) == 0 ? 8 : size)};
  return {size, links, monitor};
}

Schedule short_schedule() {
  Schedule schedule;
  schedule.coolings.assign(6, Cooling(0.5));
  schedule.steps = 3000;
  schedule.trace_points = 20;
  schedule.threads = kThreads;
  return schedule;
}

void run_anneal(Monitor& monitor) {
  for (const Node size : {30U, 400U}) {
    const Graph graph = random_graph(size, 3 * std::size_t{size}, true, monitor);
    for (const auto kind : {Target::Kind::kUniform, Target::Kind::kDegree, Target::Kind::kLearn}) {
      anneal(graph, Costs(), {}, {kind, {}}, short_schedule(), monitor);
    }
  }
  // Long runs on a small network share its proposal matrix.
  Schedule timed = short_schedule();
  timed.steps = 1000000;
  anneal(random_graph(16, 30, false, monitor), Costs(), {}, {}, timed, monitor);
  links_per_step(random_graph(40000, 80000, false, monitor), monitor);
}

void run_enumerate(Monitor& monitor) {
  const Game game{random_graph(60, 140, false, monitor), Flags(60, 1)};
  for (const Engine engine : {Engine::kSearch, Engine::kDp}) {
    CensusOptions options;
    options.engine = engine;
    options.threads = kThreads;
    count_equilibria(game, {true, HUGE_VAL, engine, kThreads}, monitor);
    node_importance(game, Costs(), options, monitor);
    cheapest_equilibria(game, Costs(), 50, options, 1e9, monitor);
    sample_equilibria(game, 20000, std::nullopt, options, 1, monitor);
    options.to_list = true;
    list_equilibria(game, Costs(), options, 1e9, monitor);
  }
  bethe_sweep(random_graph(500, 700, false, monitor), true, kThreads, monitor);
}

// Disjoint links give one class of a thousand states, which is solved on several threads.
void run_chain(Monitor& monitor) {
  std::vector<Link> links;
  for (Node node = 0; node < 20; node += 2) links.push_back({node, node + 1});
  const Graph graph(20, links, monitor);
  CensusOptions options;
  options.to_list = true;
  const NodeSets states = list_equilibria({graph, Flags(20, 1)}, Costs(), options, 1e9, monitor);
  std::vector<int> first{0}, columns;
  std::vector<double> values;
  for (const RowBlock& block : proposal_rows(graph, states, 1e9, 1e9, kThreads, monitor)) {
    for (const std::uint32_t length : block.lengths)
      first.push_back(first.back() + static_cast<int>(length));
    columns.insert(columns.end(), block.columns.begin(), block.columns.end());
    values.insert(values.end(), block.values.begin(), block.values.end());
  }
  const auto size = static_cast<std::uint32_t>(states.rows.size());
  const SparseRows moves{size, first.data(), columns.data(), values.data()};
  const Levels levels(std::vector<double>(size, 10));
  cold_limit(moves, levels, size, kThreads, monitor);
  chain_law(moves, levels, std::vector<double>(size, 1.0 / size),
            {Cooling(0.1), Cooling(0.5), Cooling(1)}, {50}, kThreads, monitor);
  anneal_chain(moves, std::vector<double>(size, 10), std::vector<std::uint32_t>(size, 10),
               std::nullopt, short_schedule(), monitor);
  stable_shares(graph, states, {}, kThreads, monitor);
  play(Service(graph), Costs(), {}, {0.1, {}, 1e5, 1e9, {0, 10}, 6, 1, kThreads}, monitor);
}

void run_solver(Monitor& monitor) {
  for (const Node size : {60U, 600U}) {
    for (const bool independent : {true, false}) {
      Problem problem{random_graph(size, 6 * std::size_t{size}, true, monitor),
                      std::vector<Price>(size, 1), Flags(size, 1), Flags(size, 1), independent};
      Budget budget(3, Budget::Pace::kClock, monitor);
      Solver(std::move(problem), std::nullopt, 1, {}, kThreads, budget).run(kThreads, budget);
    }
  }
}

}  // namespace

int main() {
  int finished = 0, cancelled = 0;
  for (const auto engine : {run_anneal, run_enumerate, run_chain, run_solver}) {
    for (const double seconds : {HUGE_VAL, 0.3, 60.0}) {
      const bool cancel = seconds == 60;
      Monitor monitor(seconds);
      try {
        const auto poll = [&] {
          if (cancel) throw Stopped();
        };
        supervise(
            monitor, [&] { engine(monitor); }, poll);
        ++finished;
      } catch (const Stopped&) {
        ++cancelled;
      }
    }
  }
  std::printf("No race: %d runs finished, and %d were cancelled.\n", finished, cancelled);
  return finished >= 4 && cancelled > 0 ? 0 : 1;
}
