#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/bit_rows.h"
#include "core/game.h"
#include "enumerate/size_range.h"

namespace bestshot {

// Asks for the equilibrium of this size and rank, to be written at `destination`.
struct Request {
  std::uint32_t size;
  std::uint64_t rank;
  Node* destination;
};

// The equilibria of one component, found by visiting each. Counting stores none of them; a second
// pass fetches those that are asked for. Ranks do not depend on the number of threads.
class Search {
 public:
  static constexpr Node kMaxNodes = 20000;  // The adjacency matrix takes 50 MB.

  // `game` is the component, and names[k] the name of its node k in the whole network.
  Search(const Game& game, Nodes names);

  const Nodes& names() const { return names_; }

  // Roughly the nanoseconds that counting the sizes in `range` would take on one thread.
  double estimate_work(SizeRange range, const Monitor& monitor) const;
  std::size_t bytes() const { return sizeof(Word) * closed_.words() * names_.size(); }

  // Counts the equilibria in `range`. Gives up, and returns false, once more than `limit` have a
  // size for which `counts_to_limit` holds.
  bool count(SizeRange range, double limit,
             const std::function<bool(std::int32_t)>& counts_to_limit, unsigned threads,
             Monitor& monitor);

  // These follow count().
  const std::vector<std::uint64_t>& by_size() const { return by_size_; }
  SizeRange sizes() const;
  void fetch(std::vector<Request>& requests, unsigned threads, Monitor& monitor) const;
  // Calls found(nodes, worker) for every set that was counted, with its nodes sorted.
  void visit(unsigned threads, Monitor& monitor,
             const std::function<void(Span<Node>, unsigned)>& found) const;
  // Every set that was counted, for a component of at most 64 nodes, under its own numbering.
  LargeVector<Word> words(unsigned threads, Monitor& monitor) const;

 private:
  template <typename Job>
  void with_branching(SizeRange range, const Monitor& monitor, Job job) const;

  Nodes names_;
  Flags allowed_;
  BitRows closed_;
  SizeRange range_;
  std::vector<std::vector<Word>> tasks_;
  std::vector<std::vector<std::uint64_t>> first_rank_;  // By task, then size.
  std::vector<std::uint64_t> by_size_;
};

}  // namespace bestshot
