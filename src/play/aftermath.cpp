#include "play/aftermath.h"

#include <array>

#include "core/key_index.h"

namespace bestshot {

namespace {

constexpr std::size_t kMostProfiles =
    4000000;  // The most that are held after the same number of switches.

// Chances of profiles, in the order in which they were first met.
class Chances {
 public:
  void add(Word profile, double chance) {
    const std::uint32_t place = index_.insert(profile);
    if (place == entries.size()) entries.emplace_back(profile, 0);
    entries[place].second += chance;
    if (entries.size() > kMostProfiles) throw TooLarge("too_many_orders");
  }

  std::vector<std::pair<Word, double>> entries;

 private:
  KeyIndex index_{0};
};

// Best response among a few nodes, whose other neighbours never contribute. Node 0 has erred.
class LocalGame {
 public:
  LocalGame(const Graph& graph, const Nodes& nodes) {
    for (unsigned a = 0; a < nodes.size(); ++a) {
      everyone_ |= bit(a);
      for (unsigned b = 0; b < nodes.size(); ++b)
        links_[a] |= graph.linked(nodes[a], nodes[b]) ? bit(b) : 0;
      if (links_[a] == bit(0)) leaves_ |= bit(a);
    }
  }

  // Moves a profile's chance on by one switch, or to `ended` if it is an equilibrium.
  void step(Word profile, double chance, Chances& next, Chances& ended) const {
    const Word covered = covered_by(profile);
    const Word clashing = profile & covered;
    Word needy = everyone_ & ~(profile | covered);
    if (clashing == 0) {
      // Nobody will drop again, so a needy node with no needy neighbour joins in any case.
      const Word unrivalled = needy & ~covered_by(needy);
      profile |= unrivalled;
      needy &= ~unrivalled;
    }
    if ((clashing | needy) == 0) return ended.add(profile, chance);
    const double each = chance / count_bits(clashing | needy);
    // Leaves of the mistaken node all end up alike, so it does not matter which drops first.
    const Word alike = clashing & leaves_;
    if (alike != 0) next.add(profile ^ bit(lowest_bit(alike)), each * count_bits(alike));
    for_each_bit((clashing | needy) & ~alike,
                 [&](unsigned node) { next.add(profile ^ bit(node), each); });
  }

 private:
  Word covered_by(Word set) const {
    Word covered = 0;
    for_each_bit(set, [&](unsigned node) { covered |= links_[node]; });
    return covered;
  }

  std::array<Word, kWordBits> links_{};
  Word everyone_ = 0, leaves_ = 0;
};

// Lists the mistaken node, the contributors that it may displace, and the nodes that only those
// cover.
Nodes within_reach(const Graph& graph, const std::vector<std::uint32_t>& cover, Node mistaken) {
  Nodes nodes{mistaken}, reached;
  for_each_around(graph, mistaken, [&](Node node) {
    if (cover[node] != 0) return;
    if (node != mistaken) nodes.push_back(node);
    reached.insert(reached.end(), graph.neighbours(node).begin(), graph.neighbours(node).end());
  });
  std::sort(reached.begin(), reached.end());
  for (auto run = reached.begin(); run != reached.end();) {
    const auto end = std::upper_bound(run, reached.end(), *run);
    if (*run != mistaken && static_cast<std::uint32_t>(end - run) == cover[*run])
      nodes.push_back(*run);
    run = end;
  }
  return nodes;
}

}  // namespace

Aftermath::Aftermath(const Graph& graph, const std::vector<std::uint32_t>& cover, Node mistaken,
                     const Monitor& monitor)
    : nodes(within_reach(graph, cover, mistaken)) {
  if (nodes.size() > kWordBits) throw TooLarge("too_many_orders");
  Word before = 0;
  for (unsigned k = 0; k < nodes.size(); ++k) before |= cover[nodes[k]] == 0 ? bit(k) : 0;
  const LocalGame game(graph, nodes);
  Chances open, ended;
  open.add(before ^ bit(0), 1);
  while (!open.entries.empty()) {
    for (const auto& [profile, chance] : std::exchange(open, {}).entries) {
      monitor.check();
      game.step(profile, chance, open, ended);
    }
  }
  for (const auto& [profile, chance] : ended.entries)
    endings.emplace_back(profile ^ before, chance);
}

}  // namespace bestshot
