#include "solve/bound/relaxation.h"

#include "solve/bound/cliques.h"
#include "solve/bound/lifting.h"
#include "solve/bound/zero_half.h"

namespace bestshot {

namespace {

// A run takes half as many steps as all the earlier ones, within these limits.
constexpr std::uint64_t kShortestRun = 24, kLongestRun = 96;
// The shares are too rough to be cut off before this many steps. Zero-half cuts need finer ones,
// and take a while to show what they are worth.
constexpr std::uint64_t kStepsBeforeCuts = 70, kStepsBeforeZeroHalf = 200, kStepsToJudgeCuts = 500;
// A gap beyond this share of the relaxed solution's price is blamed on the search.
constexpr double kLikelyGap = 0.05;
// A run moves the rows and nodes that were this near to mattering in one of the last few runs.
constexpr double kNearlyTight = 0.05, kNearlyCheap = 0.15, kBadViolation = 0.2;
constexpr std::uint8_t kIdleRuns = 2;

// Each node shares its price among those that it covers, who take the least offer.
std::vector<double> first_multipliers(const Problem& problem, const Rows& rows) {
  std::vector<double> covered(problem.size(), 0), y(rows.size(), 0);
  for (std::size_t row = 0; row < rows.covers(); ++row) {
    for (const Node node : rows[row]) ++covered[node];
  }
  for (std::size_t row = 0; row < rows.covers(); ++row) {
    double least = HUGE_VAL;
    for (const Node node : rows[row]) {
      if (problem.allowed[node] != 0) least = std::min(least, problem.price[node] / covered[node]);
    }
    y[row] = least < HUGE_VAL ? std::max(least, 0.0) : 0;
  }
  return y;
}

// Counts another run, and returns whether the row or node has been of use lately.
bool stays(std::uint8_t& idle, bool in_use) {
  idle = in_use ? 0 : static_cast<std::uint8_t>(std::min(idle + 1, 100));
  return idle < kIdleRuns;
}

}  // namespace

Relaxation::Relaxation(const Problem& problem, Cuts cuts, const Monitor& monitor)
    : problem_(problem),
      cuts_(cuts),
      unit_(problem.typical_price()),
      rows_(problem, monitor),
      lasting_rows_(rows_.size()),
      fixings_(first_fixings(problem)),
      point_{std::vector<double>(problem.size(), 0), first_multipliers(problem, rows_)},
      row_idle_(rows_.size(), kIdleRuns),
      node_idle_(problem.size(), 0),
      best_(problem, rows_, point_.y) {
  reduced_ = best_.reduced;
}

Relaxation::Relaxation(const Relaxation& root, const Snapshot& snapshot, Fixings fixings)
    : problem_(root.problem_),
      cuts_(root.cuts_),
      unit_(root.unit_),
      rows_(root.rows_.covers_and(snapshot.cuts)),
      lasting_rows_(rows_.covers()),
      fixings_(std::move(fixings)),
      point_{{snapshot.x.begin(), snapshot.x.end()},
             {snapshot.y.begin(), snapshot.y.end()},
             snapshot.weight},
      row_idle_(rows_.size(), 0),
      node_idle_(problem_.size(), kIdleRuns),
      best_(problem_, rows_, point_.y, fixings_) {
  reduced_ = best_.reduced;
  for (Node node = 0; node < problem_.size(); ++node) {
    if (fixings_[node] != Fixed::kFree) point_.x[node] = fixings_[node] == Fixed::kIn ? 1 : 0;
  }
}

Relaxation::Snapshot Relaxation::snapshot() const {
  Snapshot snapshot{{}, {point_.x.begin(), point_.x.end()}, {}, point_.weight};
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    if (row >= rows_.covers() && point_.y[row] == 0 && best_.y[row] == 0 && row_idle_[row] > 0)
      continue;
    if (row >= rows_.covers()) snapshot.cuts.add(rows_, row);
    snapshot.y.push_back(static_cast<float>(point_.y[row]));
  }
  return snapshot;
}

// Neither a run nor a search for cuts is cut short by the budget, so the course of the relaxation
// does not depend on when it is paused.
bool Relaxation::improve(Price goal, double tolerance, Budget& budget) {
  const auto seconds_of = [&](auto task) {
    Budget own = budget.overtime(HUGE_VAL);
    task(own);
    own.spend_seconds(0);
    budget.spend_seconds(own.seconds_used());
    return own.seconds_used();
  };
  const bool cutting = cuts_.lifted_covers || cuts_.zero_half;
  while (bound() < goal) {
    if (!budget.spend_seconds(0)) return false;
    const bool stalls = (!cutting || steps_ > kStepsToJudgeCuts) && stalled(goal, tolerance);
    stalled_runs_ = stalls ? stalled_runs_ + 1 : 0;
    // Once the steps have stalled, two more rounds of cuts may get them going again.
    if (stalled_runs_ > (cutting ? 2 : 0)) break;
    // Otherwise the steps get at least half as long as the search for cuts.
    if (cutting && steps_ >= kStepsBeforeCuts && (cut_debt_ <= 0 || stalls))
      cut_debt_ = seconds_of([&](Budget& own) { add_cuts(own); }) / 2;
    const auto steps = static_cast<unsigned>(std::clamp(steps_ / 2, kShortestRun, kLongestRun));
    cut_debt_ -= seconds_of([&](Budget& own) { run(steps, own); });
  }
  return true;
}

bool Relaxation::stalled(Price goal, double tolerance) const {
  const auto earlier = std::find_if(values_.rbegin(), values_.rend(), [&](const auto& moment) {
    return 3 * moment.first <= 2 * steps_;
  });
  if (earlier == values_.rend() || earlier->first < kStepsBeforeCuts) return false;
  double stake = 0;
  for (Node node = 0; node < problem_.size(); ++node)
    stake += point_.x[node] * std::min(std::fabs(problem_.price[node]), 100 * unit_);
  const double gap = std::min(goal - best_.base, kLikelyGap * stake);
  return best_.base - earlier->second <= tolerance * std::max(gap, unit_);
}

void Relaxation::run(unsigned steps, Budget& budget) {
  Flags called(problem_.size(), 0);
  const Nodes rows = moving_rows(called);
  steps_ += run_pdhg(problem_, rows_, moving_nodes(called), rows, unit_, steps, point_, budget);
  Duals latest(problem_, rows_, point_.y, fixings_);
  reduced_ = latest.reduced;
  if (latest.base > best_.base) best_ = std::move(latest);
  values_.emplace_back(steps_, best_.base);
  budget.spend(rows_.members().size() + 8 * (rows_.size() + problem_.size()));
}

// The nodes that could mend a badly violated row are `called`.
Nodes Relaxation::moving_rows(Flags& called) {
  const auto is_in = [&](Node node) { return fixings_[node] == Fixed::kIn; };
  Nodes rows;
  for (Node row = 0; row < rows_.size(); ++row) {
    const double shortfall = rows_.shortfall(row, point_.x);
    const Span<Node> plus = rows_.plus(row);
    if (!stays(row_idle_[row], point_.y[row] > 0 || shortfall > -kNearlyTight)) continue;
    if (row < rows_.covers() && std::any_of(plus.begin(), plus.end(), is_in)) {
      point_.y[row] = 0;
      row_idle_[row] = kIdleRuns;
      continue;
    }
    rows.push_back(row);
    for (std::size_t k = 0; k < plus.size() && shortfall > kBadViolation; ++k) called[plus[k]] = 1;
  }
  return rows;
}

Nodes Relaxation::moving_nodes(const Flags& called) {
  Nodes nodes;
  for (Node node = 0; node < problem_.size(); ++node) {
    const bool cheap =
        reduced_[node] < kNearlyCheap * std::max(unit_, std::fabs(problem_.price[node]));
    if (fixings_[node] == Fixed::kFree &&
        stays(node_idle_[node], point_.x[node] > 0 || cheap || called[node] != 0))
      nodes.push_back(node);
  }
  return nodes;
}

void Relaxation::add_cuts(Budget& budget) {
  Nodes kept;
  for (Node row = 0; row < rows_.size(); ++row) {
    if (row < lasting_rows_ || point_.y[row] > 0 || best_.y[row] > 0 || row_idle_[row] == 0)
      kept.push_back(row);
  }
  rows_.keep(kept);
  if (problem_.independent && cuts_.lifted_covers) {
    add_violated_cliques(problem_.graph, point_.x, rows_, budget);
    add_lifted_covers(problem_, point_.x, rows_, budget);
  }
  if (cuts_.zero_half && steps_ > kStepsBeforeZeroHalf)
    add_zero_half_cuts(point_.x, kept.size(), rows_, budget);
  for (std::vector<double>* y : {&point_.y, &best_.y}) {
    *y = gather(*y, kept);
    y->resize(rows_.size(), 0);
  }
  row_idle_ = gather(row_idle_, kept);
  row_idle_.resize(rows_.size(), 0);
  budget.spend_seconds(0);
}

}  // namespace bestshot
