#include "enumerate/cheapest.h"

#include <set>
#include <tuple>
#include <unordered_map>

#include "enumerate/least.h"

namespace bestshot {

namespace {

using WeighedSet = std::pair<double, Nodes>;

// Returns the `count` lightest sets of a search, lightest first.
std::vector<WeighedSet> lightest_of(const Search& search, const Weights& weights, std::size_t count,
                                    unsigned threads, Monitor& monitor) {
  std::vector<std::vector<WeighedSet>> heaps(threads);
  search.visit(threads, monitor, [&](Span<Node> nodes, unsigned worker) {
    std::vector<WeighedSet>& heap = heaps[worker];
    const double weight = weights.of(nodes);
    if (heap.size() == count && weight > heap[0].first) return;
    heap.emplace_back(weight, Nodes(nodes.begin(), nodes.end()));
    std::push_heap(heap.begin(), heap.end());
    if (heap.size() <= count) return;
    std::pop_heap(heap.begin(), heap.end());
    heap.pop_back();
  });
  std::vector<WeighedSet> sets;
  for (std::vector<WeighedSet>& heap : heaps)
    std::move(heap.begin(), heap.end(), std::back_inserter(sets));
  std::sort(sets.begin(), sets.end());
  sets.resize(std::min(sets.size(), count));
  return sets;
}

// Ranks the sets by Lawler's method. A set is read off the diagram by a choice at each state that
// it meets, so it is identified by its detours: the places in that reading where it does not take
// the lightest choice. Once a set is found, those with one more detour after its last become
// candidates.
class Ranking {
 public:
  Ranking(const Diagram& diagram, const Weights& weights, std::size_t count, unsigned threads,
          Monitor& monitor)
      : diagram_(diagram), count_(count), monitor_(monitor) {
    std::vector<double> of_search;
    for (const Diagram::Layer& layer : diagram.layers) {
      if (layer.search == Diagram::kNoSearch) continue;
      const auto& sets = searched_[layer.begin] =
          lightest_of(diagram.searches[layer.search], weights, count, threads, monitor);
      of_search.push_back(sets.empty() ? HUGE_VAL : sets[0].first);
    }
    least_.emplace(diagram, weights, of_search, monitor);
    if ((*least_)[diagram.root()] < HUGE_VAL) offer({0, kNoParent, 0, 0});
  }

  // Appends the nodes of the next lightest set. Returns false once there are no more.
  bool next(Nodes& nodes) {
    if (offers_.empty()) return false;
    const Detour last = found_.emplace_back(*offers_.begin());
    offers_.erase(offers_.begin());
    std::vector<const Detour*> detours{&last};
    while (detours.back()->parent != kNoParent) detours.push_back(&found_[detours.back()->parent]);

    std::vector<State> open{diagram_.root()};
    for (std::uint32_t place = 0; !open.empty(); ++place) {
      monitor_.check();
      const State state = open.back();
      open.pop_back();
      std::uint32_t rank = 0;
      for (; !detours.empty() && detours.back()->place == place; detours.pop_back())
        rank = detours.back()->rank;
      const std::vector<Choice>& choices = choices_of(state);
      if (place >= last.place && rank + 1 < choices.size()) {
        const double excess = last.excess + (choices[rank + 1].first - choices[rank].first);
        offer({excess, place == last.place ? last.parent : found_.size() - 1, place, rank + 1});
      }
      if (!choices.empty()) follow(state, choices[rank].second, open, nodes);
    }
    return true;
  }

 private:
  static constexpr std::size_t kNoParent = ~std::size_t{0};
  using Choice = std::pair<double, std::uint32_t>;  // A weight, and which term or set has it.
  struct Detour {
    bool operator<(const Detour& other) const {
      return std::tie(excess, parent, place, rank) <
             std::tie(other.excess, other.parent, other.place, other.rank);
    }
    double excess;       // Over the lightest set.
    std::size_t parent;  // The set with all of its earlier detours.
    std::uint32_t place, rank;
  };

  void offer(const Detour& detour) {
    if (!offers_.empty() && found_.size() + offers_.size() >= count_ &&
        !(detour < *offers_.rbegin()))
      return;
    offers_.insert(detour);
    if (found_.size() + offers_.size() > count_) offers_.erase(std::prev(offers_.end()));
  }

  const std::vector<Choice>& choices_of(State state) {
    const auto [entry, is_new] = choices_.try_emplace(state);
    std::vector<Choice>& choices = entry->second;
    if (!is_new) return choices;
    for (const Term term : diagram_.terms_of(state))
      choices.emplace_back(least_->of(term), choices.size());
    if (const auto sets = searched_.find(state); sets != searched_.end()) {
      for (const WeighedSet& set : sets->second) choices.emplace_back(set.first, choices.size());
    }
    std::sort(choices.begin(), choices.end());
    return choices;
  }

  void follow(State state, std::uint32_t choice, std::vector<State>& open, Nodes& nodes) {
    if (diagram_.terms_of(state).empty()) {
      const Nodes& set = searched_[state][choice].second;
      nodes.insert(nodes.end(), set.begin(), set.end());
      return;
    }
    const Term term = diagram_.terms_of(state)[choice];
    if (term.adds()) nodes.push_back(term.node());
    for (const State part : {term.left(), term.right()}) {
      if (part != Diagram::kEmptySet) open.push_back(part);
    }
  }

  const Diagram& diagram_;
  std::size_t count_;
  const Monitor& monitor_;
  std::optional<Least> least_;
  std::unordered_map<State, std::vector<WeighedSet>> searched_;
  std::unordered_map<State, std::vector<Choice>> choices_;
  std::vector<Detour> found_;
  std::set<Detour> offers_;
};

}  // namespace

NodeSets cheapest_equilibria(const Game& game, const Costs& costs, std::size_t count,
                             const CensusOptions& options, double most_ids, Monitor& monitor) {
  const Diagram diagram = take_census(game, options, monitor);
  const Weights weights(costs, game.graph.size());
  Ranking ranking(diagram, weights, count, options.threads, monitor);
  NodeSets sets;
  double ids = 0;
  for (Nodes nodes; ranking.next(nodes); nodes.clear()) {
    ids += static_cast<double>(nodes.size());
    if (ids > most_ids) throw TooLarge("too_many_ids");
    std::sort(nodes.begin(), nodes.end());
    const Nodes& block = sets.blocks.emplace_back(nodes);
    sets.rows.emplace_back(block.data(), block.size());
    monitor.set_progress(static_cast<double>(sets.rows.size()) / static_cast<double>(count));
  }
  return sets;
}

}  // namespace bestshot
