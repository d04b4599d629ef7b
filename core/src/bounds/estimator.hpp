#pragma once

#include <span>
#include <vector>

#include "bounds/busy_bound.hpp"
#include "bounds/fluid_bound.hpp"
#include "bounds/machine_bound.hpp"

namespace batchyard {

/// Bounds what a partial plan has still to pay, once every unfinished job is charged up to the end
/// of the open batch and that batch is paid for.
///
/// It works in doubles, and takes a margin off every answer that exceeds all their rounding.
/// Use: `load` a set of jobs, `evaluate` a frontier of it, then ask about that frontier's moves.
class Estimator {
 public:
  Estimator(const Instance& instance, const Split& split);

  void load(JobSet carried, JobIndex jobsLeft, Weight weightLeft);
  double evaluate(const Frontier& frontier, std::span<const Time> vehicles);

  /// A job joins the open batch. The jobs before it that were passed to `skip` do not.
  struct Join {
    JobIndex job;
    /// The machine's part, alone and with the fluid's.
    double machine;
    double withFluid;

    /// Holds for any vehicle and any delay.
    double least() const { return std::max(machine, withFluid); }
  };
  Join join(JobIndex job) const;
  /// What is to pay from the evaluated frontier on, if the join puts the deadline off by `delay`
  /// and leaves the vehicles like this.
  double evaluate(const Join& join, Time delay, std::span<const Time> vehicles) const;
  /// Rules the job out of the open batch. Returns a bound for all joins from here on.
  double skip(JobIndex job);

  /// The density of the loaded set's jobs, one trip of every vehicle ahead.
  double comingDensity() const {
    return queue_[std::min(queue_.size(), instance_.usableVehicles())].density;
  }
  TailTable& tail() { return tail_; }
  const FluidBound& fluid() const { return fluid_; }
  /// Whether FluidBound, rather than BusyBound, set the last frontier's bound.
  bool fluidLeads() const { return fluidLeads_; }

 private:
  const Instance& instance_;
  const Split& split_;
  VehicleQueue queue_;
  MachineBound machine_;
  TailTable tail_;
  FluidBound fluid_;
  BusyBound busy_;
  /// α(0), α(1), …
  std::vector<double> batchingCosts_;

  JobIndex jobsLeft_ = 0;
  double weightLeft_ = 0;

  Frontier frontier_;
  double heldWeight_ = 0;
  /// The machine's bound and the fewest further batches' cost, less the margin.
  double machineValue_ = 0;
  double fluidValue_ = 0;
  /// The part of the fewest further batches' cost that the tolls charge again.
  double spreadValue_ = 0;
  double busyValue_ = 0;
  bool fluidLeads_ = false;
};

/// The frontier of the empty plan, and what it has paid.
Frontier rootFrontier(const Instance& instance);
Cost rootCost(const Instance& instance);

/// What a plan of so many batches costs besides Σ wⱼ (job j's deadline).
Cost fixedCost(const Instance& instance, JobIndex batches);

/// The least integer that is not below `estimate`. What is no number is far below any cost.
Cost roundUp(double estimate);

}  // namespace batchyard
