#include "bridge.h"

#include <new>
#include <string>

namespace bestshot {

NetworkInput::NetworkInput(const Rcpp::List& network)
    : size_(static_cast<Node>(Rcpp::as<int>(network["n"]))),
      edges_(Rcpp::as<Rcpp::NumericMatrix>(network["edges"])),
      ends_(edges_.begin()),
      count_(static_cast<std::size_t>(edges_.nrow())) {
  if (network.containsElementNamed("never")) never_ = as_nodes(network["never"]);
}

Game NetworkInput::game(Monitor& monitor) const {
  Flags allowed(size_, 1);
  for (const Node node : never_) allowed[node] = 0;
  return {build(monitor), std::move(allowed)};
}

std::vector<Link> NetworkInput::links() const {
  std::vector<Link> links(count_);
  for (std::size_t k = 0; k < count_; ++k) {
    links[k] = {static_cast<Node>(ends_[k]) - 1, static_cast<Node>(ends_[count_ + k]) - 1};
  }
  return links;
}

void check_interrupt() {
  Rcpp::unwindProtect([] {
    R_CheckUserInterrupt();
    return R_NilValue;
  });
}

void run_engine(SEXP poll, double seconds, const std::function<void(Monitor&)>& job) {
  Monitor monitor(seconds);
  SEXP checks = Rf_GetOption1(Rf_install("bestshot.expire_after_checks"));
  if (Rf_isNull(checks) == 0 && std::isfinite(seconds))
    monitor.expire_after(static_cast<std::int64_t>(Rf_asReal(checks)));
  const auto watch = [&] {
    check_interrupt();
    if (Rf_isNull(poll) != 0) return;
    const Rcpp::Function tell(poll);
    if (!Rcpp::as<bool>(tell(monitor.progress()))) monitor.stop(Monitor::Cause::kInterrupt);
  };
  std::string handler = "abort_engine", reason;
  try {
    supervise(
        monitor, [&] { job(monitor); }, watch);
    return;
  } catch (const Stopped&) {
    reason = "time_limit";
  } catch (const TooLarge& error) {
    reason = error.what();
  } catch (const std::bad_alloc&) {
    reason = "not enough memory";
  } catch (const Fault& error) {
    handler = "abort_wrong_answer";
    reason = error.what();
  }
  const Rcpp::Function refuse(handler, Rcpp::Environment::namespace_env("bestshot"));
  refuse(reason);
}

SparseRows as_columns_view(SEXP matrix) {
  const auto slot = [&](const char* name) { return R_do_slot(matrix, Rf_install(name)); };
  return {static_cast<std::uint32_t>(INTEGER(slot("Dim"))[1]), INTEGER(slot("p")),
          INTEGER(slot("i")), REAL(slot("x"))};
}

Costs as_costs(SEXP cost) {
  return Rf_isNull(cost) != 0 ? Costs() : Costs(Rcpp::as<std::vector<double>>(cost));
}

std::uint64_t as_seed(const Rcpp::NumericVector& halves) {
  return static_cast<std::uint64_t>(halves[0]) << 32 | static_cast<std::uint64_t>(halves[1]);
}

std::vector<Cooling> as_coolings(const Rcpp::NumericVector& epsilon, const Rcpp::List& beta,
                                 std::int64_t steps) {
  std::vector<Cooling> coolings;
  for (R_xlen_t k = 0; k < epsilon.size(); ++k) {
    SEXP stages = beta[k];
    const auto count = static_cast<std::size_t>(Rf_xlength(stages));
    coolings.push_back(count == 0 ? Cooling(epsilon[k]) : Cooling({REAL(stages), count}, steps));
  }
  return coolings;
}

Nodes as_nodes(const Rcpp::IntegerVector& ids) {
  Nodes nodes;
  nodes.reserve(static_cast<std::size_t>(ids.size()));
  for (const int id : ids) nodes.push_back(static_cast<Node>(id - 1));
  return nodes;
}

SEXP as_ids(Span<Node> nodes) {
  SEXP ids = Rf_allocVector(INTSXP, static_cast<R_xlen_t>(nodes.size()));
  int* id = INTEGER(ids);
  for (const Node node : nodes) *id++ = static_cast<int>(node) + 1;
  return ids;
}

SEXP as_link_matrix(const std::vector<Link>& links) {
  SEXP matrix = Rf_allocMatrix(INTSXP, static_cast<int>(links.size()), 2);
  int* const ids = INTEGER(matrix);
  for (std::size_t k = 0; k < links.size(); ++k) {
    ids[k] = static_cast<int>(links[k].from) + 1;
    ids[links.size() + k] = static_cast<int>(links[k].to) + 1;
  }
  return matrix;
}

}  // namespace bestshot
