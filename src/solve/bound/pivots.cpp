#include "solve/bound/pivots.h"

namespace bestshot {

std::vector<Pivot> doubtful_nodes(const Relaxation& relaxation, const Fixings& fixings) {
  constexpr std::size_t kMostPivots = 24;
  const Rows& rows = relaxation.rows();
  std::vector<double> stake(fixings.size(), 0);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const double y = relaxation.duals().y[row];
    for (std::size_t k = 0; y > 0 && k < rows[row].size(); ++k) stake[rows[row][k]] += y;
  }
  std::vector<std::pair<double, Node>> free;
  for (Node node = 0; node < fixings.size(); ++node) {
    const double x = relaxation.shares()[node];
    if (fixings[node] == Fixed::kFree) free.emplace_back(x * (1 - x) * stake[node], node);
  }
  std::vector<std::pair<double, Node>> ranking(std::min(free.size(), kMostPivots));
  std::partial_sort_copy(free.begin(), free.end(), ranking.begin(), ranking.end(), std::greater());
  std::vector<Pivot> pivots;
  for (const auto& [doubt, node] : ranking) {
    if (pivots.empty() || doubt > ranking[0].first / 10)
      pivots.push_back({node, static_cast<float>(relaxation.shares()[node])});
  }
  return pivots;
}

// A split is good only if both of its children gain, so this is the logarithm of a product.
double PseudoCosts::merit(double out, double in) const {
  return std::log((out + unit_ / 100) * (in + unit_ / 100));
}

Pivot PseudoCosts::choose(const std::vector<Pivot>& pivots) const {
  std::pair<double, Pivot> best{-HUGE_VAL, pivots[0]};
  for (const Pivot pivot : pivots) {
    const Record& record = records_[pivot.node];
    if (record.splits == 0) return pivot;
    const double expected = merit(record.out * pivot.share / record.splits,
                                  record.in * (1 - pivot.share) / record.splits);
    if (expected > usual_merit_) return pivot;
    if (expected > best.first) best = {expected, pivot};
  }
  return best.second;
}

void PseudoCosts::record(Pivot pivot, double out, double in) {
  constexpr double kMemory = 0.8, kRecentSplits = 50;
  constexpr float kLeastMove = 0.05F;
  Record& record = records_[pivot.node];
  record.out = kMemory * record.out + out / std::max(pivot.share, kLeastMove);
  record.in = kMemory * record.in + in / std::max(1 - pivot.share, kLeastMove);
  record.splits = kMemory * record.splits + 1;
  splits_ = std::min(splits_ + 1, kRecentSplits);
  usual_merit_ += (merit(out, in) - usual_merit_) / splits_;
}

}  // namespace bestshot
