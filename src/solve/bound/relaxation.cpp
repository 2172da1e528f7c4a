#include "solve/bound/relaxation.h"

#include "solve/tuning.h"

namespace bestshot {

namespace {

// Each node shares its price among those that it covers, who take the least offer.
std::vector<double> first_multipliers(const Problem& problem, const Rows& rows) {
  std::vector<double> covered(problem.size(), 0), y(rows.size(), 0);
  for (std::size_t row = 0; row < rows.covers(); ++row) {
    for (const Node node : rows[row]) ++covered[node];
  }
  for (std::size_t row = 0; row < rows.covers(); ++row) {
    double least = HUGE_VAL;
    for (const Node node : rows[row]) least = std::min(least, problem.price[node] / covered[node]);
    y[row] = std::max(least, 0.0);
  }
  return y;
}

}  // namespace

Relaxation::Relaxation(const Problem& problem, const Monitor& monitor)
    : problem_(problem),
      rows_(problem, monitor),
      lasting_rows_(rows_.size()),
      unit_(problem.typical_price()),
      weight_(unit_),
      point_{std::vector<double>(problem.size(), 0), first_multipliers(problem, rows_)},
      best_(problem, rows_, point_.y) {
  anchor_ = image_ = point_;
  scale_steps();
}

// Pock and Chambolle's diagonal preconditioning.
void Relaxation::scale_steps() {
  x_steps_.assign(problem_.size(), 0);
  y_steps_.resize(rows_.size());
  for (const Node node : rows_.members()) ++x_steps_[node];
  for (double& step : x_steps_) step = 1 / std::max(step, 1.0);
  for (std::size_t row = 0; row < rows_.size(); ++row)
    y_steps_[row] = 1 / static_cast<double>(rows_[row].size());
}

void Relaxation::improve(Price goal, std::uint64_t patience, Budget& budget) {
  constexpr std::uint64_t kStepsBetweenLooks = 12, kShortestRun = 24;
  while (!stalled(patience) && bound() < goal &&
         budget.spend(rows_.members().size() + 4 * rows_.size() + 20)) {
    step();
    if (steps_ % kStepsBetweenLooks == 0) evaluate();
    if (steps_ >= last_restart_ + std::max(kShortestRun, last_restart_ / 2)) restart();
  }
}

void Relaxation::step() {
  const double pull = 1 / static_cast<double>(++steps_ - last_restart_ + 1);
  const double x_scale = 1 / weight_;
  reduce_prices(problem_, rows_, point_.y, reduced_);
  std::vector<double>& mirrored = reduced_;
  for (Node node = 0; node < problem_.size(); ++node) {
    image_.x[node] =
        std::clamp(point_.x[node] - reduced_[node] * x_steps_[node] * x_scale, 0.0, 1.0);
    mirrored[node] = 2 * image_.x[node] - point_.x[node];
    point_.x[node] = pull * anchor_.x[node] + (1 - pull) * mirrored[node];
  }
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    image_.y[row] =
        std::max(point_.y[row] + rows_.shortfall(row, mirrored) * y_steps_[row] * weight_, 0.0);
    // A multiplier that is 0 costs no time, so one that is next to it is cut down.
    const double next = pull * anchor_.y[row] + (1 - pull) * (2 * image_.y[row] - point_.y[row]);
    point_.y[row] = std::fabs(next) > 1e-12 * unit_ ? next : 0;
  }
}

// The weight moves towards the ratio of the distances that the two sides have come, as in PDLP.
void Relaxation::restart() {
  const auto distance = [](const std::vector<double>& a, const std::vector<double>& b,
                           const std::vector<double>& steps) {
    double squares = 0;
    for (std::size_t k = 0; k < a.size(); ++k) squares += (a[k] - b[k]) * (a[k] - b[k]) / steps[k];
    return std::sqrt(squares);
  };
  const double primal = distance(image_.x, anchor_.x, x_steps_),
               dual = distance(image_.y, anchor_.y, y_steps_);
  if (primal > 1e-9 && dual > 1e-9 * unit_)
    weight_ = std::clamp(std::sqrt(weight_ * dual / primal), unit_ / 30, unit_ * 1e3);
  anchor_ = point_ = image_;
  last_restart_ = steps_;
}

void Relaxation::evaluate() {
  Duals latest(problem_, rows_, image_.y);
  if (latest.base > best_.base) best_ = std::move(latest);
  if (best_.base > at_last_gain_ + std::max(tuning::kLeastGain * unit_,
                                            tuning::kLeastRelativeGain * std::fabs(best_.base))) {
    at_last_gain_ = best_.base;
    last_gain_ = steps_;
  }
}

void Relaxation::add_cuts(const Rows& cuts) {
  constexpr double kIdleSlack = 0.02;
  Flags kept(rows_.size(), 1);
  for (std::size_t row = lasting_rows_; row < rows_.size(); ++row) {
    if (image_.y[row] == 0 && best_.y[row] == 0 && rows_.shortfall(row, image_.x) < -kIdleSlack)
      kept[row] = 0;
  }
  rows_.keep(kept);
  for (std::size_t row = 0; row < cuts.size(); ++row) {
    rows_.add({cuts.plus(row).begin(), cuts.plus(row).end()},
              {cuts.minus(row).begin(), cuts.minus(row).end()}, static_cast<int>(cuts.side(row)));
  }
  const Nodes survivors = to_nodes(kept);
  for (std::vector<double>* y : {&image_.y, &best_.y}) {
    *y = gather(*y, survivors);
    y->resize(rows_.size(), 0);
  }
  anchor_ = point_ = image_;
  steps_ = last_gain_ = last_restart_ = 0;
  scale_steps();
}

}  // namespace bestshot
