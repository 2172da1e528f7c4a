#include "enumerate/list.h"

#include <array>

#include "enumerate/collect.h"

namespace bestshot {

namespace {

// Counts the sets in floating point, so that an astronomical number is refused rather than wrapped
// around.
double count_roughly(const Diagram& diagram, const KeptSizes& kept, unsigned threads,
                     Monitor& monitor) {
  const TallyForecast forecast = forecast_tally(diagram, kept, true, monitor);
  if (forecast.nanoseconds > 1e10 || forecast.total_bytes > 3e9) throw TooLarge("out_of_reach");
  const Tally<double> tally(diagram, kept, false, threads, monitor);
  double total = 0;
  for (std::int32_t size = tally.sizes().least; size <= tally.sizes().most; ++size)
    total += tally.count(diagram.root(), size);
  return total;
}

// Sorts each half on a thread of its own, and visits the entries in order.
template <typename Entry, typename Compare, typename Visit>
void visit_sorted(LargeVector<Entry>& entries, Compare comes_first, Visit visit, unsigned threads,
                  Monitor& monitor) {
  const auto checked = [&](const Entry& a, const Entry& b) {
    monitor.check();
    return comes_first(a, b);
  };
  const std::array<std::size_t, 3> cuts{0, entries.size() / 2, entries.size()};
  parallel_for(2, entries.size() > 4096 ? threads : 1, monitor, [&](std::size_t half, unsigned) {
    std::sort(entries.data() + cuts[half], entries.data() + cuts[half + 1], checked);
  });
  for (std::size_t low = 0, high = cuts[1]; low < cuts[1] || high < cuts[2];) {
    const bool take_low =
        high == cuts[2] || (low < cuts[1] && checked(entries[low], entries[high]));
    visit(entries[take_low ? low++ : high++]);
  }
}

// Turns sets that are words into lists of nodes.
NodeSets spell_out(const LargeVector<Word>& words, unsigned threads, Monitor& monitor) {
  constexpr std::size_t kBlockRows = 4096;
  NodeSets sets;
  sets.rows.resize(words.size());
  sets.blocks.resize((words.size() + kBlockRows - 1) / kBlockRows);
  parallel_for(sets.blocks.size(), threads, monitor, [&](std::size_t block, unsigned /*worker*/) {
    monitor.check();
    const std::size_t begin = block * kBlockRows;
    const std::size_t end = std::min(begin + kBlockRows, words.size());
    std::size_t length = 0;
    for (std::size_t row = begin; row < end; ++row) length += count_bits(words[row]);
    sets.blocks[block].resize(length);
    Node* next = sets.blocks[block].data();
    for (std::size_t row = begin; row < end; ++row) {
      sets.rows[row] = {next, count_bits(words[row])};
      for_each_bit(words[row], [&](Node node) { *next++ = node; });
    }
  });
  return sets;
}

// Where a set is one word, it is sorted as a word and written out once, in its final place.
NodeSets list_words(const Search& search, const Costs& costs, unsigned threads, Monitor& monitor) {
  struct Entry {
    double cost;
    Word set;
  };
  LargeVector<Word> words = search.words(threads, monitor);
  LargeVector<Entry> entries;
  entries.reserve(words.size());
  for (const Word set : words) {
    monitor.check();
    entries.push_back({costs.of_bits(set), set});
  }
  // In dictionary order, the first set has the least node on which the two differ.
  const auto comes_first = [](const Entry& a, const Entry& b) {
    const Word differ = a.set ^ b.set;
    return a.cost != b.cost ? a.cost < b.cost : (differ & (0 - differ) & a.set) != 0;
  };
  words.clear();
  visit_sorted(
      entries, comes_first, [&](const Entry& entry) { words.push_back(entry.set); }, threads,
      monitor);
  return spell_out(words, threads, monitor);
}

}  // namespace

void sort_by_cost(std::vector<Span<Node>>& rows, const Costs& costs, unsigned threads,
                  Monitor& monitor) {
  // `absent` has a bit for each of the first 64 nodes, which decides most comparisons.
  struct Entry {
    double cost;
    Word absent;
    Span<Node> nodes;
  };
  LargeVector<Entry> entries;
  entries.reserve(rows.size());
  for (const Span<Node> row : rows) {
    monitor.check();
    Word absent = ~Word{0};
    for (const Node node : row) absent ^= node < kWordBits ? bit(kWordBits - 1 - node) : 0;
    entries.push_back({costs.of(row), absent, row});
  }
  const auto comes_first = [](const Entry& a, const Entry& b) {
    if (a.cost != b.cost) return a.cost < b.cost;
    if (a.absent != b.absent) return a.absent < b.absent;
    return std::lexicographical_compare(a.nodes.begin(), a.nodes.end(), b.nodes.begin(),
                                        b.nodes.end());
  };
  rows.clear();
  visit_sorted(
      entries, comes_first, [&](const Entry& entry) { rows.push_back(entry.nodes); }, threads,
      monitor);
}

NodeSets list_equilibria(const Game& game, const Costs& costs, const CensusOptions& options,
                         double most_ids, Monitor& monitor) {
  const Diagram diagram = take_census(game, options, monitor);
  const SizeRange sizes = state_sizes(diagram, monitor).back();
  if ((sizes & options.range).empty()) return {};
  const KeptSizes kept(diagram,
                       options.range.contains(sizes) ? std::nullopt : std::optional(options.range),
                       monitor);
  const double total = count_roughly(diagram, kept, options.threads, monitor);
  if (total > options.limit) throw TooLarge("too_many");
  if (total * (sizes & options.range).most > most_ids) throw TooLarge("too_many_ids");
  if (game.graph.size() <= kWordBits && diagram.searches.size() == 1 &&
      diagram.searches[0].names().size() == game.graph.size()) {
    return list_words(diagram.searches[0], costs, options.threads, monitor);
  }

  const Tally<std::uint64_t> tally(diagram, kept, true, options.threads, monitor);
  std::vector<std::uint64_t> first_row{0};
  for (std::int32_t size = tally.sizes().least; size <= tally.sizes().most; ++size) {
    first_row.push_back(first_row.back() + tally.count(diagram.root(), size));
  }
  const auto read = [&](std::size_t row, Reading& reading) {
    const auto start = std::upper_bound(first_row.begin(), first_row.end(), row) - 1;
    tally.read(diagram.root(),
               tally.sizes().least + static_cast<std::int32_t>(start - first_row.begin()),
               row - *start, reading);
  };
  NodeSets sets = collect(diagram, first_row.back(), read, options.threads, monitor);
  sort_by_cost(sets.rows, costs, options.threads, monitor);
  return sets;
}

}  // namespace bestshot
