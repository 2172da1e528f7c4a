#include "anneal/small_chain.h"

#include <algorithm>
#include <array>

#include "chain/proposal_matrix.h"

namespace bestshot {

namespace {

// All equilibria, or none if that takes more than `most_tries` partial sets. The lowest unserved
// node needs a contributor among itself and its neighbours, and each of them is tried in turn.
std::vector<Word> list_words(const Graph& graph, double most_tries) {
  std::array<Word, kWordBits> serves{};
  Word everyone = 0;
  for (Node node = 0; node < graph.size(); ++node) {
    for_each_around(graph, node, [&](Node other) { serves[node] |= bit(other); });
    everyone |= bit(node);
  }
  struct Partial {
    Word contributors, unserved, barred;
  };
  std::vector<Word> words;
  for (std::vector<Partial> stack{{0, everyone, 0}}; !stack.empty();) {
    if (--most_tries < 0) return {};
    Partial set = stack.back();
    stack.pop_back();
    if (set.unserved == 0) {
      words.push_back(set.contributors);
      continue;
    }
    for_each_bit(serves[lowest_bit(set.unserved)] & set.unserved & ~set.barred, [&](unsigned node) {
      stack.push_back({set.contributors | bit(node), set.unserved & ~serves[node], set.barred});
      set.barred |= bit(node);
    });
  }
  std::sort(words.begin(), words.end());
  return words;
}

}  // namespace

std::optional<SmallChain> SmallChain::build(const Graph& graph, const Costs& costs, double steps) {
  // One position of B takes about as long as twenty steps. The cap keeps an attempt to some
  // hundredths of a second, since a run may stop long before its last step.
  constexpr double kStepsPerPosition = 50, kMostPositions = 6e4;
  const double positions = std::min(steps / kStepsPerPosition, kMostPositions);
  // A rise is taken as the difference of two totals, which would drown costs that are far smaller.
  constexpr double kMostCostRatio = 1e6;
  if (costs.of(all_nodes(graph.size())) > kMostCostRatio * costs.cheapest()) return {};
  SmallChain chain;
  chain.words_ = list_words(graph, positions / 4);
  if (chain.words_.empty() || static_cast<double>(chain.words_.size()) * graph.size() > positions)
    return {};
  Nodes& nodes = chain.states_.blocks.emplace_back();
  nodes.reserve(chain.words_.size() * graph.size());
  for (const Word word : chain.words_) {
    chain.states_.rows.emplace_back(nodes.data() + nodes.size(), count_bits(word));
    for_each_bit(word, [&](Node node) { nodes.push_back(node); });
    chain.costs_.push_back(costs.of_bits(word));
    chain.sizes_.push_back(count_bits(word));
  }
  try {
    Monitor monitor;  // A refusal cancels it, which must not stop the runs.
    for (const RowBlock& block :
         proposal_rows(graph, chain.states_, positions, positions, 1, monitor)) {
      for (const std::uint32_t length : block.lengths)
        chain.first_.push_back(chain.first_.back() + static_cast<int>(length));
      chain.columns_.insert(chain.columns_.end(), block.columns.begin(), block.columns.end());
      chain.values_.insert(chain.values_.end(), block.values.begin(), block.values.end());
    }
  } catch (const TooLarge&) {
    return {};
  }
  return chain;
}

Node SmallChain::find(const Nodes& equilibrium) const {
  Word word = 0;
  for (const Node node : equilibrium) word |= bit(node);
  return static_cast<Node>(std::lower_bound(words_.begin(), words_.end(), word) - words_.begin());
}

}  // namespace bestshot
