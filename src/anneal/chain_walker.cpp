#include "anneal/chain_walker.h"

namespace bestshot {

AliasTables::AliasTables(const SparseRows& moves, const Monitor& monitor) {
  cells.reserve(moves.entries());
  std::vector<double> heights;
  std::vector<std::uint32_t> low, high;
  for (Node from = 0; from < moves.size; ++from) {
    monitor.check();
    const auto first = static_cast<std::uint32_t>(cells.size());
    heights.clear();
    moves.for_each(from, [&](Node to, double chance) {
      cells.push_back({0, {to, to}});
      heights.push_back(chance);
    });
    const auto length = static_cast<std::uint32_t>(heights.size());
    rows.push_back(std::uint64_t{first} << 32 | length);
    low.clear();
    high.clear();
    for (std::uint32_t k = 0; k < length; ++k)
      ((heights[k] *= length) < 1 ? low : high).push_back(k);
    while (!low.empty() && !high.empty()) {
      const std::uint32_t filled = low.back();
      const std::uint32_t donor = high.back();
      low.pop_back();
      cells[first + filled].threshold = static_cast<std::uint64_t>(heights[filled] * 0x1p64);
      cells[first + filled].states[0] = cells[first + donor].states[1];
      heights[donor] = (heights[donor] + heights[filled]) - 1;
      if (heights[donor] >= 1) continue;
      high.pop_back();
      low.push_back(donor);
    }
  }
}

}  // namespace bestshot
