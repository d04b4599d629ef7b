#include <algorithm>
#include <utility>

#include "batchyard/guarantees.hpp"
#include "batchyard/rules.hpp"
#include "batchyard/teaching/mistakes.hpp"
#include "model/sort_by.hpp"

namespace batchyard {
namespace {

/// A way to rank jobs: by (τⱼ + returnTime + batchTime/divisor)/wⱼ, or by one of τⱼ and wⱼ alone.
struct Ranking {
  Time returnTime = 0;
  Time batchTime = 0;
  std::int64_t divisor = 1;
  bool times = true;
  bool weights = true;

  /// Whether no job of `order` ranks after the next. The sort is stable, so then it moves none.
  bool allows(const Instance& instance, const std::vector<JobIndex>& order) const {
    std::vector<Job> jobs(order.size());
    for (std::size_t at = 0; at < order.size(); ++at) {
      jobs[at] = {.transportTime = times ? instance.transportTime(order[at]) : 1,
                  .weight = weights ? instance.weight(order[at]) : 1};
    }
    const Instance listed({.returnTime = returnTime}, std::move(jobs));
    return smithOrder(listed, batchTime, divisor) == indices(order.size());
  }
};

}  // namespace

OrderReview reviewOrder(const Instance& instance, const std::vector<JobIndex>& order) {
  const Time back = instance.returnTime();
  const Time batch = instance.batchTime();
  const std::int64_t capacity = instance.plant().capacity;
  const Ranking right{back, batch, capacity};

  OrderReview review;
  for (std::size_t at = 1; at < order.size(); ++at) {
    const bool rises = right.allows(instance, {order[at - 1], order[at]});
    const bool falls = right.allows(instance, {order[at], order[at - 1]});
    review.steps.push_back(static_cast<int>(falls) - static_cast<int>(rises));
  }

  const std::vector<JobIndex> reversed(order.rbegin(), order.rend());
  const auto consider = [&](OrderMistake mistake, bool differs, const Ranking& ranking) {
    const bool forwards = ranking.allows(instance, order);
    const bool backwards = ranking.allows(instance, reversed);
    if (differs && forwards != backwards && backwards == (mistake == OrderMistake::kReversed)) {
      review.mistakes.push_back(mistake);
    }
  };
  consider(OrderMistake::kReversed, true, right);
  consider(OrderMistake::kShortestFirst, true, {.weights = false});
  consider(OrderMistake::kUrgentFirst, true, {.times = false});
  consider(OrderMistake::kNoShare, batch > 0, {back});
  consider(OrderMistake::kNoReturnInRatio, back > 0, {0, batch, capacity});
  consider(OrderMistake::kBareRatio, back > 0 && batch > 0, {});
  consider(OrderMistake::kWholeBatchTime, batch > 0 && capacity > 1, {back, batch});
  return review;
}

std::vector<std::optional<double>> mistakenRatios(const Instance& instance) {
  std::vector<std::optional<double>> ratios(static_cast<std::size_t>(RatioMistake::kCount));
  const JobIndex jobs = instance.size();
  if (jobs == 0 || !theoremTwoRatio(instance)) return ratios;

  std::vector<JobIndex> order = indices(jobs);
  sortBy(order, [&](JobIndex job) { return instance.transportTime(job); });
  const auto roundTrips = [&](JobIndex begin, JobIndex end) {
    Time sum = 0;
    for (JobIndex at = begin; at < end; ++at) sum += instance.roundTrip(order[at]);
    return sum;
  };
  const JobIndex taken = instance.usableCapacity();
  const Time longest = roundTrips(jobs - taken, jobs);
  const Time shortest = instance.transportTime(order[0]);
  const Time batch = instance.batchTime();
  const std::int64_t capacity = instance.plant().capacity;
  const auto a = static_cast<double>(paperA(instance));
  const auto beta = static_cast<double>(paperBeta(instance));

  const auto give = [&](RatioMistake mistake, double top, double bottom) {
    if (bottom > 0) ratios[static_cast<std::size_t>(mistake)] = top / bottom;
  };
  const auto withA = [&](RatioMistake mistake, double wrong) {
    if (wrong != a) give(mistake, 3 * beta, wrong + beta);
  };
  const auto withBeta = [&](RatioMistake mistake, Time wrong) {
    give(mistake, 3 * static_cast<double>(wrong), a + static_cast<double>(wrong));
  };
  const auto withTrips = [&](RatioMistake mistake, Time wrong) {
    if (wrong != longest) withBeta(mistake, std::max(batch, wrong));
  };
  withA(RatioMistake::kLargerA, static_cast<double>(std::max(shortest, batch / capacity)));
  withA(RatioMistake::kUnroundedA,
        std::min(static_cast<double>(shortest),
                 static_cast<double>(batch) / static_cast<double>(capacity)));
  withTrips(RatioMistake::kNoReturns, longest - taken * instance.returnTime());
  withTrips(RatioMistake::kOneReturn, longest - (taken - 1) * instance.returnTime());
  withTrips(RatioMistake::kLongestTrip, roundTrips(jobs - 1, jobs));
  withTrips(RatioMistake::kEveryTrip, roundTrips(0, jobs));
  withTrips(RatioMistake::kShortestTrips, roundTrips(0, taken));
  if (batch != longest) withBeta(RatioMistake::kSmallerBeta, std::min(batch, longest));
  give(RatioMistake::kNoFactor, beta, a + beta);
  give(RatioMistake::kExchanged, 3 * a, a + beta);
  return ratios;
}

}  // namespace batchyard
