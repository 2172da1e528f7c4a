#pragma once

#include <cstddef>
#include <cstdint>

// The learner's tuned numbers. None of them bears on what she takes as certain.
namespace bestshot::learning {

// Pure aim ends in a local minimum. So more flips are uniform, and her choice among the others is
// noisier, as she comes to some flips per node.
constexpr double kSweepsToBoldness = 2;
constexpr double kFirstUniformShare = 0.03, kLastUniformShare = 0.15;
constexpr double kFirstNoise = 0.4, kLastNoise = 1.2;
// Candidates are drawn among all nodes, among the ends of known links, and near the latest changes.
constexpr unsigned kCandidatesOfEachKind = 48;
constexpr double kRecentSteps = 4;

// A pair of which she knows nothing is linked with this multiple of the density of known links.
constexpr double kHiddenDensity = 3.2;
// Two neighbours of a node are linked with this chance, plus the share that are seen to be.
constexpr double kLeastClosure = 0.05;
constexpr std::uint32_t kFewDoubts = 8;

// A flip's promise, in units of the mean cost. A clear saving that she has not tried since it arose
// comes before all else, so that she undoes a rise that was kept before she explores further.
constexpr double kMostRise = 4, kSavingWeight = 1.05, kClearSaving = 0.38, kSavingBonus = 3.2;
// At first she knows too few links to see such savings. So for some flips per node, she asks back
// those who dropped in a rise of the last few steps.
constexpr double kUndoSweeps = 0.3, kUndoBonus = 10;
constexpr std::size_t kUndoSteps = 8;
// Once she is bold, she lets rises stand for part of each cycle, as they are her way out.
constexpr double kCycleSweeps = 2, kWanderingSweeps = 1.2;
constexpr double kDoubtWeight = 3.2, kCoverWeight = 1;
// For a flip that she has never tried, and one whose coverer has changed since.
constexpr double kUntriedBonus = 1.2, kChangeBonus = 0.65;
// For each step since she tried it, over the number of nodes; and against trying it again at once.
constexpr double kStalenessWeight = 0.4, kFreshPenalty = 2.5, kFreshSteps = 10;

}  // namespace bestshot::learning
