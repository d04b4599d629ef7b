#pragma once

#include <optional>
#include <vector>

#include "batchyard/instance.hpp"

// What the usual mistakes would give, one at a time. It is for instances that are worked by hand,
// and takes up to quadratic time.
namespace batchyard {

enum class CostMistake {
  kNoWeights,    ///< Σ Cⱼ.
  kStarts,       ///< A job is done when its batch starts.
  kArrivals,     ///< A job is done when it arrives.
  kLastEnd,      ///< The end of the last batch is taken for the cost.
  kNoBatchCost,  ///< α(b) is left out.
  kNoReturn,     ///< τ is left out of the trips.
  kReturnFirst,  ///< A job arrives when its vehicle is back.
  kAllAtOnce,    ///< Every job leaves at time 0.
  kOneVehicle,   ///< One vehicle makes every trip.
  kOverlap,      ///< A batch starts when its jobs are there, even if the machine is busy.
  kTimePerJob,   ///< A batch takes p for each of its jobs.
  kAlone,        ///< Each job is a batch.
  // The rest need the order and the batches to be the reader's to find.
  kJustInTime,   ///< A job that arrives as the machine comes free misses the jobs that waited.
  kFullBatches,  ///< The machine waits for the next c jobs.
  kNoCapacity,   ///< A batch takes every job that is there.
  kListedOrder,  ///< The jobs travel in input order.
  kSmithOrder,   ///< They travel by (τⱼ + τ)/wⱼ.
  kBareOrder,    ///< They travel by τⱼ/wⱼ.
  kCount,
};

/// By CostMistake, the cost of Algorithm 1's schedule or, if `planGiven`, of the input order with
/// the batches that `dispatch` gives it. A mistake that alters no step of the working has none.
/// One that does may still give the right cost. `unitWeight` is what a weight of 1 was scaled to.
std::vector<std::optional<Cost>> mistakenCosts(const Instance& instance, bool planGiven,
                                               Weight unitWeight = 1);

enum class RatioMistake {
  kLargerA,        ///< a is the larger of its two terms.
  kUnroundedA,     ///< p/c is not rounded down.
  kNoReturns,      ///< β has no τ.
  kOneReturn,      ///< β has τ once.
  kLongestTrip,    ///< β has one trip instead of c.
  kEveryTrip,      ///< β has all n trips.
  kShortestTrips,  ///< β has the c shortest trips.
  kSmallerBeta,    ///< β is the smaller of its two terms.
  kNoFactor,       ///< β/(a + β).
  kExchanged,      ///< 3a/(a + β).
  kCount,
};

/// By RatioMistake, Theorem 2's ratio, under the same rule. It has none outside the theorem.
std::vector<std::optional<double>> mistakenRatios(const Instance& instance);

enum class OrderMistake {
  kReversed,         ///< The largest ratio first.
  kShortestFirst,    ///< By τⱼ.
  kUrgentFirst,      ///< By falling wⱼ.
  kNoShare,          ///< By (τⱼ + τ)/wⱼ.
  kNoReturnInRatio,  ///< By (τⱼ + p/c)/wⱼ.
  kBareRatio,        ///< By τⱼ/wⱼ.
  kWholeBatchTime,   ///< By (τⱼ + τ + p)/wⱼ.
};

/// How an order stands to Algorithm 1's ratios, which are Smith's when p = τ = 0.
struct OrderReview {
  /// For each job but the last, −1, 0 or 1 as its ratio is below, equal to or above the next one's.
  std::vector<int> steps;
  /// The mistakes that can give this order, if they differ from the rule and tell some jobs apart.
  std::vector<OrderMistake> mistakes;
};

/// `order` holds every job once.
OrderReview reviewOrder(const Instance& instance, const std::vector<JobIndex>& order);

}  // namespace batchyard
