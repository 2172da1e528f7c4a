#pragma once

#include <cstddef>
#include <vector>

#include "anneal/cover_table.h"

namespace bestshot {

// Loads the memory that a batch of flips will touch if they are kept. It changes no result.
//
// A kept flip reads some tens of cache lines, and each tells where the next ones are. Waiting for
// them in turn would take most of a run on a large network. So the whole batch is followed outwards
// together, one link at a time, and the waits of its flips overlap.
class FlipPrefetcher {
 public:
  void add_if(bool wanted, Node flip) { joiners_.add_if(wanted, flip); }

  // Follows the flips that were added, and forgets them.
  void fetch(const CoverTable& table);

 private:
  // A list that is filled without a branch, since what belongs in it cannot be predicted. Once it
  // is full, it ignores further items.
  template <typename T>
  class List {
   public:
    void add_if(bool wanted, T item) {
      items_[count_] = item;
      count_ += static_cast<std::size_t>(wanted & (count_ < kCapacity));
    }
    void clear() { count_ = 0; }
    const T* begin() const { return items_.data(); }
    const T* end() const { return items_.data() + count_; }

   private:
    static constexpr std::size_t kCapacity = 2048;
    std::vector<T> items_ = std::vector<T>(kCapacity + 1);
    std::size_t count_ = 0;
  };

  void follow_joiners(const CoverTable& table);
  void follow_droppers(const CoverTable& table);
  void follow_owners(const CoverTable& table);

  List<Node> joiners_;   // The flips at first, and then the nodes that they free.
  List<Link> droppers_;  // From a flip to a contributing neighbour.
  List<Node> owners_;    // The contributors who lose a dependant or gain one.
  List<Link> reached_;   // From a joiner or a dropper to a neighbour.
};

}  // namespace bestshot
