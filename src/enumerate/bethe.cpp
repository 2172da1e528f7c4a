#include "enumerate/bethe.h"

#include <array>
#include <cmath>

namespace bestshot {

namespace {

// A message from i to j weighs three cases: (a) i contributes; (b) i does not and j does;
// (c) neither does, so another neighbour covers i. It is scaled so that a + c = 1, and b is kept as
// a logarithm because hubs multiply thousands of them.
struct Message {
  double a = 0.3;
  double log_b = 0;
};

// What a set of incoming messages says: the log of the product of their b, and the chance that at
// least one sender contributes, which is accumulated without a subtraction from 1.
struct Field {
  double log_b = 0;
  double covered = 0;
  Field operator+(Field other) const {
    return {log_b + other.log_b, covered + other.covered * (1 - covered)};
  }
};

Field field_of(Message message) { return {message.log_b, message.a}; }

// The receiver of `field` contributes with weight exp(mu) * prod(b), or is covered.
Message respond(Field field, double mu) {
  const double log_in = mu + field.log_b;
  if (field.covered == 0) return {1, -log_in};
  if (log_in > 40) return {1, -log_in};  // Being covered is below rounding.
  const double in = std::exp(log_in);
  return {in / (in + field.covered), -std::log(in + field.covered)};
}

// The graph's rows read backwards, and the order in which its trees hang off its core.
struct Layout {
  explicit Layout(const Graph& graph) : reverse(2 * graph.links()) {
    std::vector<std::uint32_t> seen(graph.size(), 0), degree(graph.size());
    for (Node node = 0; node < graph.size(); ++node) {
      std::uint32_t slot = graph.first(node);
      for (const Node other : graph.neighbours(node))
        reverse[slot++] = graph.first(other) + seen[other]++;
      degree[node] = graph.degree(node);
      if (degree[node] <= 1) peeled.push_back(node);
    }
    for (std::size_t next = 0; next < peeled.size(); ++next) {
      for (const Node other : graph.neighbours(peeled[next])) {
        if (degree[other] > 1 && --degree[other] == 1) peeled.push_back(other);
      }
    }
    for (Node node = 0; node < graph.size(); ++node) {
      if (degree[node] > 1) core.push_back(node);
    }
  }

  std::vector<std::uint32_t> reverse;
  Nodes peeled, core;
};

class Propagation {
 public:
  Propagation(const Graph& graph, const Layout& layout, const Monitor& monitor)
      : graph_(graph), layout_(layout), monitor_(monitor), inbox_(2 * graph.links()) {}

  // Starts from the messages of the last call. Trees need one pass in and one out.
  BethePoint solve(double mu) {
    for (const Node node : layout_.peeled) send(node, mu, 1, inbox_);
    const bool converged = settle_core(mu);
    for (const Node node : layout_.core) send(node, mu, 1, outbox_);
    // The core's own messages stay as they settled; those into the trees are taken undamped.
    for (const Node node : layout_.peeled) {
      std::uint32_t slot = graph_.first(node);
      for (const Node other : graph_.neighbours(node)) {
        if (std::binary_search(layout_.core.begin(), layout_.core.end(), other))
          inbox_[slot] = outbox_[slot];
        ++slot;
      }
    }
    for (auto node = layout_.peeled.rbegin(); node != layout_.peeled.rend(); ++node)
      send(*node, mu, 1, inbox_);
    return measure(mu, converged);
  }

 private:
  // Damped updates of all messages at once. The damping grows while the changes fail to shrink.
  bool settle_core(double mu) {
    constexpr int kSweepsPerLook = 15;
    constexpr double kTolerance = 1e-5;
    const int sweeps = inbox_.size() > 100000 ? 150 : 1500;
    if (layout_.core.empty()) return true;
    outbox_ = inbox_;
    double checkpoint = HUGE_VAL;
    for (int sweep = 1; sweep <= sweeps; ++sweep) {
      double change = 0;
      for (const Node node : layout_.core) change += send(node, mu, stride_, outbox_);
      change /= static_cast<double>(layout_.core.size());
      inbox_.swap(outbox_);
      if (change < kTolerance) return true;
      if (sweep % kSweepsPerLook != 0) continue;
      if (change > 0.8 * checkpoint) stride_ = std::max(0.7 * stride_, 0.1);
      checkpoint = change;
    }
    return false;
  }

  // Moves the node's outgoing messages a share `stride` of the way, and returns the distance.
  double send(Node node, double mu, double stride, std::vector<Message>& destination) {
    monitor_.check();
    const std::uint32_t first = graph_.first(node);
    const std::uint32_t degree = graph_.degree(node);
    after_.resize(degree + 1);
    after_[degree] = {};
    for (std::uint32_t k = degree; k > 0; --k)
      after_[k - 1] = after_[k] + field_of(inbox_[first + k - 1]);
    Field before;
    double change = 0;
    for (std::uint32_t k = 0; k < degree; ++k) {
      const std::uint32_t slot = layout_.reverse[first + k];
      const Message fresh = respond(before + after_[k + 1], mu);
      const Message old = inbox_[slot];
      change += std::fabs(fresh.a - old.a) + std::fabs(fresh.log_b - old.log_b);
      destination[slot] = {(1 - stride) * old.a + stride * fresh.a,
                           (1 - stride) * old.log_b + stride * fresh.log_b};
      before = before + field_of(inbox_[first + k]);
    }
    return change;
  }

  // Bethe's free entropy: a term per node less a term per link.
  BethePoint measure(double mu, bool converged) const {
    BethePoint point{mu, 0, 0, converged};
    for (Node node = 0; node < graph_.size(); ++node) {
      monitor_.check();
      Field field;
      for (std::uint32_t slot = graph_.first(node); slot < graph_.first(node + 1); ++slot) {
        field = field + field_of(inbox_[slot]);
      }
      const Message belief = respond(field, mu);
      point.size += belief.a;
      point.free_entropy -= belief.log_b;
      for (std::uint32_t slot = graph_.first(node); slot < graph_.first(node + 1); ++slot) {
        const Message in = inbox_[slot];
        const Message out = inbox_[layout_.reverse[slot]];
        point.free_entropy -= log_link_weight(in, out) / 2;
      }
    }
    return point;
  }

  // log(a b' + b a' + c c').
  static double log_link_weight(Message one, Message other) {
    const std::array<double, 3> cases{std::log(one.a) + other.log_b, one.log_b + std::log(other.a),
                                      std::log1p(-one.a) + std::log1p(-other.a)};
    const double top = *std::max_element(cases.begin(), cases.end());
    return top +
           std::log(std::exp(cases[0] - top) + std::exp(cases[1] - top) + std::exp(cases[2] - top));
  }

  const Graph& graph_;
  const Layout& layout_;
  const Monitor& monitor_;
  std::vector<Message> inbox_, outbox_;  // By the receiver's row.
  std::vector<Field> after_;
  double stride_ = 0.6;
};

}  // namespace

std::vector<BethePoint> bethe_sweep(const Graph& graph, bool by_size, unsigned threads,
                                    Monitor& monitor) {
  constexpr double kFarthest = 16;
  constexpr int kMostFailures = 3;
  const Layout layout(graph);
  if (!by_size) return {Propagation(graph, layout, monitor).solve(0)};
  std::array<std::vector<BethePoint>, 2> sides;
  parallel_for(2, threads, monitor, [&](std::size_t side, unsigned /*worker*/) {
    Propagation propagation(graph, layout, monitor);
    int failures = 0;
    for (double reach = 0; reach < kFarthest && failures < kMostFailures;) {
      const BethePoint point = propagation.solve(side == 0 ? -reach : reach);
      sides[side].push_back(point);
      failures = point.converged ? 0 : failures + 1;
      if (point.converged && point.free_entropy - point.mu * point.size < -1e-6) break;
      const double step = 0.2 + 0.1 * reach;
      reach += step;
      monitor.advance(step / (2 * kFarthest));
    }
  });
  std::vector<BethePoint> points(sides[0].rbegin(), sides[0].rend() - 1);
  points.insert(points.end(), sides[1].begin(), sides[1].end());
  return points;
}

}  // namespace bestshot
