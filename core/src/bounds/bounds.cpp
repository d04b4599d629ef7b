#include "batchyard/bounds.hpp"

#include <algorithm>

#include "batchyard/guarantees.hpp"
#include "batchyard/rules.hpp"
#include "bounds/first_batch_bound.hpp"
#include "bounds/split_tuner.hpp"
#include "model/prefetch.hpp"
#include "model/sort_by.hpp"

namespace batchyard {
namespace {

Cost divideRoundingUp(Cost amount, Cost divisor) {
  return (amount + divisor - 1) / divisor;
}

Cost leastBatchingCost(const Instance& instance) {
  return instance.batchingCost(instance.fewestBatches());
}

Cost fullBatchesBound(const Instance& instance) {
  std::vector<JobIndex> jobs = indices(instance.size());
  std::vector<std::uint64_t> lightestFirst(instance.size());
  Time firstArrival = kLargestTotal;
  for (const JobIndex job : jobs) {
    lightestFirst[job] = static_cast<std::uint64_t>(instance.weight(job));
    firstArrival = std::min(firstArrival, instance.transportTime(job));
  }
  sortByKeys(jobs, lightestFirst);

  // Each batch keeps the weight that is unfinished at its start for p longer.
  Cost unfinishedSum = 0;
  Weight unfinished = instance.totalWeight();
  const JobIndex capacity = instance.usableCapacity();
  for (JobIndex rank = 0; rank < instance.size(); ++rank) {
    if (rank % capacity == 0) unfinishedSum += unfinished;
    unfinished -= static_cast<Weight>(lightestFirst[instance.size() - 1 - rank]);
  }
  return Cost{firstArrival} * instance.totalWeight() + unfinishedSum * instance.batchTime() +
         leastBatchingCost(instance);
}

Cost firstBatchBound(const Instance& instance) {
  constexpr std::uint64_t kMostSteps = 2'000'000;
  const std::uint64_t steps = std::uint64_t{instance.size()} * instance.usableCapacity();
  if (steps == 0 || steps > kMostSteps) return 0;
  const SplitTuner::Target root = SplitTuner::emptyPlan(instance);
  return rootCost(instance) + FirstBatchBound(instance).evaluate(root.carried, root.weightLeft,
                                                                 root.frontier, root.vehicles);
}

/// What the bounds need of an order of the jobs.
struct OrderSums {
  Cost carried = 0;   ///< Σⱼ wⱼ Σᵢ≤ⱼ qᵢ
  Cost ranks = 0;     ///< Σⱼ wⱼ j
  Cost ownTrips = 0;  ///< Σⱼ wⱼqⱼ
};

OrderSums sumsIn(const Instance& instance, const std::vector<JobIndex>& order) {
  OrderSums sums;
  Weight unfinished = instance.totalWeight();
  for (const Job& job : gathered(instance.jobs(), order)) {
    const Time roundTrip = job.transportTime + instance.returnTime();
    sums.carried += Cost{unfinished} * roundTrip;
    sums.ranks += unfinished;
    sums.ownTrips += Cost{job.weight} * roundTrip;
    unfinished -= job.weight;
  }
  return sums;
}

LemmaTwoSum lemmaTwoSumOf(const Instance& instance, const OrderSums& sums) {
  const Time p = instance.batchTime();
  const Time shift = 3 * paperA(instance) + 2 * p - instance.returnTime();
  return {.whole = sums.carried + Cost{shift} * instance.totalWeight(),
          .overCapacity = sums.ranks * p};
}

Cost lemmaTwoBoundOf(const Instance& instance, const LemmaTwoSum& sum) {
  const Cost total = sum.whole + divideRoundingUp(sum.overCapacity, instance.plant().capacity);
  return divideRoundingUp(total, 3) + leastBatchingCost(instance);
}

Cost vehicleBoundOf(const Instance& instance, const OrderSums& smith) {
  // Σ wⱼ (when its vehicle is back) ≥ carried/m + (m − 1)/(2m) · ownTrips.
  const Cost m = instance.usableVehicles();
  const Cost fleet = divideRoundingUp(smith.ownTrips * (m - 1) + 2 * smith.carried, 2 * m);
  return std::max(fleet, smith.ownTrips) +
         Cost{instance.batchTime() - instance.returnTime()} * instance.totalWeight() +
         leastBatchingCost(instance);
}

}  // namespace

LemmaTwoSum lemmaTwoSum(const Instance& instance) {
  return lemmaTwoSumOf(instance, sumsIn(instance, algorithmOneOrder(instance)));
}

std::optional<Cost> lemmaTwoBound(const Instance& instance) {
  if (instance.plant().vehicles != 1 || instance.plant().capacity < 2) return std::nullopt;
  return lemmaTwoBoundOf(instance, lemmaTwoSum(instance));
}

Cost vehicleBound(const Instance& instance) {
  return vehicleBoundOf(instance, sumsIn(instance, smithOrder(instance)));
}

Cost machineBound(const Instance& instance) {
  return std::max(fullBatchesBound(instance), firstBatchBound(instance));
}

Cost simpleBound(const Instance& instance) {
  const OrderSums smith = sumsIn(instance, smithOrder(instance));
  const Cost bound = std::max(vehicleBoundOf(instance, smith), machineBound(instance));
  // Algorithm 1's order makes Lemma 2's sum least. So the order in hand nearly always shows, with
  // no further sort, that the lemma adds nothing.
  if (lemmaTwoBoundOf(instance, lemmaTwoSumOf(instance, smith)) <= bound) return bound;
  return std::max(bound, lemmaTwoBound(instance).value_or(0));
}

Cost splitBound(const Instance& instance) {
  if (instance.size() == 0) return 0;
  // A step takes linear time, and large instances need few.
  SplitTuner tuner(instance);
  tuner.schedule(std::clamp(static_cast<int>(400'000 / instance.size()), 1, 100),
                 SplitTuner::kBoldStep);
  while (!tuner.done()) tuner.step();
  return rootCost(instance) + roundUp(tuner.best());
}

Cost lowerBound(const Instance& instance) {
  return std::max(simpleBound(instance), splitBound(instance));
}

}  // namespace batchyard
