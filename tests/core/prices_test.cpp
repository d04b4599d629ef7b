// The bounds that price time. Small instances are proved before the search turns to them, so each
// is run alone here.

#include <tuple>

#include "batchyard/bounds.hpp"
#include "bounds/prices/deadline_path.hpp"
#include "bounds/prices/flow_bound.hpp"
#include "search/branching.hpp"
#include "search/pricing.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/prices.hpp"

using namespace batchyard;

namespace {

Cost flowBound(const Instance& instance, const FlowPrices& prices, std::size_t slices) {
  FlowBound bound(instance, prices, slices);
  while (!bound.done()) bound.step();
  return bound.bound();
}

double shaken(double value, Random& random) {
  return value * (0.7 + 0.006 * random.below(100));
}

FlowPrices shaken(FlowPrices prices, Random& random) {
  for (PriceCurve* curve : {&prices.vehicle, &prices.machine, &prices.floorShare}) {
    std::vector<double> values = curve->prices();
    for (double& value : values) value = shaken(value, random);
    if (curve == &prices.vehicle) std::sort(values.rbegin(), values.rend());
    curve->assign(values);
  }
  return prices;
}

Tariff shaken(Tariff tariff, Random& random) {
  std::vector<double> ripple(tariff.ripple.size());
  for (std::size_t cell = 1; cell < ripple.size(); ++cell) {
    ripple[cell] = tariff.ripple[cell] + (random.below(5) == 0 ? tariff.falling[1] / 5 : 0);
  }
  tariff.ripple = StepPrice(ripple);
  for (double& floor : tariff.floors) floor = shaken(floor, random);
  for (double& prize : tariff.prizes) prize = shaken(prize, random);
  tariff.prepaid += tariff.prizes[0] * (0.1 * random.below(3) - 0.1);
  return tariff;
}

/// Tries every set of cells.
double cheapestByTrying(const std::vector<double>& worths, std::size_t batchCells,
                        const std::vector<Mark>& marks) {
  const std::size_t cells = worths.size() - 1;
  double least = 1e9;
  for (unsigned set = 0; set < 1U << cells; ++set) {
    std::vector<std::size_t> due;
    double cost = std::min(0.0, worths.back());
    bool allowed = true;
    for (std::size_t cell = 0; cell < cells; ++cell) {
      if ((set >> cell & 1U) == 0) continue;
      allowed = allowed && (due.empty() || cell >= due.back() + batchCells);
      due.push_back(cell);
      cost += worths[cell];
    }
    for (const Mark& mark : marks) {
      allowed =
          allowed && mark.due == (due.size() >= mark.number && due[mark.number - 1] <= mark.cell);
    }
    if (allowed) least = std::min(least, cost);
  }
  return least;
}

}  // namespace

TEST_CASE("no prices lift the flow bound or the priced bound above the optimum") {
  Random random(31);
  int tried = 0;
  int flowNear = 0;
  int pricedNear = 0;
  for (int round = 0; round < 240 * tiny::effort(); ++round) {
    const Instance instance = tiny::anyShape(random, round, 5, 4);
    if (instance.totalWeight() == 0) continue;
    INFO(tiny::describe(instance));
    const Cost optimum = oracle::optimumOfAllPlans(instance);
    const FlowPrices prices = tiny::tunedFlow(instance);
    const Cost flow = flowBound(instance, prices, 64);
    REQUIRE(flow <= optimum);
    REQUIRE(flowBound(instance, shaken(prices, random), 1 + random.below(40)) <= optimum);
    if (!tiny::takesTariff(instance)) continue;

    const Tariff tariff = tiny::tunedTariff(instance, random).tariff();
    const Cost priced = tiny::certified(instance, tariff, random)->bound();
    REQUIRE(priced <= optimum);
    REQUIRE(tiny::certified(instance, shaken(tariff, random), random)->bound() <= optimum);
    ++tried;
    flowNear += relativeGap(optimum, flow) < 0.1 ? 1 : 0;
    pricedNear += relativeGap(optimum, priced) < 0.01 ? 1 : 0;
  }
  // A bound that was far below the optimum would pass whatever its faults.
  CHECK(flowNear > tried / 3);
  CHECK(pricedNear > tried / 3);
}

TEST_CASE("the cheapest deadlines under any marks are those of exhaustive search") {
  Random random(32);
  for (int round = 0; round < 300 * tiny::effort(); ++round) {
    std::vector<double> worths(9);
    for (double& worth : worths) worth = static_cast<double>(random.between(-9, 6));
    std::vector<Mark> marks(random.below(4));
    for (Mark& mark : marks) mark = {1 + random.below(3), random.below(8), random.below(2) == 0};
    const std::size_t batchCells = 1 + random.below(4);
    const double cheapest = DeadlinePath(marks, 8, batchCells, 1e6).choose(worths, 0);
    REQUIRE(std::min(1e5, cheapest) == std::min(1e5, cheapestByTrying(worths, batchCells, marks)));
  }
}

TEST_CASE("branching raises the priced bound, and never above the optimum") {
  Random random(33);
  int raised = 0;
  for (int round = 0; round < 60 * tiny::effort(); ++round) {
    const Instance instance = tiny::anyShape(random, round, 6, 3);
    if (!tiny::takesTariff(instance)) continue;
    INFO(tiny::describe(instance));
    // The jobs in input order, so that the optimum is seldom the incumbent's cost.
    Incumbent incumbent(instance,
                        Solver(instance, {.algorithm = Algorithm::kFifo}).schedule().plan);
    const TariffTuner tuner = tiny::tunedTariff(instance, random);
    PricedBound root(instance, tuner.tariff(), 4096);
    while (!root.done()) root.step();
    Branching branching(instance, incumbent, tuner);
    for (Work work = 0; !branching.done() && work < 800'000;) work += branching.step();
    REQUIRE(incumbent.bound() <= oracle::optimumOfAllPlans(instance));
    raised += incumbent.bound() > root.bound() ? 1 : 0;
  }
  CHECK(raised > 15 * tiny::effort());
}

TEST_CASE("pricing alone comes close to the optimum of a large fleet, where the split does not") {
  const Instance instance =
      generate({.family = Family::kSkewed, .jobs = 8, .vehicles = 6, .capacity = 8, .load = 0.2});
  Solver solver(instance);
  solver.advance(UINT64_MAX);
  const Cost optimum = solver.schedule().cost();
  Incumbent incumbent(instance, algorithmOne(instance));
  Pricing pricing(instance, incumbent, UINT64_MAX);
  while (pricing.urgent()) pricing.step();
  CHECK(incumbent.bound() <= optimum);
  CHECK(relativeGap(optimum, incumbent.bound()) < 0.01);
  CHECK(relativeGap(optimum, splitBound(instance)) > 0.05);
}

TEST_CASE("the flow's bound and order close in on a plant that both resources hold up in turn") {
  for (const auto& [family, capacity, load] :
       {std::tuple{Family::kUnweighted, 1, 0.8}, {Family::kProportional, 2, 1.3}}) {
    const Instance instance = generate(
        {.family = family, .jobs = 4200, .vehicles = 2, .capacity = capacity, .load = load});
    Solver solver(instance, {.gap = 0.006, .workLimit = 40'000'000});
    solver.advance(UINT64_MAX);
    CHECK(solver.stopped() == Stop::kGap);
    CHECK(relativeGap(Solver(instance).schedule().cost(), lowerBound(instance)) > 0.02);
  }
}
