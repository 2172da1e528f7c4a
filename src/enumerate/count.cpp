#include "enumerate/count.h"

#include <numeric>

#include "dp/count.h"

namespace bestshot {

namespace {

// The allocator holds on to some of what was freed.
constexpr double kUsableMemory = 0.9;
// A job is refused untried if its forecast passes a limit this many times over.
constexpr double kSearchDoubt = 3, kDpDoubt = 30;

// Where this share of the pairs is linked and a search takes at most these seconds, no tree
// decomposition is sought.
constexpr double kDenseShare = 0.25, kQuickSearch = 0.1;

// The product is held twice as it grows, and once more in decimal digits, which take more room.
constexpr double kCopiesOfProduct = 5;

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
  Counter(const CountOptions& options, Monitor& monitor) : options_(options), monitor_(monitor) {}

  Polynomial run(const Game& game) {
    // The largest component is the likeliest to be refused, so it goes first.
    std::vector<Nodes> parts = components(game.graph, monitor_);
    std::stable_sort(parts.begin(), parts.end(),
                     [](const Nodes& a, const Nodes& b) { return a.size() > b.size(); });
    // Small components are multiplied together until their counts fill a limb. These factors then
    // join the product one by one. Long multiplication takes the product of the two lengths, and a
    // length by size grows with the square of the components, so pairing halves would be slower.
    std::vector<Polynomial> factors(1);
    for (const Nodes& nodes : parts) {
      Polynomial factor = count(game.induced(nodes), nodes);
      if (factor.extent().bits == 0) return factor;  // There is no equilibrium.
      if (product_format(factors.back().extent(), factor.extent(), 1, 0).limbs == 1) {
        factors.back() = factors.back().times(factor, monitor_);
      } else {
        factors.push_back(std::move(factor));
      }
    }
    check_product(factors);
    Polynomial product = std::move(factors[0]);
    for (std::size_t k = 1; k < factors.size(); ++k) product = product.times(factors[k], monitor_);
    return product;
  }

 private:
  // The time that is left, summed over the threads.
  double seconds_left() const { return monitor_.seconds_left() * options_.threads; }

  Polynomial count(const Game& game, const Nodes& names) {
    const Covering covering = equilibria_of(game.graph, game.allowed, monitor_);
    const double pairs = std::pow(game.graph.size(), 2) / 2;
    const bool dense = static_cast<double>(game.graph.links()) > kDenseShare * pairs;
    Engines engines(game, covering, names, options_.engine, dense ? kQuickSearch : 0,
                    seconds_left(), options_.threads, monitor_);
    Refused refusal{Meter::Stop::kTime, {engines.dp_seconds / options_.threads, 0}};
    if (engines.tree) {
      refusal.need = forecast_count(covering, *engines.tree, options_.by_size);
      const bool in_time = refusal.need.seconds <= kDpDoubt * seconds_left();
      refusal.need.seconds /= options_.threads;
      if (in_time && refusal.need.bytes <= kDpDoubt * options_.bytes) {
        Meter meter({engines.most_terms(seconds_left()), kUsableMemory * options_.bytes}, monitor_);
        std::optional<Polynomial> counts = count_by_dp(covering, *engines.tree, options_.by_size,
                                                       options_.threads, meter, refusal.need);
        if (counts) return std::move(*counts);
        refusal.limit = meter.stop();
      } else if (in_time) {
        refusal.limit = Meter::Stop::kBytes;
      }
    }
    if (!engines.search || engines.search_seconds > kSearchDoubt * seconds_left()) {
      const double searching = engines.search_seconds / options_.threads;
      if (searching < refusal.need.seconds) throw Refused{Meter::Stop::kTime, {searching, 0}};
      throw Refused(refusal);
    }
    engines.search->count(
        {}, HUGE_VAL, [](std::int32_t) { return false; }, options_.threads, monitor_);
    return as_polynomial(engines.search->by_size(), options_.by_size);
  }

  // Refuses the job if multiplying the factors in turn would pass a limit.
  void check_product(const std::vector<Polynomial>& factors) const {
    double sizes = 1, bits = 0;
    Need need;
    for (const Polynomial& factor : factors) {
      const Extent used = factor.extent();
      const double length = (used.last - used.first + 1.0) * used.limbs();
      need.seconds += kSecondsPerLimb * length * sizes * bits / kLimbBits;
      sizes += used.last - used.first;
      bits += used.bits - 1;
    }
    need.bytes = kCopiesOfProduct * sizeof(Limb) * sizes * bits / kLimbBits;
    if (need.bytes > options_.bytes) throw Refused{Meter::Stop::kBytes, need};
    if (need.seconds > kSearchDoubt * monitor_.seconds_left())
      throw Refused{Meter::Stop::kTime, need};
  }

  const CountOptions& options_;
  Monitor& monitor_;
};

}  // namespace

Counts count_equilibria(const Game& game, const CountOptions& options, Monitor& monitor) {
  Counts counts;
  try {
    const Polynomial total = Counter(options, monitor).run(game);
    for (std::uint32_t place = 0; place < total.format.sizes; ++place) {
      std::string digits = total.digits(place, monitor);
      if (digits.empty()) continue;
      counts.sizes.push_back(static_cast<std::int32_t>(total.format.least + place));
      counts.digits.push_back(std::move(digits));
    }
  } catch (const Refused& refused) {
    counts.refusal = refused.limit;
    counts.need = refused.need;
  } catch (const Stopped&) {
    counts.refusal = Meter::Stop::kTime;
  }
  return counts;
}

}  // namespace bestshot
