#include "search/construction.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "search/balanced_order.hpp"

namespace batchyard {
namespace {

constexpr int kMostTuningSteps = 1 << 20;
constexpr std::size_t kLabelsPerArrival = 16;
/// In batches, over √n: a queue wanders by about that much.
constexpr std::array kLongQueues{0.04, 0.02, 0.08, 0.03, 0.06, 0.01, 0.16};
constexpr Work kRebatchingStepWork = 20'000;

}  // namespace

Construction::Construction(const Instance& instance, Incumbent& incumbent)
    : instance_(instance),
      incumbent_(incumbent),
      tuner_(instance),
      rootCost_(rootCost(instance)),
      steps_(std::clamp(static_cast<int>(200'000 / instance.size()), 1, 60)) {
  tuner_.schedule(steps_, SplitTuner::kBoldStep);
}

Work Construction::step() {
  return rebatching_ ? batch() : tune();
}

Work Construction::tune() {
  if (!tuner_.done()) {
    const Work work = tuner_.step();
    incumbent_.raiseBound(rootCost_ + roundUp(tuner_.best()));
    return work;
  }
  return tryOrder(balancedOrder(
      instance_, kLongQueues[roundsDone_ % kLongQueues.size()] * std::sqrt(instance_.size())));
}

Work Construction::tryOrder(std::vector<JobIndex> order) {
  Trips trips = carry(instance_, std::move(order));
  incumbent_.offer(dispatch(instance_, trips));
  rebatching_.emplace(instance_, std::move(trips), kLabelsPerArrival);
  return Work{20} * instance_.size();
}

Work Construction::batch() {
  Work work = 0;
  while (!rebatching_->done() && work < kRebatchingStepWork) work += rebatching_->step();
  if (!rebatching_->done()) return work;

  incumbent_.offer(rebatching_->plan());
  rebatching_.reset();
  ++roundsDone_;
  steps_ = std::min(kMostTuningSteps, 2 * steps_);
  tuner_.schedule(steps_, SplitTuner::kBoldStep / (1 + 1 * roundsDone_));
  return work + Work{5} * instance_.size();
}

}  // namespace batchyard
