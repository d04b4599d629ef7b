#pragma once

#include <optional>
#include <vector>

#include "batchyard/schedule.hpp"

namespace batchyard {

/// One row of Algorithm 1's table. The doubles are for display: the order is decided exactly.
struct Rank {
  JobIndex job = 0;
  double demand = 0;              ///< qⱼ + p/c
  std::optional<double> ratio{};  ///< demand/wⱼ, unless the job is weightless.
};

/// Why a batch of Algorithm 1 started when it did.
struct Dispatch {
  /// Jobs were waiting when the machine came free. Otherwise an arrival set it off.
  bool backlog = false;
  /// How long the machine had stood idle.
  Time idle = 0;
  /// Jobs that had arrived and did not fit.
  JobIndex leftWaiting = 0;
  /// The first job to arrive after the start.
  std::optional<JobIndex> next{};
};

/// lowerBound ≤ optimum ≤ Algorithm 1's cost ≤ upperBound.
struct TheoremTwo {
  Time a = 0;             ///< (14), which the paper calls α.
  Time beta = 0;          ///< (15)
  double lowerBound = 0;  ///< Lemma 2 with (22), not rounded.
  double upperBound = 0;  ///< (21)
  /// 3β/(a + β), unless a + β = 0.
  std::optional<double> ratio{};
};

/// Algorithm 1 with its working shown.
struct Explanation {
  double machineShare = 0;  ///< p/c
  std::vector<Rank> order;
  Schedule schedule;
  /// One for each batch of the schedule.
  std::vector<Dispatch> dispatches;
  /// Only with one vehicle, no batch cost and c ≥ 2. With c = 1, Lemma 2 can exceed the optimum.
  std::optional<TheoremTwo> theorem;
  /// This project's guarantees, not the paper's: for Algorithm 1, and for its trips rebatched.
  std::optional<double> ownRatio;
  std::optional<double> rebatchedRatio;
};

/// In O(n log n).
Explanation explain(const Instance& instance);

}  // namespace batchyard
