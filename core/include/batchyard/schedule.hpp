#pragma once

#include <vector>

#include "batchyard/plan.hpp"

namespace batchyard {

struct JobTimes {
  Time depart = 0;
  Time arrive = 0;
  Time complete = 0;  ///< Cⱼ
};

/// A plan with its times and its cost.
struct Schedule {
  Plan plan;
  /// By job index.
  std::vector<JobTimes> times;
  std::vector<Time> batchStarts;
  Cost weightedCompletion = 0;  ///< Σ wⱼCⱼ
  Cost batchingCost = 0;        ///< α(b)
  /// Σ (start of the job's batch − its arrival).
  Cost totalWait = 0;
  Time makespan = 0;

  Cost cost() const { return weightedCompletion + batchingCost; }
};

/// Starts every trip and batch as early as the plan allows. Every answer passes through here.
/// Throws std::invalid_argument if the plan does not fit the instance.
Schedule timetable(const Instance& instance, Plan plan);

/// wⱼCⱼ.
inline Cost jobCost(const Instance& instance, const Schedule& schedule, JobIndex job) {
  return Cost{instance.weight(job)} * schedule.times[job].complete;
}

/// The jobs by time of departure; ties keep the plan's order.
std::vector<JobIndex> departureOrder(const Schedule& schedule);

/// The share of the makespan in which the machine runs.
double machineUse(const Instance& instance, const Schedule& schedule);

/// The share of the makespan in which the mean vehicle drives. Its last way back does not count.
double vehicleUse(const Instance& instance, const Schedule& schedule);

double meanWait(const Schedule& schedule);

}  // namespace batchyard
