#include "batchyard/teaching/delays.hpp"

#include <algorithm>
#include <utility>

namespace batchyard {

Delays delaysOf(const Instance& instance, Plan plan) {
  const Schedule schedule = timetable(instance, std::move(plan));
  Delays delays{.jobs = {}, .ofCompletions = schedule.weightedCompletion};
  Time machine = 0;
  for (const JobIndex end : schedule.plan.batchEnds) {
    machine += instance.batchTime();
    while (delays.jobs.size() < end) {
      const JobIndex job = schedule.plan.jobs[delays.jobs.size()];
      const JobTimes& times = schedule.times[job];
      delays.jobs.push_back({job, times.arrive, machine, times.complete});
      delays.ofSums += Cost{instance.weight(job)} * (times.arrive + machine);
      delays.ofLarger += Cost{instance.weight(job)} * std::max(times.arrive, machine);
    }
  }
  return delays;
}

}  // namespace batchyard
