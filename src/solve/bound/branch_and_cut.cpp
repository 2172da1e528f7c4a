#include "solve/bound/branch_and_cut.h"

#include "solve/search/construct.h"
#include "solve/search/crossover.h"
#include "solve/tuning.h"

namespace bestshot {

namespace {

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

// The free node that is most in doubt, weighted by the multipliers of its rows.
Node choose_pivot(const Relaxation& relaxation, const Fixings& fixings) {
  const Rows& rows = relaxation.rows();
  std::vector<double> stake(fixings.size(), 0);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const double y = relaxation.duals().y[row];
    for (std::size_t k = 0; y > 0 && k < rows[row].size(); ++k) stake[rows[row][k]] += y;
  }
  std::pair<double, Node> best{-1, kNoNode};
  for (Node node = 0; node < fixings.size(); ++node) {
    const double x = relaxation.shares()[node];
    if (fixings[node] == Fixed::kFree) best = std::max(best, {x * (1 - x) * stake[node], node});
  }
  return best.second;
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
    : problem_(problem), root_(root) {
  const Fixings none = first_fixings(problem);
  open_.push_back({root.duals().bound(), none,
                   std::make_shared<Relaxation::Snapshot>(root.snapshot()),
                   choose_pivot(root, none)});
}

void BranchAndCut::grow(Flags& best, Workers workers, Budget& budget) {
  const Price goal = problem_.value(best);
  const auto promising = [&](const Branch& branch) { return branch.bound <= goal - 1; };
  std::vector<Branch> children;
  // The first splits are all that matters while they last, so only a large tree splits several.
  const std::size_t splits =
      std::min<std::size_t>(1 + open_.size() / 8, std::size_t{2} * workers.count);
  for (; children.size() < 2 * splits && !open_.empty(); open_.pop_back()) {
    std::pop_heap(open_.begin(), open_.end());
    if (promising(open_.back())) children.insert(children.end(), 2, open_.back());
  }
  splits_ += splits;
  if (children.empty()) return;
  // Past its share of memory, the tree starts new branches from those of their forebears.
  const double bytes = static_cast<double>(open_.size() * children[0].start->bytes());
  std::vector<Flags> found(children.size());
  workers.share_out(children.size(), budget, [&](std::size_t k, Budget& own) {
    auto start = children[k].start;
    found[k] = explore(children[k], k % 2 == 0 ? Fixed::kOut : Fixed::kIn, goal, own);
    if (bytes > tuning::kMostTreeBytes) children[k].start = std::move(start);
  });
  for (std::size_t k = 0; k < children.size(); ++k) {
    if (!found[k].empty()) cross_over(problem_, best, found[k], budget.monitor());
    if (children[k].pivot == kNoNode || !promising(children[k])) continue;
    open_.push_back(std::move(children[k]));
    std::push_heap(open_.begin(), open_.end());
  }
  budget.spend(children.size() * 6 * (problem_.graph.links() + problem_.size()));
}

// Turns a copy of the parent into its child. Returns a solution, or nothing if the child has none.
// A child with no free node has only that one.
Flags BranchAndCut::explore(Branch& branch, Fixed choice, Price goal, Budget& budget) const {
  branch.fixings[std::exchange(branch.pivot, kNoNode)] = choice;
  if (!propagate(problem_, branch.fixings, budget)) return {};
  Relaxation relaxation(root_, *branch.start, branch.fixings);
  for (unsigned run = 0; run < tuning::kBranchRuns && relaxation.bound() < goal && !budget.spent();
       ++run) {
    if (run % 2 == 1) relaxation.add_cuts(budget);
    relaxation.run(tuning::kBranchSteps, budget);
  }
  const Duals& duals = relaxation.duals();
  branch.bound = std::max(branch.bound, duals.bound());
  branch.pivot = choose_pivot(relaxation, branch.fixings);
  // Fixing by reduced price. The pivot stays free, so that a branch ends only once it is rounded.
  for (Node node = 0; node < problem_.size(); ++node) {
    if (branch.fixings[node] == Fixed::kFree && node != branch.pivot &&
        duals.bound() + std::fabs(duals.reduced[node]) > goal - 1)
      branch.fixings[node] = duals.reduced[node] > 0 ? Fixed::kOut : Fixed::kIn;
  }
  branch.start = std::make_shared<Relaxation::Snapshot>(relaxation.snapshot());
  return round_shares(problem_, relaxation.shares(), budget.monitor());
}

}  // namespace bestshot
