#pragma once

#include <array>
#include <optional>
#include <vector>

#include "search/construction.hpp"
#include "search/pricing.hpp"
#include "search/renumbering.hpp"
#include "search/sweep.hpp"
#include "search/widening.hpp"

namespace batchyard {

/// Shares the work between the methods.
class Search {
 public:
  /// The instance must have jobs, and `order` is Algorithm 1's. Better schedules and bounds are
  /// passed on to `answer`, and better schedules are taken from there.
  Search(const Instance& original, std::vector<JobIndex> order, const Options& options,
         Incumbent& answer);

  Work step(Focus focus);

 private:
  enum Method : std::uint8_t { kAgreeable, kConstruction, kPricing, kBeam, kSweep, kMethods };

  Work stepOneMethod(Focus focus);
  /// A method's part of the work, beside the others'.
  double shareOf(Method method, Focus focus) const;
  double pricingShare() const;
  double sweepShare(Focus focus) const;
  bool fleet() const { return instance_.usableVehicles() > 1; }
  bool closing() const { return widening_ && widening_->closing() && !widening_->exhausted(); }
  Work stepAgreeable();
  Work stepPricing();
  Work stepBeam(Focus focus);

  const Options& options_;
  Incumbent& answer_;
  Renumbering renumbering_;
  const Instance& instance_;
  Incumbent incumbent_;

  std::optional<Rebatching> agreeable_;
  Construction construction_;
  Pricing pricing_;
  Sweep sweep_;
  std::optional<Widening> widening_;
  bool beamAllowed_;

  /// By method: its work, over its share. The least goes next.
  std::array<double, kMethods> served_{};
  Work work_ = 0;
  Work workAtLastGain_ = 0;
};

}  // namespace batchyard
