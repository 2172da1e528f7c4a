#include "planner/clues.h"

namespace bestshot {

namespace {

// Strikes off the suspects that are ruled out, and says whether the clue is still unsolved.
bool narrow(Clue& clue, Knowledge& knowledge) {
  Node left = 0, last = kNoNode;
  for (Node& suspect : clue.suspects) {
    if (suspect != kNoNode && knowledge.apart(clue.node, suspect)) suspect = kNoNode;
    if (suspect == kNoNode) continue;
    if (knowledge.linked(clue.node, suspect)) return false;
    ++left;
    last = suspect;
  }
  if (left == 1) knowledge.link(clue.node, last);
  return left > 1;
}

}  // namespace

void follow_clues(std::vector<Clue>& clues, Knowledge& knowledge, Node flip,
                  const Response& response) {
  const std::vector<Word> after = knowledge.actions_after(flip, response);

  // An old clue can have changed only if it names a node that has just begun to contribute.
  const auto is_new = [&](Node node) {
    return node != kNoNode && has_bit(after.data(), node) && !knowledge.contributes(node);
  };
  std::size_t kept = 0;
  for (Clue& clue : clues) {
    const bool changed =
        is_new(clue.node) || std::any_of(clue.suspects.begin(), clue.suspects.end(), is_new);
    if (!changed || narrow(clue, knowledge)) clues[kept++] = clue;
  }
  clues.resize(kept);

  const auto note = [&](Node node, const std::vector<Word>& contributors) {
    if (knowledge.count_not_apart(node, contributors) > Clue::kMostSuspects) return;
    Clue clue{node, {}};
    clue.suspects.fill(kNoNode);
    std::size_t count = 0;
    knowledge.for_each_not_apart(node, contributors,
                                 [&](Node suspect) { clue.suspects[count++] = suspect; });
    if (narrow(clue, knowledge)) clues.push_back(clue);
  };
  for (const Node joiner : response.joined) note(joiner, knowledge.actions());
  // Those whom a dropper may have covered, and who stayed out all the same.
  const std::vector<Word> unlinked = knowledge.apart_from_all(response.dropped);
  for (Node node = 0; node < knowledge.size(); ++node) {
    if (knowledge.doubts(node) > Clue::kMostSuspects + response.dropped.size() ||
        has_bit(after.data(), node) || has_bit(unlinked.data(), node)) {
      continue;
    }
    if (knowledge.unexplained(node)) note(node, knowledge.actions());
    note(node, after);
  }

  // She forgets the oldest, so that a step takes no longer as they pile up.
  const std::size_t most = 4 * std::size_t{knowledge.size()};
  if (clues.size() > most)
    clues.erase(clues.begin(), clues.end() - static_cast<std::ptrdiff_t>(most));
}

}  // namespace bestshot
