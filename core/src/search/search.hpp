#pragma once

#include <optional>
#include <vector>

#include "search/construction.hpp"
#include "search/renumbering.hpp"
#include "search/sweep.hpp"
#include "search/widening.hpp"

namespace batchyard {

/// Shares the work between the three methods, which meet only in the incumbent.
class Search {
 public:
  /// The instance must have jobs, and `order` is Algorithm 1's. Better schedules and bounds are
  /// passed on to `answer`.
  Search(const Instance& original, std::vector<JobIndex> order, const Options& options,
         Incumbent& answer);

  Work step(Focus focus);

 private:
  Work stepOneMethod(Focus focus);
  /// The sweep's work for every 100 units of the rest.
  Work sweepPercent() const;
  Work stepBeam();

  const Options& options_;
  Incumbent& answer_;
  Renumbering renumbering_;
  Incumbent incumbent_;

  Construction construction_;
  Sweep sweep_;
  std::optional<Widening> widening_;
  bool beamAllowed_;

  /// What the sweep has been granted, in hundredths, and what it has used.
  Work sweepBudget_ = 0;
  Work sweepWork_ = 0;
};

}  // namespace batchyard
