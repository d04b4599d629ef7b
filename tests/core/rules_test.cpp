#include "batchyard/rules.hpp"

#include "batchyard/bounds.hpp"
#include "batchyard/guarantees.hpp"
#include "batchyard/solver.hpp"
#include "model/sort_by.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/tiny.hpp"

using namespace batchyard;

namespace {

Cost costOf(const Instance& instance, const Plan& plan) {
  return timetable(instance, plan).cost();
}

/// Tries every way to cut the arrivals into runs.
Cost cheapestRuns(const Instance& instance, const Plan& trips) {
  Cost best = costOf(instance, trips);
  for (unsigned cuts = 0; cuts < (1U << instance.size()) / 2; ++cuts) {
    Plan plan{trips.jobs, {}, trips.vehicleOf};
    JobIndex largest = 0;
    for (JobIndex end = 1, begin = 0; end <= instance.size(); ++end) {
      if (end < instance.size() && ((cuts >> (end - 1)) & 1U) == 0) continue;
      plan.batchEnds.push_back(end);
      largest = std::max(largest, end - std::exchange(begin, end));
    }
    if (largest <= instance.plant().capacity) best = std::min(best, costOf(instance, plan));
  }
  return best;
}

}  // namespace

TEST_CASE("Algorithm 1 keeps ties in input order and weightless jobs last") {
  const Instance instance({.capacity = 3, .batchTime = 3},
                          {{0, 0}, {5, 2}, {2, 1}, {0, 9}, {1, 0}});
  CHECK(algorithmOneOrder(instance) == std::vector<JobIndex>{3, 1, 2, 0, 4});
}

TEST_CASE("Algorithm 1 compares ratios that doubles cannot tell apart") {
  constexpr std::int64_t kBig = 1'000'000'000'000'000;
  const Instance close({}, {{kBig, kBig - 1}, {kBig + 1, kBig}});
  CHECK(algorithmOneOrder(close) == std::vector<JobIndex>{1, 0});
  const Instance roomy({.capacity = kLargestTotal, .batchTime = 1}, {{kBig, 1}, {2 * kBig, 2}});
  CHECK(algorithmOneOrder(roomy) == std::vector<JobIndex>{1, 0});
}

TEST_CASE("Algorithm 1 loads a job that arrives just as the batch starts") {
  const Instance instance({.capacity = 2, .batchTime = 4}, {{1, 9}, {2, 5}, {2, 4}});
  CHECK(algorithmOne(instance).batchEnds == std::vector<JobIndex>{1, 3});
}

TEST_CASE("the linear-time order equals a plain sort, for numbers of every size") {
  Random random(3);
  for (std::int64_t largest = 2; largest < 1'000'000'000'000; largest *= 2) {
    // In a narrow range, unequal ratios come as close as they can.
    const std::int64_t least = std::max<std::int64_t>(1, largest - 30);
    std::vector<Job> jobs(1000);
    for (Job& job : jobs)
      job = {random.between(least - 1, largest), random.between(least, largest)};
    for (const std::int64_t capacity : {1, 3}) {
      const Instance instance({.capacity = capacity, .batchTime = 1}, jobs);
      std::vector<JobIndex> expected = indices(jobs.size());
      std::stable_sort(expected.begin(), expected.end(), [&](JobIndex a, JobIndex b) {
        return Cost{capacity * jobs[a].transportTime + 1} * jobs[b].weight <
               Cost{capacity * jobs[b].transportTime + 1} * jobs[a].weight;
      });
      REQUIRE(algorithmOneOrder(instance) == expected);
    }
  }
}

TEST_CASE("the simple bound is the best of its three parts") {
  Random random(6);
  for (int round = 0; round < 1000; ++round) {
    const Instance instance = tiny::draw(random, 9, 2, round % 2 == 0);
    REQUIRE(simpleBound(instance) == std::max({vehicleBound(instance), machineBound(instance),
                                               lemmaTwoBound(instance).value_or(0)}));
  }

  // Lemma 2 leads where light jobs need the machine, and heavy ones the vehicle.
  std::vector<Job> jobs(3000, {.transportTime = 0, .weight = 1});
  jobs.insert(jobs.end(), 30, {.transportTime = 10'000, .weight = 100});
  const Instance opposed({.capacity = 2, .batchTime = 200}, jobs);
  CHECK(simpleBound(opposed) > std::max(vehicleBound(opposed), machineBound(opposed)));
  CHECK(simpleBound(opposed) == lemmaTwoBound(opposed));
}

TEST_CASE("never waiting can cost nearly 2 − 1/c times the optimum") {
  const Instance instance({.returnTime = 1, .capacity = 4, .batchTime = 1'000'000},
                          std::vector<Job>(4));
  CHECK(costOf(instance, algorithmOne(instance)) == 7'000'000);
  CHECK(Solver(instance, {.algorithm = Algorithm::kRebatched}).schedule().cost() == 4'000'012);
}

TEST_CASE("rebatching finds the cheapest runs of arrivals") {
  Random random(4);
  for (int round = 0; round < 600; ++round) {
    const Instance instance = tiny::draw(random, 9, 3, true);
    INFO(tiny::describe(instance));
    const Plan plan = rebatch(instance, carry(instance, algorithmOneOrder(instance)));
    REQUIRE(costOf(instance, plan) == cheapestRuns(instance, plan));
  }
}

TEST_CASE("every rule is feasible, and every bound and ratio holds") {
  Random random(5);
  for (int round = 0; round < 1000; ++round) {
    const bool general = round % 2 == 0;
    const Instance instance = tiny::draw(random, general ? 5 : 6, general ? 3 : 1, general);
    INFO(tiny::describe(instance));
    const Cost optimum = oracle::optimumOfAllPlans(instance);
    REQUIRE(lemmaTwoBound(instance).value_or(0) <= optimum);
    REQUIRE(vehicleBound(instance) <= optimum);
    REQUIRE(machineBound(instance) <= optimum);
    REQUIRE(splitBound(instance) <= optimum);

    const auto within = [&](Cost cost, std::optional<double> ratio) {
      return !ratio || static_cast<double>(cost) <= *ratio * static_cast<double>(optimum) + 1e-6;
    };
    const Cost paperCost = costOf(instance, algorithmOne(instance));
    REQUIRE(within(paperCost, theoremTwoRatio(instance)));
    for (const Algorithm algorithm : allAlgorithms()) {
      INFO(algorithmName(algorithm));
      const Solver solver(instance, {.algorithm = algorithm});
      REQUIRE(oracle::faultOf(instance, solver.schedule()).empty());
      REQUIRE(solver.lowerBound() <= optimum);
      REQUIRE(solver.schedule().cost() >= optimum);
      REQUIRE(within(solver.schedule().cost(), solver.guarantee()));
    }
  }
}

TEST_CASE("an algorithm is found by its name, and the named values keep their meaning") {
  CHECK(algorithmNamed("best") == Algorithm::kBest);
  CHECK(algorithmNamed("paper") == Algorithm::kPaper);
  CHECK(algorithmNamed("rebatched") == Algorithm::kRebatched);
  CHECK(algorithmNamed("wspt") == Algorithm::kWspt);
  CHECK(algorithmNamed("fifo") == Algorithm::kFifo);
  CHECK_THROWS_AS(algorithmNamed("no such"), std::invalid_argument);
  const auto pastTheLast = static_cast<Algorithm>(allAlgorithms().size());
  CHECK_THROWS_AS(Solver(Instance({}, {}), {.algorithm = pastTheLast}), std::invalid_argument);
}

TEST_CASE("the paper's bound and ratio are reported only where they are proved") {
  const std::vector<Job> jobs{{4, 1}, {5, 1}, {6, 1}};
  CHECK(theoremTwoRatio({{.capacity = 4, .batchTime = 16}, jobs}) == 2.4);
  CHECK_FALSE(theoremTwoRatio({{.capacity = 1, .batchTime = 9}, jobs}));
  CHECK_FALSE(theoremTwoRatio({{.capacity = 2}, {{0, 1}}}));
  // Lemma 2's formula gives 1560 here, above the optimum of 1391.
  CHECK_FALSE(lemmaTwoBound({{.returnTime = 12, .capacity = 1, .batchTime = 68}, {{39, 13}}}));
  CHECK(lemmaTwoBound({{.capacity = 2, .batchTime = 8}, jobs}) == (28 + 24 + 28 * 3 + 2) / 3);
}
