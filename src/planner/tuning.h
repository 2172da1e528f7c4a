#pragma once

#include <cstddef>

// The learner's tuned numbers. None of them bears on what she takes as certain. Costs are in units
// of the mean cost.
namespace bestshot::learning {

// A node's rate of links starts from that of the network, with the weight of this many links.
constexpr double kPriorLinks = 2.5;
// How many contributors an unexplained node is taken to neighbour.
constexpr double kUsualCoverers = 1.5;
// How much of such a node's cost she counts as at risk when its coverer may drop out.
constexpr double kRiskWeight = 0.5;

// A node's links matter less once more than this many are known.
constexpr double kManyLinks = 6;

// She guesses a class of pairs to be links if this share of its settled pairs are. It is low
// because links are found later than pairs that are apart, and a wrong guess is soon put right.
constexpr double kLikelyShare = 0.15;
constexpr double kPriorPairsApart = 4;
// To share a neighbour with more links than this says little.
constexpr std::size_t kMostTellingDegree = 64;

// She searches every few steps, and waits one step more for every so many nodes and links.
constexpr std::size_t kStepsPerSearch = 4;
constexpr std::size_t kLinksPerStep = 1000;
// She waits that long again for every so many flips per node.
constexpr double kManyFlips = 10;
// The nodes and the work of a window at level 0, and the chance of each further level.
constexpr double kWindowNodes = 32;
constexpr double kWindowWork = 700;
constexpr double kMostWorkPerPair = 30;
constexpr double kNextLevelShare = 0.55;
constexpr unsigned kMostLevel = 5;
// The share of windows that open with a forced move, and of their work for which it is held.
constexpr double kForcedShare = 0.7;
constexpr double kHeldShare = 0.4;
// A window cools from a random temperature between these two, and is quenched at the end.
constexpr double kHottest = 0.45;
constexpr double kCoolest = 0.16;
constexpr double kQuenchFrom = 0.9;
constexpr double kQuench = 0.02;
// A member counts as a hub to a node with this many times fewer links.
constexpr std::size_t kHubRatio = 4;

// The solver's work grows with the steps, and is greater once she knows the network.
constexpr double kLearningSecondsPerStep = 2e-5;
constexpr double kSolvingSecondsPerStep = 1e-4;
// Once it has reached so much for each node, it grows far more slowly.
constexpr double kSolverSecondsPerNode = 3e-4;
constexpr double kLateSecondsPerStep = 1e-6;
constexpr double kMostSolverSeconds = 3;
constexpr double kLongestWait = 32768;

// To save one unit of cost she pays up to this many flips at first. The second number, times the
// square of the flips so far per node, is added to that.
constexpr double kFirstFlipsPerSaving = 10;
constexpr double kMoreFlipsPerSaving = 30;

// She is restless once no flip is expected to show this many links.
constexpr double kEnoughShown = 0.7;
// Her shortlist of flips to explore with. It is noisy, and shuns those that she has just tried.
constexpr std::size_t kShortlist = 24;
constexpr double kNoise = 0.3;
constexpr double kRepeatDiscount = 0.2;
constexpr double kRecentSteps = 10;
// How a forecast saving, and a rise up to the most, weigh against the logarithm of the links shown.
constexpr double kSavingWeight = 0.8;
constexpr double kRiseWeight = 0.3;
constexpr double kMostRise = 3;

}  // namespace bestshot::learning
