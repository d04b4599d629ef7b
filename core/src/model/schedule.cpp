#include "batchyard/schedule.hpp"

#include <algorithm>
#include <utility>

#include "model/fleet_clock.hpp"
#include "model/prefetch.hpp"
#include "model/sort_by.hpp"

namespace batchyard {

Schedule timetable(const Instance& instance, Plan plan) {
  checkPlan(instance, plan);
  Schedule schedule;
  schedule.times.resize(instance.size());
  schedule.batchStarts.reserve(plan.batchEnds.size());

  FleetClock fleet(instance);
  Time machineFree = 0;
  JobIndex begin = 0;
  for (const JobIndex end : plan.batchEnds) {
    Time start = machineFree;
    for (JobIndex position = begin; position < end; ++position) {
      const JobIndex job = plan.jobs[position];
      prefetch(plan.jobs, position, instance.jobs(), plan.vehicleOf, schedule.times);
      Time& vehicleFree = fleet.freeAt(plan.vehicleOf[job]);
      schedule.times[job].depart = vehicleFree;
      schedule.times[job].arrive = vehicleFree + instance.transportTime(job);
      start = std::max(start, vehicleFree + instance.transportTime(job));
      vehicleFree += instance.roundTrip(job);
    }
    machineFree = start + instance.batchTime();
    Weight batchWeight = 0;
    for (JobIndex position = begin; position < end; ++position) {
      const JobIndex job = plan.jobs[position];
      schedule.times[job].complete = machineFree;
      schedule.totalWait += start - schedule.times[job].arrive;
      batchWeight += instance.weight(job);
    }
    schedule.weightedCompletion += Cost{batchWeight} * machineFree;
    schedule.batchStarts.push_back(start);
    begin = end;
  }
  schedule.makespan = machineFree;
  schedule.batchingCost = instance.batchingCost(plan.batchEnds.size());
  schedule.plan = std::move(plan);
  return schedule;
}

std::vector<JobIndex> departureOrder(const Schedule& schedule) {
  std::vector<JobIndex> order = schedule.plan.jobs;
  sortBy(order, [&](JobIndex job) { return schedule.times[job].depart; });
  return order;
}

double machineUse(const Instance& instance, const Schedule& schedule) {
  if (schedule.makespan == 0) return 0;
  const Time busy = instance.batchTime() * static_cast<Time>(schedule.batchStarts.size());
  return static_cast<double>(busy) / static_cast<double>(schedule.makespan);
}

double vehicleUse(const Instance& instance, const Schedule& schedule) {
  if (schedule.makespan == 0) return 0;
  // Each vehicle sets out at 0 and never pauses, so it has driven until its last arrival.
  FleetClock fleet(instance);
  Time driving = 0;
  for (const JobIndex job : schedule.plan.jobs) {
    const Time arrive = schedule.times[job].arrive;
    driving += arrive - std::exchange(fleet.freeAt(schedule.plan.vehicleOf[job]), arrive);
  }
  return static_cast<double>(driving) / static_cast<double>(schedule.makespan) /
         static_cast<double>(instance.plant().vehicles);
}

double meanWait(const Schedule& schedule) {
  if (schedule.times.empty()) return 0;
  return static_cast<double>(schedule.totalWait) / static_cast<double>(schedule.times.size());
}

}  // namespace batchyard
