#include "chain/elimination.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "chain/panel.h"

namespace bestshot {

namespace {

double flushed(double rate) { return rate < Elimination::kLeastRate ? 0 : rate; }

// Four running sums, so that an addition need not wait for the one before.
double dot(const double* a, const double* b, std::size_t begin, std::size_t end) {
  std::array<double, 4> sums{};
  for (; begin + sums.size() <= end; begin += sums.size()) {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < sums.size(); ++k) sums[k] += a[begin + k] * b[begin + k];
  }
  for (; begin < end; ++begin) sums[0] += a[begin] * b[begin];
  return std::accumulate(sums.begin(), sums.end(), 0.0);
}

// Four at a time, which compilers turn into vector instructions.
void add_multiple(double* row, double factor, const double* other, std::size_t begin,
                  std::size_t end) {
  for (; begin + 4 <= end; begin += 4) {
    std::array<double, 4> sums{};
#pragma GCC unroll 4
    for (std::size_t k = 0; k < 4; ++k) sums[k] = row[begin + k] + factor * other[begin + k];
#pragma GCC unroll 4
    for (std::size_t k = 0; k < 4; ++k) row[begin + k] = sums[k];
  }
  for (; begin < end; ++begin) row[begin] += factor * other[begin];
}

}  // namespace

Elimination::Elimination(Node size, Node core, const AddRates& add_rates, unsigned threads,
                         Monitor& monitor)
    : size_(size), core_(core), later_(size), earlier_(size), leaving_(size, 0) {
  eliminate_sparse(add_rates, monitor);
  eliminate_core(threads, monitor);
}

// Takes the states outside the core out of each row in turn.
void Elimination::eliminate_sparse(const AddRates& add_rates, const Monitor& monitor) {
  dense_.reserve(std::size_t{core_} * core_);
  std::vector<double> row(size_);
  const auto load = [&](Node state) {
    monitor.check();
    std::fill(row.begin(), row.end(), 0);
    add_rates(state, row.data());
    for (Node gone = size_; gone-- > std::max(state + 1, core_);) {
      const double flow = flushed(row[gone]);
      if (flow == 0) continue;
      later_[state].push_back({gone, flow});
      for (const Entry& next : earlier_[gone]) row[next.state] += flow * next.value;
    }
  };
  for (Node state = size_; state-- > core_;) {
    load(state);
    finish_row(state, row.data());
    for (Node to = 0; to < state; ++to) {
      if (row[to] != 0) earlier_[state].push_back({to, row[to]});
    }
  }
  for (Node state = 0; state < core_; ++state) {
    load(state);
    dense_.insert(dense_.end(), row.begin(), row.begin() + core_);
  }
}

// Takes out a panel of states at a time, so that each remaining row is rewritten once per panel.
void Elimination::eliminate_core(unsigned threads, Monitor& monitor) {
  constexpr Node kRowsPerTask = 24, kFewRows = 500;
  const auto row_of = [&](Node state) { return dense_.data() + std::size_t{state} * core_; };
  // Reroutes a row's moves into the states from `low` up to `high`, in the columns from `first` on.
  const auto reroute = [&](double* row, Node first, Node low, Node high) {
    for (Node gone = high; gone-- > low;) {
      const double flow = row[gone] = flushed(row[gone]);
      if (flow != 0) add_multiple(row, flow, core_row(gone), first, gone);
    }
  };
  for (Node high = core_; high > 1;) {
    const Node low = high > Panel::kStates ? high - Panel::kStates : 1;
    for (Node state = high; state-- > low;) {
      reroute(row_of(state), 0, state + 1, high);
      finish_row(state, row_of(state));
    }
    const Panel panel(dense_.data(), core_, low, high);
    const auto update = [&](std::size_t task, unsigned /*worker*/) {
      const Node begin = static_cast<Node>(task) * kRowsPerTask;
      const Node end = std::min(low, begin + kRowsPerTask);
      for (Node state = begin; state < end; ++state) reroute(row_of(state), low, low, high);
      panel.reroute(row_of(begin), end - begin);
    };
    parallel_for((low + kRowsPerTask - 1) / kRowsPerTask, low > kFewRows ? threads : 1, monitor,
                 update);
    high = low;
  }
}

// Turns a state's rates to earlier states into chances.
void Elimination::finish_row(Node state, double* row) {
  leaving_[state] = std::max(std::accumulate(row, row + state, 0.0), kLeastRate);
  for (Node to = 0; to < state; ++to) row[to] = flushed(row[to] / leaving_[state]);
}

std::vector<double> Elimination::stationary_weights() const {
  std::vector<double> weights(size_, 0);
  for (Node from = 0; from < size_; ++from) {
    weights[from] = from == 0 ? 1 : weights[from] / leaving_[from];
    for (Node to = from + 1; to < core_; ++to) weights[to] += weights[from] * core_row(from)[to];
    for (const Entry& to : later_[from]) weights[to.state] += weights[from] * to.value;
  }
  return weights;
}

std::vector<double> Elimination::total_until(Node goals, std::vector<double> reward) const {
  std::vector<double> total = std::move(reward);
  const auto weigh = [&](const std::vector<Entry>& entries) {
    double sum = 0;
    for (const Entry& entry : entries) sum += entry.value * total[entry.state];
    return sum;
  };
  // First the reward until the chain reaches any earlier state, and then the rest from there.
  for (Node state = size_; state-- > goals;) {
    if (state < core_) total[state] += dot(core_row(state), total.data(), state + 1, core_);
    total[state] = (total[state] + weigh(later_[state])) / leaving_[state];
  }
  std::fill_n(total.begin(), goals, 0);
  for (Node state = goals; state < size_; ++state) {
    total[state] +=
        state < core_ ? dot(core_row(state), total.data(), 0, state) : weigh(earlier_[state]);
  }
  return total;
}

}  // namespace bestshot
