#include <algorithm>
#include <limits>

#include "batchyard/rules.hpp"
#include "batchyard/teaching/mistakes.hpp"
#include "model/sort_by.hpp"

namespace batchyard {
namespace {

/// A schedule as a student works it out. With CostMistake::kCount it has no mistake.
class Reckoning {
 public:
  Reckoning(const Instance& instance, bool planGiven, Weight unitWeight, CostMistake mistake)
      : instance_(instance), mistake_(mistake), unitWeight_(unitWeight), trips_(trips(planGiven)) {}

  /// Forms the batches, unless `given` has them, and costs them.
  void run(const Reckoning* given) {
    const JobIndex jobs = instance_.size();
    batchOf_ = given != nullptr ? given->batchOf_ : std::vector<JobIndex>(jobs, kUnloaded);
    if (makes(CostMistake::kAlone)) batchOf_ = indices(jobs);
    Time machineFree = 0;
    JobIndex batches = 0;
    for (JobIndex done = 0; done < jobs; ++batches) {
      if (given == nullptr) load(batches, machineFree);
      Time start = makes(CostMistake::kOverlap) ? 0 : machineFree;
      JobIndex size = 0;
      for (JobIndex trip = 0; trip < jobs; ++trip) {
        if (batchOf_[trip] != batches) continue;
        start = std::max(start, trips_.arrivals[trip]);
        ++size;
      }
      machineFree = start + instance_.batchTime() * (makes(CostMistake::kTimePerJob) ? size : 1);
      for (JobIndex trip = 0; trip < jobs; ++trip) {
        if (batchOf_[trip] == batches) charge(trip, start, machineFree);
      }
      done += size;
    }
    if (!makes(CostMistake::kNoBatchCost)) cost_ += instance_.batchingCost(batches);
    if (makes(CostMistake::kLastEnd)) cost_ = Cost{machineFree} * unitWeight_;
  }

  Cost cost() const { return cost_; }

  bool sameWorking(const Reckoning& other) const {
    return cost_ == other.cost_ && batchOf_ == other.batchOf_ && trips_.jobs == other.trips_.jobs &&
           trips_.arrivals == other.trips_.arrivals;
  }

 private:
  static constexpr JobIndex kUnloaded = std::numeric_limits<JobIndex>::max();

  bool makes(CostMistake mistake) const { return mistake_ == mistake; }

  Trips trips(bool planGiven) const {
    Plant plant = instance_.plant();
    if (makes(CostMistake::kNoReturn) || makes(CostMistake::kBareOrder)) plant.returnTime = 0;
    if (makes(CostMistake::kOneVehicle)) plant.vehicles = 1;
    if (makes(CostMistake::kAllAtOnce)) plant.vehicles += instance_.size();
    const Instance imagined(plant, instance_.jobs());
    if (makes(CostMistake::kSmithOrder) || makes(CostMistake::kBareOrder)) {
      return carry(instance_, smithOrder(imagined));
    }
    const bool listed = planGiven || makes(CostMistake::kListedOrder);
    Trips made = carry(imagined, listed ? indices(instance_.size()) : algorithmOneOrder(instance_));
    if (makes(CostMistake::kReturnFirst)) {
      for (Time& arrival : made.arrivals) arrival += plant.returnTime;
    }
    return made;
  }

  /// Step 2 of Algorithm 1, for one batch.
  void load(JobIndex batch, Time machineFree) {
    Time first = std::numeric_limits<Time>::max();
    for (JobIndex trip = 0; trip < instance_.size(); ++trip) {
      if (batchOf_[trip] == kUnloaded) first = std::min(first, trips_.arrivals[trip]);
    }
    const Time closes = std::max(first, machineFree - (makes(CostMistake::kJustInTime) ? 1 : 0));
    JobIndex room = makes(CostMistake::kNoCapacity) ? instance_.size() : instance_.usableCapacity();
    for (JobIndex trip = 0; trip < instance_.size() && room > 0; ++trip) {
      const bool there = trips_.arrivals[trip] <= closes || makes(CostMistake::kFullBatches);
      if (batchOf_[trip] != kUnloaded || !there) continue;
      batchOf_[trip] = batch;
      --room;
    }
  }

  void charge(JobIndex trip, Time start, Time end) {
    Time done = makes(CostMistake::kStarts) ? start : end;
    if (makes(CostMistake::kArrivals)) done = trips_.arrivals[trip];
    const Weight weight = instance_.weight(trips_.jobs[trip]);
    cost_ += Cost{done} * (makes(CostMistake::kNoWeights) ? unitWeight_ : weight);
  }

  const Instance& instance_;
  CostMistake mistake_;
  Weight unitWeight_;
  Trips trips_;
  /// By trip.
  std::vector<JobIndex> batchOf_;
  Cost cost_ = 0;
};

}  // namespace

std::vector<std::optional<Cost>> mistakenCosts(const Instance& instance, bool planGiven,
                                               Weight unitWeight) {
  Reckoning right(instance, planGiven, unitWeight, CostMistake::kCount);
  right.run(nullptr);
  std::vector<std::optional<Cost>> costs(static_cast<std::size_t>(CostMistake::kCount));
  for (std::size_t at = 0; at < costs.size(); ++at) {
    const auto mistake = static_cast<CostMistake>(at);
    if (planGiven && mistake == CostMistake::kJustInTime) break;
    Reckoning wrong(instance, planGiven, unitWeight, mistake);
    // Who lets batches overlap has the right ones, and only times them wrongly.
    wrong.run(planGiven || mistake == CostMistake::kOverlap ? &right : nullptr);
    if (!wrong.sameWorking(right)) costs[at] = wrong.cost();
  }
  return costs;
}

}  // namespace batchyard
