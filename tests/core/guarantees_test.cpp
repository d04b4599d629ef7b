// The ratios of docs/results.md, and the steps of their proofs, against exhaustive search.

#include "batchyard/guarantees.hpp"

#include <array>

#include "batchyard/rules.hpp"
#include "batchyard/solver.hpp"
#include "batchyard/teaching/delays.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/tiny.hpp"

using namespace batchyard;

namespace {

Cost costBy(Algorithm algorithm, const Instance& instance) {
  return Solver(instance, {.algorithm = algorithm}).schedule().cost();
}

double share(Cost part, Cost whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

/// The same instance with one number drawn anew.
Instance mutated(const Instance& instance, Random& random) {
  Plant plant = instance.plant();
  std::vector<Job> jobs = instance.jobs();
  Job& job = jobs[random.below(instance.size())];
  const std::array numbers{&plant.batchTime, &plant.returnTime, &job.transportTime, &job.weight};
  *numbers[random.below(numbers.size())] =
      random.between(0, std::int64_t{1} << random.between(0, 10));
  return {plant, jobs};
}

/// c·dⱼ, which is whole.
Weight scaledMass(const Plant& plant, const Job& job) {
  return plant.capacity * (job.transportTime + plant.returnTime) + plant.batchTime;
}

/// The same jobs in the same order, each weighing its mass.
Instance weighedByMass(const Instance& instance) {
  std::vector<Job> jobs = instance.jobs();
  for (Job& job : jobs) job.weight = scaledMass(instance.plant(), job);
  return {instance.plant(), jobs};
}

/// 2c² times the right side of (∗), for any p.
Cost starOf(const Instance& instance) {
  const Cost c = instance.plant().capacity;
  const Cost p = instance.batchTime();
  const Cost mass = instance.totalWeight();
  const Cost spare = instance.size() % c;
  Cost star = mass * mass + (3 * p - 2 * Cost{instance.returnTime()}) * c * mass +
              spare * (c - spare) * p * p;
  for (JobIndex job = 0; job < instance.size(); ++job) {
    star += c * c * instance.roundTrip(job) * (instance.roundTrip(job) + p);
  }
  return star;
}

/// Before each long job, as many instant ones as its trip is long.
Instance tightFamily(std::int64_t capacity, int longJobs, Time length) {
  std::vector<Job> jobs;
  for (int round = 0; round < longJobs; ++round) {
    jobs.insert(jobs.end(), static_cast<std::size_t>(length), {.transportTime = 0, .weight = 1});
    jobs.push_back({.transportTime = length, .weight = length + 2});
  }
  return {{.capacity = capacity, .batchTime = capacity}, jobs};
}

/// The same instance with a batch cost whose steps never grow.
Instance priced(const Instance& instance, Random& random) {
  Plant plant = instance.plant();
  Cost step = random.between(1, std::int64_t{1} << random.between(0, 14));
  for (auto entries = random.between(1, 4); entries > 0; --entries) {
    plant.batchCost.push_back((plant.batchCost.empty() ? 0 : plant.batchCost.back()) + step);
    step = step * random.between(0, 4) / 4;
  }
  return {plant, instance.jobs()};
}

/// Which places in Algorithm 1's order the proof marks, given the plan to keep up with.
std::vector<bool> marksFor(const Instance& instance, const std::vector<JobIndex>& order,
                           const Plan& rival) {
  const auto mass = [&](JobIndex job) {
    return scaledMass(instance.plant(), instance.jobs()[job]);
  };
  std::vector<bool> marked(order.size());
  Weight boundary = 0;
  JobIndex taken = 0;
  for (const JobIndex end : rival.batchEnds) {
    while (taken < end) boundary += mass(rival.jobs[taken++]);
    std::size_t within = 0;
    Weight covered = 0;
    while (within < order.size() && covered + mass(order[within]) <= boundary) {
      covered += mass(order[within++]);
    }
    if (within > 0) marked[within - 1] = true;
    if (covered < boundary) marked[within] = true;
  }
  return marked;
}

/// Starts a batch whenever the machine is idle, and c jobs or a marked one are waiting.
Plan batchedByMarks(const Instance& instance, const Plan& rival) {
  const Trips trips = carry(instance, algorithmOneOrder(instance));
  const std::vector<bool> marked = marksFor(instance, trips.jobs, rival);
  Plan plan{trips.jobs, {}, std::vector<Vehicle>(instance.size())};
  Time machineFree = 0;
  for (JobIndex begin = 0; begin < instance.size(); begin = plan.batchEnds.back()) {
    const JobIndex full = std::min(instance.size(), begin + instance.usableCapacity());
    JobIndex last = begin;
    while (last + 1 < full && !marked[last]) ++last;
    const Time start = std::max(machineFree, trips.arrivals[last]);
    while (last + 1 < full && trips.arrivals[last + 1] <= start) ++last;
    plan.batchEnds.push_back(last + 1);
    machineFree = start + instance.batchTime();
  }
  return plan;
}

}  // namespace

TEST_CASE("Algorithm 1 costs at most twice the optimum, even on instances bred against it") {
  Random random(14);
  double worst = 0;
  for (int round = 0; round < 25 * tiny::effort(); ++round) {
    Instance bred = tiny::draw(random, 5, 1, false);
    double record = 0;
    for (int step = 0; step < 100 && bred.size() > 1; ++step) {
      const Instance instance = mutated(bred, random);
      INFO(tiny::describe(instance));
      const Cost optimum = oracle::optimumOfAllPlans(instance);
      const Cost cost = costBy(Algorithm::kPaper, instance);
      REQUIRE(cost <= 2 * optimum);
      REQUIRE(theoremTwoRatio(instance).value_or(2) >= 2);
      if (optimum == 0 || share(cost, optimum) < record) continue;
      record = share(cost, optimum);
      bred = instance;
    }
    worst = std::max(worst, record);
  }
  CHECK(worst > 1.7);
}

TEST_CASE("with weights equal to masses, (∗) lies between Algorithm 1 and twice the optimum") {
  Random random(15);
  double nearestByAlgorithm = 0;
  int reachedByOptimum = 0;
  for (int round = 0; round < 600 * tiny::effort(); ++round) {
    const Instance instance = weighedByMass(tiny::draw(random, 7, 1, false));
    if (instance.batchTime() == 0 || instance.size() < 2) continue;
    INFO(tiny::describe(instance));
    const Cost scale = 2 * Cost{instance.plant().capacity};
    const Cost below = scale * costBy(Algorithm::kPaper, instance);
    const Cost above = scale * 2 * oracle::optimumOfAllPlans(instance);
    REQUIRE(below <= starOf(instance));
    REQUIRE(starOf(instance) <= above);
    nearestByAlgorithm = std::max(nearestByAlgorithm, share(below, starOf(instance)));
    reachedByOptimum += above == starOf(instance) ? 1 : 0;
  }
  // Neither side has room to spare, so a slip in (∗) would show.
  CHECK(nearestByAlgorithm > 0.99);
  CHECK(reachedByOptimum > 0);
}

TEST_CASE("the tight family comes as near to 2 as its proof says, for any capacity") {
  Random random(16);
  for (int round = 0; round < 40; ++round) {
    const std::int64_t c = random.between(1, 12);
    const auto k = static_cast<int>(random.between(1, 15));
    const Time length = random.between(1, 60);
    const Instance instance = tightFamily(c, k, length);
    INFO(c << " " << k << " " << length);
    const Cost twiceTheSquare = 2 * Cost{k} * length * k * length;
    CHECK(costBy(Algorithm::kPaper, instance) >= twiceTheSquare);
    CHECK(costBy(Algorithm::kRebatched, instance) >= twiceTheSquare);
    CHECK(costBy(Algorithm::kFifo, instance) <=
          Cost{length + 1} * (length + c) * (k + 1) * (k + 2));
  }
  const Instance large = tightFamily(3, 40, 160);
  CHECK(100 * costBy(Algorithm::kPaper, large) > 191 * costBy(Algorithm::kFifo, large));
}

TEST_CASE("with a batch cost whose steps never grow, rebatched is within 3") {
  Random random(17);
  for (int round = 0; round < 500 * tiny::effort(); ++round) {
    const Instance instance = priced(tiny::draw(random, 7, 1, false), random);
    if (instance.size() == 0) continue;
    INFO(tiny::describe(instance));
    const Solver rebatched(instance, {.algorithm = Algorithm::kRebatched});
    REQUIRE(rebatched.guarantee() == 3.0);
    REQUIRE(rebatched.schedule().cost() <= 3 * oracle::optimumOfAllPlans(instance));
  }
}

TEST_CASE("marks give fewer than three times any plan's batches, and at most thrice its waits") {
  Random random(18);
  for (int round = 0; round < 400 * tiny::effort(); ++round) {
    const Instance instance = priced(tiny::draw(random, 30, 1, false), random);
    if (instance.size() == 0 || instance.batchTime() == 0) continue;
    INFO(tiny::describe(instance));
    // The proof never uses that its rival is optimal. These differ widely in their batches.
    const Trips trips = carry(instance, smithOrder(instance));
    for (const Plan& plan : {dispatch(instance, trips), rebatch(instance, trips)}) {
      const Schedule rival = timetable(instance, plan);
      const Schedule marked = timetable(instance, batchedByMarks(instance, rival.plan));
      REQUIRE(marked.batchStarts.size() < 3 * rival.batchStarts.size());
      REQUIRE(marked.weightedCompletion <= 3 * rival.weightedCompletion);
      REQUIRE(costBy(Algorithm::kRebatched, instance) <= marked.cost());
    }
  }
}

TEST_CASE("with a price, Algorithm 1 can cost nearly c times the optimum") {
  const Instance instance({.returnTime = 1, .capacity = 9, .batchCost = {1'000'000}},
                          std::vector<Job>(9));
  CHECK(100 * costBy(Algorithm::kPaper, instance) > 899 * oracle::optimumOfAllPlans(instance));
}

TEST_CASE("a guarantee is reported only where it is proved") {
  const std::vector<Job> jobs{{4, 1}, {5, 1}, {6, 1}};
  const auto check = [&](const Plant& plant, std::optional<double> paper,
                         std::optional<double> rebatched) {
    const Instance instance(plant, jobs);
    INFO(tiny::describe(instance));
    CHECK(Solver(instance, {.algorithm = Algorithm::kPaper}).guarantee() == paper);
    CHECK(capacityRatio(instance) == paper);
    CHECK(Solver(instance, {.algorithm = Algorithm::kRebatched}).guarantee() == rebatched);
  };
  for (const std::int64_t capacity : {1, 2, 4, 1000}) {
    check({.capacity = capacity, .batchTime = 9}, 2, 2);
    check({.capacity = capacity, .batchTime = 9, .batchCost = {7}}, {}, 3);
  }
  check({.batchCost = {0}}, 2, 2);
  check({.batchCost = {5, 8, 8}}, {}, 3);
  check({.batchCost = {0, 1, 2}}, {}, {});
  check({.batchCost = {5, 6, 8}}, {}, {});
  // Three jobs never need a fourth batch.
  check({.batchCost = {5, 6, 7, 100}}, {}, 3);
  check({.vehicles = 2}, {}, {});
  check({.vehicles = 2, .batchCost = {7}}, {}, {});
}

TEST_CASE("a job's two delays enclose its completion, and prove the ratio 2 for c = 1") {
  Random random(19);
  for (int round = 0; round < 300; ++round) {
    const Instance instance = tiny::draw(random, 6, 1, false);
    INFO(tiny::describe(instance));
    const Delays paper = delaysOf(instance, algorithmOne(instance));
    const Delays other =
        delaysOf(instance, rebatch(instance, carry(instance, smithOrder(instance))));
    for (const Delay& delay : paper.jobs) REQUIRE(delay.complete <= delay.vehicle + delay.machine);
    for (const Delay& delay : other.jobs) {
      REQUIRE(delay.complete >= std::max(delay.vehicle, delay.machine));
    }
    REQUIRE(paper.ofCompletions <= paper.ofSums);
    if (instance.plant().capacity == 1) REQUIRE(paper.ofSums <= other.ofSums);
    REQUIRE(other.ofSums <= 2 * other.ofLarger);
    REQUIRE(other.ofLarger <= other.ofCompletions);
  }
  const Instance two({.returnTime = 1, .batchTime = 4}, {{2, 3}, {7, 1}});
  const Delays delays = delaysOf(two, algorithmOne(two));
  CHECK(delays.ofSums == 3 * (2 + 4) + (10 + 8));
  CHECK(delays.ofLarger == 3 * 4 + 10);
  CHECK(delays.ofCompletions == 3 * 6 + 14);
}
