#include "enumerate/sample.h"

#include <boost/multiprecision/cpp_int.hpp>

#include "core/random.h"
#include "enumerate/collect.h"

namespace bestshot {

namespace {

using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

constexpr double kMostNanoseconds = 3e11;
constexpr double kMostBytes = 3e9;

// Calls job(tally) with the narrowest numbers that hold the total.
template <typename Job>
void with_tally(const Diagram& diagram, const Windows& windows, unsigned threads, Monitor& monitor,
                Job job) {
  const Forecast forecast = forecast_tally(diagram, windows, false, monitor);
  if (forecast.nanoseconds > kMostNanoseconds || forecast.total_bytes > kMostBytes)
    throw TooLarge("out_of_reach");
  if (forecast.bits < 63) {
    job(Tally<std::uint64_t>(diagram, windows, true, threads, monitor));
  } else if (forecast.bits < 127) {
    job(Tally<boost::multiprecision::uint128_t>(diagram, windows, true, threads, monitor));
  } else {
    job(Tally<BigInteger>(diagram, windows, true, threads, monitor));
  }
}

// Exactly uniform on 0, ..., bound - 1: as many random bits as the bound has, until they are less.
BigInteger random_below(const BigInteger& bound, Random& random) {
  const std::size_t bits = boost::multiprecision::msb(bound) + 1;
  const std::size_t words = (bits + kWordBits - 1) / kWordBits;
  while (true) {
    BigInteger value = 0;
    for (std::size_t word = 0; word < words; ++word) value = value << kWordBits | random.bits();
    value >>= words * kWordBits - bits;
    if (value < bound) return value;
  }
}

}  // namespace

NodeSets sample_equilibria(const Game& game, std::size_t draws, std::optional<std::int32_t> size,
                           CensusPlan plan, std::uint64_t seed, Monitor& monitor) {
  if (size) plan.range = {*size, *size};
  const Diagram diagram = take_census(game, plan, monitor);
  const Windows windows(diagram, size ? std::optional(plan.range) : std::nullopt, monitor);
  NodeSets sets;
  with_tally(diagram, windows, plan.threads, monitor, [&](const auto& tally) {
    using Number = decltype(tally.count(0));
    const BigInteger total(tally.count(size.value_or(0)));
    const auto read = [&](std::size_t row, Reading& reading) {
      Random random(seed, row);
      tally.read(size.value_or(0), static_cast<Number>(random_below(total, random)), reading);
    };
    if (total > 0) sets = collect(diagram, draws, read, plan.threads, monitor);
  });
  return sets;
}

}  // namespace bestshot
