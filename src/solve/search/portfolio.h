#pragma once

#include <array>
#include <cstddef>

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"
#include "solve/search/swaps.h"
#include "solve/toolkit.h"

namespace bestshot {

// The local searches on one problem, and how to share the time among them: mostly to those that
// made the latest improvements.
class Portfolio {
 public:
  enum Method : std::size_t {
    kAnnealing,
    kIteratedLocalSearch,
    kTabuOneForOne,
    kTabuTwoForOne,
    kWindows,
    kSwaps,
    kWeighting,
    kMethods
  };

  // The problem must outlive this object.
  Portfolio(const Problem& problem, const Toolkit& toolkit, unsigned threads, Monitor& monitor);

  // In seconds. Annealing gains from a long run, and a larger network needs a longer one per node.
  double longest_turn() const;
  Method next_method();
  void reward(Method method);

  // A solution, often but not always from `best` on. Safe to call from several threads.
  Flags search(Method method, const Flags& best, Random& random, Budget& budget) const;

 private:
  void choose_methods(unsigned threads, Monitor& monitor);
  Flags anneal_for(double share, const Flags& start, double temperature, Random& random,
                   Budget& budget) const;

  Flags perturb(const Flags& best, Random& random, Budget& budget) const;

  const Problem& problem_;
  Flags tree_like_;
  bool dense_ = false;  // And with no hubs.
  Swaps swaps_ = Swaps::kFocused;
  double first_temperature_, last_temperature_;
  // A method's share is its prior, which is 0 where it does not suit, plus its credit.
  std::array<double, kMethods> prior_{}, credit_{}, turns_owed_{};
};

}  // namespace bestshot
