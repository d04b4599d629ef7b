#pragma once

#include <vector>

#include "batchyard/schedule.hpp"
#include "batchyard/teaching/three_partition.hpp"

namespace batchyard {

/// Theorem 1: the numbers have a partition exactly when some schedule costs at most `threshold`.
struct Reduction {
  /// Job 0 has weight M (2), and job j stands for aⱼ.
  Instance instance;
  std::int64_t triples = 0;  ///< t
  std::int64_t target = 0;   ///< B
  Time padding = 0;          ///< Δ (1)
  Cost threshold = 0;        ///< Q (3)
};

/// Throws std::invalid_argument if the numbers break a condition or the capacity is below 3, and
/// std::length_error if the weights would add up to more than kLargestTotal.
Reduction reduceThreePartition(const Numbers& numbers, std::int64_t capacity);

/// The k-th batch after job 0. Its times are measured from kp, where a perfect triple has both at
/// 0.
struct Handover {
  /// Indices into the numbers.
  std::vector<JobIndex> members;
  std::int64_t sum = 0;
  Time arrival = 0;      ///< Of its last job.
  Time machineFree = 0;  ///< The end of the batch before.
};

/// What a schedule and a lower bound prove about the puzzle that an instance hides.
struct Ruling {
  enum class Answer { kYes, kNo, kUndecided };

  Answer answer = Answer::kUndecided;
  Cost cost = 0;
  Cost excess = 0;  ///< cost − Q
};

/// Yes needs a plan of cost Q, and no needs a certified bound above Q.
Ruling ruleOn(Cost cost, Cost lowerBound, Cost threshold);

struct Verdict : Ruling {
  /// Empty unless job 0 runs first and alone, and every other batch is a triple.
  /// With the answer yes, these are the partition.
  std::vector<Handover> handovers;
  /// Q, batch by batch: Mp, and then p · (k + 1)p for the k-th triple.
  std::vector<Cost> terms{};
  /// With handovers, the two parts of the excess: what the batches' lateness costs, and what the
  /// triples' weights would cost beyond Q if no batch were late.
  Cost fromLateness = 0;
  Cost fromWeights = 0;
};

/// Throws std::invalid_argument if the plan does not fit the instance.
Verdict judge(const Reduction& reduction, Plan plan, Cost lowerBound);

}  // namespace batchyard
