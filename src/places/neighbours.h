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

// Finds the pairs of points that are at most `radius` apart in a straight line, in order. If
// `first_site` is not 0, the points from there on are sites, and each pair is one of the earlier
// points and a site. Throws TooLarge("too_many") before it stores much, if there are more than
// `most` pairs.
std::vector<NearPair> pairs_within(const std::vector<Point>& points, Node first_site, double radius,
                                   double most, unsigned threads, Monitor& monitor);

}  // namespace bestshot
