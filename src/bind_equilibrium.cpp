#include "bridge.h"
#include "core/equilibrium.h"

using namespace bestshot;

// The unsatisfied node and, if it contributes, its contributing neighbour. Empty in equilibrium.
// [[Rcpp::export(rng = false)]]
SEXP find_fault_cpp(const Rcpp::List& network, const Rcpp::IntegerVector& ids) {
  const NetworkInput input(network);
  const Nodes nodes = as_nodes(ids);
  Nodes culprits;
  run_engine(R_NilValue, [&](Monitor& monitor) {
    const Graph graph = input.build(monitor);
    if (const auto fault = find_fault(graph, to_flags(nodes, graph.size()))) {
      culprits.push_back(fault->node);
      if (fault->neighbour != kNoNode) culprits.push_back(fault->neighbour);
    }
  });
  return as_ids(culprits);
}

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
