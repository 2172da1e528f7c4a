#include "enumerate/sample.h"

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/multiprecision/integer.hpp>
#include <type_traits>

#include "core/random.h"
#include "enumerate/collect.h"

namespace bestshot {

namespace {

using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

constexpr double kMostNanoseconds = 3e11;
constexpr double kMostBytes = 3e9;

// Calls job(tally) with the narrowest numbers that hold the counts.
template <typename Job>
void with_tally(const Diagram& diagram, const KeptSizes& kept, unsigned threads, Monitor& monitor,
                Job job) {
  const TallyForecast forecast = forecast_tally(diagram, kept, false, monitor);
  if (forecast.nanoseconds > kMostNanoseconds || forecast.total_bytes > kMostBytes)
    throw TooLarge("out_of_reach");
  if (forecast.bits < 63) {
    job(Tally<std::uint64_t>(diagram, kept, true, threads, monitor));
  } else if (forecast.bits < 127) {
    job(Tally<boost::multiprecision::uint128_t>(diagram, kept, true, threads, monitor));
  } else {
    job(Tally<BigInteger>(diagram, kept, true, threads, monitor));
  }
}

// Draws exactly uniformly from 0, ..., bound - 1. It takes as many random bits as the bound has,
// and tries again until they are less than the bound.
template <typename Number>
Number random_below(const Number& bound, Random& random) {
  const std::size_t bits = boost::multiprecision::msb(bound) + 1;
  while (true) {
    Number value = random.bits() >> (kWordBits - 1 - (bits - 1) % kWordBits);
    if constexpr (!std::is_same_v<Number, std::uint64_t>) {
      for (std::size_t word = (bits - 1) / kWordBits; word > 0; --word)
        value = value << kWordBits | random.bits();
    }
    if (value < bound) return value;
  }
}

}  // namespace

NodeSets sample_equilibria(const Game& game, std::size_t draws, std::optional<std::int32_t> size,
                           CensusOptions options, std::uint64_t seed, Monitor& monitor) {
  if (size) options.range = {*size, *size};
  // Unless a size ties them together, the components are drawn independently. The product of their
  // counts, whose arithmetic takes quadratic time, is then never needed.
  options.keep_apart = !size;
  const Diagram diagram = take_census(game, options, monitor);
  const KeptSizes kept(diagram, size ? std::optional(options.range) : std::nullopt, monitor);
  const std::int32_t counted_as = size.value_or(0);
  NodeSets sets;
  with_tally(diagram, kept, options.threads, monitor, [&](const auto& tally) {
    for (const State factor : diagram.factors) {
      if (tally.count(factor, counted_as) == 0) return;
    }
    const auto read = [&](std::size_t row, Reading& reading) {
      Random random(seed, row);
      for (const State factor : diagram.factors)
        tally.read(factor, counted_as, random_below(tally.count(factor, counted_as), random),
                   reading);
    };
    sets = collect(diagram, draws, read, options.threads, monitor);
  });
  return sets;
}

}  // namespace bestshot
