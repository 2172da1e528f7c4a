#include "places/neighbours.h"

// Boost 1.74 uses headers that it has itself deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <cmath>
#include <numeric>

#include "core/random.h"

namespace bestshot {

namespace {

namespace geometry = boost::geometry;
using Corner = geometry::model::point<double, 3, geometry::cs::cartesian>;
using Entry = std::pair<Corner, Node>;

// An R-tree of the points from `first` on, which any point can be looked up in.
class Index {
 public:
  Index(const std::vector<Point>& points, Node first, double radius)
      : points_(points), radius_(radius), tree_(entries(points, first)) {}

  // Calls visit(other, distance) for each point within the radius that comes after `node`.
  template <typename Visit>
  void for_each_later(Node node, Visit visit) const {
    const Point& centre = points_[node];
    const geometry::model::box<Corner> box(shifted(centre, -radius_), shifted(centre, radius_));
    const auto measure = [&](const Entry& entry) {
      if (entry.second <= node) return;
      const Corner& other = entry.first;
      const double distance = std::hypot(other.get<0>() - centre[0], other.get<1>() - centre[1],
                                         other.get<2>() - centre[2]);
      if (distance <= radius_) visit(entry.second, distance);
    };
    tree_.query(geometry::index::intersects(box), boost::make_function_output_iterator(measure));
  }

  // Lists the indexed points so that those which lie together follow each other. Looking them up in
  // this order keeps the same part of the tree in the processor's cache.
  Nodes tour() const {
    Nodes nodes;
    for (const Entry& entry : tree_) nodes.push_back(entry.second);
    return nodes;
  }

 private:
  static Corner shifted(const Point& point, double by) {
    return {point[0] + by, point[1] + by, point[2] + by};
  }
  static std::vector<Entry> entries(const std::vector<Point>& points, Node first) {
    std::vector<Entry> all;
    for (Node node = first; node < points.size(); ++node)
      all.emplace_back(shifted(points[node], 0), node);
    return all;
  }

  const std::vector<Point>& points_;
  double radius_;
  geometry::index::rtree<Entry, geometry::index::linear<16>> tree_;
};

// Estimates how many pairs the first `size` points have, from a sample of them.
double estimate_pairs(const Index& index, std::size_t size, const Monitor& monitor) {
  constexpr int kProbes = 400;
  Random random(0, 0);
  double found = 0;
  for (int probe = 0; probe < kProbes; ++probe) {
    monitor.check();
    index.for_each_later(random.below(size), [&](Node, double) { ++found; });
  }
  return found * static_cast<double>(size) / kProbes;
}

}  // namespace

std::vector<NearPair> pairs_within(const std::vector<Point>& points, Node first_site, double radius,
                                   double most, unsigned threads, Monitor& monitor) {
  constexpr std::size_t kChunk = 256;
  if (points.empty()) return {};
  const Index index(points, first_site, radius);
  Nodes tour(first_site);
  std::iota(tour.begin(), tour.end(), 0);
  if (first_site == 0) tour = index.tour();
  const double size = static_cast<double>(points.size());
  if (size * size / 2 > most && estimate_pairs(index, tour.size(), monitor) > 3 * most)
    throw TooLarge("too_many");
  const auto for_each_node = [&](auto visit) {
    const std::size_t chunks = (tour.size() + kChunk - 1) / kChunk;
    parallel_for(chunks, threads, monitor, [&](std::size_t chunk, unsigned /*worker*/) {
      for (std::size_t k = chunk * kChunk; k < std::min(tour.size(), (chunk + 1) * kChunk); ++k) {
        monitor.check();
        visit(tour[k]);
      }
      monitor.advance(0.5 / static_cast<double>(chunks));
    });
  };

  std::vector<std::size_t> first(points.size() + 1, 0);
  std::atomic<std::size_t> total{0};
  for_each_node([&](Node node) {
    std::size_t found = 0;
    index.for_each_later(node, [&](Node, double) { ++found; });
    first[node + 1] = found;
    if (static_cast<double>(total += found) > most) throw TooLarge("too_many");
  });
  std::partial_sum(first.begin(), first.end(), first.begin());
  std::vector<NearPair> pairs(first.back());
  for_each_node([&](Node node) {
    NearPair* next = pairs.data() + first[node];
    index.for_each_later(node, [&](Node other, double distance) {
      *next++ = {{node, other}, distance};
    });
    std::sort(pairs.data() + first[node], next,
              [](const NearPair& a, const NearPair& b) { return a.link.to < b.link.to; });
  });
  return pairs;
}

}  // namespace bestshot
