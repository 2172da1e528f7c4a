#include "bridge.h"
#include "core/equilibrium.h"
#include "core/service.h"

using namespace bestshot;

// [[Rcpp::export(rng = false)]]
SEXP best_response_cpp(const Rcpp::List& network, const Rcpp::IntegerVector& ids, int flip,
                       const Rcpp::NumericVector& seed) {
  const NetworkInput input(network);
  Nodes nodes = as_nodes(ids);
  Random random(as_seed(seed), 0);
  run_engine(R_NilValue, [&](Monitor& monitor) {
    const Graph graph = input.build(monitor);
    Population population(graph, nodes);
    population.induce(static_cast<Node>(flip - 1), random);
    nodes = to_nodes(population.actions());
  });
  return as_ids(nodes);
}

// The ids of the nodes that the arcs force to contribute, of those that are then served, of those
// whose choice stays open, and of one that is stuck, if there is one.
// [[Rcpp::export(rng = false)]]
Rcpp::List force_choices_cpp(const Rcpp::List& network) {
  const NetworkInput input(network);
  ForcedChoices forced;
  run_engine(R_NilValue, [&](Monitor& monitor) {
    const Game game = input.game(monitor);
    forced = force_choices(Service(game.graph, input.links(), monitor), game.allowed, monitor);
  });
  const auto ids = [](const Nodes& nodes) { return Rcpp::IntegerVector(as_ids(nodes)); };
  return Rcpp::List::create(
      Rcpp::Named("contributes") = ids(to_nodes(forced.contributes)),
      Rcpp::Named("served") = ids(to_nodes(forced.served)),
      Rcpp::Named("able") = ids(to_nodes(forced.able)),
      Rcpp::Named("stuck") = ids(forced.stuck ? Nodes{*forced.stuck} : Nodes{}));
}

// Each sorted set with node k called ids[k], and with the sorted `always` merged in.
// [[Rcpp::export(rng = false)]]
SEXP whole_sets_cpp(SEXP sets, const Rcpp::IntegerVector& ids, const Rcpp::IntegerVector& always) {
  return make_list(static_cast<std::size_t>(Rf_xlength(sets)), [&](std::size_t row) {
    SEXP set = VECTOR_ELT(sets, static_cast<R_xlen_t>(row));
    SEXP whole = Rf_allocVector(INTSXP, Rf_xlength(set) + always.size());
    int* out = INTEGER(whole);
    const int* fixed = always.begin();
    for (R_xlen_t k = 0; k < Rf_xlength(set); ++k) {
      const int id = ids[INTEGER(set)[k] - 1];
      while (fixed != always.end() && *fixed < id) *out++ = *fixed++;
      *out++ = id;
    }
    std::copy(fixed, always.end(), out);
    return whole;
  });
}

// The summed cost of each set of ids.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector set_costs_cpp(const Rcpp::List& sets, const Rcpp::NumericVector& cost) {
  Rcpp::NumericVector totals(sets.size());
  for (R_xlen_t k = 0; k < sets.size(); ++k) {
    Total total;
    for (const int id : Rcpp::as<Rcpp::IntegerVector>(sets[k])) total.add(cost[id - 1]);
    totals[k] = total.value();
  }
  return totals;
}

// A number for each set of ids, which differs between sets in all but the rarest cases.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector seal_sets_cpp(SEXP sets) {
  Rcpp::NumericVector seals(Rf_xlength(sets));
  for (R_xlen_t k = 0; k < seals.size(); ++k) {
    SEXP set = VECTOR_ELT(sets, k);
    auto hash = static_cast<std::uint64_t>(TYPEOF(set));
    if (TYPEOF(set) == INTSXP) {
      for (const int id : Span<int>(INTEGER(set), static_cast<std::size_t>(Rf_xlength(set))))
        hash = (hash + static_cast<std::uint32_t>(id)) * 0x9e3779b97f4a7c15U;
    }
    seals[k] = static_cast<double>(hash >> 11U);
  }
  return seals;
}
