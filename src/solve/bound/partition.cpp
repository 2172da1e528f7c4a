#include "solve/bound/partition.h"

#include <cmath>
#include <utility>

namespace bestshot {

namespace {

// How strongly a set of nodes is tied to each region. A row ties each pair of its members with a
// share of its weight.
class Ties {
 public:
  Ties(const Rows& rows, const std::vector<double>& weight, std::size_t size)
      : rows_(rows), weight_(weight), rows_of_(size), tie_(size, 0) {
    constexpr std::size_t kLongestRow = 64;  // A longer one crosses a border in any case.
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (weight[row] <= 0 || rows[row].size() > kLongestRow) continue;
      for (const Node node : rows[row]) rows_of_[node].push_back(row);
    }
  }

  void add(Node node, const Partition& partition) {
    for (const std::size_t row : rows_of_[node]) {
      const double share =
          weight_[row] / static_cast<double>(rows_[row].size() * rows_[row].size());
      for (const Node other : rows_[row]) {
        if (other == node) continue;
        if (tie_[partition[other]] == 0) regions_.push_back(partition[other]);
        tie_[partition[other]] += share;
      }
    }
  }

  // Calls visit(region, tie) for each, and starts a new set.
  template <typename Visit>
  void take(Visit visit) {
    for (const std::uint32_t region : regions_) visit(region, std::exchange(tie_[region], 0));
    regions_.clear();
  }

 private:
  const Rows& rows_;
  const std::vector<double>& weight_;
  std::vector<std::vector<std::size_t>> rows_of_;
  std::vector<double> tie_;
  Nodes regions_;
};

}  // namespace

std::vector<Link> pair_regions(const Rows& rows, const std::vector<double>& weight,
                               std::size_t most_nodes, Partition& partition,
                               const Monitor& monitor) {
  std::vector<Nodes> members(partition.size());
  for (Node node = 0; node < partition.size(); ++node) members[partition[node]].push_back(node);
  Ties ties(rows, weight, partition.size());
  std::vector<std::pair<double, Link>> offers;
  for (std::uint32_t region = 0; region < members.size(); ++region) {
    monitor.check();
    for (const Node node : members[region]) ties.add(node, partition);
    ties.take([&](std::uint32_t other, double tie) {
      const auto a = static_cast<double>(members[region].size()),
                 b = static_cast<double>(members[other].size());
      if (other > region && a + b <= static_cast<double>(most_nodes))
        offers.push_back({tie / std::sqrt(a * b), {region, other}});
    });
  }
  std::stable_sort(offers.begin(), offers.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  Flags paired(partition.size(), 0);
  std::vector<Link> pairs;
  for (const auto& [tie, pair] : offers) {
    if (paired[pair.from] != 0 || paired[pair.to] != 0) continue;
    paired[pair.from] = paired[pair.to] = 1;
    for (const Node node : members[pair.to]) partition[node] = pair.from;
    pairs.push_back(pair);
  }
  // Around a hub, many small regions have only one to pair with. They join it while it has room.
  std::vector<std::size_t> size(partition.size(), 0);
  for (const std::uint32_t region : partition) ++size[region];
  for (auto [tie, pair] : offers) {
    if (paired[pair.from] == 0) std::swap(pair.from, pair.to);
    const Nodes& left = members[pair.to];
    const std::uint32_t host = partition[members[pair.from][0]];
    if (paired[pair.from] == 0 || paired[pair.to] != 0 || 2 * left.size() > most_nodes ||
        size[host] + left.size() > most_nodes)
      continue;
    paired[pair.to] = 1;
    size[host] += left.size();
    for (const Node node : left) partition[node] = host;
  }
  return pairs;
}

void smooth_borders(const Rows& rows, const std::vector<double>& weight, std::size_t most_nodes,
                    Partition& partition, Random& random, const Monitor& monitor) {
  constexpr int kPasses = 3;
  std::vector<std::size_t> size(partition.size(), 0);
  for (const std::uint32_t region : partition) ++size[region];
  Ties ties(rows, weight, partition.size());
  for (int pass = 0; pass < kPasses; ++pass) {
    for (Node node = 0; node < partition.size(); ++node) {
      monitor.check();
      std::pair<double, std::uint32_t> best{0, partition[node]};
      ties.add(node, partition);
      ties.take([&](std::uint32_t region, double tie) {
        // A little noise lets a border drift across a plateau.
        if (region == partition[node] || size[region] < most_nodes)
          best = std::max(best, {tie * (1 + 0.1 * random.unit()), region});
      });
      --size[partition[node]];
      ++size[partition[node] = best.second];
    }
  }
}

}  // namespace bestshot
