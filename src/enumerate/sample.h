#pragma once

#include <cstdint>
#include <optional>

#include "core/node_sets.h"
#include "enumerate/census.h"

namespace bestshot {

// Independent and exactly uniform draws among all equilibria, or among those of one size. There
// are no rows if there is no such equilibrium.
NodeSets sample_equilibria(const Game& game, std::size_t draws, std::optional<std::int32_t> size,
                           CensusOptions options, std::uint64_t seed, Monitor& monitor);

}  // namespace bestshot
