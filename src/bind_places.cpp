#include "bridge.h"
#include "places/neighbours.h"

using namespace bestshot;

// `coordinates` has a row per point, and two or three columns. `demand` is the number of rows
// above the sites, or 0 if any two points may be a pair.
// [[Rcpp::export(rng = false)]]
Rcpp::List pairs_within_cpp(const Rcpp::NumericMatrix& coordinates, unsigned demand, double radius,
                            double most, unsigned threads, SEXP poll) {
  std::vector<Point> points(static_cast<std::size_t>(coordinates.nrow()), Point{});
  const double* value = coordinates.begin();
  for (std::size_t axis = 0; axis < static_cast<std::size_t>(coordinates.ncol()); ++axis) {
    for (Point& point : points) point.at(axis) = *value++;
  }
  std::vector<NearPair> pairs;
  run_engine(poll, [&](Monitor& monitor) {
    pairs = pairs_within(points, demand, radius, most, threads, monitor);
  });
  return Rcpp::List::create(
      Rcpp::_["from"] = column(pairs, [](const NearPair& pair) { return pair.link.from + 1; }),
      Rcpp::_["to"] = column(pairs, [](const NearPair& pair) { return pair.link.to + 1; }),
      Rcpp::_["distance"] = column(pairs, &NearPair::distance));
}
