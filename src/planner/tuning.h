#pragma once

#include <cstdint>

// The learner's tuned numbers. None of them bears on what she takes as certain.
namespace bestshot::learning {

constexpr std::uint32_t kStepsPerUniform = 16;
// Candidates are drawn among all nodes, among the ends of known links, and near the latest changes.
constexpr unsigned kCandidatesOfEachKind = 32;
constexpr double kRecentSteps = 3;

// A pair of which she knows nothing is linked with this multiple of the density of known links.
constexpr double kHiddenDensity = 2;
// Two neighbours of a node are linked with this chance, plus a multiple of the share seen to be.
constexpr double kLeastClosure = 0.1, kClosureGain = 1;
constexpr std::uint32_t kFewDoubts = 8;

// A flip's promise, in units of the mean cost.
constexpr double kMostRise = 3;
constexpr double kSavingWeight = 1.5;
constexpr double kStalenessWeight = 1, kUntriedBonus = 1, kDoubtWeight = 1.5;
constexpr double kCoverWeight = 0.5, kDegreeWeight = 0, kChurnWeight = 0, kChangeBonus = 0,
                 kOrphanBonus = 0;
constexpr double kFreshPenalty = 0, kFreshSteps = 10, kUnknownWeight = 0;
constexpr double kNoise = 0.2;

}  // namespace bestshot::learning
