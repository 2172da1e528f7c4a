#include "enumerate/search.h"

#include <atomic>
#include <numeric>
#include <tuple>
#include <utility>

#include "enumerate/branching.h"

namespace bestshot {

namespace {

bool comes_before(const Request& a, const Request& b) {
  return std::tie(a.size, a.rank) < std::tie(b.size, b.rank);
}

}  // namespace

Search::Search(const Game& game, Nodes names)
    : names_(std::move(names)), allowed_(game.allowed), closed_(game.graph) {}

template <typename Job>
void Search::with_branching(SizeRange range, const Monitor& monitor, Job job) const {
  const auto size = static_cast<Node>(names_.size());
  switch (words_for(size)) {
    case 1:
      return job(Branching<1>(closed_, size, range, monitor));
    case 2:
      return job(Branching<2>(closed_, size, range, monitor));
    case 3:
      return job(Branching<3>(closed_, size, range, monitor));
    default:
      return job(Branching<0>(closed_, size, range, monitor));
  }
}

double Search::estimate_work(SizeRange range, const Monitor& monitor) const {
  // A range ends most descents early, so it takes many more to meet the few that go deep.
  const bool prunes = !range.contains({1, static_cast<std::int32_t>(names_.size())});
  const double most_probes = prunes ? 1024 : 128;
  Random random(0, 0);
  double frames = 0, probes = 0;
  with_branching(range, monitor, [&](auto branching) {
    for (; probes < most_probes && !branching.has_probed_enough(); ++probes)
      frames += branching.probe(branching.root(allowed_), random);
  });
  return frames / probes * (10 + 12 * static_cast<double>(words_for(names_.size())));
}

bool Search::count(SizeRange range, double limit,
                   const std::function<bool(std::int32_t)>& counts_to_limit, unsigned threads,
                   Monitor& monitor) {
  range_ = range;
  with_branching(range, monitor, [&](auto branching) {
    const std::size_t enough = names_.size() < 30 ? 1 : 256;
    tasks_ = {branching.root(allowed_)};
    for (bool grew = true; grew && tasks_.size() < enough;) {
      std::vector<std::vector<Word>> parts;
      grew = false;
      for (const auto& task : tasks_) {
        monitor.check();
        if (parts.size() < 4 * enough) {
          grew = branching.split(task, parts) || grew;
        } else {
          parts.push_back(task);
        }
      }
      tasks_.swap(parts);
    }
  });

  constexpr std::uint64_t kBatch = 1024;
  std::atomic<std::uint64_t> found{0};
  const auto within_limit = [&] { return static_cast<double>(found.load()) <= limit; };
  first_rank_.assign(tasks_.size(), {});
  monitor.set_progress(0);
  parallel_for(tasks_.size(), threads, monitor, [&](std::size_t task, unsigned /*worker*/) {
    if (!within_limit()) return;
    std::vector<std::uint64_t> counts;
    with_branching(range, monitor, [&](auto branching) {
      branching.explore(tasks_[task], [&](const Word* /*chosen*/, std::int32_t size) {
        const auto index = static_cast<std::size_t>(size);
        if (index >= counts.size()) counts.resize(index + 1, 0);
        if (++counts[index] % kBatch != 0) return true;
        if (counts_to_limit(size)) found += kBatch;
        return within_limit();
      });
    });
    first_rank_[task] = std::move(counts);
    monitor.advance(1 / static_cast<double>(tasks_.size()));
  });

  by_size_.clear();
  for (std::vector<std::uint64_t>& counts : first_rank_) {
    by_size_.resize(std::max(by_size_.size(), counts.size()), 0);
    for (std::size_t size = 0; size < counts.size(); ++size) {
      counts[size] = std::exchange(by_size_[size], by_size_[size] + counts[size]);
    }
  }
  return within_limit();
}

SizeRange Search::sizes() const {
  SizeRange found = SizeRange::none();
  for (std::size_t index = 0; index < by_size_.size(); ++index) {
    const auto size = static_cast<std::int32_t>(index);
    if (by_size_[index] > 0) found.widen({size, size});
  }
  return found;
}

void Search::fetch(std::vector<Request>& requests, unsigned threads, Monitor& monitor) const {
  if (requests.empty()) return;
  if (!std::is_sorted(requests.begin(), requests.end(), comes_before)) {
    std::sort(requests.begin(), requests.end(), [&](const Request& a, const Request& b) {
      monitor.check();
      return comes_before(a, b);
    });
  }
  monitor.set_progress(0);
  parallel_for(tasks_.size(), threads, monitor, [&](std::size_t task, unsigned /*worker*/) {
    std::vector<std::uint64_t> rank = first_rank_[task];
    std::vector<std::vector<Request>::const_iterator> next;
    for (std::uint32_t size = 0; size < rank.size(); ++size) {
      const Request first{size, rank[size], nullptr};
      next.push_back(std::lower_bound(requests.cbegin(), requests.cend(), first, comes_before));
    }
    with_branching(range_, monitor, [&](auto branching) {
      branching.explore(tasks_[task], [&](const Word* chosen, std::int32_t signed_size) {
        const auto size = static_cast<std::uint32_t>(signed_size);
        auto& request = next[size];
        for (; request != requests.cend() && request->size == size && request->rank == rank[size];
             ++request) {
          Node* out = request->destination;
          branching.for_each(chosen, [&](Node node) {
            *out++ = names_[node];
            return true;
          });
        }
        ++rank[size];
        return true;
      });
    });
    monitor.advance(1 / static_cast<double>(tasks_.size()));
  });
}

void Search::visit(unsigned threads, Monitor& monitor,
                   const std::function<void(Span<Node>, unsigned)>& found) const {
  parallel_for(tasks_.size(), threads, monitor, [&](std::size_t task, unsigned worker) {
    Nodes nodes;
    with_branching(range_, monitor, [&](auto branching) {
      branching.explore(tasks_[task], [&](const Word* chosen, std::int32_t /*size*/) {
        nodes.clear();
        branching.for_each(chosen, [&](Node node) {
          nodes.push_back(names_[node]);
          return true;
        });
        found({nodes.data(), nodes.size()}, worker);
        return true;
      });
    });
  });
}

LargeVector<Word> Search::words(unsigned threads, Monitor& monitor) const {
  std::vector<std::uint64_t> first_of_size(by_size_.size() + 1, 0);
  std::partial_sum(by_size_.begin(), by_size_.end(), first_of_size.begin() + 1);
  LargeVector<Word> sets(first_of_size.back());
  parallel_for(tasks_.size(), threads, monitor, [&](std::size_t task, unsigned /*worker*/) {
    std::vector<std::uint64_t> rank = first_rank_[task];
    with_branching(range_, monitor, [&](auto branching) {
      branching.explore(tasks_[task], [&](const Word* chosen, std::int32_t signed_size) {
        const auto size = static_cast<std::uint32_t>(signed_size);
        sets[first_of_size[size] + rank[size]++] = *chosen;
        return true;
      });
    });
  });
  return sets;
}

}  // namespace bestshot
