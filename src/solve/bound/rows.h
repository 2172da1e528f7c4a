// The problem as an integer programme. A cover says that a required node or one of its neighbours
// contributes. A clique says that at most one of its nodes does. Cuts are further rows that every
// solution obeys. The bounds rest on nothing else than that every row here is valid.

#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "solve/problem.h"

namespace bestshot {

// When cuts are sought, a node with a lesser share in the relaxed solution counts as having none,
// and a row that the shares violate by less is not worth adding.
constexpr double kLeastShare = 0.004, kLeastViolation = 0.02;

// Linear constraints: the contributors among a row's `plus` nodes, less those among its `minus`
// nodes, are at least its `side`. A node that is listed twice counts twice.
class Rows {
 public:
  Rows() = default;
  // The covers come first: for each required node, a row of that node and then its allowed
  // neighbours. If the problem is independent, cliques follow, which together hold every link.
  Rows(const Problem& problem, const Monitor& monitor);

  void add(const Nodes& plus, const Nodes& minus, int side);
  void add(const Rows& others, std::size_t row);
  // Keeps the listed rows, which must include the covers.
  void keep(const Nodes& kept);
  Rows covers_and(const Rows& more) const;

  std::size_t size() const { return sides_.size(); }
  std::size_t covers() const { return covers_; }
  const Nodes& members() const { return members_; }
  double side(std::size_t row) const { return sides_[row]; }
  Span<Node> plus(std::size_t row) const { return between(2 * row, 2 * row + 1); }
  Span<Node> minus(std::size_t row) const { return between(2 * row + 1, 2 * row + 2); }
  Span<Node> operator[](std::size_t row) const { return between(2 * row, 2 * row + 2); }

  // By how much `x` falls short of the row's side.
  template <typename T>
  double shortfall(std::size_t row, const std::vector<T>& x) const {
    double missing = sides_[row];
    for (const Node node : plus(row)) missing -= x[node];
    for (const Node node : minus(row)) missing += x[node];
    return missing;
  }

 private:
  Span<Node> between(std::size_t from, std::size_t to) const {
    return {members_.data() + cuts_[from], cuts_[to] - cuts_[from]};
  }

  Nodes members_;
  std::vector<std::size_t> cuts_{0};
  std::vector<std::int8_t> sides_;
  std::size_t covers_ = 0;
};

}  // namespace bestshot
