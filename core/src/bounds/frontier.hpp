#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "batchyard/instance.hpp"

namespace batchyard {

/// A set of jobs, 64 to a word.
using JobSet = std::span<const std::uint64_t>;

inline std::size_t wordsFor(JobIndex jobs) {
  return (std::size_t{jobs} + 63) / 64;
}

inline bool contains(JobSet set, JobIndex job) {
  return ((set[job / 64] >> (job % 64)) & 1U) != 0;
}

inline void insert(std::span<std::uint64_t> set, JobIndex job) {
  set[job / 64] |= std::uint64_t{1} << (job % 64);
}

/// Where a partial plan stands. Its last batch is open: more jobs may join it.
///
/// Times are those at which a vehicle is back. A batch's *deadline* is its start plus τ, so a job
/// catches the batch exactly when its vehicle is back by the deadline.
struct Frontier {
  /// The open batch's deadline as it stands. No vehicle is back later.
  Time deadline = 0;
  Weight openWeight = 0;
  /// The places left in the open batch: at least 1.
  JobIndex room : 20 = 0;
  /// The open batch's deadline is before this slab of the priced bound, in every useful plan.
  std::uint32_t slabsEnd : 12 = 0xfff;
  /// A batch lists its jobs by rising index, so only jobs from this one on may still join.
  std::uint16_t firstJoiner = 0;
  /// The batches so far, the open one included, as BatchSteps counts them.
  std::uint16_t batches = 0;

  bool batchIsEmpty() const { return firstJoiner == 0; }
  /// The fewest batches that must follow the open one.
  JobIndex moreBatches(JobIndex jobsLeft, JobIndex capacity) const {
    return (jobsLeft + capacity - 1 - std::min<JobIndex>(jobsLeft, room)) / capacity;
  }
};

}  // namespace batchyard
