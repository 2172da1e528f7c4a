// The classical reductions of set covering (Garfinkel and Nemhauser 1972; Beasley 1987), for
// problems in which neighbours may both be chosen. A required node is a row, an allowed node is a
// column, and a column meets the rows of its node and of that node's neighbours.
//
// A column is chosen if it costs nothing, or if some row has no other. A row is dropped if it has
// all the columns of another row. A column is dropped if other columns cover its rows for no more.

#include <utility>

#include "core/bits.h"
#include "core/random.h"
#include "solve/reduce.h"

namespace bestshot {

namespace {

// The rows or the columns. Each lists the lines of the other kind that it meets.
class Lines {
 public:
  // `live` and `others` flag the lines of this kind and of the other. Both stay in use.
  Lines(const Graph& graph, Flags& live, const Flags& others)
      : live_(live), others_(others), lines_(graph.size()), queued_(live), queue_(to_nodes(live)) {
    for (const Node node : queue_) {
      Line& line = lines_[node];
      line.first = entries_.size();
      for_each_around(graph, node, [&](Node other) {
        if (others[other] != 0) entries_.push_back(other);
      });
      line.count = line.listed = static_cast<std::uint32_t>(entries_.size() - line.first);
      met_by(node);
    }
  }

  bool has(Node node) const { return live_[node] != 0; }
  std::uint32_t count(Node node) const { return lines_[node].count; }
  // A quick test that fails for most pairs in which `wider` lacks an entry of `node`.
  bool may_hold(Node wider, Node node) const {
    return count(wider) >= count(node) && (lines_[node].hashes & ~lines_[wider].hashes) == 0;
  }

  // The live lines that this one meets. Dropping some of those leaves the view as it was.
  Span<Node> met_by(Node node) {
    Line& line = lines_[node];
    Node* const begin = entries_.data() + line.first;
    if (line.listed > line.count || line.hashes == 0) {
      const auto is_gone = [&](Node other) { return others_[other] == 0; };
      line.listed =
          static_cast<std::uint32_t>(std::remove_if(begin, begin + line.listed, is_gone) - begin);
      line.hashes = 0;
      for (std::uint32_t k = 0; k < line.listed; ++k)
        line.hashes |= Word{1} << (scramble(begin[k]) % kWordBits);
    }
    return {begin, line.listed};
  }

  // Drops a line. Those that it met have then changed, and wait to be examined again.
  void drop(Node node, Lines& others) {
    live_[node] = 0;
    for (const Node other : met_by(node)) {
      --others.lines_[other].count;
      if (std::exchange(others.queued_[other], 1) == 0) others.queue_.push_back(other);
    }
  }

  // Calls examine(node) for each live line that is waiting, and returns whether any was.
  template <typename Examine>
  bool work_through(Budget& budget, Examine examine) {
    const Nodes waiting = std::exchange(queue_, {});
    for (const Node node : waiting) {
      queued_[node] = 0;
      if (has(node) && budget.spend(8 * count(node) + 8)) examine(node);
    }
    return !waiting.empty();
  }

 private:
  struct Line {
    std::size_t first = 0;
    std::uint32_t count = 0, listed = 0;  // Its live entries, and those with the dead ones.
    Word hashes = 0;                      // One bit for each entry that is listed.
  };

  Flags& live_;
  const Flags& others_;
  std::vector<Line> lines_;
  Nodes entries_;
  Flags queued_;
  Nodes queue_;
};

class CoverReducer {
 public:
  CoverReducer(const Graph& graph, Problem& problem, Budget& budget)
      : graph_(graph),
        price_(problem.price),
        budget_(budget),
        rows_(graph, problem.required, problem.allowed),
        columns_(graph, problem.allowed, problem.required) {}

  Kernel run() {
    for (bool again = true; again && !budget_.spent();) {
      again = rows_.work_through(budget_, [&](Node row) { examine_row(row); });
      again = columns_.work_through(budget_, [&](Node column) { examine_column(column); }) || again;
    }
    for (Node node = 0; node < graph_.size(); ++node) {
      if (rows_.has(node) || columns_.has(node)) kernel_.names.push_back(node);
    }
    return std::move(kernel_);
  }

 private:
  // Calls visit(wider), until it returns false, for each other line of the same kind that meets
  // all that `node` meets. Any such line meets the entry of `node` that has the fewest entries.
  template <typename Visit>
  void for_each_wider(Node node, Lines& own, Lines& others, Visit visit) {
    const Span<Node> entries = own.met_by(node);
    const Node rarest = *std::min_element(entries.begin(), entries.end(), [&](Node a, Node b) {
      return others.count(a) < others.count(b);
    });
    budget_.spend(2 * std::uint64_t{others.count(rarest)});
    for (const Node wider : others.met_by(rarest)) {
      if (wider == node || !own.may_hold(wider, node)) continue;
      const auto meets = [&](Node entry) {
        budget_.spend(8);
        return entry == wider || graph_.linked(wider, entry);
      };
      if (std::all_of(entries.begin(), entries.end(), meets) && !visit(wider)) return;
    }
  }

  // A row with no column stays, and shows that there is no solution.
  void examine_row(Node row) {
    if (rows_.count(row) == 0) return;
    if (rows_.count(row) == 1) return take(rows_.met_by(row)[0]);
    for_each_wider(row, rows_, columns_, [&](Node wider) {
      rows_.drop(wider, columns_);
      return true;
    });
  }

  void examine_column(Node column) {
    if (price_[column] < 0 || (price_[column] == 0 && columns_.count(column) > 0))
      return take(column);
    bool needless = columns_.count(column) == 0 || is_undercut(column);
    if (!needless) {
      for_each_wider(column, columns_, rows_, [&](Node wider) {
        needless = price_[wider] <= price_[column];
        return !needless;
      });
    }
    if (needless) columns_.drop(column, rows_);
  }

  // Whether it costs no more to cover each of the column's rows by the cheapest other column.
  bool is_undercut(Node column) {
    Price left = price_[column];
    for (const Node row : columns_.met_by(column)) {
      Price cheapest = HUGE_VAL;
      for (const Node other : rows_.met_by(row)) {
        if (other != column) cheapest = std::min(cheapest, std::max(price_[other], 0.0));
      }
      budget_.spend(rows_.count(row));
      if ((left -= cheapest) < 0) return false;
    }
    return true;
  }

  void take(Node column) {
    kernel_.offset += price_[column];
    kernel_.removals.push_back({column, kNoNode});
    for (const Node row : columns_.met_by(column)) rows_.drop(row, columns_);
    columns_.drop(column, rows_);
  }

  const Graph& graph_;
  const std::vector<Price>& price_;
  Budget& budget_;
  Lines rows_, columns_;
  Kernel kernel_;
};

}  // namespace

Kernel reduce_cover(const Graph& graph, Problem& problem, Budget& budget) {
  return CoverReducer(graph, problem, budget).run();
}

}  // namespace bestshot
