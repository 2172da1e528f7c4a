#pragma once

#include <array>
#include <vector>

#include "core/graph.h"

namespace bestshot {

using Point = std::array<double, 3>;

struct NearPair {
  Link link;
  double distance;
};

// The pairs of points that are at most `radius` apart in a straight line, in order. Throws
// TooLarge("too_many") before it stores much, if there are more than `most`.
std::vector<NearPair> pairs_within(const std::vector<Point>& points, double radius, double most,
                                   unsigned threads, Monitor& monitor);

}  // namespace bestshot
