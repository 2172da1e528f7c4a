#include "anneal/flip_prefetcher.h"

namespace bestshot {

namespace {

Span<Node> row(const CoverTable& table, Node node) { return table.first_neighbours(table[node]); }

void fetch_node(const CoverTable& table, Node node) {
  prefetch(&table[node]);
  table.screen().fetch(node);
}

}  // namespace

void FlipPrefetcher::fetch(const CoverTable& table) {
  for (const Node flip : joiners_) prefetch(&table[flip]);
  follow_joiners(table);
  follow_droppers(table);
  follow_joiners(table);
  follow_owners(table);
  droppers_.clear();
}

void FlipPrefetcher::follow_joiners(const CoverTable& table) {
  for (const Node joiner : joiners_) prefetch(row(table, joiner).begin());
  for (const Node joiner : joiners_) {
    for (const Node node : row(table, joiner)) {
      fetch_node(table, node);
      reached_.add_if(true, {joiner, node});
    }
  }
  for (const Link link : reached_) {
    const NodeRecord& record = table[link.to];
    owners_.add_if(record.cover == 1, record.coverers);
    droppers_.add_if(record.cover == 0, link);
  }
  joiners_.clear();
  reached_.clear();
}

void FlipPrefetcher::follow_droppers(const CoverTable& table) {
  for (const Link link : droppers_) prefetch(row(table, link.to).begin());
  for (const auto [flip, dropper] : droppers_) {
    for (const Node node : row(table, dropper)) {
      fetch_node(table, node);
      reached_.add_if(node != flip, {dropper, node});
    }
  }
  // A dropper's neighbour may join, or become the dependant of its other coverer.
  for (const auto [dropper, node] : reached_) {
    const NodeRecord& record = table[node];
    joiners_.add_if(record.cover == 1, node);
    owners_.add_if(record.cover == 2, record.coverers ^ dropper);
  }
  reached_.clear();
}

void FlipPrefetcher::follow_owners(const CoverTable& table) {
  for (const Node owner : owners_) prefetch(&table[owner]);
  for (const Node owner : owners_) prefetch(row(table, owner).begin());
  for (const Node owner : owners_) {
    for (const Node node : row(table, owner)) table.screen().fetch(node);
  }
  owners_.clear();
}

}  // namespace bestshot
