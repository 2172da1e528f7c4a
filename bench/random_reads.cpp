// Reads memory at random places as fast as the machine can, for the floor in anneal-speed.R.

#include <Rcpp.h>

#include <array>

#include "../src/core/large_vector.h"
#include "../src/core/random.h"

// Each place is requested 64 reads before it is used, so that the waits overlap. The sum is
// returned so that the compiler cannot leave the reads out.
// [[Rcpp::export]]
double random_reads(double megabytes, double reads) {
  const bestshot::LargeVector<std::uint64_t> memory(static_cast<size_t>(megabytes * 1e6 / 8), 1);
  bestshot::Random random(1, 0);
  std::array<std::uint32_t, 64> coming{};
  std::uint64_t sum = 0;
  for (size_t k = 0; k < static_cast<size_t>(reads); ++k) {
    std::uint32_t& place = coming[k % coming.size()];
    sum += memory[place];
    place = random.below(memory.size());
    bestshot::prefetch(&memory[place]);
  }
  return static_cast<double>(sum);
}
