#include "dp/forecast.h"

#include <array>
#include <cmath>
#include <utility>

namespace bestshot {

namespace {

constexpr std::size_t kLargestClique = 512;

// A node with k - 1 neighbours in the separator takes its share of a clique of k. That has k + 1
// ways to contribute, and about k more in which some of it is uncovered.
struct Shares {
  Shares() {
    for (std::size_t links = 0; links < kLargestClique; ++links) {
      const auto k = static_cast<double>(links + 1);
      plain[links] = std::log(k + 1) / k;
      required[links] = std::log(2 * k + 1) / k;
    }
  }
  std::array<double, kLargestClique> plain{}, required{};
};

// Each node's place in a breadth-first order, which keeps its neighbours within a few words.
Nodes breadth_first_places(const Graph& graph) {
  Nodes place(graph.size(), kNoNode), order;
  const auto reach = [&](Node node) {
    if (place[node] != kNoNode) return;
    place[node] = static_cast<Node>(order.size());
    order.push_back(node);
  };
  for (Node root = 0, head = 0; root < graph.size(); ++root) {
    for (reach(root); head < order.size(); ++head) {
      for (const Node other : graph.neighbours(order[head])) reach(other);
    }
  }
  return place;
}

}  // namespace

StateForecast::StateForecast(const Covering& covering)
    : covering_(covering),
      place_(breadth_first_places(covering.graph)),
      members_(words_for(covering.graph.size()), 0) {
  for (Node node = 0; node < covering.graph.size(); ++node) {
    const Span<Node> row = covering.graph.neighbours(node);
    for (const Node other : row) set_bit(members_.data(), place_[other]);
    for (const Node other : row) {
      const Node index = place_[other] / kWordBits;
      if (members_[index] != 0) chunks_.push_back({index, std::exchange(members_[index], 0)});
    }
    first_.push_back(chunks_.size());
  }
}

double StateForecast::weigh(Span<Node> separator) {
  static const Shares shares;
  for (const Node node : separator) set_bit(members_.data(), place_[node]);
  double weight = 0;
  for (const Node node : separator) {
    std::size_t links = 0;
    if (first_[node + 1] - first_[node] > 8 * separator.size()) {
      for (const Node other : separator) links += covering_.graph.linked(node, other) ? 1 : 0;
    } else {
      for (std::size_t at = first_[node]; at < first_[node + 1]; ++at)
        links += count_bits(chunks_[at].bits & members_[chunks_[at].index]);
    }
    const bool three_ways = covering_.required[node] != 0 && covering_.allowed[node] != 0;
    weight += (three_ways ? shares.required : shares.plain)[std::min(links, kLargestClique - 1)];
  }
  for (const Node node : separator) members_[place_[node] / kWordBits] = 0;
  return weight;
}

}  // namespace bestshot
