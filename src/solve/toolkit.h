#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace bestshot {

// The parts that the solver may use. Users get all of them. bench/parts.R leaves out one at a time,
// to measure what each is worth. portfolio.cpp names the searches. The bounds are lifted_covers,
// zero_half_cuts, whole_dp, regions, branch_and_cut and branch_and_bound.
struct Toolkit {
  bool has(std::string_view part) const {
    return std::find(left_out.begin(), left_out.end(), part) == left_out.end();
  }

  std::vector<std::string> left_out;
};

}  // namespace bestshot
