#include <iterator>

#include "bridge.h"
#include "planner/learner.h"
#include "planner/path.h"

using namespace bestshot;
using Rcpp::Named;

namespace {

// R keeps rows of bits as bytes, lowest first, so that a stored planner opens on any machine.
std::vector<Word> as_words(const Rcpp::RawVector& bytes) {
  std::vector<Word> words(static_cast<std::size_t>(bytes.size()) / 8, 0);
  const Rbyte* byte = bytes.begin();
  for (Word& word : words) {
    for (unsigned shift = 0; shift < kWordBits; shift += 8) word |= Word{*byte++} << shift;
  }
  return words;
}

Rcpp::RawVector as_bytes(const std::vector<Word>& words) {
  Rcpp::RawVector bytes(8 * words.size());
  Rbyte* byte = bytes.begin();
  for (const Word word : words) {
    for (unsigned shift = 0; shift < kWordBits; shift += 8)
      *byte++ = static_cast<Rbyte>(word >> shift);
  }
  return bytes;
}

Flags as_flags(const Rcpp::LogicalVector& values) { return {values.begin(), values.end()}; }

// Every `planner` in this file is a list that R has checked.
Knowledge knowledge_of(const Rcpp::List& planner) {
  const Rcpp::List memory = planner["memory"];
  const Nodes ends = as_nodes(memory["links"]);
  std::vector<Link> links(ends.size() / 2);
  for (std::size_t k = 0; k < links.size(); ++k) links[k] = {ends[k], ends[links.size() + k]};
  return {as_flags(planner["actions"]), links, as_words(memory["together"])};
}

Rcpp::List as_memory(const Knowledge& knowledge) {
  const Rcpp::RObject links(as_link_matrix(knowledge.links()));
  return Rcpp::List::create(Named("links") = links,
                            Named("together") = as_bytes(knowledge.together()));
}

// R keeps the clues as a column each: the node's id and then those of the suspects, or 0 for none.
constexpr int kClueRows = 1 + Clue::kMostSuspects;

Learner::Notes notes_of(const Rcpp::List& planner) {
  const Rcpp::List notes = planner["notes"];
  const Rcpp::IntegerVector ids = notes["clues"];
  std::vector<Clue> clues(static_cast<std::size_t>(ids.size() / kClueRows));
  const int* id = ids.begin();
  for (Clue& clue : clues) {
    clue.node = static_cast<Node>(*id++ - 1);
    for (Node& suspect : clue.suspects) suspect = static_cast<Node>(*id++ - 1);
  }
  return {Rcpp::as<std::vector<double>>(notes["tried"]),
          std::move(clues),
          as_flags(notes["goal"]),
          static_cast<Learner::Stage>(Rcpp::as<int>(notes["stage"])),
          Rcpp::as<bool>(notes["on_route"]),
          Rcpp::as<double>(notes["excess"]),
          Rcpp::as<double>(notes["solved_at"])};
}

Rcpp::List as_list(const Learner::Notes& notes) {
  Rcpp::IntegerMatrix clues(kClueRows, static_cast<int>(notes.clues.size()));
  int* id = clues.begin();
  for (const Clue& clue : notes.clues) {
    *id++ = static_cast<int>(clue.node + 1);
    for (const Node suspect : clue.suspects) *id++ = static_cast<int>(suspect + 1);
  }
  const Rcpp::LogicalVector goal(notes.goal.begin(), notes.goal.end());
  return Rcpp::List::create(Named("tried") = notes.tried, Named("clues") = clues,
                            Named("goal") = goal, Named("stage") = static_cast<int>(notes.stage),
                            Named("on_route") = notes.on_route, Named("excess") = notes.excess,
                            Named("solved_at") = notes.solved_at);
}

double next_step(const Rcpp::List& planner) { return Rcpp::as<double>(planner["step"]) + 1; }

// The generator for a learner's next choice.
Random next_generator(const Rcpp::List& planner) {
  return {as_seed(planner["seed"]), 2 * static_cast<std::uint64_t>(next_step(planner)) + 1};
}

// `change` is a list of vertex ids: the `flip`, and who `dropped` and `joined` after it.
std::pair<Node, Response> as_outcome(const Rcpp::List& change) {
  return {as_nodes(change["flip"])[0], {as_nodes(change["dropped"]), as_nodes(change["joined"])}};
}

}  // namespace

// Two uniform draws that belong to this step of a planner: one for the flip, one for the verdict.
// [[Rcpp::export(rng = false)]]
std::vector<double> planner_draws_cpp(const Rcpp::NumericVector& seed, double step) {
  Random random(as_seed(seed), 2 * static_cast<std::uint64_t>(step));
  return {random.unit(), random.unit()};
}

// The first `memory` of any planner, and the first `notes` of a learner.
// [[Rcpp::export(rng = false)]]
Rcpp::List planner_start_cpp(const Rcpp::LogicalVector& actions) {
  const Costs costs;
  const Learner learner(as_flags(actions), costs);
  return Rcpp::List::create(Named("memory") = as_memory(learner.knowledge()),
                            Named("notes") = as_list(learner.notes()));
}

// NULL or, if the planner's memory rules the change out, the `kind` of fault and its `nodes`.
// [[Rcpp::export(rng = false)]]
SEXP planner_contradiction_cpp(const Rcpp::List& planner, const Rcpp::List& change) {
  const auto [flip, response] = as_outcome(change);
  const auto found = knowledge_of(planner).contradiction(flip, response);
  if (!found) return R_NilValue;
  const Rcpp::IntegerVector nodes(as_ids(Nodes{found->node, found->other}));
  return Rcpp::List::create(Named("kind") = static_cast<int>(found->kind) + 1,
                            Named("nodes") = nodes);
}

// The new memory of a planner who gives her verdicts by the paper's rule.
// [[Rcpp::export(rng = false)]]
Rcpp::List planner_remember_cpp(const Rcpp::List& planner, const Rcpp::List& change) {
  const auto [flip, response] = as_outcome(change);
  Knowledge knowledge = knowledge_of(planner);
  knowledge.observe(flip, response);
  std::vector<Clue> clues;  // She keeps only the links that follow at once.
  follow_clues(clues, knowledge, flip, response);
  return as_memory(knowledge);
}

// A learner's `pending` flip, her new `notes`, and whether she has `finished`.
// [[Rcpp::export(rng = false)]]
Rcpp::List learner_choose_cpp(const Rcpp::List& planner) {
  const Costs costs = as_costs(planner["cost"]);
  Learner learner(knowledge_of(planner), notes_of(planner), costs);
  const double step = next_step(planner);
  Random random = next_generator(planner);
  Node flip = kNoNode;
  run_engine(R_NilValue, [&](Monitor& monitor) { flip = learner.choose(step, random, monitor); });
  return Rcpp::List::create(Named("pending") = static_cast<int>(flip) + 1,
                            Named("notes") = as_list(learner.notes()),
                            Named("finished") = learner.finished());
}

// A learner's verdict `keep`, and her new `memory` and `notes`.
// [[Rcpp::export(rng = false)]]
Rcpp::List learner_observe_cpp(const Rcpp::List& planner, const Rcpp::List& change) {
  const auto [flip, response] = as_outcome(change);
  const Costs costs = as_costs(planner["cost"]);
  Learner learner(knowledge_of(planner), notes_of(planner), costs);
  const bool keep = learner.observe(next_step(planner), flip, response);
  return Rcpp::List::create(Named("keep") = keep, Named("memory") = as_memory(learner.knowledge()),
                            Named("notes") = as_list(learner.notes()));
}

// The `sets` are in the ids of the game, with its `always` nodes. Together they can be very large,
// so each is written once, straight into R. Without `sure`, flips that induce nobody are left out.
// [[Rcpp::export(rng = false)]]
Rcpp::List incentive_path_cpp(const Rcpp::List& network, const Rcpp::IntegerVector& from,
                              const Rcpp::IntegerVector& to, bool sure, double most_ids,
                              const Rcpp::NumericVector& seed) {
  const NetworkInput input(network);
  Nodes start = as_nodes(from), set = as_nodes(network["always"]);
  const Nodes end = as_nodes(to);
  Random random(as_seed(seed), 0);
  Nodes flips;
  std::vector<bool> induced;
  std::vector<Nodes> changes;
  run_engine(R_NilValue, [&](Monitor& monitor) {
    const Graph graph = input.build(monitor);
    Population population(graph, start);
    auto size = static_cast<double>(start.size());
    double all_ids = 0;
    for (const Node flip : sure_flips(graph, start, end, monitor)) {
      monitor.check();
      const bool induces = population.actions()[flip] == 0;
      if (!induces && !sure) continue;
      flips.push_back(flip);
      induced.push_back(induces);
      Nodes& changed = changes.emplace_back();
      if (!induces) continue;
      const Response& response = population.induce(flip, random);
      changed = population.responders();
      changed.push_back(flip);
      size += static_cast<double>(response.changes()) -
              2 * static_cast<double>(response.dropped.size());
      if ((all_ids += size + static_cast<double>(set.size())) > most_ids)
        throw TooLarge("too_many_ids");
    }
  });
  const Nodes names = as_nodes(network["ids"]);
  Nodes next;
  const auto apply = [&](Nodes& changed) {
    for (Node& node : changed) node = names[node];
    std::sort(changed.begin(), changed.end());
    next.clear();
    std::set_symmetric_difference(set.begin(), set.end(), changed.begin(), changed.end(),
                                  std::back_inserter(next));
    set.swap(next);
  };
  apply(start);
  next.reserve(names.size() + set.size());
  set.reserve(next.capacity());
  SEXP latest = R_NilValue;
  const Rcpp::List sets(make_list(changes.size(), [&](std::size_t k) {
    apply(changes[k]);
    return latest = k > 0 && changes[k].empty() ? latest : as_ids(set);
  }));
  const Rcpp::IntegerVector ids(as_ids(gather(names, flips)));
  return Rcpp::List::create(Named("flip") = ids, Named("induced") = induced, Named("sets") = sets);
}
