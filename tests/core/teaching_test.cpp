#include <algorithm>
#include <numeric>
#include <set>

#include "batchyard/rules.hpp"
#include "batchyard/teaching/explain.hpp"
#include "batchyard/teaching/practice.hpp"
#include "batchyard/teaching/reduction.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/tiny.hpp"

using namespace batchyard;

namespace {

/// A direct search: it fills the triples one number at a time, and knows nothing of schedules.
/// On success, `tripleOf` holds each number's triple.
bool findPartition(const Numbers& numbers, std::int64_t target, std::vector<int>& tripleOf) {
  Numbers room(numbers.size() / 3, target);
  tripleOf.assign(numbers.size(), -1);
  for (std::size_t next = 0; next < numbers.size();) {
    int& triple = tripleOf[next];
    if (triple >= 0) room[triple] += numbers[next];
    // Having tried one empty triple, there is no need to try another.
    const bool exhausted = triple >= 0 && room[triple] == target;
    do {
      ++triple;
    } while (triple < std::ssize(room) && room[triple] < numbers[next]);
    if (!exhausted && triple < std::ssize(room)) {
      room[triple] -= numbers[next++];
    } else {
      triple = -1;
      if (next-- == 0) return false;
    }
  }
  return true;
}

bool hasPartition(const Numbers& numbers, std::int64_t target) {
  std::vector<int> tripleOf;
  return findPartition(numbers, target, tripleOf);
}

/// Job 0 alone, then the triples.
Plan planOf(const std::vector<int>& tripleOf) {
  Plan plan{{0}, {1}, std::vector<Vehicle>(tripleOf.size() + 1)};
  for (int triple = 0; plan.jobs.size() <= tripleOf.size(); ++triple) {
    for (JobIndex index = 0; index < tripleOf.size(); ++index) {
      if (tripleOf[index] == triple) plan.jobs.push_back(index + 1);
    }
    plan.batchEnds.push_back(static_cast<JobIndex>(plan.jobs.size()));
  }
  return plan;
}

/// Any valid numbers, with no regard to whether they have a partition.
Numbers anyNumbers(Random& random, std::int64_t triples, std::int64_t target) {
  Numbers numbers(3 * triples);
  do {
    for (auto& number : numbers) number = random.between(target / 4 + 1, (target - 1) / 2);
  } while (std::accumulate(numbers.begin(), numbers.end(), std::int64_t{0}) != triples * target);
  return numbers;
}

void checkDispatches(const Instance& instance, const Explanation& explanation) {
  const Schedule& schedule = explanation.schedule;
  REQUIRE(explanation.dispatches.size() == schedule.batchStarts.size());
  std::set<JobIndex> left(schedule.plan.jobs.begin(), schedule.plan.jobs.end());
  Time machineFree = 0;
  JobIndex place = 0;
  for (std::size_t batch = 0; batch < explanation.dispatches.size(); ++batch) {
    const Dispatch& step = explanation.dispatches[batch];
    const Time start = schedule.batchStarts[batch];
    const auto arrivedBy = [&](Time time) {
      return std::count_if(left.begin(), left.end(),
                           [&](JobIndex job) { return schedule.times[job].arrive <= time; });
    };
    CHECK(step.backlog == (arrivedBy(start - 1) > 0));
    CHECK(step.idle == start - machineFree);
    if (step.backlog) CHECK(step.idle == 0);
    while (place < schedule.plan.batchEnds[batch]) left.erase(schedule.plan.jobs[place++]);
    CHECK(step.leftWaiting == arrivedBy(start));
    CHECK(step.next.has_value() == (left.size() > step.leftWaiting));
    if (step.next) CHECK(arrivedBy(schedule.times[*step.next].arrive - 1) == step.leftWaiting);
    machineFree = start + instance.batchTime();
  }
}

}  // namespace

TEST_CASE("explain gives the working of a small example") {
  const Explanation explanation =
      explain(Instance({.returnTime = 1, .capacity = 2, .batchTime = 6}, {{4, 2}, {2, 3}, {5, 0}}));
  REQUIRE(explanation.order.size() == 3);
  CHECK(explanation.order[0].job == 1);
  CHECK(explanation.order[0].demand == 6);
  CHECK(explanation.order[1].ratio == 4);
  CHECK_FALSE(explanation.order[2].ratio);
  CHECK(explanation.schedule.cost() == 3 * 8 + 2 * 14);
  REQUIRE(explanation.theorem);
  CHECK(explanation.theorem->a == 2);
  CHECK(explanation.theorem->beta == 11);
  // The shared sum is 3·6 + 2·14 + (6 + 12 − 1)·5 = 131.
  CHECK(std::abs(explanation.theorem->lowerBound - 131.0 / 3) < 1e-9);
  CHECK(std::abs(explanation.theorem->upperBound - 131.0 * 11 / 13) < 1e-9);
  CHECK(explanation.ownRatio == 2);
}

TEST_CASE("explain's reasons are true, and its bounds enclose the optimum and Algorithm 1") {
  Random random(5);
  for (int round = 0; round < 1200; ++round) {
    const bool general = round % 4 == 0;
    const Instance instance = tiny::draw(random, 5, general ? 3 : 1, general);
    INFO(tiny::describe(instance));
    const Explanation explanation = explain(instance);
    checkDispatches(instance, explanation);
    const bool inModel = instance.plant().vehicles == 1 && !instance.hasBatchCost();
    CHECK(explanation.ownRatio.has_value() == inModel);
    REQUIRE(explanation.theorem.has_value() == (inModel && instance.plant().capacity >= 2));
    if (!explanation.theorem) continue;
    const auto optimum = static_cast<double>(oracle::optimumOfAllPlans(instance));
    const auto cost = static_cast<double>(explanation.schedule.cost());
    CHECK(explanation.theorem->lowerBound <= optimum + 1e-6);
    CHECK(cost <= explanation.theorem->upperBound + 1e-6);
  }
}

TEST_CASE("the reduction's threshold is exact past 53 and 63 bits") {
  CHECK(toString(reduceThreePartition({30, 30, 40, 30, 30, 40, 30, 30, 40}, 3).threshold) ==
        "354700281099564567");
  const Reduction five = reduceThreePartition(drawThreePartition(5, 100, true, 1), 3);
  CHECK(toString(five.threshold) == "16881964707943921260");
  CHECK(five.padding == 250'001);
  CHECK(five.instance.batchTime() == 750'103);
}

TEST_CASE("the optimum is Q when a partition exists, and above Q when none does") {
  Random random(6);
  std::set<std::pair<std::int64_t, bool>> seen;
  for (int round = 0; round < 50; ++round) {
    const std::int64_t triples = round < 2 ? 3 : random.between(1, 2);
    const std::int64_t target = random.between(20, 40);
    // Exhaustive search is slow at t = 3, so there is one instance of each kind.
    const Numbers numbers = triples == 3 ? drawThreePartition(3, target, round == 0, 1)
                                         : anyNumbers(random, triples, target);
    const std::int64_t capacity = triples == 3 ? 3 : random.between(3, 7);
    CAPTURE(numbers, capacity);
    const Reduction reduction = reduceThreePartition(numbers, capacity);
    const Cost optimum = oracle::optimumOfAllPlans(reduction.instance);
    std::vector<int> tripleOf;
    const bool solvable = findPartition(numbers, target, tripleOf);
    seen.emplace(triples, solvable);
    if (solvable) {
      CHECK(optimum == reduction.threshold);
      const Verdict verdict = judge(reduction, planOf(tripleOf), 0);
      CHECK(verdict.answer == Verdict::Answer::kYes);
      CHECK(std::ssize(verdict.handovers) == triples);
      for (const Handover& handover : verdict.handovers) CHECK(handover.sum == target);
    } else {
      CHECK(optimum > reduction.threshold);
      CHECK(judge(reduction, algorithmOne(reduction.instance), optimum).answer ==
            Verdict::Answer::kNo);
    }
  }
  CHECK(seen.size() == 5);  // Both answers at t = 2 and 3, and yes at t = 1.
}

TEST_CASE("a grouping that misses Q is undecided until a bound passes Q") {
  const Reduction reduction = reduceThreePartition({7, 7, 8, 6, 6, 6}, 3);
  const Plan plan = planOf({0, 0, 0, 1, 1, 1});
  const Verdict verdict = judge(reduction, plan, reduction.threshold);
  CHECK(verdict.answer == Verdict::Answer::kUndecided);
  // Both batches end 2 late, which costs 2·2p, and 2 of weight moves one batch earlier.
  CHECK(verdict.excess == 2 * reduction.instance.batchTime());
  REQUIRE(verdict.handovers.size() == 2);
  CHECK(verdict.handovers[0].sum == 22);
  CHECK(verdict.handovers[0].arrival == 2);
  CHECK(verdict.handovers[0].machineFree == 0);
  CHECK(verdict.handovers[1].members == std::vector<JobIndex>{3, 4, 5});
  CHECK(verdict.handovers[1].arrival == 0);
  CHECK(verdict.handovers[1].machineFree == 2);
  CHECK(judge(reduction, {plan.jobs, {1, 3, 5, 7}, plan.vehicleOf}, 0).handovers.empty());
}

TEST_CASE("Q is the sum of its terms, and any grouping's excess the sum of its two parts") {
  Random random(8);
  for (int round = 0; round < 100; ++round) {
    const std::int64_t triples = random.between(1, 4);
    const Reduction reduction = reduceThreePartition(anyNumbers(random, triples, 40), 3);
    std::vector<int> tripleOf(3 * triples);
    for (std::size_t index = 0; index < tripleOf.size(); ++index) {
      tripleOf[index] = static_cast<int>(index / 3);
    }
    const Verdict verdict = judge(reduction, planOf(tripleOf), 0);
    CHECK(std::accumulate(verdict.terms.begin(), verdict.terms.end(), Cost{0}) ==
          reduction.threshold);
    CHECK(verdict.fromLateness + verdict.fromWeights == verdict.excess);
  }
  // With the short triple first no batch is late, and only the weights tell.
  const Reduction reduction = reduceThreePartition({6, 6, 6, 7, 7, 8}, 3);
  const Verdict verdict = judge(reduction, planOf({0, 0, 0, 1, 1, 1}), 0);
  CHECK(verdict.fromLateness == 0);
  CHECK(verdict.fromWeights == 2 * reduction.instance.batchTime());
}

TEST_CASE("numbers that are no instance get the condition that they break") {
  using Kind = BrokenCondition::Kind;
  const auto breaks = [](const Numbers& numbers, Kind kind, std::size_t index) {
    const auto broken = brokenCondition(numbers);
    return broken && broken->kind == kind && broken->index == index;
  };
  CHECK(breaks({}, Kind::kCount, 0));
  CHECK(breaks({6, 7, 7, 6}, Kind::kCount, 0));
  CHECK(breaks({6, 0, 7}, Kind::kNotPositive, 1));
  CHECK(breaks({6, 7, 7, 6, 6, 9}, Kind::kSum, 0));
  CHECK(breaks({7, 8, 5}, Kind::kTooSmall, 2));
  CHECK(breaks({10, 6, 6, 6, 6, 6}, Kind::kTooLarge, 0));
  CHECK_THROWS_AS(reduceThreePartition({7, 8, 5}, 3), std::invalid_argument);
  CHECK_THROWS_AS(reduceThreePartition({6, 7, 7}, 2), std::invalid_argument);
}

TEST_CASE("the reduction stops at the core's limits, without overflow") {
  CHECK_NOTHROW(reduceThreePartition({4303, 4303, 4303}, 3));
  CHECK_THROWS_AS(reduceThreePartition({4303, 4303, 4304}, 3), std::length_error);
  CHECK_THROWS_AS(reduceThreePartition(Numbers(6, INT64_MAX), 3), std::length_error);
  CHECK_THROWS_AS(reduceThreePartition(Numbers(99'999, 1), 3), std::length_error);
}

TEST_CASE("drawn numbers have a partition exactly when asked to") {
  for (std::uint64_t seed = 0; seed < 80; ++seed) {
    const int triples = 2 + static_cast<int>(seed % 4);
    const std::int64_t target = seed % 5 == 0 ? 100 : 20 + static_cast<std::int64_t>(seed / 4);
    for (const bool solvable : {true, false}) {
      const Numbers numbers = drawThreePartition(triples, target, solvable, seed);
      CAPTURE(numbers);
      CHECK(reduceThreePartition(numbers, 3).target == target);
      CHECK(hasPartition(numbers, target) == solvable);
    }
  }
  CHECK_THROWS_AS(drawThreePartition(1, 100, false, 1), std::invalid_argument);
  CHECK_THROWS_AS(drawThreePartition(2, 12, false, 1), std::invalid_argument);
}

TEST_CASE("every exercise has something to find") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    for (const Practice practice : {Practice::kBeat, Practice::kOptimum}) {
      const Instance instance = practiceInstance(practice, seed);
      CHECK(oracle::optimumOfAllPlans(instance) < explain(instance).schedule.cost());
    }
    for (const Practice practice : {Practice::kSmith, Practice::kOrder}) {
      std::set<double> ratios;
      for (const Rank& rank : explain(practiceInstance(practice, seed)).order) {
        ratios.insert(rank.ratio.value());
      }
      CHECK(ratios.size() == 4);
    }
    CHECK(explain(practiceInstance(Practice::kRatio, seed)).theorem.value().ratio < 3);
  }
}
