#include "dp/rotation.h"

#include <cmath>
#include <utility>

namespace bestshot {

namespace {

// The energy is the sum of each node's work to this power, relative to the largest. With a power
// below 1, the nodes next to the heaviest count too, and they must get lighter before it can.
constexpr double kPower = 0.5;
constexpr double kHottest = 0.2, kColdest = 0.005;
// Nodes that are this much lighter than the heaviest, as a logarithm, are left alone.
constexpr double kNegligible = 9;

class Rotator {
 public:
  Rotator(const Covering& covering, const Decomposition& tree)
      : graph_(covering.graph),
        forecast_(covering),
        parent_(tree.parent),
        weight_(tree.weight),
        log_work_(tree.log_work),
        separator_(graph_.size()),
        children_(graph_.size()),
        mark_(graph_.size(), 0) {
    for (Node node = 0; node < graph_.size(); ++node) {
      separator_[node].assign(tree.separator(node).begin(), tree.separator(node).end());
      if (parent_[node] != kNoNode) children_[parent_[node]].push_back(node);
    }
  }

  // Tries to lift each node that matters, a few times over.
  void sweep(double temperature, double until, Random& random, const Monitor& monitor) {
    top_ = *std::max_element(log_work_.begin(), log_work_.end());
    active_.clear();
    for (Node node = 0; node < graph_.size(); ++node) {
      const Node above = parent_[node] == kNoNode ? node : parent_[node];
      if (std::max(log_work_[node], log_work_[above] - kNegligible / 2) > top_ - kNegligible)
        active_.push_back(node);
    }
    effort_ += graph_.size();
    for (std::size_t k = 0; k < 4 * active_.size() + graph_.size() / 8 && effort_ < until; ++k) {
      monitor.check();
      const Node node = active_[random.below(active_.size())];
      if (parent_[node] != kNoNode) try_lift(node, -temperature * std::log(random.unit()));
    }
  }

  double effort() const { return effort_; }

  Nodes order() const {
    Nodes nodes{
        static_cast<Node>(std::find(parent_.begin(), parent_.end(), kNoNode) - parent_.begin())};
    for (std::size_t next = 0; next < nodes.size(); ++next)
      nodes.insert(nodes.end(), children_[nodes[next]].begin(), children_[nodes[next]].end());
    return {nodes.rbegin(), nodes.rend()};
  }

 private:
  double energy(double log_work) const { return std::exp(kPower * (log_work - top_)); }

  // The node takes its parent's place and separator. The parent sinks below it, with those of the
  // node's subtrees that it is linked to.
  void try_lift(Node node, double slack) {
    const Node parent = parent_[node];
    Heaviest under_parent, under_node;
    sinking_.clear();
    staying_.clear();
    for (const Node child : children_[parent]) {
      if (child != node) sinking_.push_back(child);
    }
    for (const Node child : children_[node]) {
      const Nodes& above = separator_[child];
      const bool linked = std::find(above.begin(), above.end(), parent) != above.end();
      (linked ? sinking_ : staying_).push_back(child);
    }
    find_sunken_separator(node, parent);
    if (sunken_.size() >= Decomposition::kMaxBag) return;
    const double weight = forecast_.weigh({sunken_.data(), sunken_.size()});
    for (const Node child : sinking_) under_parent.add(weight_[child]);
    for (const Node child : staying_) under_node.add(weight_[child]);
    under_node.add(weight);
    const double parent_work = under_parent.log_work(weight);
    const double node_work = under_node.log_work(weight_[parent]);
    const double before = energy(log_work_[node]) + energy(log_work_[parent]);
    if (energy(parent_work) + energy(node_work) > before + slack) return;

    const Node above = parent_[parent];
    if (above != kNoNode)
      std::replace(children_[above].begin(), children_[above].end(), parent, node);
    parent_[node] = above;
    staying_.push_back(parent);
    adopt(node, staying_, separator_[parent], weight_[parent], node_work);
    adopt(parent, sinking_, sunken_, weight, parent_work);
  }

  void find_sunken_separator(Node node, Node parent) {
    ++stamp_;
    for (const Node other : separator_[parent]) mark_[other] = stamp_;
    sunken_ = {node};
    const auto meet = [&](Node other) {
      if (std::exchange(mark_[other], 0) == stamp_) sunken_.push_back(other);
    };
    for (const Node other : graph_.neighbours(parent)) meet(other);
    for (const Node child : sinking_) {
      for (const Node other : separator_[child]) meet(other);
      effort_ += static_cast<double>(separator_[child].size());
    }
    effort_ += 60 + graph_.degree(parent) + 8 * static_cast<double>(sunken_.size());
  }

  void adopt(Node node, Nodes& children, Nodes& separator, double weight, double log_work) {
    for (const Node child : children) parent_[child] = node;
    children_[node].swap(children);
    separator_[node].swap(separator);
    weight_[node] = weight;
    log_work_[node] = log_work;
  }

  const Graph& graph_;
  StateForecast forecast_;
  Nodes parent_;
  std::vector<double> weight_, log_work_;
  std::vector<Nodes> separator_, children_;
  std::vector<std::uint64_t> mark_;
  std::uint64_t stamp_ = 0;
  Nodes active_, sinking_, staying_, sunken_;
  double top_ = 0, effort_ = 0;
};

}  // namespace

Nodes anneal_tree(const Covering& covering, const Decomposition& tree, double effort, double heat,
                  Random& random, const Monitor& monitor) {
  Rotator rotator(covering, tree);
  while (rotator.effort() < effort) {
    const double left = heat * (1 - rotator.effort() / effort);
    rotator.sweep(kColdest * std::pow(kHottest / kColdest, left), effort, random, monitor);
  }
  return rotator.order();
}

}  // namespace bestshot
