#include "solve/bound/rows.h"

#include <utility>

namespace bestshot {

namespace {

// Grows a clique around each link between allowed nodes that no clique holds yet.
class CliqueCover {
 public:
  explicit CliqueCover(const Problem& problem)
      : graph_(problem.graph),
        allowed_(problem.allowed),
        held_(2 * graph_.links(), 0),
        effort_left_(2e7 + 60.0 * static_cast<double>(graph_.links())) {}

  void append_to(Rows& rows, const Monitor& monitor) {
    for (Node node = 0; node < graph_.size(); ++node) {
      const Span<Node> row = graph_.neighbours(node);
      for (std::uint32_t k = 0; k < row.size(); ++k) {
        monitor.check();
        if (row[k] < node || held_[graph_.first(node) + k] != 0) continue;
        if (allowed_[node] == 0 || allowed_[row[k]] == 0) continue;
        clique_ = {node, row[k]};
        if (effort_left_ > 0) grow();
        rows.add({}, clique_, -1);
      }
    }
  }

 private:
  struct Candidate {
    Node node;
    std::uint32_t fresh_links;  // To the clique, of those that no clique holds yet.
  };

  // The link's flag, which is kept in the row of its lesser end. Null if there is no such link.
  std::uint8_t* flag(Node a, Node b) {
    --effort_left_;
    const Span<Node> row = graph_.neighbours(std::min(a, b));
    const Node* const place = std::lower_bound(row.begin(), row.end(), std::max(a, b));
    const bool linked = place != row.end() && *place == std::max(a, b);
    return linked ? held_.data() + (place - graph_.ends()) : nullptr;
  }

  void keep_neighbours_of(Node member) {
    std::size_t kept = 0;
    for (const Candidate candidate : candidates_) {
      const std::uint8_t* const held = flag(member, candidate.node);
      if (held != nullptr)
        candidates_[kept++] = {candidate.node, candidate.fresh_links + 1U - *held};
    }
    candidates_.resize(kept);
  }

  void grow() {
    if (graph_.degree(clique_[0]) > graph_.degree(clique_[1])) std::swap(clique_[0], clique_[1]);
    candidates_.clear();
    for (const Node node : graph_.neighbours(clique_[0])) {
      if (allowed_[node] != 0) candidates_.push_back({node, 0});
    }
    keep_neighbours_of(clique_[1]);
    keep_neighbours_of(clique_[0]);
    while (!candidates_.empty()) {
      const auto fewer = [](Candidate a, Candidate b) { return a.fresh_links < b.fresh_links; };
      const Node node = std::max_element(candidates_.begin(), candidates_.end(), fewer)->node;
      for (const Node member : clique_) *flag(member, node) = 1;
      clique_.push_back(node);
      keep_neighbours_of(node);
    }
    *flag(clique_[0], clique_[1]) = 1;
  }

  const Graph& graph_;
  const Flags& allowed_;
  Flags held_;
  double effort_left_;  // Past it, links are left as cliques of two.
  Nodes clique_;
  std::vector<Candidate> candidates_;
};

}  // namespace

Rows::Rows(const Problem& problem, const Monitor& monitor) {
  Nodes around;
  for (Node node = 0; node < problem.size(); ++node) {
    monitor.check();
    if (problem.required[node] == 0) continue;
    around.assign(1, node);
    for (const Node other : problem.graph.neighbours(node)) {
      if (problem.allowed[other] != 0) around.push_back(other);
    }
    add(around, {}, 1);
  }
  covers_ = size();
  if (problem.independent) CliqueCover(problem).append_to(*this, monitor);
}

void Rows::add(const Nodes& plus, const Nodes& minus, int side) {
  for (const Nodes* nodes : {&plus, &minus}) {
    members_.insert(members_.end(), nodes->begin(), nodes->end());
    cuts_.push_back(members_.size());
  }
  sides_.push_back(static_cast<std::int8_t>(side));
}

void Rows::add(const Rows& others, std::size_t row) {
  cuts_.push_back(members_.size() + others.plus(row).size());
  members_.insert(members_.end(), others[row].begin(), others[row].end());
  cuts_.push_back(members_.size());
  sides_.push_back(others.sides_[row]);
}

void Rows::keep(const Nodes& kept) {
  Rows rest;
  rest.covers_ = covers_;
  rest.members_.reserve(members_.size());
  for (const Node row : kept) rest.add(*this, row);
  *this = std::move(rest);
}

Rows Rows::covers_and(const Rows& more) const {
  Rows rows;
  rows.covers_ = covers_;
  for (std::size_t row = 0; row < covers_; ++row) rows.add(*this, row);
  for (std::size_t row = 0; row < more.size(); ++row) rows.add(more, row);
  return rows;
}

}  // namespace bestshot
