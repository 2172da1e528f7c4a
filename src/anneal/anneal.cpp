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

}  // namespace

void anneal(const Graph& graph, const Costs& costs, const std::vector<Nodes>& starts,
            const Target& target, const Schedule& schedule, std::vector<Run>& runs,
            Monitor& monitor) {
  const auto run_from_start = [&](auto make_walker) {
    run_all(schedule, costs.tie(), runs, monitor, [&](Random& random) {
      if (starts.empty()) return make_walker(random_equilibrium(graph, random, monitor), random);
      return make_walker(starts[random.below(starts.size())], random);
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

void anneal_chain(const SparseRows& moves, const Levels& levels,
                  const std::vector<std::uint32_t>& sizes, std::optional<Node> start,
                  const Schedule& schedule, std::vector<Run>& runs, Monitor& monitor) {
  const AliasTables tables(moves, monitor);
  run_all(schedule, levels.tie, runs, monitor, [&](Random& random) {
    return ChainWalker(tables, levels, sizes, start ? *start : random.below(moves.size));
  });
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
