#include "solve/bound/pdhg.h"

#include <numeric>

namespace bestshot {

namespace {

// The primal or the dual variables. Each moves by its constant and a signed sum of the other side's
// variables. Single precision is enough, because bounds are worked out apart from these steps.
class Side {
 public:
  // Variables of equal length stand together, so that the ends of their sums can be predicted.
  Side(const Nodes& names, const std::vector<std::uint32_t>& length, std::size_t all)
      : place_(all, kNoNode) {
    constexpr std::uint32_t kLong = 24;
    std::vector<std::size_t> next(kLong + 2, 0);
    for (const Node name : names) ++next[std::min(length[name], kLong) + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    names_.resize(names.size());
    for (const Node name : names) names_[next[std::min(length[name], kLong)]++] = name;
    std::uint32_t terms = 0;
    for (const Node name : names_) {
      place_[name] = static_cast<Node>(variables_.size());
      variables_.push_back({terms, 0, 1 / static_cast<float>(std::max(length[name], 1U)), 0, 0, 0});
      terms += length[name];
    }
    terms_.resize(terms);
    shown_.resize(2 * names.size());
  }

  std::size_t work() const { return terms_.size() / 2 + 2 * names_.size(); }

  void start(Node name, double value, double constant) {
    Variable& variable = variables_[place_[name]];
    variable.anchor = variable.point = variable.image = static_cast<float>(value);
    variable.constant = static_cast<float>(constant);
    show(place_[name], variable.point);
  }
  void add_term(Node name, const Side& other, Node others_name, bool negative) {
    terms_[variables_[place_[name]].end++] = 2 * other.place_[others_name] + (negative ? 1 : 0);
  }

  // The dual side sees the primal's reflection, and the primal side sees the dual's own point.
  template <bool kPrimal>
  void step(const Side& other, float scale, float pull) {
    const std::uint32_t* term = terms_.data();
    const float* const shown = other.shown_.data();
    for (std::size_t k = 0; k < variables_.size(); ++k) {
      Variable& variable = variables_[k];
      const std::uint32_t* const end = terms_.data() + variable.end;
      float sum = variable.constant, second = 0;
      for (; end - term >= 4; term += 4) {
        sum += shown[term[0]] + shown[term[1]];
        second += shown[term[2]] + shown[term[3]];
      }
      for (; term != end; ++term) sum += shown[*term];
      const float moved = std::max(variable.point + (sum + second) * variable.step * scale, 0.0F);
      variable.image = kPrimal ? std::min(moved, 1.0F) : moved;
      const float reflection = 2 * variable.image - variable.point;
      variable.point = pull * variable.anchor + (1 - pull) * reflection;
      show(k, kPrimal ? reflection : variable.point);
    }
  }

  // Returns how far the variables have come, in the norm of their steps.
  double finish(std::vector<double>& values, double unit) const {
    constexpr float kNegligible = 1e-7F;
    double squares = 0;
    for (std::size_t k = 0; k < variables_.size(); ++k) {
      const Variable& variable = variables_[k];
      values[names_[k]] = variable.image > kNegligible ? unit * variable.image : 0;
      squares += std::pow(double{variable.image} - variable.anchor, 2) / variable.step;
    }
    return std::sqrt(squares);
  }

 private:
  struct Variable {
    std::uint32_t end;  // Of its terms.
    float constant, step, anchor, point, image;
  };

  void show(std::size_t place, float value) {
    shown_[2 * place] = value;
    shown_[2 * place + 1] = -value;
  }

  Nodes names_, place_;
  std::vector<Variable> variables_;
  std::vector<std::uint32_t> terms_;
  std::vector<float> shown_;  // Each value and its negative.
};

}  // namespace

unsigned run_pdhg(const Problem& problem, const Rows& rows, const Nodes& moving_nodes,
                  const Nodes& moving_rows, double unit, unsigned steps, PrimalDual& point,
                  Budget& budget) {
  const Flags moves = to_flags(moving_nodes, problem.size());
  std::vector<std::uint32_t> node_length(problem.size(), 0), row_length(rows.size(), 0);
  for (const Node row : moving_rows) {
    for (const Node node : rows[row]) {
      ++node_length[node];
      row_length[row] += moves[node];
    }
    budget.spend(4 * rows[row].size() + 10);
  }
  Side primal(moving_nodes, node_length, problem.size()),
      dual(moving_rows, row_length, rows.size());
  for (const Node node : moving_nodes)
    primal.start(node, point.x[node], -problem.price[node] / unit);
  for (const Node row : moving_rows) {
    budget.monitor().check();
    double side = rows.side(row);
    for (const bool minus : {false, true}) {
      for (const Node node : minus ? rows.minus(row) : rows.plus(row)) {
        if (moves[node] == 0) {
          side += minus ? point.x[node] : -point.x[node];
        } else {
          primal.add_term(node, dual, row, minus);
          dual.add_term(row, primal, node, !minus);
        }
      }
    }
    dual.start(row, point.y[row] / unit, side);
  }

  unsigned taken = 0;
  for (; taken < steps && budget.spend(primal.work() + dual.work() + 10); ++taken) {
    const float pull = 1 / static_cast<float>(taken + 2);
    primal.step<true>(dual, static_cast<float>(1 / point.weight), pull);
    dual.step<false>(primal, static_cast<float>(point.weight), pull);
  }
  // The weight moves towards the ratio of the distances that the two sides have come, as in PDLP.
  const double across = primal.finish(point.x, 1), up = dual.finish(point.y, unit);
  if (across > 1e-6 && up > 1e-6)
    point.weight = std::clamp(std::sqrt(point.weight * up / across), 1.0 / 30, 1e3);
  return taken;
}

}  // namespace bestshot
