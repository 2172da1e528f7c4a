#pragma once

#include <cmath>
#include <vector>

#include "chain/elimination.h"
#include "core/levels.h"
#include "core/sparse_rows.h"

namespace bestshot {

// The chance that one step leads from each state to each other at a fixed inverse temperature: a
// move is proposed, and then accepted. Its states are renumbered by their place in `order`.
class Kernel {
 public:
  Kernel(const SparseRows& moves, const Levels& levels, double beta, const Nodes& order,
         const Monitor& monitor)
      : stays_(order.size(), 0) {
    Nodes place(order.size());
    for (Node k = 0; k < order.size(); ++k) place[order[k]] = k;
    for (const Node from : order) {
      monitor.check();
      moves.for_each(from, [&](Node to, double chance) {
        const double exponent = -beta * levels.rise(from, to);
        stays_[place[from]] += to == from ? chance : -chance * std::expm1(exponent);
        const double goes = chance * std::exp(exponent);
        if (to == from || goes < Elimination::kLeastRate) return;
        columns_.push_back(static_cast<int>(place[to]));
        values_.push_back(goes);
      });
      first_.push_back(static_cast<int>(values_.size()));
    }
  }

  Node size() const { return static_cast<Node>(stays_.size()); }
  // The steps that change the state.
  SparseRows moves() const { return {size(), first_.data(), columns_.data(), values_.data()}; }
  // The chance that a step does not.
  double stays(Node state) const { return stays_[state]; }

  Elimination eliminate(Node core, unsigned threads, Monitor& monitor) const {
    const auto add_rates = [&](Node state, double* rates) {
      moves().for_each(state, [&](Node to, double chance) { rates[to] += chance; });
    };
    return {size(), core, add_rates, threads, monitor};
  }

 private:
  std::vector<int> first_{0}, columns_;
  std::vector<double> values_, stays_;
};

}  // namespace bestshot
