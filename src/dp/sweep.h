#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "dp/combine.h"

namespace bestshot {

// Dynamic programming over a tree decomposition, from the leaves to the root. At each node it joins
// the states of the children, lets the nodes that are new in the bag choose their action, and
// forgets the node, which must be covered by then. States are freed as soon as they have been used.
//
// `Values` says what a state holds, such as a count. It has a `Block` and a `Summary`, which are
// stored with the states, and these members:
//   unit(block, summary)           fills in the one state of the empty graph;
//   begin(step, bag, left, right)  is told of a step and of its two inputs;
//   end(step, result)              sees the step's result, and fills in its summary;
//   kMostForgotten                 is how many nodes one step may forget;
//   kForgetsWhileJoining           says whether one step may both join and forget.
// Each thread has a `Values::Worker`, to which a Combiner hands the terms of each new group.
template <typename M, typename Values>
class Sweep {
 public:
  using Result = States<M, Values>;

  Sweep(const Covering& covering, const Decomposition& tree, const Layout& layout, Values& values,
        unsigned threads, Meter& meter)
      : covering_(covering), tree_(tree), layout_(layout), values_(values), meter_(meter) {
    for (unsigned k = 0; k < threads; ++k) combiners_.emplace_back(values, bag_, operands_, meter);
    unit_.blocks.resize(1);
    unit_.blocks[0].groups = {{M(), 0, 1}};
    unit_.blocks[0].needy = {M()};
    unit_.states = 1;
    values.unit(unit_.blocks[0].values, unit_.summary);
  }

  // Returns the states of the root: one, or none if the covering has no set. Returns nothing if the
  // meter stops the work.
  std::optional<Result> run() {
    std::vector<std::vector<Result>> waiting(covering_.graph.size());
    for (const Node node : layout_.schedule) {
      // Such a node has been forgotten together with its child.
      if (waiting[node].empty() && layout_.span[node] > 1) continue;
      const Node last = top_of_supernode(node);
      Result result = eliminate(node, last, std::move(waiting[node]));
      if (!meter_.running()) break;
      if (tree_.parent[last] == kNoNode || result.states == 0) return result;
      waiting[tree_.parent[last]].push_back(std::move(result));
    }
    return std::nullopt;
  }

 private:
  using View = GroupView<M, Values>;
  static constexpr std::size_t kWorthLookahead = 48;  // States.
  static constexpr double kTermsPerBlock = 1 << 14;
  static constexpr double kMostBlocks = 1 << 13;

  // A parent with one child and no new node in its bag needs no step of its own.
  Node top_of_supernode(Node node) const {
    for (unsigned count = 1; count < Values::kMostForgotten; ++count) {
      const Node parent = tree_.parent[node];
      if (parent == kNoNode || layout_.span[parent] > layout_.span[node] + 1 ||
          tree_.separator(parent).size() >= tree_.separator(node).size())
        break;
      node = parent;
    }
    return node;
  }

  Result eliminate(Node node, Node last, std::vector<Result> children) {
    enter(node);
    // The two smallest are joined first, so that the largest is read only once.
    const auto heavier = [](const Result& a, const Result& b) {
      return std::pair(a.states, a.bytes) > std::pair(b.states, b.bytes);
    };
    std::make_heap(children.begin(), children.end(), heavier);
    const auto lightest = [&] {
      std::pop_heap(children.begin(), children.end(), heavier);
      Result result = std::move(children.back());
      children.pop_back();
      return result;
    };
    while (children.size() > (Values::kForgetsWhileJoining ? 2 : 1) && meter_.running()) {
      const Result right = lightest();
      children.push_back(combine({node, last, true, false}, lightest(), right));
      std::push_heap(children.begin(), children.end(), heavier);
    }
    if (!meter_.running()) return {};
    if (children.size() < 2)
      return combine({node, last, false, true}, children.empty() ? unit_ : children[0], unit_);
    return combine({node, last, true, true}, children[1], children[0]);
  }

  // Fills in the bag of a node.
  void enter(Node node) {
    const Span<Node> separator = tree_.separator(node);
    bag_.all = bag_.required = bag_.allowed = M();
    const auto admit = [&](Node member, std::size_t earlier) {
      const M slot = M::of(layout_.slot[member]);
      bag_.all |= slot;
      if (covering_.required[member] != 0) bag_.required |= slot;
      if (covering_.allowed[member] != 0) bag_.allowed |= slot;
      bag_.closed[layout_.slot[member]] = slot;
      for (std::size_t k = 0; k < earlier; ++k) {
        if (!covering_.graph.linked(member, separator[k])) continue;
        bag_.closed[layout_.slot[member]] |= M::of(layout_.slot[separator[k]]);
        bag_.closed[layout_.slot[separator[k]]] |= slot;
      }
    };
    for (std::size_t k = 0; k < separator.size(); ++k) admit(separator[k], k);
    admit(node, separator.size());
    bag_.exclusive = covering_.independent ? bag_.all : M();
  }

  Result combine(Step step, const Result& left, const Result& right) {
    bag_.own = M();
    for (Node node = step.node; step.forgets && node != tree_.parent[step.last];
         node = tree_.parent[node])
      bag_.own |= M::of(layout_.slot[node]);
    bag_.lookahead.clear();
    // A step that brings in no node leaves the same nodes outside as the step before, so looking
    // ahead would rule out nothing new.
    const bool grows = step.joins || !(left.scope == bag_.all);
    if (step.forgets && grows && left.states * right.states >= kWorthLookahead)
      bag_.lookahead.watch(covering_, tree_, layout_, step.last);
    operands_.set(left, right, bag_, step.forgets);
    values_.begin(step, bag_, left, right);

    Result result;
    result.scope = operands_.scope - bag_.own;
    result.blocks.resize(deal(left, right));
    const std::size_t borrowed = views_.size() * sizeof(View) + operands_.first_partner.bytes() +
                                 operands_.partners.size() * sizeof(operands_.partners[0]);
    meter_.charge(0, static_cast<std::int64_t>(borrowed));
    std::atomic<std::size_t> bytes{0};
    const auto make_block = [&](std::size_t k, unsigned worker) {
      const Span<View> groups(views_.data() + first_view_[k], first_view_[k + 1] - first_view_[k]);
      if (meter_.running()) bytes += combiners_[worker].run(groups, result.blocks[k]);
    };
    if (result.blocks.size() == 1) {
      make_block(0, 0);
    } else {
      parallel_for(result.blocks.size(), static_cast<unsigned>(combiners_.size()), meter_.monitor(),
                   make_block);
    }
    result.bytes = bytes;
    for (const auto& block : result.blocks) result.states += block.needy.size();
    if (meter_.charge(0, -static_cast<std::int64_t>(borrowed + left.bytes + right.bytes)))
      values_.end(step, result);
    return result;
  }

  // Deals the groups of the left side into blocks, so that those that will merge fall together.
  // Returns the number of blocks, which does not depend on the threads.
  std::size_t deal(const Result& left, const Result& right) {
    const double terms =
        static_cast<double>(left.states) * std::sqrt(static_cast<double>(right.states)) +
        static_cast<double>(left.bytes) / 64;
    const auto blocks =
        static_cast<std::size_t>(std::clamp(terms / kTermsPerBlock, 1.0, kMostBlocks));
    const auto block_of = [&](const M& in) {
      return static_cast<std::size_t>((((in - bag_.own).hash() >> 20 & 0xffffff) * blocks) >> 24);
    };
    first_view_.assign(blocks + 2, 0);
    for (const auto& block : left.blocks) {
      for (const auto& group : block.groups) ++first_view_[block_of(group.in) + 2];
    }
    for (std::size_t k = 2; k < first_view_.size(); ++k) first_view_[k] += first_view_[k - 1];
    views_.resize(first_view_.back());
    for (const auto& block : left.blocks) {
      meter_.monitor().check();
      for (const auto& group : block.groups)
        views_[first_view_[block_of(group.in) + 1]++] = {&block, &group};
    }
    return blocks;
  }

  const Covering& covering_;
  const Decomposition& tree_;
  const Layout& layout_;
  Values& values_;
  Meter& meter_;
  Result unit_;
  // A wide bag takes 32 KB, which is a quarter of a thread's stack on some systems.
  std::unique_ptr<Bag<M>> bag_storage_ = std::make_unique<Bag<M>>();
  Bag<M>& bag_ = *bag_storage_;
  Operands<M, Values> operands_;
  std::deque<Combiner<M, Values>> combiners_;
  std::vector<View> views_;
  std::vector<std::size_t> first_view_;
};

// Calls job(mask) with the narrowest type of mask that holds the tree's bags.
template <typename Job>
auto with_mask(const Decomposition& tree, Job job) {
  if (tree.widest <= Mask<1>::kSlots) return job(Mask<1>());
  if (tree.widest <= Mask<2>::kSlots) return job(Mask<2>());
  return job(Mask<4>());
}

// A base for a Worker that prunes nothing.
struct KeepsEveryState {
  template <typename M, typename Block>
  static bool admits(const M&, const Block&, std::uint32_t, const Block&, std::uint32_t) {
    return true;
  }
  template <typename M>
  static void open_group(const M& /*in*/) {}
  static bool worthwhile(std::uint32_t /*left*/, std::uint32_t /*right*/) { return true; }
  template <typename M>
  static std::size_t close_group(M* /*needy*/, std::size_t states) {
    return states;
  }
};

}  // namespace bestshot
