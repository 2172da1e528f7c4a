#include "solve/bound/pruned_dp.h"

#include <deque>

#include "dp/sweep.h"
#include "solve/bound/penalties.h"

namespace bestshot {

namespace {

// The sets of contributors behind the states, which share their common parts. Set 0 is empty.
class Trail {
 public:
  std::uint32_t join(std::uint32_t a, std::uint32_t b) {
    return a == 0 || b == 0 ? a + b : append({a, b});
  }
  std::uint32_t add(std::uint32_t set, Node node) { return append({set, node | kNode}); }
  std::size_t bytes() const { return cells_.size() * sizeof(cells_[0]); }

  Flags read(std::uint32_t set, Node size) const {
    Flags chosen(size, 0);
    for (std::vector<std::uint32_t> open{set}; !open.empty();) {
      const std::uint32_t next = open.back();
      open.pop_back();
      if (next >= kNode) chosen[next - kNode] = 1;
      if (next != 0 && next < kNode)
        open.insert(open.end(), cells_[next - 1].begin(), cells_[next - 1].end());
    }
    return chosen;
  }

 private:
  static constexpr std::uint32_t kNode = 1U << 31;
  std::uint32_t append(std::array<std::uint32_t, 2> cell) {
    cells_.push_back(cell);
    return static_cast<std::uint32_t>(cells_.size());
  }
  std::deque<std::array<std::uint32_t, 2>> cells_;
};

// Each state holds its cheapest set. A group's states are sorted by penalty.
template <typename M>
class Cheapest {
 public:
  static constexpr unsigned kMostForgotten = 1;
  static constexpr bool kForgetsWhileJoining = true;
  struct Entry {
    Price price;
    float penalty;  // Rounded down.
    std::uint32_t set;
  };
  using Block = std::vector<Entry>;
  struct Summary {
    Penalties::Offset offset;
    double least = 0;  // Penalty.
  };

  class Worker {
   public:
    explicit Worker(Cheapest& step) : step_(step) {}

    static void fetch(const Block& block, std::uint32_t state) { prefetch(&block[state]); }
    bool admits(const M& in, const Block& left, std::uint32_t a, const Block& right,
                std::uint32_t b) const {
      return double{left[a].penalty} + right[b].penalty + step_.penalties_.ahead(in) <= step_.most_;
    }
    void open_group(const M& in) { in_ = in; }
    void pair(const M& in, const Block& left, const Block& right, unsigned adds) {
      left_ = left.data();
      right_ = right.data();
      adds_ = adds > 0;
      room_ = step_.most_ - step_.penalties_.ahead(in);
    }
    bool worthwhile(std::uint32_t a, std::uint32_t b) const {
      return double{left_[a].penalty} + right_[b].penalty <= room_;
    }
    void add_state() { open_.push_back({}); }
    void add(std::uint32_t state, std::uint32_t a, std::uint32_t b) {
      Candidate& best = open_[state - entries_.size()];
      const Price price = left_[a].price + right_[b].price + (adds_ ? step_.price_ : 0);
      if (price < best.price) best = {price, 0, M(), left_[a].set, right_[b].set, adds_};
    }

    std::size_t close_group(M* needy, std::size_t /*states*/) {
      if (open_.empty()) return 0;
      weigh(needy);
      const std::size_t first = entries_.size();
      std::size_t count = 0;
      for (const Candidate& state : open_) {
        // A state is dominated by one that costs no more and needs no more.
        const std::size_t rivals = std::min(count, kMostRivals);
        std::size_t k = 0;
        while (k < rivals &&
               ((needy[k] - state.needy).any() || entries_[first + k].price > state.price))
          ++k;
        if (k < rivals) continue;
        const std::uint32_t set = step_.trail_.join(state.left, state.right);
        const auto penalty = static_cast<float>(std::max(state.penalty, 0.0) * (1 - 0x1p-22));
        entries_.push_back(
            {state.price, penalty, state.adds ? step_.trail_.add(set, step_.node_) : set});
        needy[count++] = state.needy;
      }
      if (count > 0) step_.least_ = std::min(step_.least_, open_[0].penalty);
      open_.clear();
      return count;
    }

    void finish(Block& block) {
      block = entries_;
      entries_.clear();
      open_.clear();
    }
    std::size_t bytes() const { return entries_.size() * sizeof(Entry); }
    std::size_t buffer_bytes() const {
      return entries_.capacity() * sizeof(Entry) + step_.trail_.bytes();
    }
    static std::size_t terms_per_report() { return 1 << 14; }

   private:
    static constexpr std::size_t kMostRivals = 96;
    struct Candidate {
      Price price = HUGE_VAL;
      double penalty = 0;
      M needy;
      std::uint32_t left = 0, right = 0;
      bool adds = false;
    };

    // Gives the open states their penalties, drops those with too much and sorts the others.
    void weigh(const M* needy) {
      double offset = step_.offset_.constant;
      in_.for_each([&](unsigned slot) { offset += step_.offset_.by_slot[slot]; });
      offset -= step_.penalties_.covers(step_.scope_ - union_of(step_.closed_, in_));
      const double room = step_.most_ - step_.penalties_.ahead(in_);
      std::size_t kept = 0;
      for (std::size_t k = 0; k < open_.size(); ++k) {
        Candidate state = open_[k];
        state.needy = needy[k];
        state.penalty = state.price + offset + step_.penalties_.covers(needy[k]);
        if (state.penalty <= room) open_[kept++] = state;
      }
      open_.resize(kept);
      std::sort(open_.begin(), open_.end(), [](const Candidate& a, const Candidate& b) {
        return a.penalty != b.penalty ? a.penalty < b.penalty : a.needy.words < b.needy.words;
      });
    }

    Cheapest& step_;
    const Entry *left_ = nullptr, *right_ = nullptr;
    M in_;
    bool adds_ = false;
    double room_ = 0;
    std::vector<Candidate> open_;
    Block entries_;
  };

  Cheapest(const Problem& problem, Penalties& penalties, double slack, double beam, double error)
      : problem_(problem), penalties_(penalties), slack_(slack), beam_(beam), error_(error) {}

  static void unit(Block& block, Summary& /*summary*/) { block = {{0, 0, 0}}; }

  template <typename T>
  void begin(Step step, const Bag<M>& bag, const T& left, const T& right) {
    constexpr std::size_t kWorthLookahead = 24;
    offset_ =
        penalties_.begin(step, left.summary.offset, right.summary.offset,
                         left.states * right.states >= kWorthLookahead || bag.all.count() > 12);
    node_ = step.node;
    price_ = problem_.price[step.node];
    closed_ = bag.closed.data();
    scope_ = (step.forgets ? bag.all : left.scope | right.scope) - bag.own;
    before_ = left.summary.least + right.summary.least;
    most_ = slack_ - (gained_ - before_);
    if (before_ + beam_ < most_) {
      most_ = before_ + beam_;
      beamed_ = true;
    }
    most_ += error_;
    least_ = HUGE_VAL;
  }

  template <typename T>
  void end(Step /*step*/, T& subtree) {
    subtree.summary = {std::move(offset_), least_};
    if (subtree.states > 0) gained_ += least_ - before_;
    if (!beamed_) sure_ = std::max(sure_, gained_);
  }

  const Trail& trail() const { return trail_; }
  bool beamed() const { return beamed_; }
  // The penalty that every solution within the slack has.
  double sure() const { return sure_; }

 private:
  const Problem& problem_;
  Penalties& penalties_;
  double slack_, beam_, error_;
  Trail trail_;
  double gained_ = 0, sure_ = 0;  // The sum of the least penalties of the finished subtrees.
  bool beamed_ = false;
  // Of the current step.
  Penalties::Offset offset_;
  Node node_ = 0;
  Price price_ = 0;
  const M* closed_ = nullptr;
  M scope_;
  double before_ = 0, most_ = 0, least_ = 0;
};

}  // namespace

DpPass run_pruned_dp(const Problem& problem, const Covering& covering, const Decomposition& tree,
                     const Rows& rows, const Duals& duals, Price goal, double beam, Meter& meter) {
  const Layout layout(tree);
  Penalties penalties(problem, rows, duals, tree, layout);
  return with_mask(tree, [&](auto mask) {
    using Values = Cheapest<decltype(mask)>;
    Values values(problem, penalties, goal - 1 - duals.base, beam, 2 * duals.error);
    const auto root = Sweep<decltype(mask), Values>(covering, tree, layout, values, 1, meter).run();
    DpPass pass;
    pass.exact = root && !values.beamed();
    pass.bound = std::ceil(duals.base + values.sure() - 2 * duals.error);
    if (!root) return pass;
    for (const auto& block : root->blocks) {
      if (!block.needy.empty() && block.values[0].price < goal)
        pass.solution = values.trail().read(block.values[0].set, problem.size());
    }
    return pass;
  });
}

}  // namespace bestshot
