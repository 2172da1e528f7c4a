#pragma once

#include <cstddef>
#include <cstdint>

// The solver's tuned numbers. None of them bears on whether a bound is valid. Prices are in units
// of the problem's typical price, and seconds are on one thread.
namespace bestshot::tuning {

constexpr double kReductionSeconds = 1, kReductionSecondsPerLink = 1e-6;
// A job's first turn is this long for each of its nodes.
constexpr double kFirstTurnPerNode = 4e-6;
constexpr double kLongestTurn = 0.5, kTurnPerNode = 2e-5, kTurnPerPair = 1e-7;
constexpr unsigned kWorkersByWork = 2;         // Where the result must not depend on the threads.
constexpr std::uint32_t kCachedNodes = 50000;  // A larger network does not fit in the cache.
// However the others go, one turn in this many is shared by the search and the bound.
constexpr std::size_t kTurnsPerEvenTurn = 4;
// The search gets the bound's time if the gap is over a share of the cost and the bound has lately
// closed less than a share of it.
constexpr double kHopelessGap = 0.2, kLeastProgress = 0.012;
// The bound gets the time of a search that has stopped gaining, if it has lately closed a large
// share of the gap, or if the gap is that of a few nodes.
constexpr double kLeastSearchSeconds = 0.5, kFastProgress = 0.35, kNarrowGap = 6;

// Local searches. Above kVastNodes, annealing is far from done when the time is up, so it gets all
// of it. Hubs are measured by the largest degree over the mean.
constexpr std::uint32_t kVastNodes = 200000;
constexpr double kSomeHubs = 3, kStrongHubs = 10;
constexpr double kSparseRatio = 25;  // Nodes over mean degree. Below it, every window is the whole.
// A network is clustered if few nodes are on no short cycle. Windows then beat annealing by far.
constexpr double kClusteredDegree = 5, kClusteredTreeShare = 0.15, kClusteredWindows = 8;
// Shares in a dense graph, where the two tabu searches with weights have 3 between them.
constexpr double kDenseAnnealing = 0.1, kDenseSwaps = 20;
constexpr double kFirstTemperature = 0.14, kRestartTemperature = 0.2, kHubTemperature = 0.5;
constexpr double kRestartSeconds = 0.05, kRestartSecondsPerNode = 1e-4;
// With hubs, the search starts from a few short runs of the mechanism, which may take a
// share of the time.
constexpr unsigned kOpeningRuns = 12;
constexpr double kOpeningStepsPerNode = 25, kOpeningShare = 0.25, kSecondsPerStep = 2e-7;
constexpr double kOpeningLastBeta = 8, kLongestOpening = 1;
// A search that improves the solution gains credit, and the others' credit decays.
constexpr double kReward = 4, kCreditDecay = 0.6;

// Tabu search: a node's first weight, and the mean gain in weight after which old gains are halved.
constexpr std::int32_t kSteadyWeight = 300, kBriskWeight = 5;
constexpr std::uint32_t kSteadyMemory = 150, kBriskMemory = 50;
constexpr std::uint32_t kTabuSpread = 2, kStepsPerShake = 100000;

constexpr std::int32_t kFirstRowWeight = 1000;

// Swaps, in nodes: the noise on a score, and how many more dependants than the weakest member has a
// weak one.
constexpr double kSwapNoise = 0.2, kWeakMargin = 3.3;
// A graph lacks structure if the variance of shared neighbours is below this multiple of their
// mean.
constexpr double kChanceDispersion = 1.3;

// Windows: how many contributors are freed, and the time for each node that this uncovers.
constexpr double kSmallestWindow = 10, kLargestWindow = 100;
constexpr double kWindowSecondsPerNode = 2e-5;

// Components that are solved before any search: by branching if tiny, else by a brief try of
// tables.
constexpr std::uint32_t kTinyNodes = 24;
constexpr std::size_t kPresolveCycles = 2000;
constexpr double kPresolveSeconds = 1e-3, kPresolveSecondsPerNode = 2e-5;

// The relaxation runs for half as many steps as it has taken so far, within these limits. It is
// done once the last third of its steps closed no more than a share of the gap. A region's own
// relaxation only prunes, so it may be rougher.
constexpr std::uint64_t kShortestRun = 24, kLongestRun = 128, kStepsBeforeCuts = 70;
constexpr double kRootTolerance = 0.003, kRegionTolerance = 0.03;
constexpr double kLikelyGap = 0.05;  // Of the relaxed solution. Any more is blamed on the search.
// A run moves the rows and nodes that were this near to mattering in one of the last few runs.
constexpr double kNearlyTight = 0.05, kNearlyCheap = 0.15, kBadViolation = 0.2;
constexpr std::uint8_t kIdleRuns = 2;
constexpr double kLeastShare = 0.004;  // A lesser one counts as none when cuts are sought.

// Branch and cut: the runs that a new branch gets, and the steps of each.
constexpr unsigned kBranchRuns = 2, kBranchSteps = 60;

constexpr double kMostTreeBytes = 5e8;

// Lifted covers: how many are tried and added for each node in a round, how far from violated one
// may be before its clique is grown, and how violated it must be after.
constexpr std::size_t kLiftsTried = 20, kLiftsPerNode = 4;
constexpr double kLiftsWithin = 0.15, kLeastViolation = 0.02;

// Pruned tables.
constexpr double kSecondsPerTerm = 5e-8;
constexpr double kMostTableBytes = 1e9;
constexpr double kFirstTermsPerNode = 2000, kEffortGrowth = 5;
constexpr double kPruningGain = 1e6;  // The most by which pruning is hoped to beat the forecast.
constexpr double kFirstBeam = 0.7, kBeamGrowth = 1.3;
constexpr double kWholeDpShare = 0.7;
constexpr std::uint32_t kWholeDpNodes = 15000;

// Regions.
constexpr std::size_t kFirstRegionNodes = 128;
constexpr double kFirstRegionSeconds = 0.02;
constexpr double kMergeSlowdown = 3;  // How much longer a pass takes after a merge, at least.
// A region may take this multiple of its share of the last pass, and of the time left.
constexpr double kMostSlowdown = 30, kRegionOverbooking = 3;
constexpr int kPassesToFail = 1;  // After which a region that is still unsolved is split again.
// Prices are stepped for at most this many passes, and this share of the time left, before a merge.
constexpr int kMostPasses = 30;
constexpr double kPricingShare = 0.15;
// The multiple of Polyak's step, which shrinks whenever a pass brings no gain.
constexpr double kFirstPace = 0.35, kPaceDecay = 0.93, kLeastPace = 0.01;
constexpr double kMomentum = 0.4;

constexpr double kRegionsPatience = 2;
constexpr double kTrialShare = 0.03;
constexpr double kBranchingOptimism = 200;

}  // namespace bestshot::tuning
