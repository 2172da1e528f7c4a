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
  const std::vector<Word> after = actions_after(flip, response);
  const auto note_company = [&](Node node) {
    for_each_not_apart(node, after, [&](Node other) {
      set_bit(&together_[node * after.size()], other);
      set_bit(&together_[other * after.size()], node);
      rivals_[node] -= contributes(other) ? 1U : 0U;
      if (other == node) return;
      --open_pairs_[node];
      --open_pairs_[other];
    });
  };
  note_company(flip);
  for (const Node dropper : response.dropped) link(flip, dropper);
  for (const Node joiner : response.joined) {
    note_company(joiner);
    if (const Nodes droppers = suspects(joiner, response); droppers.size() == 1)
      link(joiner, droppers[0]);
  }
}

void Knowledge::adopt(Node flip, const Response& response) {
  for (const Node node : response.dropped) set(node, false);
  for (const Node node : response.joined) set(node, true);
  set(flip, true);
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

void Knowledge::set(Node node, bool contributes) {
  contributes ? set_bit(actions_.data(), node) : clear_bit(actions_.data(), node);
  for (Node other = 0; other < size(); ++other) {
    if (!apart(node, other)) rivals_[other] = contributes ? rivals_[other] + 1 : rivals_[other] - 1;
  }
  for (const Node other : neighbours_[node])
    cover_[other] = contributes ? cover_[other] + 1 : cover_[other] - 1;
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
