#include "enumerate/census.h"

#include <cmath>
#include <optional>

#include "core/equilibrium.h"
#include "enumerate/kept_sizes.h"
#include "enumerate/transcribe.h"

namespace bestshot {

namespace {

// This leaves room for the code that reads a diagram, which needs a few times its memory again.
constexpr double kMostDiagramBytes = 1.5e9;
// Reading many sets from a diagram is slow, so a search that takes at most this long is preferred.
constexpr double kQuickListingSeconds = 1;
// A search for some sizes is refused untried if its forecast passes the time this many times over.
constexpr double kSearchDoubt = 30;
constexpr double kSecondsPerSet = 2e-8, kLeastDpSeconds = 0.02;

// The size of a greedy induced matching. Either end of each of its links may contribute, so there
// are at least 2 to that power equilibria.
double induced_matching(const Graph& graph, const Monitor& monitor) {
  Flags blocked(graph.size(), 0);
  double links = 0;
  for (const std::uint32_t most_degree : {2U, 4U, 16U, ~0U}) {
    const auto is_free = [&](Node node) {
      return blocked[node] == 0 && graph.degree(node) <= most_degree;
    };
    for (Node node = 0; node < graph.size(); ++node) {
      monitor.check();
      if (!is_free(node)) continue;
      const Span<Node> row = graph.neighbours(node);
      const Node* const mate = std::find_if(row.begin(), row.end(), is_free);
      if (mate == row.end()) continue;
      for (const Node other : row) blocked[other] = 1;
      for (const Node other : graph.neighbours(*mate)) blocked[other] = 1;
      ++links;
    }
  }
  return links;
}

// A component that waits to be searched, with the size of one of its equilibria.
struct Pending {
  Search search;
  std::int32_t nodes, witness;
};

class Census {
 public:
  // `lists_all` says that every maximal independent set counts towards the limit.
  Census(const CensusOptions& options, bool lists_all, Monitor& monitor)
      : options_(options), lists_all_(lists_all), monitor_(monitor) {}

  void add(const Game& part, const Nodes& names) {
    double seconds = options_.horizon * options_.threads;
    // A search then ends once it reaches the limit, so dynamic programming gets no more time than
    // that.
    if (lists_all_ && options_.engine == Engine::kAutomatic &&
        part.graph.size() <= Search::kMaxNodes)
      seconds = std::min(seconds, kLeastDpSeconds + kSecondsPerSet * options_.limit);
    const Covering covering = equilibria_of(part.graph, part.allowed, monitor_);
    Engines engines(part, covering, names, options_.engine,
                    options_.to_list ? kQuickListingSeconds : 0,
                    std::min(seconds, kMostDiagramBytes / sizeof(Term) * kSecondsPerWork),
                    options_.threads, monitor_);
    if (engines.tree) {
      Meter meter({std::min(engines.most_terms(seconds), seconds / kSecondsPerWork),
                   kMostDiagramBytes - search_bytes_ - static_cast<double>(diagram_.bytes())},
                  monitor_);
      if (transcribe_dp(covering, *engines.tree, names, diagram_, options_.threads, meter)) {
        roots_.push_back(diagram_.last_layer());
        return;
      }
      if (meter.stop() == Meter::Stop::kTime) throw TooLarge("out_of_reach");
    }
    if (!engines.search) throw TooLarge("out_of_reach");
    search_bytes_ += static_cast<double>(engines.search->bytes());
    if (!options_.to_list) search_seconds_ += engines.search_seconds;
    if (search_seconds_ > seconds_left() || search_bytes_ > kMostDiagramBytes)
      throw TooLarge("out_of_reach");
    Random random(0, 0);
    const std::size_t witness = random_equilibrium(part.graph, random, monitor_).size();
    pending_.push_back({std::move(*engines.search), static_cast<std::int32_t>(names.size()),
                        static_cast<std::int32_t>(witness)});
  }

  Diagram finish() {
    if (!pending_.empty()) run_searches();
    if (options_.keep_apart) {
      for (const std::uint32_t root : roots_)
        diagram_.factors.push_back(diagram_.layers[root].begin);
      return std::move(diagram_);
    }
    // Pairing from the front keeps the factors of each product about equally long.
    for (std::size_t next = 0; next + 1 < roots_.size(); next += 2) {
      diagram_.add_product(roots_[next], roots_[next + 1]);
      roots_.push_back(diagram_.last_layer());
    }
    diagram_.factors = {diagram_.root()};
    return std::move(diagram_);
  }

 private:
  // Summed over the threads. The other half of the time is for reading the diagram.
  double seconds_left() const { return monitor_.seconds_left() * options_.threads / 2; }

  // Where only the largest or the smallest sets are listed, a search may go on without finding any.
  void check_reach(const Search& search, SizeRange range) const {
    const bool prunes = !range.contains({1, static_cast<std::int32_t>(search.names().size())});
    if (prunes && 1e-9 * search.estimate_work(range, monitor_) > kSearchDoubt * seconds_left())
      throw TooLarge("out_of_reach");
  }

  // A component is searched for the sizes that are asked for, less what the others may hold. Its
  // sets count towards the limit only if sizes that the others are known to attain complete them.
  void run_searches() {
    const std::vector<SizeRange> sizes = state_sizes(diagram_, monitor_);
    SizeRange possible{0, 0};
    for (const std::uint32_t root : roots_) {
      if (sizes[diagram_.layers[root].begin].empty()) return;  // The whole product is empty.
      possible = possible + sizes[diagram_.layers[root].begin];
    }
    SizeRange attained = possible;
    for (const Pending& part : pending_) {
      possible = possible + SizeRange{1, part.nodes};
      attained = attained + SizeRange{part.witness, part.witness};
    }
    for (Pending& part : pending_) {
      possible = possible + SizeRange{-1, -part.nodes};
      attained = attained + SizeRange{-part.witness, -part.witness};
      const auto completes = [&](std::int32_t size) {
        return options_.range.contains(size + attained.least) ||
               options_.range.contains(size + attained.most);
      };
      check_reach(part.search, options_.range - possible);
      if (!part.search.count(options_.range - possible, options_.limit, completes, options_.threads,
                             monitor_)) {
        throw TooLarge("too_many");
      }
      const SizeRange found = part.search.sizes();
      diagram_.add_search(std::move(part.search));
      roots_.push_back(diagram_.last_layer());
      if (found.empty()) return;  // The whole product is empty.
      possible = possible + found;
      attained = attained + found;
    }
  }

  const CensusOptions& options_;
  bool lists_all_;
  Monitor& monitor_;
  Diagram diagram_;
  std::vector<std::uint32_t> roots_;  // Each component's last layer.
  std::vector<Pending> pending_;
  double search_seconds_ = 0, search_bytes_ = 0;  // Of those together.
};

}  // namespace

Diagram take_census(const Game& game, const CensusOptions& options, Monitor& monitor) {
  const Graph& graph = game.graph;
  const bool all_allowed = std::count(game.allowed.begin(), game.allowed.end(), 0) == 0;
  const bool every_size = options.range.contains({1, static_cast<std::int32_t>(graph.size())});
  const bool lists_all = every_size && all_allowed && options.to_list;
  if (lists_all && std::exp2(induced_matching(graph, monitor)) > options.limit) {
    throw TooLarge("too_many");
  }
  Census census(options, lists_all, monitor);
  for (const Nodes& nodes : components(graph, monitor)) census.add(game.induced(nodes), nodes);
  return census.finish();
}

}  // namespace bestshot
