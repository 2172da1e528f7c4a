#pragma once

#include <vector>

#include "core/costs.h"
#include "planner/knowledge.h"

namespace bestshot {

// How a learner stored in format 1 picks her flip. A planner's pending flip is not stored but
// worked out again, and she may have induced it already, so this rule must never change.
Node choose_by_first_rule(const Knowledge& knowledge, const std::vector<double>& tried,
                          const Costs& costs, double step, Random& random);

}  // namespace bestshot
