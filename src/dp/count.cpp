#include "dp/count.h"

#include "dp/decompose.h"
#include "dp/sweep.h"

namespace bestshot {

namespace {

// Each state holds its number of sets, in as many digits as the largest of its step needs.
class Counts {
 public:
  static constexpr bool kForgetsWhileJoining = true;
  static constexpr unsigned kMostForgotten = 8;
  struct Block {
    std::vector<Limb> counts;
    Extent used;
  };
  struct Summary {
    Format format;
    Extent used;
    double largest_group = 1;
  };

  class Worker : public KeepsEveryState {
   public:
    explicit Worker(const Counts& step) : step_(step) {}

    void fetch(const Block& block, std::uint32_t state) const {
      prefetch(&block.counts[state * step_.left_length_]);
    }
    template <typename M>
    void pair(const M& /*in*/, const Block& left, const Block& right, unsigned adds) {
      left_ = left.counts.data();
      right_ = right.counts.data();
      shift_ = step_.by_size_ ? adds : 0;
    }
    void add_state() {
      used_ += step_.format_.length();
      if (used_ > sums_.size()) sums_.resize(used_ + used_ / 4, 0);
    }
    void add(std::uint32_t state, std::uint32_t left, std::uint32_t right) {
      Limb* const sum = &sums_[state * step_.format_.length()];
      if (step_.single_words_) {
        *sum += left_[left] * right_[right];
      } else if (step_.joins_) {
        step_.multiplier_.add_product(sum, left_ + left * step_.left_length_,
                                      right_ + right * step_.right_length_, shift_);
      } else {
        step_.multiplier_.add(sum, left_ + left * step_.left_length_, shift_);
      }
    }
    void finish(Block& block) {
      block.counts.assign(sums_.data(), sums_.data() + used_);
      block.used = Extent::of(sums_.data(), used_, step_.format_);
      std::fill_n(sums_.begin(), std::exchange(used_, 0), 0);
    }
    std::size_t bytes() const { return used_ * sizeof(Limb); }
    std::size_t buffer_bytes() const { return sums_.capacity() * sizeof(Limb); }
    std::size_t terms_per_report() const { return step_.terms_per_report_; }

   private:
    const Counts& step_;
    const Limb *left_ = nullptr, *right_ = nullptr;
    std::uint32_t shift_ = 0;
    std::vector<Limb> sums_;
    std::size_t used_ = 0;
  };

  Counts(bool by_size, Projection& projection, const Monitor& monitor)
      : by_size_(by_size), projection_(projection), monitor_(monitor) {}

  static void unit(Block& block, Summary& summary) {
    block.counts = {1};
    summary.used = {0, 0, 1};
  }

  template <typename M, typename T>
  void begin(Step step, const Bag<M>& bag, const T& left_states, const T& right_states) {
    constexpr double kNanosecondsPerReport = 1e6;
    const Summary& left = left_states.summary;
    const Summary& right = right_states.summary;
    const unsigned forgotten = bag.own.count();
    const double terms = std::exp2(forgotten) * left.largest_group * right.largest_group;
    format_ = product_format(left.used, right.used, terms, by_size_ ? forgotten : 0);
    multiplier_ = Multiplier(format_, left.format, left.used, right.format, right.used);
    if (multiplier_.cost() > kNanosecondsPerReport) multiplier_.monitor = &monitor_;
    left_length_ = left.format.length();
    right_length_ = right.format.length();
    joins_ = step.joins;
    single_words_ = format_.length() == 1 && left_length_ == 1 && right_length_ == 1;
    terms_per_report_ = static_cast<std::size_t>(kNanosecondsPerReport / (30 + multiplier_.cost()));
  }

  template <typename T>
  void end(Step step, T& result) {
    Summary& summary = result.summary;
    summary.format = format_;
    for (const auto& block : result.blocks) {
      summary.used.widen(block.values.used);
      for (const auto& group : block.groups)
        summary.largest_group = std::max<double>(summary.largest_group, group.size);
    }
    if (step.forgets) projection_.record(step.node, step.last, result.states, result.bytes, 0);
  }

 private:
  bool by_size_, joins_ = false, single_words_ = false;
  Projection& projection_;
  const Monitor& monitor_;
  Format format_;
  Multiplier multiplier_;
  std::size_t left_length_ = 1, right_length_ = 1, terms_per_report_ = 1;
};

// Forecasts how many limbs the counts at each node will have, and how much that slows its terms.
struct Arithmetic {
  Arithmetic(const Covering& covering, const Decomposition& tree, bool by_size)
      : limbs(tree.order.size()), slowness(limbs.size()) {
    std::vector<double> bits(limbs.size(), 0), sizes(limbs.size(), 0);
    std::vector<Heaviest> factors(limbs.size());
    for (const Node node : tree.order) {
      // A node and its neighbours have about one contributor, who may be any of them.
      const double choices = covering.graph.degree(node) + 1;
      bits[node] += 0.6 * std::log2(choices) / choices;
      sizes[node] += by_size ? 0.5 / choices : 0;
      limbs[node] = (1 + sizes[node]) * (1 + bits[node] / kLimbBits);
      slowness[node] = 1 + factors[node].first * std::max(factors[node].second, 1.0) *
                               kSecondsPerLimb / kSecondsPerWork;
      const Node parent = tree.parent[node];
      if (parent == kNoNode) continue;
      bits[parent] += bits[node];
      sizes[parent] += sizes[node];
      factors[parent].add(limbs[node]);
    }
  }

  std::vector<double> limbs, slowness;
};

}  // namespace

Need forecast_count(const Covering& covering, const Decomposition& tree, bool by_size) {
  const Arithmetic arithmetic(covering, tree, by_size);
  Need need;
  for (const Node node : tree.order) {
    need.seconds += kSecondsPerWork * arithmetic.slowness[node] * std::exp(tree.log_work[node]);
    need.bytes = std::max(
        need.bytes, 2 * sizeof(Limb) * (arithmetic.limbs[node] + 1) * std::exp(tree.weight[node]));
  }
  return need;
}

std::optional<Polynomial> count_by_dp(const Covering& covering, const Decomposition& tree,
                                      bool by_size, unsigned threads, Meter& meter, Need& need) {
  const Layout layout(tree);
  Projection projection(tree, Arithmetic(covering, tree, by_size).slowness, meter);
  Counts counts(by_size, projection, meter.monitor());
  return with_mask(tree, [&](auto mask) -> std::optional<Polynomial> {
    auto root = Sweep<decltype(mask), Counts>(covering, tree, layout, counts, threads, meter).run();
    if (projection.need().seconds > 0) need = projection.need();
    if (!root) return std::nullopt;
    for (auto& block : root->blocks) {
      if (!block.needy.empty())
        return Polynomial{root->summary.format, std::move(block.values.counts)};
    }
    return Polynomial{{}, {0}};
  });
}

}  // namespace bestshot
