#include "play/stability.h"

#include <map>

#include "chain/cold_limit.h"
#include "play/aftermath.h"

namespace bestshot {

namespace {

// If only contributors err, neighbours never come to contribute together, a node that can join does
// so at rate 1, and a contributor drops at the rate m of mistakes. That chain is reversible, with a
// weight of m^-size on each independent set. So the largest share all the time equally.
std::vector<double> shares_of_largest(const NodeSets& states) {
  std::size_t largest = 0;
  for (const Span<Node> state : states.rows) largest = std::max(largest, state.size());
  const auto is_largest = [&](Span<Node> state) { return state.size() == largest; };
  const auto count =
      static_cast<double>(std::count_if(states.rows.begin(), states.rows.end(), is_largest));
  std::vector<double> shares;
  for (const Span<Node> state : states.rows) shares.push_back(is_largest(state) ? 1 / count : 0);
  return shares;
}

// Finds the rates at which one mistake leads from an equilibrium to each of the others, in units of
// the rate of mistakes.
std::map<int, double> exits(const Graph& graph, Span<Node> state,
                            const std::map<Nodes, int>& numbers, Erring who,
                            const Monitor& monitor) {
  std::vector<std::uint32_t> cover(graph.size(), 0);
  for (const Node node : state) {
    for (const Node other : graph.neighbours(node)) ++cover[other];
  }
  std::map<int, double> rates;
  for (Node node = 0; node < graph.size(); ++node) {
    if (!who.includes(cover[node] == 0)) continue;
    const Aftermath aftermath(graph, cover, node, monitor);
    for (const auto& [changes, chance] : aftermath.endings) {
      if (changes == 0) continue;
      monitor.check();
      Nodes changed, after;
      for_each_bit(changes, [&](unsigned k) {
        changed.insert(changed.end(), aftermath.groups[k].begin(), aftermath.groups[k].end());
      });
      std::sort(changed.begin(), changed.end());
      std::set_symmetric_difference(state.begin(), state.end(), changed.begin(), changed.end(),
                                    std::back_inserter(after));
      rates[numbers.at(after)] += chance;
    }
  }
  return rates;
}

}  // namespace

// A free rider's mistake can set off any move of the planner's, and those connect all equilibria
// (the paper's Lemma 1). So single mistakes are the leading terms, and no rarer event matters.
std::vector<double> stable_shares(const Graph& graph, const NodeSets& states, Erring who,
                                  unsigned threads, Monitor& monitor) {
  if (!who.free_riders) return shares_of_largest(states);
  const auto size = static_cast<std::uint32_t>(states.rows.size());
  std::map<Nodes, int> numbers;
  for (const Span<Node> state : states.rows)
    numbers.emplace(Nodes(state.begin(), state.end()), numbers.size());
  std::vector<std::map<int, double>> rows(size);
  parallel_for(size, threads, monitor, [&](std::size_t row, unsigned /*worker*/) {
    rows[row] = exits(graph, states.rows[row], numbers, who, monitor);
    monitor.advance(0.5 / size);
  });
  std::vector<int> first{0}, columns;
  std::vector<double> rates;
  for (const std::map<int, double>& row : rows) {
    for (const auto& [column, rate] : row) {
      columns.push_back(column);
      rates.push_back(rate);
    }
    first.push_back(static_cast<int>(columns.size()));
  }
  const Levels one_order(std::vector<double>(size, 1));
  return cold_limit({size, first.data(), columns.data(), rates.data()}, one_order, size, threads,
                    monitor);
}

}  // namespace bestshot
