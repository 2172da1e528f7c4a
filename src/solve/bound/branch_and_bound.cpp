#include "solve/bound/branch_and_bound.h"

#include <utility>

namespace bestshot {

namespace {

constexpr double kRounding = 1e-11;  // More than the relative error of any sum here.

bool is_empty(const std::vector<Word>& set) {
  return std::all_of(set.begin(), set.end(), [](Word word) { return word == 0; });
}

}  // namespace

BranchAndBound::BranchAndBound(const Problem& problem)
    : problem_(problem),
      rows_(problem.graph),
      paying_(rows_.words(), 0),
      taken_(problem.size(), 0),
      frames_(1),
      slack_(problem.size()),
      charge_(problem.size()) {
  Frame& root = frames_[0];
  root.free = root.needy = paying_;
  for (Node node = 0; node < problem.size(); ++node) {
    if (problem.allowed[node] != 0) set_bit(root.free.data(), node);
    if (problem.covered_at_best(node)) set_bit(root.needy.data(), node);
  }
  for (Node node = 0; node < problem.size(); ++node) {
    if (!problem.pays(node)) continue;
    if (problem.independent) {
      set_bit(paying_.data(), node);
    } else {
      taken_[node] = 1;
      choose(node, root);
    }
  }
  expand(root, HUGE_VAL);
}

bool BranchAndBound::resume(Flags& best, Budget& budget) {
  Price goal = problem_.value(best);
  while (depth_ > 0 && budget.spend(std::exchange(work_, 0) + 20)) {
    const Frame& frame = frames_[depth_ - 1];
    if (frame.floor < goal && frame.tried < frame.options.size()) {
      descend(goal);
      continue;
    }
    --depth_;
    if (frame.price >= goal || !is_empty(frame.needy)) continue;
    goal = frame.price;
    best = taken_;
    for (std::size_t k = 0; k < depth_; ++k) best[frames_[k].options[frames_[k].tried - 1]] = 1;
  }
  return depth_ == 0;
}

double BranchAndBound::share_done() const {
  double done = 0, share = 1;
  for (std::size_t k = 0; k + 1 < depth_; ++k) {
    share /= static_cast<double>(frames_[k].options.size());
    done += share * static_cast<double>(frames_[k].tried - 1);
  }
  return done;
}

template <typename Visit>
void BranchAndBound::for_each_common(const Word* a, const Set& b, Visit visit) {
  for (std::size_t w = 0; w < b.size(); ++w) {
    for_each_bit(a[w] & b[w], [&](unsigned at) {
      ++work_;
      visit(static_cast<Node>(w * kWordBits + at));
    });
  }
  work_ += b.size() + 2;
}

std::uint32_t BranchAndBound::count_common(const Word* a, const Set& b) {
  std::uint32_t count = 0;
  for (std::size_t w = 0; w < b.size(); ++w) count += count_bits(a[w] & b[w]);
  work_ += b.size();
  return count;
}

// Takes the next option, which later ones then do without.
void BranchAndBound::descend(Price goal) {
  if (depth_ == frames_.size()) frames_.emplace_back();
  Frame& parent = frames_[depth_ - 1];
  Frame& child = frames_[depth_++];
  const Node node = parent.options[parent.tried++];
  clear_bit(parent.free.data(), node);
  child.free = parent.free;
  child.needy = parent.needy;
  child.price = parent.price;
  choose(node, child);
  expand(child, goal);
}

void BranchAndBound::choose(Node node, Frame& frame) const {
  const Word bars = problem_.independent ? ~Word{0} : 0;
  for (std::size_t w = 0; w < rows_.words(); ++w) {
    frame.free[w] &= ~(rows_[node][w] & bars);
    frame.needy[w] &= ~rows_[node][w];
  }
  clear_bit(frame.free.data(), node);
  frame.price += problem_.price[node];
}

// Leaves no options if the frame is a solution, or cannot get below `goal`.
void BranchAndBound::expand(Frame& frame, Price goal) {
  frame.options.clear();
  frame.tried = 0;
  if (is_empty(frame.needy)) return;
  const double gains = clique_bound(frame);
  const double base = frame.price - gains - kRounding * (gains + std::fabs(frame.price));
  const double outlay = cover_bound(frame, (goal - 1 - base) * (1 + 2 * kRounding));
  if (outlay == HUGE_VAL) return;
  const double floor = base + outlay * (1 - kRounding);
  frame.floor = std::ceil(floor);
  if (frame.floor >= goal) return;

  // A contributor adds its slack to the bound.
  for_each_common(frame.free.data(), frame.free, [&](Node node) {
    if (floor + slack_[node] * (1 - kRounding) > goal - 1) clear_bit(frame.free.data(), node);
  });
  Node pivot = kNoNode;
  std::uint32_t fewest = kNoNode;
  for_each_common(frame.needy.data(), frame.needy, [&](Node node) {
    const std::uint32_t options = count_common(rows_[node], frame.free);
    if (options >= fewest) return;
    fewest = options;
    pivot = node;
  });
  for_each_common(rows_[pivot], frame.free, [&](Node node) { frame.options.push_back(node); });
  const auto promise = [&](Node node) {
    return std::pair(slack_[node] + std::min(problem_.price[node], 0.0), node);
  };
  std::sort(frame.options.begin(), frame.options.end(),
            [&](Node a, Node b) { return promise(a) < promise(b); });
}

// The least that the positive prices will come to. Each needy node is given a charge, such that no
// free node covers more charges than its price; what it falls short by is its slack. Infinite if
// that is more than `enough`.
double BranchAndBound::cover_bound(const Frame& frame, double enough) {
  for_each_common(frame.free.data(), frame.free, [&](Node node) {
    slack_[node] =
        std::max(problem_.price[node], 0.0) / std::max(count_common(rows_[node], frame.needy), 1U);
  });
  const auto least_slack = [&](Node needy) {
    double least = HUGE_VAL;
    for_each_common(rows_[needy], frame.free,
                    [&](Node node) { least = std::min(least, slack_[node]); });
    return least;
  };
  double total = 0;
  for_each_common(frame.needy.data(), frame.needy, [&](Node node) {
    if (total <= enough) total += charge_[node] = least_slack(node);
  });
  if (total > enough || total == HUGE_VAL) return HUGE_VAL;

  for_each_common(frame.free.data(), frame.free, [&](Node node) {
    slack_[node] = std::max(problem_.price[node], 0.0);
    for_each_common(rows_[node], frame.needy, [&](Node needy) { slack_[node] -= charge_[needy]; });
  });
  for_each_common(frame.needy.data(), frame.needy, [&](Node needy) {
    const double extra = least_slack(needy);
    if (extra <= 0) return;
    total += extra;
    for_each_common(rows_[needy], frame.free, [&](Node node) { slack_[node] -= extra; });
  });
  return total;
}

// The most that the negative prices can give back: they are split among cliques, each of which
// pays out once.
double BranchAndBound::clique_bound(const Frame& frame) {
  scratch_.assign(rows_.words(), 0);
  for_each_common(paying_.data(), frame.free, [&](Node node) {
    set_bit(scratch_.data(), node);
    charge_[node] = -problem_.price[node];
  });
  double total = 0;
  while (!is_empty(scratch_)) {
    clique_options_ = scratch_;
    clique_.clear();
    double share = HUGE_VAL;
    for (std::size_t w = 0; w < rows_.words(); ++w) {
      while (clique_options_[w] != 0) {
        const auto node = static_cast<Node>(w * kWordBits + lowest_bit(clique_options_[w]));
        clear_bit(clique_options_.data(), node);
        for (std::size_t v = w; v < rows_.words(); ++v) clique_options_[v] &= rows_[node][v];
        clique_.push_back(node);
        share = std::min(share, charge_[node]);
      }
    }
    for (const Node node : clique_) {
      if ((charge_[node] -= share) <= 0) clear_bit(scratch_.data(), node);
    }
    total += share;
    work_ += (clique_.size() + 2) * (rows_.words() + 2);
  }
  return total;
}

}  // namespace bestshot
