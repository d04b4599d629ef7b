#include "batchyard/bounds.hpp"
#include "batchyard/generate.hpp"
#include "batchyard/rules.hpp"
#include "batchyard/solver.hpp"
#include "search/agreeable.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/tiny.hpp"

using namespace batchyard;

namespace {

Solver solved(const Instance& instance, const Options& options = {}) {
  Solver solver(instance, options);
  solver.advance(UINT64_MAX);
  return solver;
}

/// Cuts the search off after every step, and lets it run to its end.
void requireProof(const Instance& instance, Cost optimum) {
  Solver solver(instance);
  bool sound = true;
  do {
    sound = sound && solver.lowerBound() <= optimum && optimum <= solver.schedule().cost();
  } while (solver.advance(1));
  REQUIRE(sound);
  REQUIRE(solver.stopped() == Stop::kProof);
  REQUIRE(solver.schedule().cost() == optimum);
  REQUIRE(oracle::faultOf(instance, solver.schedule()).empty());
}

bool isAgreeable(const std::vector<Job>& jobs) {
  for (const Job& job : jobs) {
    for (const Job& other : jobs) {
      if (job.transportTime < other.transportTime && job.weight < other.weight) return false;
    }
  }
  return true;
}

}  // namespace

TEST_CASE("the search equals exhaustive search, and is sound wherever it is cut off") {
  Random random(11);
  for (int round = 0; round < 3000 * tiny::effort(); ++round) {
    const bool fleet = round % 2 == 0;
    const Instance instance = tiny::draw(random, fleet ? 5 : 6, fleet ? 4 : 1, round % 3 > 0);
    INFO(tiny::describe(instance));
    requireProof(instance, oracle::optimumOfAllPlans(instance));
  }
}

TEST_CASE("the search proves the last digit of costs past 64 bits") {
  Random random(12);
  for (int round = 0; round < 150 * tiny::effort(); ++round) {
    const Instance instance = tiny::magnified(tiny::draw(random, 5, 2, true), random);
    INFO(tiny::describe(instance));
    requireProof(instance, oracle::optimumOfAllPlans(instance));
  }
}

TEST_CASE("the search avoids the three shortcuts that fail with several vehicles") {
  requireProof({{.vehicles = 2, .batchTime = 1}, {{2, 8}, {1, 2}, {9, 9}}}, 122);
  requireProof({{.vehicles = 2, .batchTime = 4}, {{8, 7}, {9, 7}, {7, 7}}}, 315);
  requireProof({{.vehicles = 2, .returnTime = 3, .batchTime = 3}, {{1, 1}, {1, 9}, {6, 7}}}, 111);
}

TEST_CASE("the search proves the optimum when all times and weights have a common factor") {
  Random random(13);
  for (int round = 0; round < 300 * tiny::effort(); ++round) {
    const Instance drawn = tiny::draw(random, 5, 3, true);
    Plant plant = drawn.plant();
    std::vector<Job> jobs = drawn.jobs();
    plant.batchTime *= 6;
    plant.returnTime = 6 * plant.returnTime + 1;
    for (Cost& entry : plant.batchCost) entry *= 4;
    for (Job& job : jobs) job = {6 * job.transportTime + 5, 10 * job.weight};
    const Instance instance(plant, jobs);
    INFO(tiny::describe(instance));
    requireProof(instance, oracle::optimumOfAllPlans(instance));
  }
}

TEST_CASE("agreeable jobs on one vehicle are proved by batching them in order") {
  Random random(14);
  for (int round = 0; round < 400 * tiny::effort(); ++round) {
    const Instance drawn = tiny::draw(random, 7, 1, true);
    std::vector<Job> jobs = drawn.jobs();
    for (Job& job : jobs) {
      for (Job& other : jobs) {
        if (job.transportTime < other.transportTime && job.weight < other.weight)
          std::swap(job.weight, other.weight);
      }
    }
    const Instance instance(drawn.plant(), round % 4 == 0 ? drawn.jobs() : jobs);
    INFO(tiny::describe(instance));
    const auto order = agreeableOrder(instance);
    REQUIRE(order.has_value() == isAgreeable(instance.jobs()));
    if (!order) continue;
    REQUIRE(timetable(instance, rebatch(instance, carry(instance, *order))).cost() ==
            oracle::optimumOfAllPlans(instance));
  }
  CHECK_FALSE(agreeableOrder(generate({.family = Family::kUnweighted, .vehicles = 2})));
}

TEST_CASE("equal weights with a batch cost are proved beyond the reach of the beam") {
  for (const double load : {0.3, 1.0, 3.0}) {
    const Instance instance = generate(
        {.family = Family::kUnweighted, .jobs = 5000, .capacity = 10, .load = load, .price = 5});
    const Solver solver = solved(instance, {.workLimit = 5'000'000});
    CHECK(solver.stopped() == Stop::kProof);
    CHECK(oracle::faultOf(instance, solver.schedule()).empty());
  }
}

TEST_CASE("two solvers that take a side each and trade plans reach the optimum") {
  const Instance instance = generate({.family = Family::kFleet, .jobs = 16});
  Solver bounding(instance);
  Solver improving(instance, {.seed = 2});
  bounding.focusOn(Focus::kBound);
  improving.focusOn(Focus::kCost);
  while (bounding.advance(20'000)) {
    improving.advance(20'000);
    bounding.offer(improving.schedule().plan);
    improving.offer(bounding.schedule().plan);
  }
  CHECK(bounding.lowerBound() == solved(instance).schedule().cost());
}

TEST_CASE("slicing the work changes nothing") {
  const Instance instance = generate({.family = Family::kFleet, .jobs = 40});
  const Options options{.workLimit = 6'000'000, .seed = 5};
  const Solver whole = solved(instance, options);
  Solver sliced(instance, options);
  while (sliced.advance(777)) {
  }
  CHECK(whole.stopped() == Stop::kWorkLimit);
  CHECK(sliced.work() == whole.work());
  CHECK(sliced.lowerBound() == whole.lowerBound());
  CHECK(sliced.schedule().plan == whole.schedule().plan);
}

TEST_CASE("the search stops at the gap asked for") {
  const Solver solver = solved(generate({.jobs = 300, .load = 0.5}), {.gap = 0.01});
  CHECK(solver.stopped() == Stop::kGap);
  CHECK(solver.gap() <= 0.01);
}

TEST_CASE("the search starts from the best rule, or from a better plan that it is given") {
  const Instance instance = generate({.family = Family::kFleet, .jobs = 12, .vehicles = 50});
  const Solver fresh(instance);
  for (const Algorithm rule : allAlgorithms()) {
    CHECK(fresh.schedule().cost() <= Solver(instance, {.algorithm = rule}).schedule().cost());
  }

  const Instance pair = generate({.family = Family::kFleet, .jobs = 12, .vehicles = 2});
  const Schedule optimal = solved(pair).schedule();
  CHECK(Solver(pair).schedule().cost() > optimal.cost());
  CHECK(Solver(pair, {.start = optimal.plan}).schedule().plan == optimal.plan);

  Plan highVehicles = solved(instance).schedule().plan;
  for (Vehicle& vehicle : highVehicles.vehicleOf) vehicle += 30;
  CHECK(solved(instance, {.start = highVehicles}).optimal());
}

TEST_CASE("with almost no memory the search goes on improving, and its bound holds") {
  const Instance instance = generate({.family = Family::kCorrelated, .jobs = 20, .load = 0.5});
  const Cost optimum = solved(instance).schedule().cost();
  const Solver cramped = solved(instance, {.workLimit = 2'000'000, .memoryLimit = 2000});
  CHECK(cramped.stopped() == Stop::kWorkLimit);
  CHECK(cramped.lowerBound() <= optimum);
  CHECK(cramped.schedule().cost() < Solver(instance).schedule().cost());
  CHECK(oracle::faultOf(instance, cramped.schedule()).empty());
}

TEST_CASE("an instance too large to prove gets a small gap") {
  for (const std::int64_t vehicles : {1, 4}) {
    const Instance instance = generate({.jobs = 5000, .vehicles = vehicles});
    const Solver solver = solved(instance, {.gap = 0.005, .workLimit = 5'000'000});
    CHECK(solver.stopped() == Stop::kGap);
    CHECK(oracle::faultOf(instance, solver.schedule()).empty());
  }
}

TEST_CASE("huge fleets and batches are searched in little memory") {
  for (const std::int64_t vehicles : {std::int64_t{1}, kLargestTotal}) {
    Plant plant{.vehicles = vehicles, .capacity = kLargestTotal, .batchTime = 200'000};
    const Instance instance(plant, generate({.jobs = 4500}).jobs());
    const Solver solver = solved(instance, {.workLimit = 3'000'000});
    CHECK(solver.lowerBound() <= solver.schedule().cost());
    CHECK(oracle::faultOf(instance, solver.schedule()).empty());
  }
}
