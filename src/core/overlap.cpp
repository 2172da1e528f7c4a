#include "core/overlap.h"

#include <algorithm>

namespace bestshot {

namespace {

// Nodes share counters, which stay in cache. Sharing can only raise the bound.
constexpr std::size_t kCounters = 1 << 13;

std::uint32_t overlap_bound(const Graph& graph, Node node, std::vector<std::uint32_t>& counters) {
  // Beside hubs the scan would be quadratic, so it settles for the degree.
  constexpr std::size_t kScanPerLink = 64;
  const Span<Node> row = graph.neighbours(node);
  std::size_t scan = 0;
  for (const Node other : row) scan += graph.degree(other);
  if (scan > kScanPerLink * row.size()) return graph.degree(node);

  std::uint32_t most = 1;
  const auto for_each_coverer = [&](auto visit) {
    for (const Node other : row) {
      visit(counters[other % kCounters]);
      for (const Node far : graph.neighbours(other)) {
        if (far != node) visit(counters[far % kCounters]);
      }
    }
  };
  for_each_coverer([&](std::uint32_t& counter) { most = std::max(most, ++counter); });
  for_each_coverer([](std::uint32_t& counter) { counter = 0; });
  return std::min(most, graph.degree(node));
}

}  // namespace

std::vector<std::uint32_t> overlap_bounds(const Graph& graph, const Flags& cycle_free,
                                          unsigned threads, Monitor& monitor) {
  constexpr Node kChunk = 1 << 14;
  constexpr Node kLookahead = 4;
  std::vector<std::uint32_t> bounds(graph.size(), 1);
  const std::size_t chunks = (std::size_t{graph.size()} + kChunk - 1) / kChunk;
  parallel_for(chunks, threads, monitor, [&](std::size_t chunk, unsigned /*worker*/) {
    std::vector<std::uint32_t> counters(kCounters, 0);
    const auto begin = static_cast<Node>(chunk * kChunk);
    const Node end = std::min(graph.size(), begin + kChunk);
    for (Node node = begin; node < end; ++node) {
      monitor.check();
      if (!cycle_free.empty() && cycle_free[node] != 0) continue;
      for (const Node other : graph.neighbours(std::min(node + kLookahead, end - 1))) {
        prefetch(graph.neighbours(other).begin());
      }
      bounds[node] = overlap_bound(graph, node, counters);
    }
  });
  return bounds;
}

}  // namespace bestshot
