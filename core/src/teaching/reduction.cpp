// Theorem 1 of Wei, Yuan and Gao, Mathematics 7(9), 819, 2019. Numbers in brackets are theirs.

#include "batchyard/teaching/reduction.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace batchyard {
namespace {

void requireWithin(Cost value, Cost limit) {
  if (value > limit) throw std::length_error("The reduction's weights would pass 10^18.");
}

std::vector<Handover> handovers(const Reduction& reduction, const Schedule& schedule) {
  const Instance& instance = reduction.instance;
  const Plan& plan = schedule.plan;
  if (plan.jobs.front() != 0 || plan.batchEnds.front() != 1) return {};

  std::vector<Handover> found;
  for (std::size_t batch = 1; batch < plan.batchEnds.size(); ++batch) {
    const JobIndex first = plan.batchEnds[batch - 1];
    if (plan.batchEnds[batch] != first + 3) return {};
    const Time beat = static_cast<Time>(batch) * instance.batchTime();
    Handover handover;
    for (const JobIndex job : {plan.jobs[first], plan.jobs[first + 1], plan.jobs[first + 2]}) {
      handover.members.push_back(job - 1);
      handover.sum += instance.transportTime(job) - reduction.padding;
    }
    handover.arrival = schedule.times[plan.jobs[first + 2]].arrive - beat;
    handover.machineFree = schedule.batchStarts[batch - 1] + instance.batchTime() - beat;
    found.push_back(std::move(handover));
  }
  return found;
}

}  // namespace

Reduction reduceThreePartition(const Numbers& numbers, std::int64_t capacity) {
  if (brokenCondition(numbers)) throw std::invalid_argument("This is no 3-Partition instance.");
  if (capacity < 3) throw std::invalid_argument("Theorem 1 needs a capacity of at least 3.");

  const auto triples = static_cast<std::int64_t>(numbers.size() / 3);
  const Cost sum = std::accumulate(numbers.begin(), numbers.end(), Cost{0});  // tB
  // M exceeds (tB)⁴, so this refuses nothing that fits, and what follows cannot overflow.
  requireWithin(sum, 100'000);
  const auto target = static_cast<std::int64_t>(sum) / triples;
  const auto padding = static_cast<Time>(sum * sum + 1);  // (1)
  const Time batchTime = 3 * padding + target;
  const Cost heavy = Cost{triples} * (triples + 3) * batchTime * batchTime;  // (2)
  requireWithin(heavy + Cost{triples} * batchTime, kLargestTotal);

  std::vector<Job> jobs{{.transportTime = 0, .weight = static_cast<Weight>(heavy)}};
  for (const std::int64_t number : numbers) {
    jobs.push_back({.transportTime = padding + number, .weight = padding + number});
  }
  return {.instance = Instance({.capacity = capacity, .batchTime = batchTime}, std::move(jobs)),
          .triples = triples,
          .target = target,
          .padding = padding,
          .threshold = heavy * batchTime + heavy / 2};  // (3)
}

Ruling ruleOn(Cost cost, Cost lowerBound, Cost threshold) {
  Ruling ruling{.cost = cost, .excess = cost - threshold};
  if (cost <= threshold) {
    ruling.answer = Ruling::Answer::kYes;
  } else if (lowerBound > threshold) {
    ruling.answer = Ruling::Answer::kNo;
  }
  return ruling;
}

Verdict judge(const Reduction& reduction, Plan plan, Cost lowerBound) {
  const Schedule schedule = timetable(reduction.instance, std::move(plan));
  Verdict verdict{ruleOn(schedule.cost(), lowerBound, reduction.threshold),
                  handovers(reduction, schedule)};
  const Cost batchTime = reduction.instance.batchTime();
  verdict.terms.push_back(batchTime * reduction.instance.weight(0));
  for (std::int64_t triple = 1; triple <= reduction.triples; ++triple) {
    verdict.terms.push_back(batchTime * batchTime * (triple + 1));
  }
  // A triple that arrives early by some time leaves that much weight for one batch more.
  for (const Handover& handover : verdict.handovers) {
    verdict.fromWeights -= batchTime * handover.arrival;
    verdict.fromLateness += (batchTime + handover.sum - reduction.target) *
                            std::max(handover.arrival, handover.machineFree);
  }
  return verdict;
}

}  // namespace batchyard
