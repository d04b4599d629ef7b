// The search's parts, alone. Left to itself the search often has the optimum before it prunes
// anything, which would hide a rule that cuts it off.

#include "batchyard/rules.hpp"
#include "model/grain.hpp"
#include "search/beam.hpp"
#include "search/sweep.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/prices.hpp"

using namespace batchyard;

namespace {

/// One job a batch, on one vehicle, in Algorithm 1's order reversed.
Plan poorPlan(const Instance& instance) {
  Plan plan{algorithmOneOrder(instance), {}, std::vector<Vehicle>(instance.size())};
  std::reverse(plan.jobs.begin(), plan.jobs.end());
  for (JobIndex end = 1; end <= instance.size(); ++end) plan.batchEnds.push_back(end);
  return plan;
}

SplitTuner::Setting anySetting(const Instance& instance, Random& random) {
  const bool vehiclesOnly = random.below(3) == 0;
  const auto share = [&] { return std::clamp(random.below(16) / 10.0 - 0.2, 0.0, 1.0); };
  SplitTuner::Setting setting{std::vector<double>(instance.size()), share()};
  for (double& each : setting.shares) each = vehiclesOnly ? 1 : share();
  return setting;
}

/// Walks a plan, and checks every estimate on the way against what the plan really costs.
class Walk {
 public:
  Walk(const Instance& instance, Random& random, const PricedBound* prices = nullptr)
      : instance_(instance), random_(random), rules_(instance), split_(instance) {
    if (prices != nullptr) priced_.emplace(instance, *prices);
  }

  bool estimatesHold(const Schedule& schedule) {
    const SplitTuner::Setting setting = anySetting(instance_, random_);
    split_.assign(setting.shares,
                  setting.spreadShare * static_cast<double>(BatchSteps(instance_).leastAfter(0)));
    Estimator estimator(instance_, split_);
    state_ = SplitTuner::emptyPlan(instance_);
    label_ = {rootCost(instance_), 0, state_.frontier, {}};
    cost_ = schedule.cost();

    const Plan& plan = schedule.plan;
    std::vector<JobIndex> jobs = plan.jobs;
    auto begin = jobs.begin();
    for (const JobIndex end : plan.batchEnds) {
      std::sort(begin, jobs.begin() + end);
      for (; begin != jobs.begin() + end; ++begin) {
        if (estimator.tail().buildWork() > 0 && random_.below(3) == 0) {
          estimator.tail().build(split_, state_.carried);
        }
        join(estimator, *begin, static_cast<std::size_t>(plan.vehicleOf[*begin]));
      }
      if (state_.jobsLeft == 0) break;
      if (label_.frontier.room > 0) check(evaluate(estimator));
      rules_.close(label_, state_.weightLeft);
    }
    return holds_ && label_.paid == cost_;
  }

 private:
  std::vector<Time> sortedVehicles() const {
    std::vector<Time> sorted = state_.vehicles;
    std::sort(sorted.begin(), sorted.end());
    return sorted;
  }

  void check(double estimate) { holds_ = holds_ && label_.paid + roundUp(estimate) <= cost_; }

  double evaluate(Estimator& estimator) const {
    estimator.load(state_.carried, state_.jobsLeft, state_.weightLeft);
    return estimator.evaluate(label_.frontier, sortedVehicles());
  }

  /// With the limits at the plan's own cost, none of its deadlines or jobs may be ruled out.
  void checkPrices(JobIndex job, Time departure) {
    const double rest = static_cast<double>(cost_ - label_.paid) * (1 + 0x1p-50);
    priced_->load(state_.carried, state_.jobsLeft, state_.weightLeft);
    const double least = priced_->evaluate(label_.frontier, sortedVehicles(), rest, rest);
    holds_ = holds_ && least <= rest && priced_->skipTo(job) && priced_->mayJoin(job) &&
             priced_->evaluateJoin(job, departure) <= rest;
  }

  void join(Estimator& estimator, JobIndex job, std::size_t vehicle) {
    check(evaluate(estimator));
    const Cost rest = FirstBatchBound(instance_).evaluate(state_.carried, state_.weightLeft,
                                                          label_.frontier, sortedVehicles());
    holds_ = holds_ && label_.paid + rest <= cost_;
    for (JobIndex other = label_.frontier.firstJoiner; other < job; ++other) {
      if (!contains(state_.carried, other)) check(estimator.skip(other));
    }
    if (priced_) checkPrices(job, state_.vehicles[vehicle]);
    const Time back = state_.vehicles[vehicle] += instance_.roundTrip(job);
    const Estimator::Join joining = estimator.join(job);
    check(joining.least());
    const Time delay = std::max<Time>(0, back - label_.frontier.deadline);
    check(estimator.evaluate(joining, delay, sortedVehicles()));

    rules_.join(label_, job, 0, back, state_.weightLeft);
    insert(state_.carried, job);
    --state_.jobsLeft;
    state_.weightLeft -= instance_.weight(job);
  }

  const Instance& instance_;
  Random& random_;
  LabelRules rules_;
  Split split_;
  std::optional<PricedEstimator> priced_;
  SplitTuner::Target state_;
  Label label_;
  Cost cost_ = 0;
  bool holds_ = true;
};

void runPass(Beam& beam, const Beam::Pass& pass) {
  for (beam.start(pass); !beam.done();) beam.step();
}

}  // namespace

TEST_CASE(
    "from a poor plan and any split, a wide pass finds the optimum and a narrow one bounds it") {
  Random random(21);
  for (int round = 0; round < 1200 * tiny::effort(); ++round) {
    const bool fleet = round % 2 == 0;
    const int jobs = (fleet ? 5 : 7) + (round % 50 < 2 ? 2 : 0);
    Instance instance = tiny::draw(random, jobs, fleet ? 3 : 1, round % 3 > 0);
    if (round % 7 == 0) instance = tiny::magnified(instance, random);
    if (instance.size() == 0) continue;
    INFO(tiny::describe(instance));
    const Cost optimum = oracle::optimumOfAllPlans(instance);
    for (const std::size_t width : {std::size_t{1} + random.below(6), std::size_t{5000}}) {
      Incumbent incumbent(instance, poorPlan(instance));
      Beam beam(instance, incumbent, anySetting(instance, random), {});
      runPass(beam, {width, {.lagAversion = 0.5, .crowding = 0.5, .hasty = true}});
      REQUIRE(incumbent.bound() <= optimum);
      if (width == 5000) REQUIRE((incumbent.cost() == optimum && incumbent.bound() == optimum));
    }
  }
}

TEST_CASE("no estimate along a good plan exceeds that plan's cost") {
  Random random(22);
  for (int round = 0; round < 700 * tiny::effort(); ++round) {
    Instance instance = tiny::draw(random, 14, round % 2 == 0 ? 4 : 1, round % 3 == 0);
    if (round % 10 == 0) instance = tiny::magnified(instance, random);
    if (instance.size() == 0) continue;
    INFO(tiny::describe(instance));
    Solver solver(instance, {.workLimit = 40'000});
    solver.advance(UINT64_MAX);
    for (int walk = 0; walk < 4; ++walk) {
      REQUIRE(Walk(instance, random).estimatesHold(solver.schedule()));
    }
  }
}

TEST_CASE("with prices and many vehicles, a wide pass still finds the optimum") {
  Random random(25);
  for (int round = 0; round < 200 * tiny::effort(); ++round) {
    const Instance instance = tiny::anyShape(random, round, round % 5 == 0 ? 6 : 5, 5);
    if (!tiny::takesTariff(instance)) continue;
    INFO(tiny::describe(instance));
    const Cost optimum = oracle::optimumOfAllPlans(instance);
    const auto prices =
        tiny::certified(instance, tiny::tunedTariff(instance, random).tariff(), random);
    for (const std::size_t width : {std::size_t{1} + random.below(6), std::size_t{5000}}) {
      Incumbent incumbent(instance, poorPlan(instance), costGrainOf(instance));
      Beam beam(instance, incumbent, anySetting(instance, random), {});
      runPass(beam, {.width = width, .prices = prices});
      REQUIRE(incumbent.bound() <= optimum);
      if (width == 5000) REQUIRE((incumbent.cost() == optimum && incumbent.bound() == optimum));
    }
  }
}

TEST_CASE("no priced estimate along a good plan exceeds that plan's cost") {
  Random random(26);
  for (int round = 0; round < 120 * tiny::effort(); ++round) {
    const Instance instance = tiny::anyShape(random, round, 12, 6);
    if (!tiny::takesTariff(instance)) continue;
    INFO(tiny::describe(instance));
    Solver solver(instance, {.workLimit = 100'000});
    solver.advance(UINT64_MAX);
    const auto prices =
        tiny::certified(instance, tiny::tunedTariff(instance, random).tariff(), random);
    REQUIRE(Walk(instance, random, prices.get()).estimatesHold(solver.schedule()));
  }
}

TEST_CASE("a pass that keeps the first batches improves the rest, and claims no bound") {
  Random random(23);
  int improved = 0;
  for (int round = 0; round < 100; ++round) {
    const Instance instance = tiny::draw(random, 8, 3, true);
    if (instance.size() < 3) continue;
    const Plan poor = poorPlan(instance);
    Incumbent incumbent(instance, poor);
    Beam beam(instance, incumbent, anySetting(instance, random), {});
    runPass(beam, {.width = 50, .keptBatches = 2});
    REQUIRE(incumbent.bound() == 0);
    REQUIRE(incumbent.schedule().plan.jobs[1] == poor.jobs[1]);
    improved += incumbent.revision() > 0 ? 1 : 0;
  }
  CHECK(improved > 50);
}

TEST_CASE("the sweep turns a poor plan of many windows into a better one") {
  Random random(24);
  for (const std::int64_t vehicles : {1, 3}) {
    std::vector<Job> jobs(250);
    for (Job& job : jobs) job = {random.between(0, 50), random.between(0, 50)};
    const Instance instance({vehicles, 5, 3, 60, {100, 900, 1000}}, jobs);
    Incumbent incumbent(instance, algorithmOne(instance));
    const Cost before = incumbent.cost();
    Sweep sweep(instance, incumbent, 1);
    for (Work work = 0; work < 1'500'000;) work += sweep.step();
    CHECK(incumbent.cost() < before);
    CHECK(oracle::faultOf(instance, incumbent.schedule()).empty());
  }
}
