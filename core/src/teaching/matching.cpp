// Capacity 2 is strongly NP-hard. The letters are those of the proof in docs/results.md.

#include "batchyard/teaching/matching.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "batchyard/random.hpp"

namespace batchyard {
namespace {

/// With t ≤ kMostMatchingTriples and B ≤ kAboveEveryTarget, no size outgrows its type.
constexpr std::int64_t kAboveEveryTarget = 2'000'000;

struct MatchingSizes {
  MatchingSizes(std::int64_t triples, std::int64_t target)
      : others(3 * triples),
        unit(6 * triples * triples * target),
        spare(5 * triples * unit),
        pacerTrip(others * (others + 1) * spare),
        batchTime(pacerTrip + spare),
        pacerWeight(Cost{others * (others + 2)} * spare * batchTime) {}

  Cost totalWeight() const { return pacerWeight * (others + 1) + Cost{others} * spare; }

  std::int64_t others;  ///< N
  Time unit;            ///< K
  Time spare;           ///< s
  Time pacerTrip;       ///< L
  Time batchTime;       ///< p
  Cost pacerWeight;     ///< H
};

Cost totalOf(const Lists& lists) {
  Cost total = 0;
  for (const Numbers& list : lists) total = std::accumulate(list.begin(), list.end(), total);
  return total;
}

/// Tries every way to give each x a y, with the z that it then needs.
bool hasMatching(const Lists& lists, std::int64_t target) {
  const auto& [xs, ys, zs] = lists;
  struct Partial {
    std::size_t done;
    unsigned usedYs;
    unsigned usedZs;
  };
  std::vector<Partial> open{{0, 0, 0}};
  while (!open.empty()) {
    const auto [done, usedYs, usedZs] = open.back();
    open.pop_back();
    if (done == xs.size()) return true;
    for (std::size_t y = 0; y < ys.size(); ++y) {
      if ((usedYs >> y & 1U) != 0) continue;
      for (std::size_t z = 0; z < zs.size(); ++z) {
        if ((usedZs >> z & 1U) != 0 || xs[done] + ys[y] + zs[z] != target) continue;
        open.push_back({done + 1, usedYs | 1U << y, usedZs | 1U << z});
        break;  // Equal numbers are interchangeable.
      }
    }
  }
  return false;
}

std::vector<Entry> entriesOf(const MatchingReduction& reduction, const Schedule& schedule) {
  const Instance& instance = reduction.instance;
  const Plan& plan = schedule.plan;
  const auto firstPacer = static_cast<JobIndex>(3 * reduction.triples);
  if (plan.jobs.front() < firstPacer || plan.batchEnds.front() != 1) return {};

  std::vector<Entry> entries;
  Time balance = 0;
  Time beat = instance.transportTime(firstPacer);
  for (std::size_t batch = 1; batch < plan.batchEnds.size(); ++batch) {
    const JobIndex first = plan.batchEnds[batch - 1];
    if (plan.batchEnds[batch] != first + 2) return {};
    const auto [job, pacer] = std::minmax(plan.jobs[first], plan.jobs[first + 1]);
    if (job >= firstPacer || pacer < firstPacer) return {};
    balance += reduction.spare - instance.transportTime(job);
    beat += instance.batchTime();
    const Time half = reduction.unit / 2;
    const Time units = (balance + (balance < 0 ? -half : half)) / reduction.unit;
    entries.push_back({.job = job,
                       .balance = balance,
                       .units = units,
                       .change = balance - units * reduction.unit,
                       .lateness = schedule.batchStarts[batch] - beat});
  }
  return entries;
}

}  // namespace

std::int64_t largestMatchingTarget(std::size_t triples) {
  if (triples > kMostMatchingTriples) return 0;
  std::int64_t fitting = 0;
  for (std::int64_t tooLarge = kAboveEveryTarget; tooLarge - fitting > 1;) {
    const std::int64_t middle = (fitting + tooLarge) / 2;
    const MatchingSizes sizes(static_cast<std::int64_t>(triples), middle);
    (sizes.totalWeight() <= kLargestTotal ? fitting : tooLarge) = middle;
  }
  return fitting;
}

std::optional<MatchingFault> matchingFault(const Lists& lists) {
  using Kind = MatchingFault::Kind;
  const std::size_t triples = lists[0].size();
  for (std::size_t list = 0; list < lists.size(); ++list) {
    for (std::size_t index = 0; index < lists[list].size(); ++index) {
      if (lists[list][index] <= 0) return MatchingFault{Kind::kNotPositive, list, index};
    }
  }
  if (lists[1].size() != triples || lists[2].size() != triples || triples == 0) {
    // The odd one out, if two agree.
    const std::size_t odd = lists[1].size() == lists[2].size() ? 0
                            : lists[1].size() == triples       ? 2
                                                               : 1;
    return MatchingFault{Kind::kCount, odd};
  }
  const Cost total = totalOf(lists);
  const auto count = static_cast<Cost>(triples);
  if (total > count * largestMatchingTarget(triples)) return MatchingFault{Kind::kTooLarge};
  if (total % count != 0) return MatchingFault{Kind::kSum};
  return std::nullopt;
}

Lists drawMatching(int triples, std::int64_t target, bool solvable, std::uint64_t seed) {
  if (triples < 2 || triples > 6) throw std::invalid_argument("triples must be from 2 to 6.");
  if (target < 12 || target > 1000) throw std::invalid_argument("target must be from 12 to 1000.");
  Random random(seed);
  Lists lists;
  auto& [xs, ys, zs] = lists;
  for (int triple = 0; triple < triples; ++triple) {
    xs.push_back(random.between(target / 6, (target - 1) / 2));
    ys.push_back(random.between(target / 6, (target - 1) / 2));
    zs.push_back(target - xs.back() - ys.back());
  }
  // Moving single units between numbers keeps their sum.
  const auto count = static_cast<std::uint32_t>(triples);
  while (!solvable && hasMatching(lists, target)) {
    Numbers& list = lists[random.below(3)];
    std::int64_t& giver = list[random.below(count)];
    std::int64_t& taker = list[random.below(count)];
    if (giver == 1) continue;
    --giver;
    ++taker;
  }
  // As in drawThreePartition, the order should not give the answer away.
  for (int tries = 0; tries < 20; ++tries) {
    for (Numbers& list : lists) random.shuffle(list);
    if (xs[0] + ys[0] + zs[0] != target) break;
  }
  return lists;
}

MatchingReduction reduceMatching(const Lists& lists) {
  if (matchingFault(lists)) throw std::invalid_argument("These lists cannot be reduced.");
  const auto& [xs, ys, zs] = lists;
  const auto triples = static_cast<std::int64_t>(xs.size());
  const auto target = static_cast<std::int64_t>(totalOf(lists)) / triples;
  const auto [others, unit, spare, pacerTrip, batchTime, pacerWeight] =
      MatchingSizes(triples, target);

  std::vector<Job> jobs;
  const std::array<Time, 3> paidIn{unit, 2 * unit, -3 * unit - target};
  Time leastArea = 4 * triples * unit;
  for (std::size_t list = 0; list < lists.size(); ++list) {
    for (const std::int64_t number : lists[list]) {
      const Time trip = spare - paidIn[list] - number;
      jobs.push_back({.transportTime = trip, .weight = trip});
      leastArea += static_cast<Time>(2 - list) * number;
    }
  }
  for (std::int64_t pacer = 0; pacer <= others; ++pacer) {
    jobs.push_back({.transportTime = pacerTrip, .weight = static_cast<Weight>(pacerWeight)});
  }

  const Cost pacersEnd = Cost{others + 1} * (2 * pacerTrip + batchTime * (others + 2)) / 2;
  const Cost othersCost = Cost{others} * spare * (pacerTrip + batchTime) +
                          Cost{batchTime} * (pacerTrip / 2 + leastArea);
  return {.instance = Instance({.capacity = 2, .batchTime = batchTime}, std::move(jobs)),
          .triples = triples,
          .target = target,
          .unit = unit,
          .spare = spare,
          .leastArea = leastArea,
          .threshold = pacerWeight * pacersEnd + othersCost};
}

MatchingVerdict judge(const MatchingReduction& reduction, Plan plan, Cost lowerBound) {
  const Schedule schedule = timetable(reduction.instance, std::move(plan));
  MatchingVerdict verdict{ruleOn(schedule.cost(), lowerBound, reduction.threshold),
                          entriesOf(reduction, schedule)};
  for (const Entry& entry : verdict.entries) verdict.area += entry.balance;
  return verdict;
}

}  // namespace batchyard
