#include "enumerate/kept_sizes.h"

#include <cmath>
#include <numeric>

namespace bestshot {

namespace {

// The base-2 logarithm of the number of sets of each state.
std::vector<double> state_bits(const Diagram& diagram, const Monitor& monitor) {
  std::vector<double> bits(diagram.states(), 0);
  for (const Diagram::Layer& layer : diagram.layers) {
    if (layer.search != Diagram::kNoSearch) {
      const std::vector<std::uint64_t>& counts = diagram.searches[layer.search].by_size();
      bits[layer.begin] =
          std::log2(std::max(1.0, std::accumulate(counts.begin(), counts.end(), 0.0)));
    }
    for (State state = layer.begin; state < layer.end; ++state) {
      monitor.check();
      const Span<Term> terms = diagram.terms_of(state);
      const auto term_bits = [&](Term term) { return bits[term.left()] + bits[term.right()]; };
      for (const Term term : terms) bits[state] = std::max(bits[state], term_bits(term));
      if (terms.size() < 2) continue;
      double scaled = 0;
      for (const Term term : terms) scaled += std::exp2(term_bits(term) - bits[state]);
      bits[state] += std::log2(scaled);
    }
  }
  return bits;
}

}  // namespace

std::vector<SizeRange> state_sizes(const Diagram& diagram, const Monitor& monitor) {
  std::vector<SizeRange> sizes(diagram.states(), SizeRange::none());
  sizes[Diagram::kEmptySet] = {0, 0};
  for (const Diagram::Layer& layer : diagram.layers) {
    if (layer.search != Diagram::kNoSearch)
      sizes[layer.begin] = diagram.searches[layer.search].sizes();
    for (State state = layer.begin; state < layer.end; ++state) {
      monitor.check();
      for (const Term term : diagram.terms_of(state)) {
        const SizeRange left = sizes[term.left()];
        const SizeRange right = term.adds() ? SizeRange{1, 1} : sizes[term.right()];
        if (!left.empty() && !right.empty()) sizes[state].widen(left + right);
      }
    }
  }
  return sizes;
}

KeptSizes::KeptSizes(const Diagram& diagram, std::optional<SizeRange> range, const Monitor& monitor)
    : by_size(range.has_value()), of(diagram.states(), SizeRange::none()) {
  const std::vector<SizeRange> sizes =
      by_size ? state_sizes(diagram, monitor) : std::vector<SizeRange>(diagram.states(), {0, 0});
  for (const State factor : diagram.factors)
    of[factor] = sizes[factor] & range.value_or(SizeRange{});
  for (State state = diagram.root(); state > 0; --state) {
    monitor.check();
    if (of[state].empty()) continue;
    for (const Term term : diagram.terms_of(state)) {
      const SizeRange wanted = of[state] - SizeRange{shift(term), shift(term)};
      const SizeRange left = sizes[term.left()];
      const SizeRange right = sizes[term.right()];
      if (left.empty() || right.empty()) continue;
      of[term.left()].widen((wanted - right) & left);
      of[term.right()].widen((wanted - left) & right);
    }
  }
}

TallyForecast forecast_tally(const Diagram& diagram, const KeptSizes& kept, bool one_word,
                             const Monitor& monitor) {
  const std::vector<double> bits = state_bits(diagram, monitor);
  TallyForecast forecast{0, 0, 0};
  for (const State factor : diagram.factors) forecast.bits = std::max(forecast.bits, bits[factor]);
  const bool fixed_width = one_word || forecast.bits < 127;
  const double fixed_bytes = one_word || forecast.bits < 63 ? 8 : 16;
  const auto words = [&](State state) { return 1 + bits[state] / 64; };
  for (const Diagram::Layer& layer : diagram.layers) {
    double bytes = 0;
    for (State state = layer.begin; state < layer.end; ++state) {
      monitor.check();
      const double length = kept.of[state].length();
      if (length == 0) continue;
      bytes += length * (fixed_width ? fixed_bytes : 32 + 8 * words(state));
      for (const Term term : diagram.terms_of(state)) {
        const double left = kept.of[term.left()].length();
        const double right = kept.of[term.right()].length();
        const double each = fixed_width ? 2 : 30 + words(term.left()) * words(term.right());
        forecast.nanoseconds +=
            std::min(left, right) * std::min(std::max(left, right), length) * each;
      }
    }
    forecast.total_bytes += bytes;
  }
  return forecast;
}

}  // namespace bestshot
