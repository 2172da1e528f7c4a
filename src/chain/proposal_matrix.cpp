#include "chain/proposal_matrix.h"

#include <atomic>
#include <memory>

#include "chain/response_law.h"
#include "core/key_index.h"
#include "core/random.h"

namespace bestshot {

namespace {

// Finds an equilibrium by the xor of its nodes' fingerprints. They are redrawn until no two
// equilibria agree, so a look-up is never wrong.
struct StateIndex {
  StateIndex(Node nodes, const NodeSets& states, const Monitor& monitor) : fingerprints(nodes) {
    for (std::uint64_t attempt = 0; keys.size() < states.rows.size(); ++attempt) {
      Random random(attempt, 0);
      for (std::uint64_t& fingerprint : fingerprints) fingerprint = random.bits();
      index = KeyIndex(states.rows.size());
      keys.clear();
      for (const Span<Node> row : states.rows) {
        monitor.check();
        std::uint64_t key = 0;
        for (const Node node : row) key ^= fingerprints[node];
        if (index.insert(key) != keys.size()) break;
        keys.push_back(key);
      }
    }
  }

  std::vector<std::uint64_t> fingerprints, keys;
  KeyIndex index{0};
};

// Nodes with the same neighbours always act alike, and flipping any of them has the same outcomes.
// The first of each such group gets the group's size, the others 0.
std::vector<std::uint32_t> twin_counts(const Graph& graph, const Monitor& monitor) {
  const auto before = [&](Node a, Node b) {
    monitor.check();
    const Span<Node> x = graph.neighbours(a);
    const Span<Node> y = graph.neighbours(b);
    return std::lexicographical_compare(x.begin(), x.end(), y.begin(), y.end());
  };
  Nodes order = all_nodes(graph.size());
  std::stable_sort(order.begin(), order.end(), before);
  std::vector<std::uint32_t> counts(graph.size(), 0);
  Node first = kNoNode;
  for (const Node node : order) {
    if (first == kNoNode || before(first, node)) first = node;
    ++counts[first];
  }
  return counts;
}

class RowBuilder {
 public:
  RowBuilder(const Graph& graph, const StateIndex& states, const std::vector<std::uint32_t>& twins,
             double most_positions, const Monitor& monitor)
      : graph_(graph),
        states_(states),
        twins_(twins),
        law_(graph, states.fingerprints, most_positions, monitor) {}

  void append(std::size_t state, Span<Node> contributors, RowBlock& block) {
    cover_.assign(graph_.size(), 0);
    for (const Node node : contributors) {
      for (const Node other : graph_.neighbours(node)) ++cover_[other];
    }
    const auto idle = static_cast<double>(graph_.size() - contributors.size());
    row_.clear();
    if (idle == 0) row_.push_back({state, 1});
    for (Node flip = 0; flip < graph_.size(); ++flip) {
      if (cover_[flip] == 0 || twins_[flip] == 0) continue;
      std::uint64_t key = states_.keys[state] ^ states_.fingerprints[flip];
      find_movers(flip);
      for (const Node dropper : droppers_) key ^= states_.fingerprints[dropper];
      for (const Ending& ending : law_.of(droppers_, candidates_)) {
        row_.push_back(
            {states_.index.find(key ^ ending.joiners), ending.chance * twins_[flip] / idle});
      }
    }
    combine_repeats(row_);
    block.lengths.push_back(static_cast<std::uint32_t>(row_.size()));
    for (const Ending& move : row_) {
      block.columns.push_back(static_cast<std::uint32_t>(move.joiners));
      block.values.push_back(move.chance);
    }
  }

 private:
  void find_movers(Node flip) {
    droppers_.clear();
    candidates_.clear();
    for (const Node other : graph_.neighbours(flip)) {
      if (cover_[other]++ == 0) droppers_.push_back(other);
    }
    for (const Node dropper : droppers_) {
      for (const Node other : graph_.neighbours(dropper)) {
        if (--cover_[other] == 0 && other != flip) candidates_.push_back(other);
      }
    }
    for (const Node dropper : droppers_) {
      for (const Node other : graph_.neighbours(dropper)) ++cover_[other];
    }
    for (const Node other : graph_.neighbours(flip)) --cover_[other];
  }

  const Graph& graph_;
  const StateIndex& states_;
  const std::vector<std::uint32_t>& twins_;
  ResponseLaw law_;
  std::vector<std::uint32_t> cover_;
  Nodes droppers_, candidates_;
  Law row_;  // With states in place of joiners.
};

}  // namespace

std::vector<RowBlock> proposal_rows(const Graph& graph, const NodeSets& states, double most_moves,
                                    double most_positions, unsigned threads, Monitor& monitor) {
  const StateIndex index(graph.size(), states, monitor);
  const std::vector<std::uint32_t> twins = twin_counts(graph, monitor);
  const std::size_t count = states.rows.size();
  const std::size_t block_rows = std::max<std::size_t>(64, count / 200);
  std::vector<RowBlock> blocks((count + block_rows - 1) / block_rows);
  std::vector<std::unique_ptr<RowBuilder>> builders(threads);
  std::atomic<std::size_t> moves{0};
  monitor.set_progress(0);
  parallel_for(blocks.size(), threads, monitor, [&](std::size_t task, unsigned worker) {
    if (!builders[worker])
      builders[worker] = std::make_unique<RowBuilder>(graph, index, twins, most_positions, monitor);
    RowBlock block;
    for (std::size_t row = task * block_rows; row < std::min(count, (task + 1) * block_rows);
         ++row) {
      builders[worker]->append(row, states.rows[row], block);
      if (static_cast<double>(moves += block.lengths.back()) > most_moves)
        throw TooLarge("too_many_moves");
    }
    block.columns.shrink_to_fit();
    block.values.shrink_to_fit();
    blocks[task] = std::move(block);
    monitor.advance(1 / static_cast<double>(blocks.size()));
  });
  return blocks;
}

}  // namespace bestshot
