#pragma once

#include "dp/decomposition.h"
#include "dp/meter.h"

namespace bestshot {

// The time and memory that a job takes.
struct Need {
  double seconds = 0, bytes = 0;
};

// Corrects a decomposition's forecast by the steps done so far, reports progress, and stops a job
// that is plainly going to pass its limits.
class Projection {
 public:
  // `slowness` is empty, or says for each node how many times longer than usual its terms take.
  Projection(const Decomposition& tree, std::vector<double> slowness, Meter& meter);

  // Notes a step that forgot the nodes from `first` up to `last`. `kept` is how many bytes of
  // all steps so far will never be freed.
  void record(Node first, Node last, std::size_t states, std::size_t bytes, double kept);
  Need need() const { return need_; }

 private:
  void project(double kept);

  const Decomposition& tree_;
  std::vector<double> slowness_;
  Meter& meter_;
  Flags done_;
  double start_ = meter_.monitor().seconds_used(), next_look_ = 0;
  double work_ = 0, work_done_ = 0, heaviest_done_ = 0;
  // These describe the largest step so far.
  double states_ = 0, weight_ = 0, bytes_ = 0;
  Need need_;
};

}  // namespace bestshot
