#pragma once

#include <algorithm>
#include <vector>

#include "batchyard/instance.hpp"

namespace batchyard {

/// α(0), α(1), …, α(n + 1), for the loops that work in doubles.
inline std::vector<double> batchingCostTable(const Instance& instance) {
  std::vector<double> costs(instance.size() + 2);
  if (!instance.hasBatchCost()) return costs;
  for (std::size_t count = 0; count < costs.size(); ++count) {
    costs[count] = static_cast<double>(instance.batchingCost(count));
  }
  return costs;
}

/// What each further batch costs. Batches are counted only as far as the count matters, so under
/// α(b) = λb the count is always 0.
class BatchSteps {
 public:
  explicit BatchSteps(const Instance& instance)
      : last_(instance.linearFrom()), steps_(last_ + 1), least_(last_ + 1), largest_(last_ + 1) {
    for (JobIndex count = last_ + 1; count-- > 0;) {
      const Cost step = instance.batchingCost(count + 1) - instance.batchingCost(count);
      steps_[count] = step;
      least_[count] = count == last_ ? step : std::min(step, least_[count + 1]);
      largest_[count] = count == last_ ? step : std::max(step, largest_[count + 1]);
    }
  }

  Cost after(JobIndex count) const { return steps_[count]; }
  JobIndex countAfter(JobIndex count) const { return std::min(count + 1, last_); }
  /// No batch after `count` of them costs less.
  Cost leastAfter(JobIndex count) const { return least_[count]; }

  /// How much more the same further batches can cost after `count` batches than after `other`.
  /// The two runs of steps overlap, but for as many at each end as the counts differ.
  Cost mostExtra(JobIndex count, JobIndex other) const {
    if (count == other) return 0;
    const JobIndex low = std::min(count, other);
    return (largest_[low] - least_[low]) * (std::max(count, other) - low);
  }

 private:
  JobIndex last_;
  std::vector<Cost> steps_;
  std::vector<Cost> least_;
  std::vector<Cost> largest_;
};

}  // namespace batchyard
