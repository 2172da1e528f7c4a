#include "enumerate/transcribe.h"

#include <numeric>

#include "dp/sweep.h"

namespace bestshot {

namespace {

// Each state holds its number in the diagram.
class Transcript {
 public:
  static constexpr unsigned kMostForgotten = 1;
  static constexpr bool kForgetsWhileJoining = false;  // A term either joins or adds.
  struct Block {
    State first_state = Diagram::kEmptySet;
    // Until they go into the diagram.
    std::vector<std::uint32_t> term_ends;
    std::vector<Term> terms;
  };
  struct Summary {
    std::uint32_t layer = 0;
  };

  class Worker : public KeepsEveryState {
   public:
    explicit Worker(const Transcript& step) : step_(step) {}

    static void fetch(const Block& /*block*/, std::uint32_t /*state*/) {}
    template <typename M>
    void pair(const M& /*in*/, const Block& left, const Block& right, unsigned adds) {
      left_ = left.first_state;
      right_ = right.first_state;
      adds_ = adds > 0;
    }
    void add_state() { counts_.push_back(0); }
    void add(std::uint32_t state, std::uint32_t left, std::uint32_t right) {
      ++counts_[state];
      terms_.emplace_back(state, adds_ ? Term::add(left_ + left, step_.name_)
                                       : Term::join(left_ + left, right_ + right));
    }
    void finish(Block& block) {
      block.term_ends.resize(counts_.size());
      std::exclusive_scan(counts_.begin(), counts_.end(), block.term_ends.begin(), 0U);
      block.terms.resize(terms_.size());
      for (const auto& [state, term] : terms_) block.terms[block.term_ends[state]++] = term;
      counts_.clear();
      terms_.clear();
    }
    std::size_t bytes() const { return terms_.size() * sizeof(Term); }
    std::size_t buffer_bytes() const { return terms_.capacity() * sizeof(terms_[0]); }
    static std::size_t terms_per_report() { return 1 << 15; }

   private:
    const Transcript& step_;
    State left_ = 0, right_ = 0;
    bool adds_ = false;
    std::vector<std::uint32_t> counts_;
    std::vector<std::pair<std::uint32_t, Term>> terms_;
  };

  Transcript(const Decomposition& tree, const Nodes& names, Diagram& diagram, Meter& meter)
      : names_(names), diagram_(diagram), meter_(meter), projection_(tree, {}, meter) {}

  static void unit(Block& /*block*/, Summary& /*summary*/) {}

  template <typename M, typename T>
  void begin(Step step, const Bag<M>& /*bag*/, const T& left, const T& right) {
    name_ = step.forgets ? names_[step.node] : kNoNode;
    left_layer_ = left.summary.layer;
    right_layer_ = right.summary.layer;
  }

  template <typename T>
  void end(Step step, T& result) {
    const State begin = diagram_.states();
    const std::size_t before = diagram_.bytes();
    for (auto& block : result.blocks) {
      meter_.monitor().check();
      const std::uint32_t offset = diagram_.first_term.back();
      block.values.first_state = diagram_.states();
      for (const std::uint32_t end : std::exchange(block.values.term_ends, {}))
        diagram_.first_term.push_back(offset + end);
      const std::vector<Term> terms = std::exchange(block.values.terms, {});
      diagram_.terms.insert(diagram_.terms.end(), terms.begin(), terms.end());
    }
    diagram_.layers.push_back(
        {begin, diagram_.states(), left_layer_, right_layer_, Diagram::kNoSearch, name_});
    result.summary.layer = diagram_.last_layer();
    meter_.charge(0, static_cast<std::int64_t>(diagram_.bytes() - before));
    kept_ += static_cast<double>(diagram_.bytes() - before);
    if (step.forgets) projection_.record(step.node, step.last, result.states, result.bytes, kept_);
  }

 private:
  const Nodes& names_;
  Diagram& diagram_;
  Meter& meter_;
  Projection projection_;
  Node name_ = kNoNode;
  std::uint32_t left_layer_ = 0, right_layer_ = 0;
  double kept_ = 0;
};

}  // namespace

bool transcribe_dp(const Covering& covering, const Decomposition& tree, const Nodes& names,
                   Diagram& diagram, unsigned threads, Meter& meter) {
  const std::size_t layers = diagram.layers.size();
  const Layout layout(tree);
  Transcript transcript(tree, names, diagram, meter);
  const std::optional<std::size_t> states = with_mask(tree, [&](auto mask) {
    const auto root =
        Sweep<decltype(mask), Transcript>(covering, tree, layout, transcript, threads, meter).run();
    return root ? std::optional(root->states) : std::nullopt;
  });
  if (states != 1U) diagram.truncate(layers);
  if (states == 0U) diagram.add_nothing();
  return states.has_value();
}

}  // namespace bestshot
