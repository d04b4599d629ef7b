#pragma once

#include <span>
#include <utility>
#include <vector>

#include "bounds/frontier.hpp"
#include "bounds/prices/priced_bound.hpp"

namespace batchyard {

/// Bounds what a partial plan has still to pay, as Estimator counts it, from a priced bound. The
/// jobs that are left collect their prizes, and each vehicle's time is credited from its return.
/// It keeps a bound for each slab in which the open batch's deadline may yet fall.
class PricedEstimator {
 public:
  PricedEstimator(const Instance& instance, const PricedBound& prices);

  void load(JobSet carried, JobIndex jobsLeft, Weight weightLeft);
  /// Deadlines that cost more than `limit` are forgotten until the next call, and any answer above
  /// it may be too high. Those above `useful` are taken out of the frontier.
  double evaluate(Frontier& frontier, std::span<const Time> vehicles, double limit, double useful);

  /// Rules the jobs before this one out of the open batch, and says whether any join is still in
  /// the limit.
  bool skipTo(JobIndex job);
  /// Says whether this job's joining is. Both take the jobs by rising index.
  bool mayJoin(JobIndex job);
  /// The bound if that job joins on the vehicle that is back at `departure`.
  double evaluateJoin(JobIndex job, Time departure);

  /// Since the last call.
  Work takeWork() { return std::exchange(operations_, 0) / 4; }

 private:
  struct Option {
    std::uint32_t slab;
    double deadline;
    double bound;
  };
  /// The slabs in which a job gains anything.
  struct Span {
    std::size_t first = 0;
    std::size_t end = 0;
  };

  std::size_t slabOf(double deadline) const;
  void addGains(JobIndex job, std::size_t first, std::size_t end);

  const Instance& instance_;
  const PricedBound& prices_;
  const std::vector<PricedBound::Slab>& slabs_;
  std::vector<double> batchingCosts_;
  std::vector<Span> gainful_;

  JobSet carried_;
  JobIndex jobsLeft_ = 0;
  double weightLeft_ = 0;
  double prizesLeft_ = 0;

  double openWeight_ = 0;
  double limit_ = 0;
  JobIndex skipped_ = 0;
  std::vector<float> lost_;
  std::vector<double> fallingPaid_;
  std::vector<Option> options_;
  std::vector<Option> joinOptions_;
  Work operations_ = 0;
};

}  // namespace batchyard
