#include "batchyard/teaching/advice.hpp"

#include <utility>

#include "batchyard/schedule.hpp"
#include "teaching/slots.hpp"

namespace batchyard {
namespace {

/// Tries changes to a plan, and keeps the first of those that save most.
class Adviser {
 public:
  Adviser(const Instance& instance, const Plan& plan)
      : instance_(instance),
        plan_(plan),
        cost_(timetable(instance, plan).cost()),
        slotOf_(slotsOf(plan)) {}

  const std::optional<Advice>& best() const { return best_; }

  void trySwaps(JobIndex distance) {
    for (JobIndex at = distance; at < instance_.size(); ++at) {
      Plan changed = plan_;
      std::swap(changed.jobs[at - distance], changed.jobs[at]);
      offer({Advice::Kind::kSwap, plan_.jobs[at - distance], plan_.jobs[at]}, std::move(changed));
    }
  }

  void tryMoves(JobIndex job) {
    for (JobIndex slot = 0; slot <= 2 * plan_.batchEnds.size(); ++slot) {
      Slots slotOf = slotOf_;
      slotOf[job] = slot;
      regroup({slot % 2 == 1 ? Advice::Kind::kJoin : Advice::Kind::kAlone, job, slot / 2}, slotOf);
    }
    for (JobIndex vehicle = 0; vehicle < instance_.usableVehicles(); ++vehicle) {
      Plan changed = plan_;
      changed.vehicleOf[job] = vehicle;
      offer({Advice::Kind::kCarry, job, vehicle}, std::move(changed));
    }
  }

  void tryMerges() {
    for (JobIndex batch = 0; batch + 1 < plan_.batchEnds.size(); ++batch) {
      Slots slotOf = slotOf_;
      for (JobIndex& slot : slotOf) slot -= slot == 2 * batch + 3 ? 2 : 0;
      const JobIndex first = plan_.jobs[batch == 0 ? 0 : plan_.batchEnds[batch - 1]];
      regroup({Advice::Kind::kMerge, first, batch}, slotOf);
    }
  }

 private:
  void regroup(const Advice& advice, const Slots& slotOf) {
    if (auto changed = regrouped(instance_, plan_, slotOf)) offer(advice, std::move(*changed));
  }

  void offer(Advice advice, Plan changed) {
    advice.saving = cost_ - timetable(instance_, std::move(changed)).cost();
    if (advice.saving > (best_ ? best_->saving : 0)) best_ = advice;
  }

  const Instance& instance_;
  const Plan& plan_;
  Cost cost_;
  Slots slotOf_;
  std::optional<Advice> best_;
};

}  // namespace

std::optional<Advice> bestChange(const Instance& instance, const Plan& plan) {
  Adviser adviser(instance, plan);
  for (const JobIndex job : plan.jobs) adviser.tryMoves(job);
  for (JobIndex distance = 1; distance < instance.size(); ++distance) adviser.trySwaps(distance);
  adviser.tryMerges();
  return adviser.best();
}

std::optional<Advice> nearestSwap(const Instance& instance, const Plan& plan) {
  Adviser adviser(instance, plan);
  // A job with no time and no weight swaps for nothing, and so can hide a fault from its
  // neighbours.
  for (JobIndex distance = 1; distance < instance.size() && !adviser.best(); ++distance) {
    adviser.trySwaps(distance);
  }
  return adviser.best();
}

}  // namespace batchyard
