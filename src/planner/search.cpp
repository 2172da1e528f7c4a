#include "planner/search.h"

#include <cmath>
#include <utility>

#include "planner/tuning.h"

namespace bestshot {

using namespace learning;

namespace {

// A move is a flip played in her head: a node enters the set, its neighbours leave, and each node
// that they alone covered enters too, if that is worth its price. A member may also just leave.
class Search {
 public:
  Search(const Graph& graph, const Valuation& valuation, Random& random)
      : graph_(graph),
        valuation_(valuation),
        random_(random),
        members_(graph.size(), 0),
        in_window_(graph.size(), 0),
        covers_(graph.size()) {}

  const Flags& members() const { return members_; }

  // Adds a node, unless a neighbour is a member.
  bool add(Node node) {
    if (covers_[node].count != 0) return false;
    toggle(node);
    return true;
  }

  // Anneals the nodes near `centre`, and ends on the best set seen. Each level doubles the work.
  void anneal_window(Node centre, unsigned level) {
    above_best_ = work_ = 0;
    since_best_.clear();
    held_ = kNoNode;
    changed_.assign(1, centre);
    // Annealing alone would hardly ever move a hub, so most windows open with a forced move, which
    // may not be undone at first.
    if (members_[centre] == 0 && random_.unit() < kForcedShare) {
      try_move(centre, HUGE_VAL);
      held_ = centre;
    }
    const double scale = 1U << level, wanted = kWindowNodes * std::sqrt(scale);
    const Nodes window = nearest(changed_, static_cast<std::size_t>(wanted));
    const auto draw = [&] { return window[random_.below(window.size())]; };
    const auto size = static_cast<double>(window.size());
    const double most_work = std::min(kWindowWork * scale * std::max(1.0, size / wanted),
                                      kMostWorkPerPair * size * size * (level + 1));
    const double unit = valuation_.cost(draw());
    const double heat = kCoolest + (kHottest - kCoolest) * random_.unit();
    while (work_ < most_work) {
      const double done = work_ / most_work;
      if (done > kHeldShare) held_ = kNoNode;
      try_move(draw(), unit * (done > kQuenchFrom ? kQuench : heat + (kCoolest - heat) * done));
    }
    for (const Node node : since_best_) toggle(node);
  }

 private:
  // How many members are the node or its neighbours: now, and if the move numbered `move` is made.
  struct Cover {
    int count = 0, trial = 0;
    std::uint32_t move = 0;
  };

  int& trial_cover(Node node) {
    Cover& cover = covers_[node];
    cover.trial = cover.move == move_ ? cover.trial : cover.count;
    cover.move = move_;
    return cover.trial;
  }

  // Makes the move if its rise passes the Metropolis test. `changed_` lists whom it toggles.
  void try_move(Node node, double temperature) {
    ++move_;
    work_ += 2;
    if (!list_leavers(node, temperature == HUGE_VAL)) return;
    const bool enters = members_[node] == 0;
    double rise = enters ? valuation_.price(node) - cover_around(node, 1) : 0;
    freed_.clear();
    for (const Node leaver : changed_) {
      rise -= valuation_.price(leaver);
      visit_around(leaver, [&](Node other) {
        if (--trial_cover(other) == 0) freed_.push_back(other);
      });
    }
    if (enters) changed_.push_back(node);
    rise = refill(node, rise, -temperature * std::log(random_.unit()));
    if (rise == HUGE_VAL) return;

    for (const Node other : changed_) toggle(other);
    since_best_.insert(since_best_.end(), changed_.begin(), changed_.end());
    above_best_ += rise;
    if (above_best_ > kTieTolerance * valuation_.cost(node)) return;
    above_best_ = 0;
    since_best_.clear();
  }

  // Puts in `changed_` the members who would leave, and says whether the move is worth trying.
  bool list_leavers(Node node, bool forced) {
    changed_.clear();
    if (members_[node] != 0) {
      changed_.push_back(node);
      return node != held_ && valuation_.penalty(node) < valuation_.price(node);
    }
    std::size_t most_links = 0;
    for (const Node other : read(node)) {
      if (members_[other] == 0) continue;
      if (other == held_) return false;
      changed_.push_back(other);
      most_links = std::max<std::size_t>(most_links, graph_.degree(other));
    }
    // To unseat a hub takes long and seldom pays, so its small neighbours rarely try.
    const std::size_t allowance = kHubRatio * (std::size_t{graph_.degree(node)} + 1);
    return forced || most_links <= allowance || random_.below(most_links) < allowance;
  }

  // Lets freed nodes enter where that pays. Returns the whole rise of the move on `mover`, or
  // infinity as soon as that is seen to pass `slack`.
  double refill(Node mover, double rise_so_far, double slack) {
    double rise = rise_so_far;
    for (const Node node : freed_) rise += valuation_.penalty(node);
    while (!freed_.empty()) {
      const Node node = take_freed();
      if (trial_cover(node) != 0 || node == mover) continue;
      if (rise_so_far + valuation_.penalty(node) > slack) return HUGE_VAL;
      const double saving = cover_around(node, 1) - valuation_.price(node);
      if (saving < 0) {
        cover_around(node, -1);
        rise_so_far += valuation_.penalty(node);
      } else {
        rise -= saving;
        rise_so_far += valuation_.price(node);
        changed_.push_back(node);
      }
    }
    return rise > slack ? HUGE_VAL : rise;
  }

  // Takes the better linked of two freed nodes that are drawn at random.
  Node take_freed() {
    std::size_t at = 0;
    if (freed_.size() > 1) {
      at = random_.below(freed_.size());
      const std::size_t other = random_.below(freed_.size());
      if (graph_.degree(freed_[other]) > graph_.degree(freed_[at])) at = other;
    }
    const Node node = freed_[at];
    freed_[at] = freed_.back();
    freed_.pop_back();
    return node;
  }

  // The seeds and their neighbours, and then further nodes by distance until there are `count`.
  Nodes nearest(const Nodes& seeds, std::size_t count) {
    Nodes nodes = seeds;
    for (const Node node : nodes) in_window_[node] = 1;
    for (std::size_t k = 0; k < nodes.size() && (k < seeds.size() || nodes.size() < count); ++k) {
      for (const Node other : graph_.neighbours(nodes[k])) {
        if (std::exchange(in_window_[other], 1) == 0) nodes.push_back(other);
      }
    }
    for (const Node node : nodes) in_window_[node] = 0;
    return nodes;
  }

  // Changes the trial cover around a node, and returns the penalties of those who had none.
  double cover_around(Node node, int change) {
    double penalties = 0;
    visit_around(node, [&](Node other) {
      int& count = trial_cover(other);
      penalties += valuation_.penalty(other) * static_cast<double>(count == 0);
      count += change;
    });
    return penalties;
  }

  void toggle(Node node) {
    const int change = members_[node] == 0 ? 1 : -1;
    members_[node] ^= 1U;
    visit_around(node, [&](Node other) { covers_[other].count += change; });
  }

  template <typename Visit>
  void visit_around(Node node, Visit visit) {
    visit(node);
    for (const Node other : read(node)) visit(other);
  }

  // A node's neighbours, with the work of reading them counted.
  Span<Node> read(Node node) {
    work_ += 2 + 0.25 * graph_.degree(node);
    return graph_.neighbours(node);
  }

  const Graph& graph_;
  const Valuation& valuation_;
  Random& random_;
  Flags members_, in_window_;
  std::vector<Cover> covers_;
  Nodes changed_, freed_;
  Nodes since_best_;  // The toggles that lead back to the best set of this window.
  Node held_ = kNoNode;
  std::uint32_t move_ = 0;
  double work_ = 0, above_best_ = 0;
};

}  // namespace

Flags improve_goal(const Graph& graph, const Valuation& valuation, const Flags& start,
                   const Nodes& centres, unsigned attempts, Random& random,
                   const Monitor& monitor) {
  Search search(graph, valuation, random);
  const auto anneal = [&](Node centre, unsigned level) {
    monitor.check();
    search.anneal_window(centre, level);
  };
  Nodes ousted;  // Members of `start` that are now thought to be linked to another.
  for (const Node node : to_nodes(start)) {
    if (!search.add(node)) ousted.push_back(node);
  }
  for (const Node centre : ousted) anneal(centre, 0);
  for (const Node centre : centres) anneal(centre, 0);
  for (unsigned attempt = 0; attempt < attempts; ++attempt) {
    const bool by_degree = graph.links() > 0 && random.below(2) == 0;
    const Node centre =
        by_degree ? graph.ends()[random.below(2 * graph.links())] : random.below(graph.size());
    unsigned level = 0;
    while (level < kMostLevel && random.unit() < kNextLevelShare) ++level;
    anneal(centre, level);
  }
  return search.members();
}

}  // namespace bestshot
