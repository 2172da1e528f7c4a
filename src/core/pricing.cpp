#include "core/pricing.h"

#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <numeric>

namespace bestshot {

namespace {

constexpr double kMostTotal = 0x1p52;
constexpr int kMostDecimals = 22;  // Higher powers of ten are not doubles.

bool looks_typed(double cost) {
  if (cost == std::floor(cost)) return true;
  std::array<char, 32> text{};
  return std::snprintf(text.data(), text.size(), "%.13g", cost) > 0 &&
         std::strtod(text.data(), nullptr) == cost;
}

double finest_binary_unit(double total) {
  return std::exp2(std::ceil(std::log2(total / kMostTotal)));
}

}  // namespace

// Succeeds if fits(cost, steps) holds for every cost and its nearest whole number of steps.
template <typename Fits>
bool Pricing::count_in(const Costs& costs, double step, Fits fits) {
  if (total_ / step > kMostTotal) return false;
  std::int64_t common = 0;
  for (Node node = 0; node < prices.size(); ++node) {
    prices[node] = std::round(costs[node] / step);
    if (!fits(costs[node], prices[node])) return false;
    common = std::gcd(common, std::llround(prices[node]));
  }
  for (Price& price : prices) price /= static_cast<double>(common);
  unit = step * static_cast<double>(common);
  return true;
}

bool Pricing::count_exactly(const Costs& costs) {
  for (const double step : {costs.cheapest(), finest_binary_unit(total_)}) {
    const auto fits = [&](double cost, double steps) { return std::fma(steps, step, -cost) == 0; };
    if (count_in(costs, step, fits)) return true;
  }
  double scale = 1;
  for (int decimals = 1; decimals <= kMostDecimals; ++decimals) {
    scale *= 10;
    const auto fits = [&](double cost, double steps) { return steps / scale == cost; };
    if (count_in(costs, 1 / scale, fits)) return true;
  }
  return false;
}

// For costs such as 1/3 and 1, or 0.1 + 0.2. A coarse unit makes bounds round up further.
bool Pricing::count_nearly(const Costs& costs) {
  double step = costs.cheapest();
  for (double power = std::floor(std::log10(step)); total_ / step < 0x1p48; --power) {
    const auto fits = [&](double cost, double steps) {
      return std::fabs(steps * step - cost) <= 0x1p-51 * cost;
    };
    if (count_in(costs, step, fits)) return true;
    step = std::pow(10, power);
  }
  return false;
}

Pricing::Pricing(const Costs& costs, const Flags& allowed, bool worst, const Nodes& candidate)
    : prices(allowed.size()) {
  if (std::count(allowed.begin(), allowed.end(), 1) == 0) return;
  total_ = costs.of(to_nodes(allowed));
  const double sign = worst ? -1 : 1;
  const auto size = static_cast<Node>(prices.size());
  exact = count_exactly(costs);
  for (Node node = 0; node < size && !exact && !computed; ++node)
    computed = !looks_typed(costs[node]);
  if (exact || (computed && candidate.empty() && count_nearly(costs))) {
    for (Price& price : prices) price *= sign;
    return;
  }
  rounded = true;
  unit = finest_binary_unit(total_);
  // The quotient may underflow, and a cost must never pass for nothing.
  const auto in_units = [&](Node node) { return sign * std::max(costs[node] / unit, 0.5e-300); };
  for (Node node = 0; node < size; ++node) prices[node] = std::floor(in_units(node));
  for (const Node node : candidate) prices[node] = std::ceil(in_units(node));
}

}  // namespace bestshot
