// The rules of learners that were stored in formats 1 and 2. Such a planner has no record of her
// pending flip, and she may have induced it already, so these rules must never change. Later
// formats store that flip, and so no further rule will join them here.

#pragma once

#include <vector>

#include "core/costs.h"
#include "planner/knowledge.h"

namespace bestshot {

// `tried` holds, for each node, the step at which it last was flipped or changed action, or 0.
Node choose_by_first_rule(const Knowledge& knowledge, const std::vector<double>& tried,
                          const Costs& costs, double step, Random& random);
Node choose_by_second_rule(const Knowledge& knowledge, const std::vector<double>& tried,
                           const Costs& costs, double step, Random& random);

void observe_by_old_rule(int format, Knowledge& knowledge, std::vector<double>& tried, double step,
                         Node flip, const Response& response, bool kept);

}  // namespace bestshot
