#pragma once

#include <vector>

#include "batchyard/schedule.hpp"

namespace batchyard {

/// The two things that hold a job up. When the machine never idles while a job waits, Cⱼ is at most
/// their sum. In any schedule it is at least the larger.
struct Delay {
  JobIndex job = 0;
  /// Its vehicle's work until it arrives.
  Time vehicle = 0;
  /// The machine's work until it is done: p for each batch up to its own.
  Time machine = 0;
  Time complete = 0;  ///< Cⱼ
};

/// Each job's delays, and their totals by weight.
struct Delays {
  /// In the order of the plan.
  std::vector<Delay> jobs;
  Cost ofSums = 0;         ///< Σ wⱼ(vehicle + machine)
  Cost ofLarger = 0;       ///< Σ wⱼ max{vehicle, machine}
  Cost ofCompletions = 0;  ///< Σ wⱼCⱼ
};

/// Throws std::invalid_argument if the plan does not fit the instance.
Delays delaysOf(const Instance& instance, Plan plan);

}  // namespace batchyard
