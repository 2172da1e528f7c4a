#include "play/aftermath.h"

#include <array>
#include <map>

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

// Best response among a few groups of twins, whose other neighbours never contribute. A profile has
// a bit for each group in which somebody contributes. Above those, each group of several has a
// field that counts its further contributors, since it does not matter who they are.
class LocalGame {
 public:
  LocalGame(const Graph& graph, const std::vector<Nodes>& groups) {
    std::size_t used = groups.size();
    for (unsigned a = 0; a < groups.size() && used <= kWordBits; ++a) {
      everyone_ |= bit(a);
      for (unsigned b = 0; b < groups.size(); ++b)
        links_[a] |= graph.linked(groups[a][0], groups[b][0]) ? bit(b) : 0;
      Field& field = fields_[a];
      field.most = groups[a].size() - 1;
      if (field.most == 0) continue;
      several_ |= bit(a);
      field.shift = static_cast<unsigned>(used);
      for (; field.mask < field.most; ++used) field.mask = 2 * field.mask + 1;
    }
    if (used > kWordBits) throw TooLarge("too_many_orders");
  }

  Word groups_in(Word profile) const { return profile & everyone_; }

  // The profile with all members of these groups contributing.
  Word filled(Word profile, Word groups) const {
    for_each_bit(groups & several_, [&](unsigned group) {
      const Field& field = fields_[group];
      profile = (profile & ~(field.mask << field.shift)) | field.most << field.shift;
    });
    return profile | groups;
  }

  // Moves a profile's chance on by one switch, or to `ended` if it is an equilibrium.
  void step(Word profile, double chance, Chances& next, Chances& ended) const {
    const Word covered = covered_by(groups_in(profile));
    const Word clashing = profile & covered;
    Word needy = everyone_ & ~(profile | covered);
    for_each_bit(several_ & profile & ~covered, [&](unsigned group) {
      needy |= further(profile, group) < fields_[group].most ? bit(group) : 0;
    });
    if (clashing == 0) {
      // Nobody will drop again, so a needy node with no needy neighbour joins in any case.
      const Word unrivalled = needy & ~covered_by(needy);
      profile = filled(profile, unrivalled);
      needy &= ~unrivalled;
    }
    if ((clashing | needy) == 0) return ended.add(profile, chance);
    const auto movers = [&](unsigned group) {
      const Word members = (profile >> group & 1) + further(profile, group);
      return static_cast<double>((clashing >> group & 1) != 0 ? members
                                                              : fields_[group].most + 1 - members);
    };
    double all = 0;
    for_each_bit(clashing | needy, [&](unsigned group) { all += movers(group); });
    for_each_bit(clashing | needy, [&](unsigned group) {
      const Word one = bit(fields_[group].shift);
      const Word after = (clashing >> group & 1) != 0
                             ? profile - (further(profile, group) > 0 ? one : bit(group))
                             : profile + ((profile >> group & 1) != 0 ? one : bit(group));
      next.add(after, chance * movers(group) / all);
    });
  }

 private:
  struct Field {
    Word most = 0, mask = 0;
    unsigned shift = 0;
  };

  Word further(Word profile, unsigned group) const {
    return profile >> fields_[group].shift & fields_[group].mask;
  }

  Word covered_by(Word set) const {
    Word covered = 0;
    for_each_bit(set, [&](unsigned node) { covered |= links_[node]; });
    return covered;
  }

  std::array<Word, kWordBits> links_{};
  std::array<Field, kWordBits> fields_{};
  Word everyone_ = 0, several_ = 0;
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

// Groups the nodes that have the same neighbours among them. The first stays by itself.
std::vector<Nodes> group_twins(const Graph& graph, const Nodes& nodes) {
  Nodes sorted = nodes;
  std::sort(sorted.begin(), sorted.end());
  std::vector<Nodes> groups{{nodes[0]}};
  std::map<Nodes, std::size_t> places;
  Nodes around;
  for (std::size_t k = 1; k < nodes.size(); ++k) {
    around.clear();
    for (const Node other : graph.neighbours(nodes[k])) {
      if (std::binary_search(sorted.begin(), sorted.end(), other)) around.push_back(other);
    }
    const auto [place, is_new] = places.try_emplace(around, groups.size());
    if (is_new) groups.emplace_back();
    groups[place->second].push_back(nodes[k]);
    if (groups.size() > kWordBits) throw TooLarge("too_many_orders");
  }
  return groups;
}

}  // namespace

Aftermath::Aftermath(const Graph& graph, const std::vector<std::uint32_t>& cover, Node mistaken,
                     const Monitor& monitor)
    : groups(group_twins(graph, within_reach(graph, cover, mistaken))) {
  const LocalGame game(graph, groups);
  Word before = 0;
  for (unsigned k = 0; k < groups.size(); ++k) before |= cover[groups[k][0]] == 0 ? bit(k) : 0;
  Chances open, ended;
  open.add(game.filled(0, before ^ bit(0)), 1);
  while (!open.entries.empty()) {
    for (const auto& [profile, chance] : std::exchange(open, {}).entries) {
      monitor.check();
      game.step(profile, chance, open, ended);
    }
  }
  for (const auto& [profile, chance] : ended.entries)
    endings.emplace_back(game.groups_in(profile) ^ before, chance);
}

}  // namespace bestshot
