#pragma once

#include <memory>
#include <vector>

#include "solve/bound/prover.h"

namespace bestshot {

// The components of a problem, each with its own bound. `best` is always a solution of the whole,
// which these methods may improve.
class Parts {
 public:
  Parts() = default;
  // Settles the components that are easy.
  Parts(const Problem& problem, Flags& best, Budget& budget);

  Price bound() const;
  double unrounded_bound() const;
  bool is_opening() const;
  bool has_untried_methods() const;
  // The optima of the components that are no longer open.
  Price settled() const { return settled_; }
  Nodes open_nodes() const;
  std::size_t open_links() const;

  // Returns whether `best` is now proved optimal.
  bool raise_bounds(Flags& best, Horizon horizon, Crew crew, Budget& budget);
  // Closes the components where it is, and returns whether there were any.
  bool retire_proved(const Flags& best);

 private:
  struct Part {
    Nodes names;
    std::unique_ptr<Prover> prover;
  };

  template <typename Work>
  bool on_each_open(Flags& best, Budget& budget, Work work);

  std::vector<Part> open_;  // Smallest first.
  Price settled_ = 0;
};

}  // namespace bestshot
