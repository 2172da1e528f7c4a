#include "planner/knowledge.h"

#include <utility>

namespace bestshot {

Knowledge::Knowledge(const Flags& actions)
    : Knowledge(actions, {}, std::vector<Word>(actions.size() * words_for(actions.size()), 0)) {
  const Nodes contributors = to_nodes(actions);
  for (const Node node : contributors) {
    std::copy(actions_.begin(), actions_.end(), &together_[node * actions_.size()]);
    rivals_[node] = 0;
    open_pairs_[node] = size() - static_cast<Node>(contributors.size());
  }
}

Knowledge::Knowledge(const Flags& actions, const std::vector<Link>& links,
                     std::vector<Word> together)
    : actions_(words_for(actions.size()), 0),
      together_(std::move(together)),
      neighbours_(actions.size()),
      cover_(actions.size(), 0),
      rivals_(actions.size(), 0),
      open_pairs_(actions.size(), 0) {
  for (const Node node : to_nodes(actions)) set_bit(actions_.data(), node);
  for (Node node = 0; node < size(); ++node) {
    rivals_[node] = count_not_apart(node, actions_);
    open_pairs_[node] = size() - (apart(node, node) ? 0 : 1);
    for (std::size_t w = 0; w < actions_.size(); ++w) open_pairs_[node] -= count_bits(row(node)[w]);
  }
  for (const Link known : links) link(known.from, known.to);
}

bool Knowledge::complete() const {
  return std::all_of(open_pairs_.begin(), open_pairs_.end(),
                     [](std::uint32_t count) { return count == 0; });
}

std::uint32_t Knowledge::count_not_apart(Node node, const std::vector<Word>& set) const {
  std::uint32_t count = 0;
  for (std::size_t w = 0; w < set.size(); ++w) count += count_bits(set[w] & ~row(node)[w]);
  return count;
}

std::vector<Word> Knowledge::apart_from_all(const Nodes& nodes) const {
  std::vector<Word> set(actions_.size(), ~Word{0});
  for (const Node node : nodes) {
    for (std::size_t w = 0; w < set.size(); ++w) set[w] &= row(node)[w];
  }
  return set;
}

std::optional<Contradiction> Knowledge::contradiction(Node flip, const Response& response) const {
  using Kind = Contradiction::Kind;
  const std::vector<Word> after = actions_after(flip, response);
  const auto contributes_after = [&](Node node) { return has_bit(after.data(), node); };
  for (const Link known : links_) {
    if (contributes_after(known.from) && contributes_after(known.to))
      return {{Kind::kLinkedTogether, known.from, known.to}};
  }
  for (const Node dropper : response.dropped) {
    if (apart(dropper, flip)) return {{Kind::kDroppedApart, dropper, flip}};
  }
  for (const Node joiner : response.joined) {
    if (suspects(joiner, response).empty()) return {{Kind::kJoinedApart, joiner, flip}};
  }
  Nodes contributors = all_nodes(size());
  contributors.erase(
      std::remove_if(contributors.begin(), contributors.end(), std::not_fn(contributes_after)),
      contributors.end());
  for (Node node = 0; node < size(); ++node) {
    const auto is_apart = [&](Node other) { return apart(node, other); };
    if (!contributes_after(node) &&
        std::all_of(contributors.begin(), contributors.end(), is_apart)) {
      return {{Kind::kUncovered, node, flip}};
    }
  }
  return std::nullopt;
}

void Knowledge::observe(Node flip, const Response& response) {
  note_company(actions_after(flip, response));
  for (const Node dropper : response.dropped) link(flip, dropper);
  for (const Node joiner : response.joined) {
    if (const Nodes droppers = suspects(joiner, response); droppers.size() == 1)
      link(joiner, droppers[0]);
  }
}

// Notes that the members of a set contribute together. Thousands may have joined at once, so the
// rows are written a word at a time.
void Knowledge::note_company(const std::vector<Word>& members) {
  std::vector<std::size_t> new_words;
  std::vector<Word> met(members.size(), 0);  // Those whom some newcomer has not been seen with.
  const auto meet = [&](Node node, std::size_t w) {
    Word& seen = together_[node * members.size() + w];
    const Word fresh = members[w] & ~seen;
    if (fresh == 0) return fresh;
    seen |= fresh;
    rivals_[node] -= count_bits(fresh & actions_[w]);
    open_pairs_[node] -= count_bits(fresh & ~(w == node / kWordBits ? bit(node % kWordBits) : 0));
    return fresh;
  };
  for (std::size_t w = 0; w < members.size(); ++w) {
    const Word newcomers = members[w] & ~actions_[w];
    if (newcomers != 0) new_words.push_back(w);
    for_each_bit(newcomers, [&](unsigned at) {
      for (std::size_t v = 0; v < members.size(); ++v)
        met[v] |= meet(static_cast<Node>(w * kWordBits + at), v);
    });
  }
  for (std::size_t w = 0; w < members.size(); ++w) {
    for_each_bit(met[w] & actions_[w], [&](unsigned at) {
      for (const std::size_t v : new_words) meet(static_cast<Node>(w * kWordBits + at), v);
    });
  }
}

void Knowledge::adopt(Node flip, const Response& response) {
  // Once many nodes change, it is quicker to count the rivals afresh, a word at a time.
  const bool many = response.changes() > kWordBits;
  const auto set = [&](Node node, bool joins) {
    joins ? set_bit(actions_.data(), node) : clear_bit(actions_.data(), node);
    const std::uint32_t change = joins ? 1 : ~0U;
    for (Node other = 0; !many && other < size(); ++other)
      rivals_[other] += apart(node, other) ? 0 : change;
    for (const Node other : neighbours_[node]) cover_[other] += change;
  };
  for (const Node node : response.dropped) set(node, false);
  for (const Node node : response.joined) set(node, true);
  set(flip, true);
  for (Node node = 0; many && node < size(); ++node)
    rivals_[node] = count_not_apart(node, actions_);
}

std::vector<Word> Knowledge::actions_after(Node flip, const Response& response) const {
  std::vector<Word> after = actions_;
  for (const Node node : response.dropped) clear_bit(after.data(), node);
  for (const Node node : response.joined) set_bit(after.data(), node);
  set_bit(after.data(), flip);
  return after;
}

// A joiner was covered by a dropper. These are the first two that it can have been.
Nodes Knowledge::suspects(Node joiner, const Response& response) const {
  Nodes droppers;
  for (const Node dropper : response.dropped) {
    if (!apart(joiner, dropper)) droppers.push_back(dropper);
    if (droppers.size() == 2) break;
  }
  return droppers;
}

void Knowledge::link(Node a, Node b) {
  if (linked(a, b)) return;
  links_.push_back({a, b});
  for (const auto& [node, other] : {std::pair(a, b), std::pair(b, a)}) {
    Nodes& known = neighbours_[node];
    known.insert(std::lower_bound(known.begin(), known.end(), other), other);
    cover_[node] += contributes(other) ? 1 : 0;
    --open_pairs_[node];
  }
}

}  // namespace bestshot
