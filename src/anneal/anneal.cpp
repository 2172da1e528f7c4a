#include "anneal/anneal.h"

#include "anneal/chain_walker.h"
#include "anneal/learning_walker.h"
#include "anneal/mask_walker.h"
#include "anneal/mechanism.h"
#include "anneal/pickers.h"
#include "anneal/screened_picker.h"
#include "anneal/small_chain.h"
#include "anneal/sparse_walker.h"
#include "core/equilibrium.h"

namespace bestshot {

namespace {

// A mask takes time for each contributor, and a sparse table for each link that it reads.
bool suits_double_words(const Graph& graph) {
  constexpr Node kFewNodes = 96, kFewLinks = 5;
  if (graph.size() > MaskWalker<DoubleWord>::kMostNodes) return false;
  const Nodes nodes = all_nodes(graph.size());
  return graph.size() <= kFewNodes || std::any_of(nodes.begin(), nodes.end(), [&](Node node) {
           return graph.degree(node) > kFewLinks;
         });
}

Nodes draw_start(const Graph& graph, const std::vector<Nodes>& starts, Random& random,
                 const Monitor& monitor) {
  return starts.empty() ? random_equilibrium(graph, random, monitor)
                        : starts[random.below(starts.size())];
}

// Runs the schedule with the walker that suits the network and the planner.
void run_on(const Graph& graph, const Costs& costs, const std::vector<Nodes>& starts,
            const Target& target, const Schedule& schedule, std::vector<Run>& runs,
            Monitor& monitor) {
  const auto run_from_start = [&](auto make_walker) {
    run_all(schedule, costs.tie(), runs, monitor, [&](Random& random) {
      return make_walker(draw_start(graph, starts, random, monitor), random);
    });
  };
  if (target.kind == Target::Kind::kLearn) {
    return run_from_start([&](const Nodes& first, Random& /*random*/) {
      return LearningWalker(graph, costs, first, monitor);
    });
  }
  // The quickest walkers never find out what a rejected flip would have changed.
  const bool uniform = target.kind == Target::Kind::kUniform;
  const bool may_skip = uniform && !schedule.counts_reversals;
  if (may_skip && graph.size() <= kWordBits) {
    const double all_steps = static_cast<double>(schedule.steps) * schedule.all_runs;
    if (const auto chain = SmallChain::build(graph, costs, all_steps)) {
      const Levels levels(chain->costs());
      const AliasTables tables(chain->moves(), monitor);
      return run_from_start([&](const Nodes& first, Random& /*random*/) {
        return ChainWalker(tables, levels, chain->sizes(), chain->find(first), &chain->states());
      });
    }
    return run_from_start([&](const Nodes& first, Random& /*random*/) {
      return MaskWalker<Word>(graph, costs, first);
    });
  }
  if (may_skip && suits_double_words(graph)) {
    return run_from_start([&](const Nodes& first, Random& /*random*/) {
      return MaskWalker<DoubleWord>(graph, costs, first);
    });
  }

  const Survey survey(graph, costs, may_skip, schedule.threads, monitor);
  if (!survey.cycle_free.empty()) {
    return run_from_start([&](const Nodes& first, Random& /*random*/) {
      return SparseWalker(graph, survey, costs, first, ScreenedPicker(survey.linked, graph.size()),
                          monitor);
    });
  }
  const auto run_with = [&](auto make_picker) {
    using Picker = decltype(make_picker(std::declval<Random&>()));
    if (schedule.counts_reversals) {
      return run_from_start([&](const Nodes& first, Random& random) {
        return SparseWalker<Picker, true>(graph, survey, costs, first, make_picker(random),
                                          monitor);
      });
    }
    return run_from_start([&](const Nodes& first, Random& random) {
      return SparseWalker(graph, survey, costs, first, make_picker(random), monitor);
    });
  };
  if (uniform) {
    return run_with(
        [&](Random& random) { return UniformPicker(survey.linked, graph.size(), random); });
  }

  std::vector<double> weights = target.weights;
  if (target.kind == Target::Kind::kDegree) {
    for (Node node = 0; node < graph.size(); ++node) weights.push_back(graph.degree(node));
  }
  return run_with([&](Random& /*random*/) { return WeightedPicker(weights); });
}

// If the monitor stopped before any run had taken a step, the first stays at its start, so that the
// call has an answer. `stay` fills in the start's nodes, size and cost.
template <typename Stay>
void ensure_a_run(const Schedule& schedule, std::vector<Run>& runs, const Monitor& monitor,
                  Stay stay) {
  if (std::any_of(runs.begin(), runs.end(), [](const Run& run) { return run.begun; })) return;
  runs.assign(1, {});
  Run& run = runs[0];
  Random random = schedule.generator(0);
  stay(run, random);
  run.begun = true;
  run.final = run.best;
  run.stop_reason = why_stopped(monitor);
  if (schedule.trace_points > 0)
    run.trace = {{0, run.start_size, run.start_cost, run.start_cost, 0}};
}

}  // namespace

std::vector<Run> anneal(const Graph& graph, const Costs& costs, const std::vector<Nodes>& starts,
                        const Target& target, const Schedule& schedule, Monitor& monitor) {
  std::vector<Run> runs;
  monitor.attempt([&] { run_on(graph, costs, starts, target, schedule, runs, monitor); });
  ensure_a_run(schedule, runs, monitor, [&](Run& run, Random& random) {
    run.best = draw_start(graph, starts, random, monitor.exempt());
    run.start_size = static_cast<std::uint32_t>(run.best.size());
    run.start_cost = costs.of(run.best);
  });
  return runs;
}

std::vector<Run> anneal_chain(const SparseRows& moves, const std::vector<double>& costs,
                              const std::vector<std::uint32_t>& sizes, std::optional<Node> start,
                              const Schedule& schedule, Monitor& monitor) {
  const auto first = [&](Random& random) { return start ? *start : random.below(moves.size); };
  std::vector<Run> runs;
  monitor.attempt([&] {
    const Levels levels(costs);
    const AliasTables tables(moves, monitor);
    run_all(schedule, levels.tie, runs, monitor,
            [&](Random& random) { return ChainWalker(tables, levels, sizes, first(random)); });
  });
  ensure_a_run(schedule, runs, monitor, [&](Run& run, Random& random) {
    run.best = {first(random)};
    run.start_size = sizes[run.best[0]];
    run.start_cost = costs[run.best[0]];
  });
  return runs;
}

double links_per_step(const Graph& graph, Monitor& monitor) {
  constexpr std::int64_t kSteps = 10000;
  constexpr std::uint64_t kScans = 20000000;
  if (graph.links() == 0) return 0;
  Random random(0, 0);
  const Costs costs;
  const Survey survey(graph, costs, false, 1, monitor);
  const Nodes start = random_equilibrium(graph, random, monitor);
  SparseWalker walker(graph, survey, costs, start,
                      UniformPicker(survey.linked, graph.size(), random), monitor);
  const Cooling cooling(0.75);
  Acceptance acceptance(cooling, costs.tie());
  acceptance.enter(kSteps, kSteps);
  const auto measure = [&] {
    const std::uint64_t before = walker.scanned();
    std::int64_t steps = 0;
    for (; steps < kSteps && walker.scanned() - before < kScans; ++steps) {
      monitor.check();
      acceptance.draw(kSteps, random);
      walker.step(acceptance, random);
    }
    return static_cast<double>(walker.scanned() - before) / static_cast<double>(steps);
  };
  measure();  // Lets the random start settle.
  return measure();
}

}  // namespace bestshot
