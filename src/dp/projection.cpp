#include "dp/projection.h"

namespace bestshot {

namespace {

constexpr double kTermsBetweenLooks = 3e6;
// A job is stopped once it is projected to pass its limit kDoubt times over. When nearly the
// largest step is done, the projection is better: kLateDoubt applies after kSettlingShare of the
// time limit, and kLastDoubt after kSettledShare.
constexpr double kDoubt = 8, kLateDoubt = 2.5, kLastDoubt = 1.4;
constexpr double kSettlingShare = 0.01, kSettledShare = 0.1;

}  // namespace

Projection::Projection(const Decomposition& tree, std::vector<double> slowness, Meter& meter)
    : tree_(tree),
      slowness_(std::move(slowness)),
      meter_(meter),
      done_(tree.order.size(), 0),
      next_look_(kTermsBetweenLooks) {
  slowness_.resize(done_.size(), 1);
  for (Node node = 0; node < done_.size(); ++node)
    work_ += slowness_[node] * std::exp(tree.log_work[node]);
}

void Projection::record(Node first, Node last, std::size_t states, std::size_t bytes, double kept) {
  for (Node node = first; node != tree_.parent[last]; node = tree_.parent[node]) {
    done_[node] = 1;
    work_done_ += slowness_[node] * std::exp(tree_.log_work[node]);
    heaviest_done_ = std::max(heaviest_done_, tree_.weight[node]);
  }
  meter_.monitor().set_progress(work_done_ / work_);
  if (tree_.weight[last] > weight_) {
    weight_ = tree_.weight[last];
    states_ = static_cast<double>(states);
    bytes_ = static_cast<double>(bytes);
  }
  if (meter_.terms() < next_look_) return;
  next_look_ = 1.5 * meter_.terms();
  project(kept);
  if (need_.bytes > kDoubt * meter_.limits().bytes) meter_.halt(Meter::Stop::kBytes);
  const double used = meter_.monitor().seconds_used() - start_;
  const double seconds = used + meter_.monitor().seconds_left();
  const double seen = heaviest_done_ > tree_.heaviest - 1 ? used / seconds : 0;
  const double doubt = seen > kSettledShare    ? kLastDoubt
                       : seen > kSettlingShare ? kLateDoubt
                                               : kDoubt;
  if (need_.seconds > doubt * seconds) meter_.halt(Meter::Stop::kTime);
}

// Pruning lowers the rate at which the states multiply, so the forecast is off by a power, which is
// measured on the largest step so far.
void Projection::project(double kept) {
  const double power = std::clamp(std::log(states_ + 1) / std::max(weight_, 1.0), 0.5, 1.0);
  double done = 0, all = 0;
  for (Node node = 0; node < done_.size(); ++node) {
    const double work = slowness_[node] * std::exp(power * tree_.log_work[node]);
    all += work;
    if (done_[node] != 0) done += work;
  }
  need_.seconds = (meter_.monitor().seconds_used() - start_) * all / done;
  need_.bytes = kept * all / done + 2 * bytes_ * std::exp(power * (tree_.heaviest - weight_));
}

}  // namespace bestshot
