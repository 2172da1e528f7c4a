#pragma once

#include <array>
#include <vector>

#include "core/costs.h"
#include "core/game.h"

namespace bestshot {

// For each node, the least cost without it and with it, among an equilibrium and its variants: one
// node is flipped in, and the gaps are filled greedily. NaN where none of them will do, or none
// was tried before the monitor stopped.
std::vector<std::array<double, 2>> variant_costs(const Game& game, const Costs& costs,
                                                 const Nodes& equilibrium, const Monitor& monitor);

}  // namespace bestshot
