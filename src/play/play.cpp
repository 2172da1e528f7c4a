#include "play/play.h"

#include <array>
#include <cmath>

#include "core/random.h"

namespace bestshot {

namespace {

// Any profile, with a list of the nodes that are unsatisfied and a list of those that may err.
class Profile {
 public:
  Profile(const Service& service, const Costs& costs, const Nodes& start, Erring who)
      : service_(service), costs_(costs), who_(who), records_(service.graph().size()) {
    for (const Node node : start) {
      records_[node].contributes = true;
      service.for_each_client(node, [&](Node client) { ++records_[client].cover; });
    }
    for (Node node = 0; node < records_.size(); ++node) refile(node);
    size_ = static_cast<double>(start.size());
    cost_.add(costs.of(start));
  }

  const Nodes& unsatisfied() const { return lists_[kUnsatisfied]; }
  const Nodes& erring() const { return lists_[kErring]; }
  double size() const { return size_; }
  double cost() const { return cost_.value(); }

  Nodes contributors() const {
    Nodes nodes;
    for (Node node = 0; node < records_.size(); ++node) {
      if (records_[node].contributes) nodes.push_back(node);
    }
    return nodes;
  }

  void switch_any(const Nodes& among, Random& random) {
    const Node node = among[random.below(among.size())];
    for (const Node other : service_.graph().neighbours(node)) prefetch(&records_[other]);
    const int change = (records_[node].contributes = !records_[node].contributes) ? 1 : -1;
    size_ += change;
    cost_.add(change * costs_[node]);
    refile(node);
    service_.for_each_client(node, [&](Node client) {
      if ((records_[client].cover += change) <= 1) refile(client);
    });
  }

 private:
  enum List : std::uint8_t { kUnsatisfied, kErring, kNeither };
  struct Record {
    std::int32_t cover = 0;  // Contributing providers.
    std::uint32_t place = 0;
    bool contributes = false;
    List list = kNeither;
  };

  // Moves a node to the list on which it now belongs.
  void refile(Node node) {
    Record& record = records_[node];
    const bool satisfied = record.contributes == (record.cover == 0);
    const List list = !satisfied                          ? kUnsatisfied
                      : who_.includes(record.contributes) ? kErring
                                                          : kNeither;
    if (list == record.list) return;
    if (record.list != kNeither) {
      Nodes& old = lists_[record.list];
      records_[old[record.place] = old.back()].place = record.place;
      old.pop_back();
    }
    record.list = list;
    if (list == kNeither) return;
    record.place = static_cast<std::uint32_t>(lists_[list].size());
    lists_[list].push_back(node);
  }

  const Service& service_;
  const Costs& costs_;
  Erring who_;
  LargeVector<Record> records_;
  std::array<Nodes, 2> lists_;
  double size_ = 0;
  Total cost_;
};

// Plays one run. It jumps from one switch to the next, and draws the number of idle steps in
// between from its geometric distribution.
class Player {
 public:
  Player(const Service& service, const Costs& costs, const Nodes& start, const PlayRules& rules,
         Monitor& monitor)
      : profile_(service, costs, start, rules.mistakes > 0 ? rules.who : Erring{false, false}),
        nodes_(service.graph().size()),
        rules_(rules),
        monitor_(monitor) {}

  Play run(Random random) {
    while (advance(random)) monitor_.check();
    play_.mean_size = play_.steps > 0 ? sizes_.value() / play_.steps : profile_.size();
    play_.mean_cost = play_.steps > 0 ? costs_.value() / play_.steps : profile_.cost();
    if (!rules_.checkpoints.empty())
      play_.trace.push_back({play_.steps, profile_.size(), profile_.cost()});
    play_.settled = profile_.unsatisfied().empty();
    for (std::uint64_t made = 0;
         !profile_.unsatisfied().empty() && static_cast<double>(made) < rules_.closing_switches;
         ++made) {
      monitor_.check();
      profile_.switch_any(profile_.unsatisfied(), random);
    }
    play_.equilibrium = profile_.unsatisfied().empty();
    play_.contributors = profile_.contributors();
    report(1);
    return std::move(play_);
  }

 private:
  // Returns whether a node switched before the run's end.
  bool advance(Random& random) {
    const auto sure = static_cast<double>(profile_.unsatisfied().size());
    if (play_.steps == rules_.steps || (sure == 0 && rules_.mistakes == 0)) return false;
    const double rate = sure + rules_.mistakes * static_cast<double>(profile_.erring().size());
    const double idle =
        rate > 0 ? std::floor(std::log(random.unit()) / std::log1p(-rate / nodes_)) : HUGE_VAL;
    const double left = rules_.steps - play_.steps;
    trace_until(play_.steps + std::min(idle + 1, left));
    spend(std::min(idle, left));
    if (idle >= left) return false;
    const bool errs = rate > sure && random.unit() * rate >= sure;
    profile_.switch_any(errs ? profile_.erring() : profile_.unsatisfied(), random);
    spend(1);
    if (++switches_ % kSwitchesPerReport == 0) report(play_.steps / rules_.steps);
    return true;
  }

  // Lets some steps pass in the present profile.
  void spend(double steps) {
    play_.steps += steps;
    sizes_.add(steps * profile_.size());
    costs_.add(steps * profile_.cost());
  }

  void trace_until(double step) {
    const std::vector<double>& due = rules_.checkpoints;
    while (play_.trace.size() < due.size() && due[play_.trace.size()] < step)
      play_.trace.push_back({due[play_.trace.size()], profile_.size(), profile_.cost()});
  }

  void report(double share) {
    monitor_.advance((share - std::exchange(reported_, share)) / static_cast<double>(rules_.runs));
  }

  static constexpr std::uint64_t kSwitchesPerReport = 1 << 16;

  Profile profile_;
  double nodes_;
  const PlayRules& rules_;
  Monitor& monitor_;
  Play play_;
  Total sizes_, costs_;  // Summed over the steps.
  std::uint64_t switches_ = 0;
  double reported_ = 0;
};

}  // namespace

std::vector<Play> play(const Service& service, const Costs& costs, const Nodes& start,
                       const PlayRules& rules, Monitor& monitor) {
  std::vector<Play> plays(rules.runs);
  parallel_for(rules.runs, rules.threads, monitor, [&](std::size_t run, unsigned /*worker*/) {
    plays[run] = Player(service, costs, start, rules, monitor).run(Random(rules.seed, run));
  });
  return plays;
}

}  // namespace bestshot
