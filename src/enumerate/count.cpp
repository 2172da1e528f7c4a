#include "enumerate/count.h"

#include <deque>
#include <numeric>

#include "dp/count.h"

namespace bestshot {

namespace {

// The allocator holds on to some of what was freed.
constexpr double kUsableMemory = 0.9;
// A forecast that passes a limit this many times over is believed.
constexpr double kSearchDoubt = 3, kTablesDoubt = 30;

// Where this share of the pairs is linked, a search of these seconds is not worth a plan of tables.
constexpr double kDenseShare = 0.25, kQuickSearch = 0.1;

struct Refused {
  Meter::Stop limit;
  Need need;
};

Polynomial as_polynomial(std::vector<std::uint64_t> counts, bool by_size) {
  constexpr std::uint32_t kLimbs = 64 / kLimbBits;
  if (!by_size || counts.empty())
    counts = {std::accumulate(counts.begin(), counts.end(), std::uint64_t{0})};
  Polynomial polynomial{{0, static_cast<std::uint32_t>(counts.size()), kLimbs}, {}};
  for (const std::uint64_t count : counts) {
    for (std::uint32_t k = 0; k < kLimbs; ++k)
      polynomial.counts.push_back(static_cast<Limb>(count >> (k * kLimbBits)));
  }
  return polynomial;
}

class Counter {
 public:
  Counter(const CountPlan& plan, Monitor& monitor) : plan_(plan), monitor_(monitor) {}

  Polynomial run(const Game& game) {
    // The largest component is the likeliest to be refused, so it goes first.
    std::vector<Nodes> parts = components(game.graph, monitor_);
    std::stable_sort(parts.begin(), parts.end(),
                     [](const Nodes& a, const Nodes& b) { return a.size() > b.size(); });
    std::deque<Polynomial> factors(1);
    for (const Nodes& nodes : parts) factors.push_back(count(game.induced(nodes), nodes));
    check_product(factors);
    // Pairing from the front keeps the factors of each product about equally long.
    for (; factors.size() > 1; factors.erase(factors.begin(), factors.begin() + 2))
      factors.push_back(factors[0].times(factors[1], monitor_));
    return std::move(factors[0]);
  }

 private:
  // On one thread.
  double seconds_left() const { return (deadline_ - clock_seconds()) * plan_.threads; }

  Polynomial count(const Game& game, const Nodes& names) {
    const Covering covering = equilibria_of(game.graph, game.allowed, monitor_);
    const double pairs = std::pow(game.graph.size(), 2) / 2;
    const bool dense = static_cast<double>(game.graph.links()) > kDenseShare * pairs;
    Engines engines(game, covering, names, plan_.engine, dense ? kQuickSearch : 0, seconds_left(),
                    plan_.threads, monitor_);
    Refused refusal{Meter::Stop::kTime, {engines.table_seconds / plan_.threads, 0}};
    if (engines.tree) {
      refusal.need = forecast_count(covering, *engines.tree, plan_.by_size);
      const bool in_time = refusal.need.seconds <= kTablesDoubt * seconds_left();
      refusal.need.seconds /= plan_.threads;
      if (in_time && refusal.need.bytes <= kTablesDoubt * plan_.bytes) {
        Meter meter({engines.most_terms(seconds_left()), kUsableMemory * plan_.bytes, deadline_},
                    monitor_);
        std::optional<Polynomial> counts =
            count_by_dp(covering, *engines.tree, plan_.by_size, plan_.threads, meter, refusal.need);
        if (counts) return std::move(*counts);
        refusal.limit = meter.stop();
      } else if (in_time) {
        refusal.limit = Meter::Stop::kBytes;
      }
    }
    if (!engines.search || engines.search_seconds > kSearchDoubt * seconds_left()) {
      const double searching = engines.search_seconds / plan_.threads;
      if (searching < refusal.need.seconds) throw Refused{Meter::Stop::kTime, {searching, 0}};
      throw Refused(refusal);
    }
    engines.search->count(
        {}, HUGE_VAL, [](std::int32_t) { return false; }, plan_.threads, monitor_);
    return as_polynomial(engines.search->by_size(), plan_.by_size);
  }

  // The last product is of two halves, and takes longest.
  void check_product(const std::deque<Polynomial>& factors) const {
    double sizes = 1, bits = 0, longest = 0;
    for (const Polynomial& factor : factors) {
      const Extent used = factor.extent();
      if (used.bits == 0) return;
      sizes += used.last - used.first;
      bits += used.bits - 1;
      longest = std::max(longest, (used.last - used.first + 1.0) * (used.bits - 1) / kLimbBits);
    }
    const double limbs = sizes * bits / kLimbBits;
    const double lesser = std::pow(std::sqrt(limbs) - std::sqrt(std::max(longest, limbs / 4)), 2);
    const Need need{1e-9 * lesser * std::max(longest, limbs / 4), 5 * limbs * sizeof(Limb)};
    if (need.bytes > plan_.bytes) throw Refused{Meter::Stop::kBytes, need};
    if (need.seconds > kSearchDoubt * (deadline_ - clock_seconds()))
      throw Refused{Meter::Stop::kTime, need};
  }

  const CountPlan& plan_;
  Monitor& monitor_;
  double deadline_ = clock_seconds() + plan_.seconds;
};

}  // namespace

Counts count_equilibria(const Game& game, const CountPlan& plan, Monitor& monitor) {
  Counts counts;
  try {
    const Polynomial total = Counter(plan, monitor).run(game);
    for (std::uint32_t place = 0; place < total.format.sizes; ++place) {
      std::string digits = total.digits(place, monitor);
      if (digits.empty()) continue;
      counts.sizes.push_back(static_cast<std::int32_t>(total.format.least + place));
      counts.digits.push_back(std::move(digits));
    }
  } catch (const Refused& refused) {
    counts.refusal = refused.limit;
    counts.need = refused.need;
  }
  return counts;
}

}  // namespace bestshot
