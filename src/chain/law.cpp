#include "chain/law.h"

#include <cmath>
#include <cstring>
#include <utility>

#include "core/key_index.h"

namespace bestshot {

namespace {

// The distinct rises in cost, and which of them each move has: a step takes one power for each.
struct Rises {
  Rises(const SparseRows& moves, const Levels& levels, const Monitor& monitor) {
    KeyIndex index(0);
    of_move.reserve(moves.entries());
    for (std::uint32_t from = 0; from < moves.size; ++from) {
      monitor.check();
      moves.for_each(from, [&](std::uint32_t to, double /*chance*/) {
        const double rise = levels.rise(from, to);
        std::uint64_t bits = 0;
        std::memcpy(&bits, &rise, sizeof bits);
        of_move.push_back(index.insert(bits));
        if (of_move.back() == values.size()) values.push_back(rise);
      });
    }
  }

  std::vector<double> values;
  std::vector<std::uint32_t> of_move;
};

class Evolution {
 public:
  Evolution(const SparseRows& moves, const Levels& levels, const Rises& rises,
            const std::vector<double>& start)
      : moves_(moves),
        levels_(levels),
        rises_(rises),
        next_(moves.size),
        kept_(rises.values.size()) {
    for (const double chance : start) mass_.push_back({chance, chance});
    absorb();
  }

  void step(double beta, const Monitor& monitor) {
    for (std::size_t k = 0; k < kept_.size(); ++k) {
      kept_[k] = rises_.values[k] == 0 ? 1 : flushed(std::exp(-beta * rises_.values[k]));
    }
    std::fill(next_.begin(), next_.end(), Mass{0, 0});
    const std::uint32_t* rise = rises_.of_move.data();
    for (std::uint32_t from = 0; from < moves_.size; ++from) {
      monitor.check();
      const Mass mass = mass_[from];
      double stays = 0;
      moves_.for_each(from, [&](std::uint32_t to, double chance) {
        const double goes = chance * kept_[*rise++];
        stays += chance - goes;
        next_[to].add(mass, goes);
      });
      next_[from].add(mass, stays);
    }
    mass_.swap(next_);
    absorb();
  }

  // Dividing by the total removes the drift of many steps' rounding.
  LawPoint point() const {
    double total = 0, unvisited = 0, optimal = 0, cost = 0;
    for (std::size_t state = 0; state < mass_.size(); ++state) {
      total += mass_[state].all;
      unvisited += mass_[state].unvisited;
      if (levels_.optimal(state)) optimal += mass_[state].all;
      cost += mass_[state].all * levels_.of[state];
    }
    return {optimal / total, visited_ / (visited_ + unvisited), cost / total};
  }

 private:
  struct Mass {
    double all;
    double unvisited;  // The part that has never stood on an optimum.
    void add(Mass other, double share) {
      all += other.all * share;
      unvisited += other.unvisited * share;
    }
  };

  // Products of smaller numbers would be subnormal, and a hundred times slower.
  static double flushed(double chance) { return chance < 1e-140 ? 0 : chance; }

  void absorb() {
    for (std::size_t state = 0; state < mass_.size(); ++state) {
      Mass& mass = mass_[state];
      if (levels_.optimal(state)) visited_ += std::exchange(mass.unvisited, 0);
      mass = {flushed(mass.all), flushed(mass.unvisited)};
    }
  }

  const SparseRows& moves_;
  const Levels& levels_;
  const Rises& rises_;
  std::vector<Mass> mass_, next_;
  std::vector<double> kept_;  // The chance of accepting each rise.
  double visited_ = 0;
};

}  // namespace

std::vector<LawPoint> chain_law(const SparseRows& moves, const Levels& levels,
                                const std::vector<double>& start,
                                const std::vector<Cooling>& coolings,
                                const std::vector<std::int64_t>& steps, unsigned threads,
                                Monitor& monitor) {
  const Rises rises(moves, levels, monitor);
  const double share =
      1 / (static_cast<double>(steps.back()) * static_cast<double>(coolings.size()));
  std::vector<LawPoint> points(coolings.size() * steps.size());
  parallel_for(coolings.size(), threads, monitor, [&](std::size_t task, unsigned /*worker*/) {
    Evolution evolution(moves, levels, rises, start);
    std::int64_t done = 0;
    for (std::size_t k = 0; k < steps.size(); ++k) {
      while (done < steps[k]) {
        ++done;
        evolution.step(coolings[task].beta(done), monitor);
        monitor.advance(share);
      }
      points[task * steps.size() + k] = evolution.point();
    }
  });
  return points;
}

}  // namespace bestshot
