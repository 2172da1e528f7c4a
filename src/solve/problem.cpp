#include "solve/problem.h"

#include <cmath>

namespace bestshot {

bool any_neighbour(const Graph& graph, Node node, const Flags& flags) {
  const Span<Node> row = graph.neighbours(node);
  return std::any_of(row.begin(), row.end(), [&](Node other) { return flags[other] != 0; });
}

Price Problem::value(const Flags& chosen) const {
  Price total = 0;
  for (Node node = 0; node < size(); ++node) {
    if (chosen[node] != 0) total += allowed[node] != 0 ? price[node] : HUGE_VAL;
  }
  return total;
}

double Problem::hubness() const {
  std::uint32_t most = 0;
  for (Node node = 0; node < size(); ++node) most = std::max(most, graph.degree(node));
  return most / std::max(2 * static_cast<double>(graph.links()) / std::max(size(), 1U), 1.0);
}

double Problem::locality() const {
  constexpr Node kBalls = 16, kBallNodes = 128;
  Flags inside(size(), 0);
  double shares = 0;
  for (Node k = 0; k < kBalls; ++k) {
    Nodes ball{static_cast<Node>(std::uint64_t{size()} * k / kBalls)};
    inside[ball[0]] = 1;
    double within = 1, all = 1;
    for (std::size_t next = 0; next < ball.size(); ++next) {
      for (const Node other : graph.neighbours(ball[next])) {
        if (ball.size() < kBallNodes && std::exchange(inside[other], 1) == 0) ball.push_back(other);
        within += inside[other];
        ++all;
      }
    }
    for (const Node node : ball) inside[node] = 0;
    shares += within / all;
  }
  return shares / kBalls;
}

Price Problem::typical_price() const {
  std::vector<Price> sizes;
  for (Node node = 0; node < size(); ++node) {
    if (allowed[node] != 0 && price[node] != 0) sizes.push_back(std::fabs(price[node]));
  }
  if (sizes.empty()) return 1;
  const auto middle = sizes.begin() + static_cast<std::ptrdiff_t>(sizes.size() / 2);
  std::nth_element(sizes.begin(), middle, sizes.end());
  return *middle;
}

}  // namespace bestshot
