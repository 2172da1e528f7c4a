#pragma once

#include <vector>

#include "chain/kernel.h"

namespace bestshot {

// 1 / (1 - m), where m is the second largest modulus of an eigenvalue of the kernel. It is infinite
// for a periodic chain, and NaN if it cannot be had to six digits. `law` is the stationary law, and
// the first state must not be much rarer than any other.
double relaxation_time(const Kernel& kernel, const Elimination& elimination,
                       const std::vector<double>& law, const Monitor& monitor);

}  // namespace bestshot
