#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "enumerate/diagram.h"
#include "enumerate/kept_sizes.h"

namespace bestshot {

// A set read off a diagram. Contributors that a search has yet to supply are left as gaps.
struct Reading {
  struct Gap {
    std::uint32_t search, size;
    std::uint64_t rank;
    std::size_t offset;
  };
  Nodes nodes;
  std::vector<Gap> gaps;
};

// The number of sets of each size in each state of a diagram. A fixed-width Number may wrap around
// in counts that take no part in those of the factors: arithmetic modulo a power of two leaves the
// rest exact.
template <typename Number>
class Tally {
 public:
  // Unless `keep` is set, only the counts of the factors are left, and read() must not be called.
  Tally(const Diagram& diagram, const KeptSizes& kept, bool keep, unsigned threads,
        Monitor& monitor)
      : diagram_(diagram),
        kept_(kept),
        blocks_(diagram.layers.size()),
        counts_(diagram.states(), nullptr),
        search_of_(diagram.searches.size()) {
    constexpr State kChunk = 512;
    for (std::uint32_t index = 0; index < diagram.layers.size(); ++index) {
      const Diagram::Layer& layer = diagram.layers[index];
      allocate(layer, blocks_[index]);
      if (index == 0) std::fill(blocks_[0].begin(), blocks_[0].end(), Number(1));
      if (layer.search != Diagram::kNoSearch) copy_search(layer);
      const State chunks = (layer.end - layer.begin + kChunk - 1) / kChunk;
      parallel_for(chunks, chunks > 4 ? threads : 1, monitor, [&](std::size_t chunk, unsigned) {
        const auto begin = static_cast<State>(layer.begin + chunk * kChunk);
        for (State state = begin; state < std::min(layer.end, begin + kChunk); ++state) {
          for (const Term term : diagram.terms_of(state)) accumulate(state, term, monitor);
        }
      });
      for (const std::uint32_t used : {layer.left, layer.right}) {
        if (!keep && used != 0) blocks_[used] = std::vector<Number>();
      }
      monitor.set_progress(static_cast<double>(layer.end) / diagram.states());
    }
  }

  SizeRange sizes() const { return kept_.of[diagram_.root()]; }
  Number count(State state, std::int32_t size) const {
    return kept_.of[state].contains(size) ? at(state, size) : Number(0);
  }

  // Appends the state's set of this size and rank. Each rank below its count gives another set.
  void read(State state, std::int32_t size, Number rank, Reading& reading) const {
    std::vector<Place> later;
    Place place{state, size, std::move(rank)};
    while (true) {
      if (!diagram_.terms_of(place.state).empty()) {
        step_down(place, later, reading);
        continue;
      }
      if (place.state != Diagram::kEmptySet) leave_gap(place, reading);
      if (later.empty()) return;
      place = std::move(later.back());
      later.pop_back();
    }
  }

 private:
  struct Place {
    State state;
    std::int32_t size;
    Number rank;
  };

  Number& at(State state, std::int32_t size) const {
    return counts_[state][size - kept_.of[state].least];
  }

  void allocate(const Diagram::Layer& layer, std::vector<Number>& block) {
    std::size_t length = 0;
    for (State state = layer.begin; state < layer.end; ++state) length += kept_.of[state].length();
    block.resize(length);
    Number* next = block.data();
    for (State state = layer.begin; state < layer.end; ++state) {
      counts_[state] = next;
      next += kept_.of[state].length();
    }
  }

  void copy_search(const Diagram::Layer& layer) {
    search_of_[layer.search] = layer.begin;
    const std::vector<std::uint64_t>& counts = diagram_.searches[layer.search].by_size();
    for (std::size_t index = 0; index < counts.size(); ++index) {
      const std::int32_t size = kept_.by_size ? static_cast<std::int32_t>(index) : 0;
      if (kept_.of[layer.begin].contains(size))
        at(layer.begin, size) += static_cast<Number>(counts[index]);
    }
  }

  // The sizes of the term's right side that can give `sizes` in all.
  SizeRange right_sizes(Term term, SizeRange sizes) const {
    const std::int32_t shift = kept_.shift(term);
    const SizeRange left = kept_.of[term.left()];
    if (sizes.empty() || left.empty()) return SizeRange::none();
    return (sizes - SizeRange{shift, shift} - left) & kept_.of[term.right()];
  }

  void accumulate(State state, Term term, const Monitor& monitor) {
    const SizeRange rights = right_sizes(term, kept_.of[state]);
    for (std::int32_t right = rights.least; right <= rights.most; ++right) {
      monitor.check();
      const Number& factor = at(term.right(), right);
      if (factor == 0) continue;
      const std::int32_t offset = right + kept_.shift(term);
      const SizeRange lefts = (kept_.of[state] - SizeRange{offset, offset}) & kept_.of[term.left()];
      const Number* source = &at(term.left(), lefts.least);
      Number* sum = &at(state, lefts.least + offset);
      const Number* const end = source + lefts.length();
      if (factor == 1) {
        for (; source != end; ++source, ++sum) *sum += *source;
      } else {
        // A count in floating point may be infinite, and must not meet a zero.
        for (; source != end; ++source, ++sum) {
          if (*source != 0) *sum += *source * factor;
        }
      }
    }
  }

  // Finds the term that the rank falls in, and moves to its left side.
  void step_down(Place& place, std::vector<Place>& later, Reading& reading) const {
    for (const Term term : diagram_.terms_of(place.state)) {
      const SizeRange rights = right_sizes(term, {place.size, place.size});
      for (std::int32_t right = rights.least; right <= rights.most; ++right) {
        const std::int32_t left = place.size - right - kept_.shift(term);
        const Number& factor = at(term.right(), right);
        const Number ways = at(term.left(), left) * factor;
        if (place.rank >= ways) {
          place.rank -= ways;
          continue;
        }
        if (term.adds()) reading.nodes.push_back(term.node());
        if (term.right() != Diagram::kEmptySet) {
          later.push_back({term.right(), right, place.rank % factor});
          place.rank /= factor;
        }
        place.state = term.left();
        place.size = left;
        return;
      }
    }
    throw std::logic_error("A rank lies beyond its count.");
  }

  void leave_gap(const Place& place, Reading& reading) const {
    const auto search = static_cast<std::uint32_t>(
        std::lower_bound(search_of_.begin(), search_of_.end(), place.state) - search_of_.begin());
    auto size = static_cast<std::uint32_t>(place.size);
    auto rank = static_cast<std::uint64_t>(place.rank);
    const std::vector<std::uint64_t>& counts = diagram_.searches[search].by_size();
    while (rank >= counts[size]) rank -= counts[size++];
    reading.gaps.push_back({search, size, rank, reading.nodes.size()});
    reading.nodes.resize(reading.nodes.size() + size);
  }

  const Diagram& diagram_;
  const KeptSizes& kept_;
  std::vector<std::vector<Number>> blocks_;  // One per layer.
  std::vector<Number*> counts_;              // Where each state's counts start.
  std::vector<State> search_of_;             // The state of each search.
};

}  // namespace bestshot
