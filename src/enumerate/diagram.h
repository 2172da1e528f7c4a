#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/graph.h"
#include "enumerate/search.h"

namespace bestshot {

using State = std::uint32_t;

// One way to make a state's sets: a set of `left`, together with either a set of another state or
// one more contributor.
class Term {
 public:
  Term() = default;
  static Term join(State left, State right) { return {left, right}; }
  static Term add(State left, Node node) { return {left, node | kAdds}; }

  State left() const { return left_; }
  State right() const { return adds() ? 0 : other_; }
  bool adds() const { return (other_ & kAdds) != 0; }
  Node node() const { return other_ & ~kAdds; }

 private:
  static constexpr std::uint32_t kAdds = 1U << 31;
  Term(State left, std::uint32_t other) : left_(left), other_(other) {}
  State left_ = 0;
  std::uint32_t other_ = 0;
};

// A family of sets of contributors, in a form that can be counted, sampled and optimised without
// listing it. A state stands for the disjoint union of its terms. States come in layers, each made
// from two earlier ones, and no layer but the first is used twice. The family consists of the
// unions of one set from each of the `factors`. Usually there is one factor, the last state.
struct Diagram {
  static constexpr State kEmptySet = 0;  // Alone in layer 0.
  static constexpr std::uint32_t kNoSearch = ~std::uint32_t{0};

  struct Layer {
    State begin, end;
    std::uint32_t left, right;
    std::uint32_t search;      // If any, the layer's one state has this search's sets and no terms.
    Node forgotten = kNoNode;  // If any, the node that the terms which add a contributor add.
  };

  State states() const { return static_cast<State>(first_term.size() - 1); }
  State root() const { return states() - 1; }
  std::uint32_t last_layer() const { return static_cast<std::uint32_t>(layers.size() - 1); }
  std::size_t bytes() const {
    return terms.size() * sizeof(Term) + first_term.size() * sizeof(State);
  }
  Span<Term> terms_of(State state) const {
    return {terms.data() + first_term[state],
            std::size_t{first_term[state + 1]} - first_term[state]};
  }

  // These append a layer of one state.
  void add_search(Search search) {
    searches.push_back(std::move(search));
    close_state(0, 0, static_cast<std::uint32_t>(searches.size() - 1));
  }
  void add_nothing() { close_state(0, 0, kNoSearch); }
  void add_product(std::uint32_t left, std::uint32_t right) {
    terms.push_back(Term::join(layers[left].begin, layers[right].begin));
    close_state(left, right, kNoSearch);
  }

  // Removes the layers from `count` on.
  void truncate(std::size_t count) {
    layers.resize(count);
    first_term.resize(std::size_t{layers.back().end} + 1);
    terms.resize(first_term.back());
  }

  std::vector<Layer> layers{{0, 1, 0, 0, kNoSearch}};
  std::vector<std::uint32_t> first_term{0, 0};
  std::vector<Term> terms;
  std::vector<Search> searches;
  std::vector<State> factors;

 private:
  void close_state(std::uint32_t left, std::uint32_t right, std::uint32_t search) {
    layers.push_back({states(), states() + 1, left, right, search});
    first_term.push_back(static_cast<std::uint32_t>(terms.size()));
  }
};

}  // namespace bestshot
