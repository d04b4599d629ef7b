#pragma once

#include <optional>

#include "bounds/split_tuner.hpp"
#include "rules/rebatching.hpp"
#include "search/incumbent.hpp"

namespace batchyard {

/// Works in rounds of O(n) steps: tunes the split for a bound, then carries the jobs in a balanced
/// order, and batches them as well as that order allows. Each round tunes for longer.
class Construction {
 public:
  Construction(const Instance& instance, Incumbent& incumbent);

  Work step();
  /// Takes the place of the round in hand.
  Work tryOrder(std::vector<JobIndex> order);
  bool batching() const { return rebatching_.has_value(); }
  int roundsDone() const { return roundsDone_; }
  const SplitTuner::Setting& setting() const { return tuner_.bestSetting(); }

 private:
  Work tune();
  Work batch();

  const Instance& instance_;
  Incumbent& incumbent_;
  SplitTuner tuner_;
  Cost rootCost_;
  std::optional<Rebatching> rebatching_;
  int steps_;
  int roundsDone_ = 0;
};

}  // namespace batchyard
