#include "bridge.h"
#include "planner/learner.h"
#include "planner/path.h"

using namespace bestshot;
using Rcpp::Named;

namespace {

// R keeps rows of bits as bytes, lowest first, so that a stored planner opens on any machine.
std::vector<Word> as_words(const Rcpp::RawVector& bytes) {
  std::vector<Word> words(static_cast<std::size_t>(bytes.size()) / 8, 0);
  const Rbyte* byte = bytes.begin();
  for (Word& word : words) {
    for (unsigned shift = 0; shift < kWordBits; shift += 8) word |= Word{*byte++} << shift;
  }
  return words;
}

Rcpp::RawVector as_bytes(const std::vector<Word>& words) {
  Rcpp::RawVector bytes(8 * words.size());
  Rbyte* byte = bytes.begin();
  for (const Word word : words) {
    for (unsigned shift = 0; shift < kWordBits; shift += 8)
      *byte++ = static_cast<Rbyte>(word >> shift);
  }
  return bytes;
}

// `memory` is NULL, or what as_memory() made and R has checked.
Learner as_learner(const Rcpp::LogicalVector& actions, SEXP memory, const Costs& costs,
                   int format) {
  const Flags flags(actions.begin(), actions.end());
  if (Rf_isNull(memory) != 0)
    return {Knowledge(flags), std::vector<double>(flags.size(), 0), costs};
  const Rcpp::List parts(memory);
  const Nodes ends = as_nodes(parts["links"]);
  std::vector<Link> links(ends.size() / 2);
  for (std::size_t k = 0; k < links.size(); ++k) links[k] = {ends[k], ends[links.size() + k]};
  return {Knowledge(flags, links, as_words(parts["together"])),
          Rcpp::as<std::vector<double>>(parts["tried"]), costs,
          format == 1 ? Learner::Rule::kFirst : Learner::Rule::kCurrent};
}

Rcpp::List as_memory(const Learner& learner) {
  const Rcpp::RObject links(as_link_matrix(learner.knowledge().links()));
  return Rcpp::List::create(Named("links") = links,
                            Named("together") = as_bytes(learner.knowledge().together()),
                            Named("tried") = learner.tried());
}

}  // namespace

// Two uniform draws that belong to this step of a planner: one for the flip, one for the verdict.
// [[Rcpp::export(rng = false)]]
std::vector<double> planner_draws_cpp(const Rcpp::NumericVector& seed, double step) {
  Random random(as_seed(seed), 2 * static_cast<std::uint64_t>(step));
  return {random.unit(), random.unit()};
}

// [[Rcpp::export(rng = false)]]
Rcpp::List learner_start_cpp(const Rcpp::LogicalVector& actions) {
  const Costs costs;
  return as_memory(as_learner(actions, R_NilValue, costs, 0));
}

// [[Rcpp::export(rng = false)]]
int learner_choose_cpp(const Rcpp::LogicalVector& actions, SEXP memory, SEXP cost,
                       const Rcpp::NumericVector& seed, double step, int format) {
  const Costs costs = as_costs(cost);
  Random random(as_seed(seed), 2 * static_cast<std::uint64_t>(step) + 1);
  return static_cast<int>(as_learner(actions, memory, costs, format).choose(step, random)) + 1;
}

// The new memory or, if the observation is ruled out, a `contradiction` and its `nodes`.
// [[Rcpp::export(rng = false)]]
Rcpp::List learner_observe_cpp(const Rcpp::LogicalVector& actions, SEXP memory, double step,
                               int flip, const Rcpp::IntegerVector& dropped,
                               const Rcpp::IntegerVector& joined, bool kept, int format) {
  const Costs costs;
  Learner learner = as_learner(actions, memory, costs, format);
  const Response response{as_nodes(dropped), as_nodes(joined)};
  const auto node = static_cast<Node>(flip - 1);
  if (const auto found = learner.knowledge().contradiction(node, response)) {
    const Rcpp::IntegerVector nodes(as_ids(Nodes{found->node, found->other}));
    return Rcpp::List::create(Named("contradiction") = static_cast<int>(found->kind) + 1,
                              Named("nodes") = nodes);
  }
  learner.observe(step, node, response, kept);
  return as_memory(learner);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List incentive_path_cpp(const Rcpp::List& network, const Rcpp::IntegerVector& from,
                              const Rcpp::IntegerVector& to, double most_ids,
                              const Rcpp::NumericVector& seed) {
  const NetworkInput input(network);
  const Nodes start = as_nodes(from);
  const Nodes end = as_nodes(to);
  Random random(as_seed(seed), 0);
  Nodes flips;
  std::vector<bool> induced;
  std::vector<Nodes> sets;
  run_engine(R_NilValue, [&](Monitor& monitor) {
    const Graph graph = input.build(monitor);
    flips = sure_flips(graph, start, end, monitor);
    const auto each = static_cast<double>(std::max(start.size(), end.size()));
    if (static_cast<double>(flips.size()) * each > most_ids) throw TooLarge("too_many_ids");
    Population population(graph, start);
    for (const Node flip : flips) {
      monitor.check();
      induced.push_back(population.actions()[flip] == 0);
      if (induced.back()) population.induce(flip, random);
      sets.push_back(to_nodes(population.actions()));
    }
  });
  const Rcpp::IntegerVector ids(as_ids(flips));
  const Rcpp::List after(make_list(sets.size(), [&](std::size_t k) { return as_ids(sets[k]); }));
  return Rcpp::List::create(Named("flip") = ids, Named("induced") = induced, Named("sets") = after);
}
