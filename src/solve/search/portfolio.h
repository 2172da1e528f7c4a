// The local searches on one problem, and how they share the time. The shape of the network decides
// which searches suit it, and gives each a fixed share. A search that improves the solution gains
// credit, which adds to its share for a while. No search bears on whether a bound is valid.

#pragma once

#include <array>
#include <cstddef>

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"
#include "solve/search/swaps.h"
#include "solve/toolkit.h"

namespace bestshot {

class Portfolio {
 public:
  enum Method : std::size_t {
    kAnnealing,
    kRestarts,
    kTabuOneForOne,
    kTabuTwoForOne,
    kWindows,
    kSwaps,
    kWeighting,
    kClashes,
    kBeam,
    kForcedWindows,
    kMethods
  };

  // The problem must outlive this object.
  Portfolio(const Problem& problem, const Toolkit& toolkit, unsigned threads, Monitor& monitor);

  // In seconds. Annealing gains from a long run, and a larger network needs a longer one per node.
  double longest_turn() const;
  // Returns kMethods if the toolkit has no search that suits.
  Method next_method();
  void reward(Method method);

  // A solution, often but not always from `best` on. Safe to call from several threads.
  Flags search(Method method, const Flags& best, Random& random, Budget& budget) const;

 private:
  Flags restart(Random& random, Budget& budget) const;
  Flags anneal(const Flags& start, double temperature, Random& random, Budget& budget) const;

  const Problem& problem_;
  Flags tree_like_;
  bool dense_ = false;  // And with no hubs.
  Swaps swaps_ = Swaps::kFocused;
  std::vector<Method> opening_;  // The searches that go first, from the back.
  // A method's share is its prior, which is 0 where it does not suit, plus its credit.
  std::array<double, kMethods> prior_{}, credit_{}, turns_owed_{};
};

}  // namespace bestshot
