#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace bestshot {

// The parts that the solver may use. Users get all of them. bench/parts.R leaves out one at a time,
// by name, to measure what each is worth.
struct Toolkit {
  bool has(std::string_view part) const {
    return std::find(left_out.begin(), left_out.end(), part) == left_out.end();
  }

  std::vector<std::string> left_out;
};

}  // namespace bestshot
