#include "solve/bound/zero_half.h"

#include <iterator>
#include <map>
#include <set>
#include <tuple>

namespace bestshot {

namespace {

// A share this near to 0 or 1 counts as whole, and a row with no more slack than this as tight.
constexpr double kWhole = 0.03, kTight = 0.1;
// A sum is a violated cut if its slack, with what it takes to make it even, is less than 1.
constexpr double kMostSlack = 0.9;
// Larger sums give cuts that are weak, and slow to work with.
constexpr std::size_t kMostRows = 12;
constexpr std::size_t kMostNodes = 40;

// Keeps what stands in exactly one of two sorted lists.
void toggle(Nodes& list, const Nodes& other, Nodes& scratch) {
  scratch.clear();
  std::set_symmetric_difference(list.begin(), list.end(), other.begin(), other.end(),
                                std::back_inserter(scratch));
  list.swap(scratch);
}

class Eliminator {
 public:
  Eliminator(const std::vector<double>& x, Rows& rows, Budget& budget)
      : x_(x), rows_(rows), budget_(budget), sums_with_(x.size()) {}

  void add_source(Node row) {
    Sum sum{
        {row}, {}, std::max(-rows_.shortfall(row, x_), 0.0), std::fmod(rows_.side(row), 2) != 0};
    budget_.spend(rows_[row].size());
    if (sum.slack > kTight) return;
    for (const Node node : rows_[row]) {
      if (x_[node] > 0.5) sum.odd = !sum.odd;
      if (doubt(node) > kWhole) sum.nodes.push_back(node);
    }
    // A node that a row lists twice has an even coefficient.
    std::sort(sum.nodes.begin(), sum.nodes.end());
    std::size_t kept = 0;
    for (const Node node : sum.nodes) {
      if (kept > 0 && sum.nodes[kept - 1] == node) {
        --kept;
      } else {
        sum.nodes[kept++] = node;
      }
    }
    sum.nodes.resize(kept);
    if (sum.nodes.empty() || sum.nodes.size() > kMostNodes) return;
    for (const Node node : sum.nodes) sums_with_[node].push_back(static_cast<Node>(sums_.size()));
    sums_.push_back(std::move(sum));
  }

  // The nodes that would cost much to make even go first, and of those the ones in fewest sums.
  void run() {
    constexpr double kMuch = 0.15;
    std::vector<std::tuple<bool, std::size_t, Node>> order;
    for (Node node = 0; node < x_.size(); ++node) {
      if (!sums_with_[node].empty())
        order.emplace_back(doubt(node) < kMuch, sums_with_[node].size(), node);
    }
    std::sort(order.begin(), order.end());
    for (const auto& [cheap, sums, node] : order) {
      if (budget_.spend(10)) eliminate(node);
    }
  }

 private:
  // A sum of rows, modulo 2. One that is out of use has no nodes.
  struct Sum {
    Nodes rows, nodes;  // The nodes are those in doubt that have an odd coefficient.
    double slack;
    bool odd;  // Whether the right side is, once each node is rounded to its nearer limit.
  };

  double doubt(Node node) const { return std::min(x_[node], 1 - x_[node]); }

  // Adds the tightest and shortest sum that holds the node to all the others that do.
  void eliminate(Node node) {
    Nodes holders = std::move(sums_with_[node]);
    std::sort(holders.begin(), holders.end());
    holders.erase(std::unique(holders.begin(), holders.end()), holders.end());
    const auto lacks = [&](Node k) {
      return !std::binary_search(sums_[k].nodes.begin(), sums_[k].nodes.end(), node);
    };
    holders.erase(std::remove_if(holders.begin(), holders.end(), lacks), holders.end());
    if (holders.empty()) return;
    const auto bulk = [&](Node k) {
      return 20 * sums_[k].slack +
             static_cast<double>(sums_[k].nodes.size() + sums_[k].rows.size());
    };
    const Node first = *std::min_element(holders.begin(), holders.end(),
                                         [&](Node a, Node b) { return bulk(a) < bulk(b); });
    const Sum pivot = std::exchange(sums_[first], {});
    for (const Node k : holders) {
      if (k == first) continue;
      Sum& sum = sums_[k];
      toggle(sum.rows, pivot.rows, scratch_);
      toggle(sum.nodes, pivot.nodes, scratch_);
      sum.slack += pivot.slack;
      sum.odd = sum.odd != pivot.odd;
      budget_.spend(100 + 4 * sum.nodes.size());
      double slack = sum.slack;
      for (const Node other : sum.nodes) slack += doubt(other);
      const bool done = sum.odd && slack < kMostSlack && add_cut(sum.rows);
      if (done || sum.slack > kMostSlack || sum.rows.size() > kMostRows ||
          sum.nodes.size() > kMostNodes) {
        sum = {};
        continue;
      }
      for (const Node other : pivot.nodes) sums_with_[other].push_back(k);
    }
  }

  // Works out the cut in whole numbers, so it is valid whatever the search above has assumed.
  bool add_cut(const Nodes& sources) {
    if (!tried_.insert(sources).second) return true;
    std::map<Node, int> terms;
    int side = 0;
    for (const Node row : sources) {
      for (const Node node : rows_.plus(row)) ++terms[node];
      for (const Node node : rows_.minus(row)) --terms[node];
      side += static_cast<int>(rows_.side(row));
      budget_.spend(20 * rows_[row].size());
    }
    Nodes plus, minus;
    double sum = 0;
    for (auto [node, coefficient] : terms) {
      if (coefficient % 2 != 0) {
        coefficient += x_[node] > 0.5 ? -1 : 1;
        side -= x_[node] > 0.5 ? 1 : 0;
      }
      Nodes& part = coefficient > 0 ? plus : minus;
      part.insert(part.end(), static_cast<std::size_t>(std::abs(coefficient) / 2), node);
      sum += coefficient * x_[node];
    }
    if (side % 2 == 0 || sum - side > kMostSlack || std::abs(side) > 200) return false;
    if (plus.empty() && minus.empty()) return false;
    rows_.add(plus, minus, (side + 1) / 2);
    return true;
  }

  const std::vector<double>& x_;
  Rows& rows_;
  Budget& budget_;
  std::vector<Sum> sums_;
  std::vector<Nodes> sums_with_;  // For each node, the sums that hold it or once did.
  std::set<Nodes> tried_;
  Nodes scratch_;
};

}  // namespace

void add_zero_half_cuts(const std::vector<double>& x, std::size_t sources, Rows& rows,
                        Budget& budget) {
  Eliminator eliminator(x, rows, budget);
  for (Node row = 0; row < sources; ++row) eliminator.add_source(row);
  eliminator.run();
}

}  // namespace bestshot
