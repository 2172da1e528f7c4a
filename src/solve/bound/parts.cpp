#include "solve/bound/parts.h"

#include <utility>

namespace bestshot {

Parts::Parts(const Problem& problem, Flags& best, Budget& budget) {
  std::vector<Nodes> parts = components(problem.graph, budget.monitor());
  std::stable_sort(parts.begin(), parts.end(),
                   [](const Nodes& a, const Nodes& b) { return a.size() < b.size(); });
  for (Nodes& names : parts) {
    auto prover = std::make_unique<Prover>(problem.induced(names));
    Flags own = gather(best, names);
    if (budget.spend(names.size())) prover->presolve(own, budget);
    scatter(own, names, best);
    if (prover->bound() >= prover->problem().value(own)) {
      settled_ += prover->bound();
    } else {
      open_.push_back({std::move(names), std::move(prover)});
    }
  }
}

Price Parts::bound() const {
  Price total = settled_;
  for (const Part& part : open_) total += part.prover->bound();
  return total;
}

double Parts::unrounded_bound() const {
  double total = settled_;
  for (const Part& part : open_) total += part.prover->unrounded_bound();
  return total;
}

bool Parts::is_opening() const {
  return std::any_of(open_.begin(), open_.end(),
                     [](const Part& part) { return part.prover->is_opening(); });
}

bool Parts::has_untried_methods() const {
  return std::any_of(open_.begin(), open_.end(),
                     [](const Part& part) { return part.prover->has_untried_methods(); });
}

Nodes Parts::open_nodes() const {
  Nodes nodes;
  for (const Part& part : open_) nodes.insert(nodes.end(), part.names.begin(), part.names.end());
  if (open_.size() > 1) std::sort(nodes.begin(), nodes.end());
  return nodes;
}

std::size_t Parts::open_links() const {
  std::size_t links = 0;
  for (const Part& part : open_) links += part.prover->problem().graph.links();
  return links;
}

// Returns whether some part is still open afterwards.
template <typename Work>
bool Parts::on_each_open(Flags& best, Budget& budget, Work work) {
  bool any_open = false;
  for (const Part& part : open_) {
    Flags own = gather(best, part.names);
    const auto is_open = [&] { return part.prover->bound() < part.prover->problem().value(own); };
    if (is_open() && budget.spend(part.names.size())) work(*part.prover, own);
    scatter(own, part.names, best);
    any_open = any_open || is_open();
  }
  return any_open;
}

bool Parts::raise_bounds(Flags& best, Horizon horizon, Crew crew, Budget& budget) {
  const auto now = [&] { return horizon.after(budget.seconds_used()); };
  on_each_open(best, budget, [&](Prover& prover, Flags& own) { prover.relax(own, now(), budget); });
  on_each_open(best, budget,
               [&](Prover& prover, Flags& own) { prover.tabulate(own, now(), budget); });
  bool open = on_each_open(
      best, budget, [&](Prover& prover, Flags& own) { prover.enumerate(own, now(), budget); });
  while (open && budget.spend_seconds(0))
    open = on_each_open(
        best, budget, [&](Prover& prover, Flags& own) { prover.refine(own, now(), crew, budget); });
  return !open;
}

bool Parts::retire_proved(const Flags& best) {
  const std::size_t before = open_.size();
  std::vector<Part> still_open;
  for (Part& part : open_) {
    if (part.prover->bound() < part.prover->problem().value(gather(best, part.names))) {
      still_open.push_back(std::move(part));
    } else {
      settled_ += part.prover->bound();
    }
  }
  open_ = std::move(still_open);
  return open_.size() < before;
}

}  // namespace bestshot
