#pragma once

#include <cstddef>
#include <cstdint>

// The solver's tuned numbers. None of them bears on whether a bound is valid. Prices are in units
// of the problem's typical price, and seconds are on one thread.
namespace bestshot::tuning {

// Rounds grow from a few hundred flips per node to tens of thousands: annealing gains from a long
// run, and a larger network needs a longer one per node.
constexpr double kRoundGrowth = 1.4;
constexpr double kFirstRoundSeconds = 0.002, kLongestRoundSeconds = 0.25;
constexpr double kRoundSecondsPerNode = 1e-5, kRoundSecondsPerPair = 5e-8;
constexpr double kCrossoverSecondsPerNode = 4e-7;
// After this many rounds with no better solution, bounds get the searching lanes in most rounds.
constexpr int kStaleRounds = 4;

// Components that are solved before any search: by branching if tiny, else by a brief try of
// tables.
constexpr std::uint32_t kTinyNodes = 24;
constexpr std::size_t kPresolveCycles = 2000;
constexpr double kPresolveSeconds = 1e-3, kPresolveSecondsPerNode = 2e-5;

// The relaxation has stalled once it has doubled its steps, and taken this many more, for less than
// either gain. A region's own relaxation only prunes, so it may be rougher.
constexpr std::uint64_t kPatience = 200, kRegionPatience = 40;
constexpr double kLeastGain = 0.02, kLeastRelativeGain = 5e-5;
// It may take this share of the time left. Cuts go on while a round closes this share of the gap.
constexpr double kRelaxationShare = 0.5, kLeastCutGain = 0.01;

// Lifted covers: how many are tried and added for each node in a round, how far from violated one
// may be before its clique is grown, and how violated it must be after.
constexpr std::size_t kLiftsTried = 20, kLiftsPerNode = 4;
constexpr double kLiftsWithin = 0.15, kLeastViolation = 0.02;

// Pruned tables.
constexpr double kSecondsPerTerm = 5e-8;
constexpr double kMostTableBytes = 1e9;
constexpr double kFirstTermsPerNode = 500, kEffortGrowth = 5;
constexpr double kPruningGain = 1e6;  // The most by which pruning is hoped to beat the forecast.
constexpr double kFirstBeam = 0.7, kBeamGrowth = 1.3;
// The whole of a component is tried for this share of the time so far, each time that has grown.
constexpr double kWholeTablesShare = 0.7;
constexpr std::uint32_t kWholeTablesNodes = 15000;

// Regions.
constexpr std::size_t kFirstRegionNodes = 128;
constexpr double kFirstRegionSeconds = 0.02;
constexpr double kMergeSlowdown = 5;  // How much longer a pass takes after a merge, at least.
// Prices are stepped for at most this many passes, and this share of the time left, before a merge.
constexpr int kMostPasses = 30;
constexpr double kPricingShare = 0.05;
// The multiple of Polyak's step, which shrinks whenever a pass brings no gain.
constexpr double kFirstPace = 1, kPaceDecay = 0.93, kLeastPace = 0.02;
constexpr double kMomentum = 0.6;

// Branch and bound gets a trial, and then goes on while it looks like finishing. Its first branches
// are the largest, so the share done is given much benefit of the doubt.
constexpr double kBranchingTrialShare = 0.02, kLongestBranchingTrial = 5;
constexpr double kBranchingOptimism = 30;
constexpr double kLongestHorizon = 1e4;  // Seconds. It stands in for no time limit.

}  // namespace bestshot::tuning
