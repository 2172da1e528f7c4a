#include "solve/bound/regions.h"

#include <map>

#include "solve/bound/exact.h"
#include "solve/search/construct.h"
#include "solve/search/crossover.h"

namespace bestshot {

namespace {

constexpr double kFirstRegionSeconds = 0.02;
// A pass takes about this many times as long after a merge.
constexpr double kMergeSlowdown = 12;
// A region may take this multiple of its share of the last pass, and that of the time that is left.
constexpr double kMostSlowdown = 30, kOverbooking = 3;
// Before a merge, prices are stepped for at most this many passes, and this share of the time left.
// A pass that is quicker than kQuickPass seconds is followed by a merge at once.
constexpr int kMostPasses = 30;
constexpr double kPricingShare = 0.3, kQuickPass = 0.05;
// The multiple of Polyak's step, which shrinks whenever a pass brings no gain.
constexpr double kFirstPace = 0.35, kPaceDecay = 0.93, kLeastPace = 0.01;
constexpr double kMomentum = 0.4;

}  // namespace

Regions::Regions(const Problem& problem, const Relaxation& relaxation, const Flags& best,
                 std::size_t first_nodes, const Monitor& monitor)
    : problem_(problem),
      rows_(relaxation.rows()),
      shares_(relaxation.shares()),
      unit_(problem.typical_price()),
      partition_(all_nodes(problem.size())),
      y_(relaxation.duals().y),
      best_y_(y_),
      chosen_(best) {
  double magnitude = 0;
  for (const Price price : problem.price) magnitude += std::fabs(price);
  for (std::size_t row = 0; row < rows_.size(); ++row)
    magnitude += (y_[row] + unit_) * static_cast<double>(rows_[row].size() + 1);
  scale_ =
      std::exp2(std::floor(std::log2(std::min(0x1p50 / magnitude, std::max(1.0, 4096 / unit_)))));

  const std::vector<double> weight = border_weights(best);
  Random random(0, 0);
  while (most_nodes_ < first_nodes) {
    most_nodes_ *= 2;
    halves_ = partition_;
    pair_regions(rows_, weight, most_nodes_ + most_nodes_ / 2, partition_, monitor);
    if (most_nodes_ >= 16)
      smooth_borders(rows_, weight, most_nodes_ + most_nodes_ / 2, partition_, random, monitor);
  }
  gather_regions();
  for (Region& region : regions_) region.allowance = kFirstRegionSeconds;
  price_borders();
}

// A border costs little where the relaxation already agrees with the best solution.
std::vector<double> Regions::border_weights(const Flags& best) const {
  std::vector<double> weight(rows_.size(), 0);
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    if (row >= rows_.covers() && y_[row] == 0) continue;
    double doubt = 0;
    for (const Node node : rows_[row]) doubt += std::min(shares_[node], 1 - shares_[node]);
    const double slack =
        std::fabs(rows_.shortfall(row, chosen_)) + std::fabs(rows_.shortfall(row, best));
    weight[row] =
        (0.1 + std::min(y_[row] / unit_, 2.0)) * (0.2 + doubt + 0.3 * std::min(slack, 1.0));
  }
  return weight;
}

void Regions::gather_regions() {
  std::vector<Region> old = std::exchange(regions_, {});
  Nodes index(partition_.size(), kNoNode);
  for (Node node = 0; node < partition_.size(); ++node) {
    if (index[partition_[node]] == kNoNode) {
      index[partition_[node]] = static_cast<Node>(regions_.size());
      regions_.emplace_back();
    }
    regions_[index[partition_[node]]].nodes.push_back(node);
  }
  for (Region& part : old) {
    Region& whole = regions_[index[partition_[part.nodes[0]]]];
    if (whole.nodes == part.nodes) whole = std::move(part);
  }
  border_.clear();
  required_ = problem_.required;
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    const Span<Node> members = rows_[row];
    const auto inside = [&](Node node) { return partition_[node] == partition_[members[0]]; };
    // A region obeys a lifted cover only if it must cover that row's first node. Either choice
    // leaves the bound valid, because a row that is not priced is merely dropped.
    const bool implied = rows_.plus(row).empty() || required_[members[0]] != 0;
    if (implied && std::all_of(members.begin(), members.end(), inside)) continue;
    border_.push_back(row);
    if (row < rows_.covers()) required_[members[0]] = 0;
  }
  direction_.assign(border_.size(), 0);
  passes_ = 0;
  level_seconds_ = 0;
  best_value_ = -HUGE_VAL;
  pace_ = kFirstPace;
}

// A region whose prices have changed must be solved again.
void Regions::price_borders() {
  std::vector<Price> price(problem_.size());
  for (Node node = 0; node < price.size(); ++node)
    price[node] = std::floor(problem_.price[node] * scale_);
  constant_ = 0;
  for (const std::size_t row : border_) {
    const double multiplier = std::round(y_[row] * scale_);
    constant_ += rows_.side(row) * multiplier;
    for (const Node node : rows_.plus(row)) price[node] -= multiplier;
    for (const Node node : rows_.minus(row)) price[node] += multiplier;
  }
  for (Region& region : regions_) {
    std::vector<Price> own = gather(price, region.nodes);
    if (own != region.price) region.bound = -HUGE_VAL;
    region.pending = own != region.price || !region.exact;
    region.price = std::move(own);
  }
}

void Regions::refine(Flags& best, double seconds, Workers workers, Budget& budget) {
  std::vector<Region*> batch;
  for (Region& region : regions_) {
    if (region.pending && (budget.by_clock() || batch.size() < 4 * std::size_t{workers.count}))
      batch.push_back(&region);
  }
  if (batch.empty()) return advance(best, seconds, budget);
  std::stable_sort(batch.begin(), batch.end(),
                   [](const Region* a, const Region* b) { return a->seconds > b->seconds; });
  workers.share_out(batch.size(), budget, [&](std::size_t k, Budget& own) {
    if (k == 0 || !budget.is_overdue()) solve(*batch[k], own);
  });
  if (std::none_of(regions_.begin(), regions_.end(),
                   [](const Region& region) { return region.pending; }))
    advance(best, seconds, budget);
}

void Regions::solve(Region& region, Budget& budget) {
  const Problem part{problem_.graph.induced(region.nodes), region.price,
                     gather(required_, region.nodes), gather(problem_.allowed, region.nodes),
                     problem_.independent};
  Flags chosen = gather(chosen_, region.nodes);
  complete(part, chosen, budget.monitor());
  Budget own = budget.overtime(region.allowance);
  region.bound = std::max(region.bound, solve_by_dp(part, chosen, own));
  region.exact = region.bound >= part.value(chosen);
  region.pending = false;
  region.seconds = own.seconds_used();
  scatter(chosen, region.nodes, chosen_);
  budget.spend_seconds(region.seconds);
}

double Regions::value() const {
  double total = constant_;
  for (const Region& region : regions_) total += region.bound;
  return total / scale_;
}

void Regions::advance(Flags& best, double seconds, Budget& budget) {
  double pass_seconds = 0;
  std::size_t failed = 0;
  for (Region& region : regions_) {
    pass_seconds += region.seconds;
    failed += region.exact ? 0 : 1;
  }
  level_seconds_ += pass_seconds;
  ++passes_;
  ++all_passes_;
  const double latest = value();
  if (latest > best_value_) {
    best_value_ = latest;
    best_y_ = y_;
  } else {
    pace_ *= kPaceDecay;
  }
  bound_ = std::max(bound_, latest);
  if (bound_ == HUGE_VAL) return;
  Flags mended = chosen_;
  complete(problem_, mended, budget.monitor());
  cross_over(problem_, best, mended, budget.monitor());

  // Larger regions gain more than better prices do, but each merge makes the passes far slower.
  const bool quick = pass_seconds < kQuickPass;
  const bool can_merge = failed == 0 && (quick || kMergeSlowdown * pass_seconds < seconds);
  const bool priced =
      quick || passes_ >= kMostPasses || level_seconds_ + pass_seconds > kPricingShare * seconds;
  if (failed > 0 && split_failures()) {
    gather_regions();
  } else if (regions_.size() > 1 && ((can_merge && priced) || pace_ < kLeastPace)) {
    merge(best, budget.monitor());
  } else {
    step_prices(problem_.value(best));
  }
  for (Region& region : regions_) {
    const double share = static_cast<double>(region.nodes.size()) / problem_.size();
    region.allowance =
        std::min(seconds * std::min(kOverbooking * share, 0.5),
                 kMostSlowdown * pass_seconds * share + 2 * region.allowance + kFirstRegionSeconds);
  }
  price_borders();
  budget.spend(4 * rows_.members().size());
}

void Regions::merge(const Flags& best, const Monitor& monitor) {
  y_ = best_y_;
  halves_ = partition_;
  const std::vector<double> weight = border_weights(best);
  const auto pair_by = [&](const std::vector<double>& ties) {
    return !pair_regions(rows_, ties, most_nodes_ + most_nodes_ / 2, partition_, monitor).empty();
  };
  bool paired = false;
  do {
    most_nodes_ = std::min<std::size_t>(2 * most_nodes_, problem_.size());
    paired = pair_by(weight);
  } while (!paired && most_nodes_ < problem_.size());
  // The last borders may have only rows of no weight.
  if (!paired) pair_by(std::vector<double>(weight.size(), 1));
  Random random(most_nodes_, 0);
  smooth_borders(rows_, weight, most_nodes_ + most_nodes_ / 2, partition_, random, monitor);
  gather_regions();
}

// A region that cannot be solved in time adds nothing to the relaxation, but its halves do.
bool Regions::split_failures() {
  if (halves_.empty()) return false;
  std::map<std::pair<Node, Node>, Node> firsts;
  for (const Region& region : regions_) {
    for (const Node node : region.nodes) {
      const std::pair key(region.nodes[0], region.exact ? 0 : halves_[node]);
      partition_[node] = firsts.emplace(key, node).first->second;
    }
  }
  halves_.clear();
  return true;
}

// Polyak's step, along a direction that remembers the last few subgradients.
void Regions::step_prices(Price goal) {
  double squares = 0;
  for (std::size_t k = 0; k < border_.size(); ++k) {
    const double shortfall = std::max(rows_.shortfall(border_[k], chosen_), -2.0);
    direction_[k] = kMomentum * direction_[k] + (1 - kMomentum) * shortfall;
    if (y_[border_[k]] > 0 || shortfall > 0) squares += shortfall * shortfall;
  }
  const double length = std::min(pace_ * (goal - best_value_) / std::max(squares, 1.0), unit_ / 4);
  for (std::size_t k = 0; k < border_.size(); ++k) {
    double& y = y_[border_[k]];
    y = std::max(y + length * direction_[k], 0.0);
  }
}

}  // namespace bestshot
