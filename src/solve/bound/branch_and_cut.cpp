#include "solve/bound/branch_and_cut.h"

#include "solve/search/construct.h"
#include "solve/search/crossover.h"

namespace bestshot {

namespace {

// For the snapshots of all trees of a call together, and as much again for their fixings.
constexpr double kMostBytes = 5e8;

// Unit propagation. Returns false if no solution has these fixings.
bool propagate(const Problem& problem, Fixings& fixings, Budget& budget) {
  const Graph& graph = problem.graph;
  const auto bar_neighbours = [&](Node node) {
    if (!problem.independent) return;
    for (const Node other : graph.neighbours(node)) fixings[other] = Fixed::kOut;
  };
  for (Node node = 0; node < graph.size(); ++node) {
    const Span<Node> row = graph.neighbours(node);
    if (fixings[node] != Fixed::kIn || !problem.independent) continue;
    if (std::any_of(row.begin(), row.end(),
                    [&](Node other) { return fixings[other] == Fixed::kIn; }))
      return false;
    bar_neighbours(node);
  }
  for (bool again = true; std::exchange(again, false);) {
    for (Node node = 0; node < graph.size(); ++node) {
      if (!problem.covered_at_best(node)) continue;
      Node options = 0, last = kNoNode;
      for_each_around(graph, node, [&](Node other) {
        if (fixings[other] == Fixed::kOut) return;
        ++options;
        last = other;
      });
      if (options == 0) return false;
      if (options > 1 || fixings[last] == Fixed::kIn) continue;
      fixings[last] = Fixed::kIn;
      bar_neighbours(last);
      again = true;
    }
    again = budget.spend(2 * graph.links() + graph.size()) && again;
  }
  return true;
}

Flags round_shares(const Problem& problem, const std::vector<double>& x, const Monitor& monitor) {
  Nodes order = all_nodes(problem.size());
  order.erase(std::remove_if(order.begin(), order.end(), [&](Node node) { return x[node] == 0; }),
              order.end());
  std::stable_sort(order.begin(), order.end(), [&](Node a, Node b) { return x[a] > x[b]; });
  Flags chosen(problem.size(), 0);
  for (const Node node : order) {
    const bool joins =
        problem.independent ? !any_neighbour(problem.graph, node, chosen) : x[node] > 0.5;
    chosen[node] = joins ? 1 : 0;
  }
  complete(problem, chosen, monitor);
  return chosen;
}

}  // namespace

BranchAndCut::BranchAndCut(const Problem& problem, const Relaxation& root)
    : problem_(problem), root_(root), even_(problem.hubness() < 2), pseudo_costs_(problem) {
  const Fixings none = first_fixings(problem);
  open_.push_back({root.duals().bound(), none,
                   std::make_shared<Relaxation::Snapshot>(root.snapshot()),
                   doubtful_nodes(root, none)});
  // With no node that may be chosen, the only set is the empty one, which `best` already is.
  if (open_[0].pivots.empty()) open_.clear();
}

bool BranchAndCut::is_full(double memory_share) const {
  constexpr std::size_t kBytesBeside = 256;
  return static_cast<double>(open_.size() * (problem_.size() + kBytesBeside)) >
         memory_share * kMostBytes;
}

void BranchAndCut::grow(Flags& best, Price goal, double memory_share, Workers workers,
                        Budget& budget) {
  // The first splits are all that matters while they last, so only a large tree splits several.
  const std::size_t splits =
      std::min<std::size_t>(1 + open_.size() / 8, std::size_t{2} * workers.count);
  std::vector<std::pair<Branch, Pivot>> parents;
  std::vector<Branch> children;
  for (; parents.size() < splits && !open_.empty(); open_.pop_back()) {
    std::pop_heap(open_.begin(), open_.end());
    if (open_.back().bound > goal - 1) continue;
    const Pivot pivot = pseudo_costs_.choose(open_.back().pivots);
    for (const Fixed choice : {Fixed::kOut, Fixed::kIn})
      children.emplace_back(open_.back()).fixings[pivot.node] = choice;
    parents.emplace_back(std::move(open_.back()), pivot);
  }
  splits_ += splits;
  std::vector<Flags> found(children.size());
  workers.share_out(children.size(), budget, [&](std::size_t k, Budget& own) {
    found[k] = explore(children[k], goal, own);
  });
  for (std::size_t k = 0; k < parents.size(); ++k) {
    const auto& [parent, pivot] = parents[k];
    // With no solution yet, the goal is infinite, and so is the bound of a child that has none.
    const double before = parent.bound, most = std::min(goal, before + 0x1p53);
    pseudo_costs_.record(pivot, std::min(children[2 * k].bound, most) - before,
                         std::min(children[2 * k + 1].bound, most) - before);
  }
  for (std::size_t k = 0; k < children.size(); ++k) {
    Branch& child = children[k];
    if (!found[k].empty()) cross_over(problem_, best, found[k], budget.monitor());
    if (child.pivots.empty() || child.bound > goal - 1) continue;
    // Past its share of memory, the tree starts new branches from those of their forebears.
    if (static_cast<double>(open_.size() * child.start->bytes()) > memory_share * kMostBytes)
      child.start = parents[k / 2].first.start;
    open_.push_back(std::move(child));
    std::push_heap(open_.begin(), open_.end());
  }
  budget.spend(children.size() * 6 * (problem_.graph.links() + problem_.size()));
}

// Bounds a branch whose pivot has just been fixed. Returns a solution, or nothing if the branch has
// none. A branch with no free node has only that one.
Flags BranchAndCut::explore(Branch& branch, Price goal, Budget& budget) const {
  branch.pivots.clear();
  if (!propagate(problem_, branch.fixings, budget)) {
    branch.bound = HUGE_VAL;
    return {};
  }
  Relaxation relaxation(root_, *branch.start, branch.fixings);
  // A few steps give a rough bound, and more branches make up for that. Where the degrees are even,
  // a split gains so little that it takes more steps to see the gain.
  // Cuts are sought once the first run has moved the shares to suit the new fixings.
  for (unsigned run = 0; run < (even_ ? 2U : 3U) && relaxation.bound() < goal && !budget.spent();
       ++run) {
    if (run == 1) relaxation.add_cuts(budget);
    relaxation.run(even_ ? 60 : 25, budget);
  }
  const Duals& duals = relaxation.duals();
  branch.bound = std::max(branch.bound, duals.bound());
  branch.pivots = doubtful_nodes(relaxation, branch.fixings);
  // Fixing by reduced price. The first pivot stays free, so that a branch ends only once it is
  // rounded.
  for (Node node = 0; node < problem_.size(); ++node) {
    if (branch.fixings[node] == Fixed::kFree && node != branch.pivots[0].node &&
        duals.bound() + std::fabs(duals.reduced[node]) > goal - 1)
      branch.fixings[node] = duals.reduced[node] > 0 ? Fixed::kOut : Fixed::kIn;
  }
  const auto is_fixed = [&](Pivot pivot) { return branch.fixings[pivot.node] != Fixed::kFree; };
  branch.pivots.erase(std::remove_if(branch.pivots.begin(), branch.pivots.end(), is_fixed),
                      branch.pivots.end());
  branch.start = std::make_shared<Relaxation::Snapshot>(relaxation.snapshot());
  return round_shares(problem_, relaxation.shares(), budget.monitor());
}

}  // namespace bestshot
