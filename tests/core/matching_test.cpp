#include "batchyard/teaching/matching.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "batchyard/random.hpp"
#include "batchyard/solver.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

using namespace batchyard;

namespace {

/// Tries every order of y against every order of z, and knows nothing of schedules.
bool matches(const Lists& lists, std::int64_t target) {
  auto [xs, ys, zs] = lists;
  std::sort(ys.begin(), ys.end());
  std::sort(zs.begin(), zs.end());
  do {
    do {
      std::size_t good = 0;
      while (good < xs.size() && xs[good] + ys[good] + zs[good] == target) ++good;
      if (good == xs.size()) return true;
    } while (std::next_permutation(zs.begin(), zs.end()));
  } while (std::next_permutation(ys.begin(), ys.end()));
  return false;
}

/// Any valid lists. With `lopsided`, one number takes most of the total, and may pass B.
Lists anyLists(Random& random, std::uint32_t triples, std::int64_t target, bool lopsided) {
  Lists lists{Numbers(triples, 1), Numbers(triples, 1), Numbers(triples, 1)};
  const std::uint32_t greedy = random.below(3);
  for (std::int64_t left = triples * (target - 3); left > 0; --left) {
    const std::uint32_t list = random.below(3);
    ++(lopsided && random.below(4) > 0 ? lists[greedy][0] : lists[list][random.below(triples)]);
  }
  return lists;
}

/// A pacer alone, then each job with a pacer.
Plan pacedPlan(const std::vector<JobIndex>& order) {
  auto pacer = static_cast<JobIndex>(order.size());
  Plan plan{{pacer}, {1}, std::vector<Vehicle>(2 * order.size() + 1)};
  for (const JobIndex job : order) {
    plan.jobs.insert(plan.jobs.end(), {job, ++pacer});
    plan.batchEnds.push_back(static_cast<JobIndex>(plan.jobs.size()));
  }
  return plan;
}

}  // namespace

TEST_CASE("matching: with one triple, the optimum of all plans is Q") {
  Random random(21);
  for (int round = 0; round < 4; ++round) {
    const Lists lists = anyLists(random, 1, random.between(3, 40), round % 2 == 1);
    const MatchingReduction reduction = reduceMatching(lists);
    CHECK(oracle::optimumOfAllPlans(reduction.instance) == reduction.threshold);
  }
}

// Hidden, since all plans of 13 jobs take minutes under the sanitizers. Run it by its tag.
TEST_CASE("matching: with two triples, the optimum of all plans is Q or above", "[.exhaustive]") {
  for (const Lists& lists : {drawMatching(2, 20, true, 1), drawMatching(2, 20, false, 2),
                             Lists{{{1, 1}, {1, 1}, {1, 35}}}}) {
    const MatchingReduction reduction = reduceMatching(lists);
    const Cost optimum = oracle::optimumOfAllPlans(reduction.instance);
    CHECK(optimum >= reduction.threshold);
    CHECK((optimum == reduction.threshold) == matches(lists, 20));
  }
}

TEST_CASE("matching: the solver's proof agrees with brute force, and gives the triples") {
  Random random(22);
  std::set<std::pair<std::uint32_t, bool>> seen;
  for (int round = 0; round < 40; ++round) {
    const std::uint32_t triples = round < 30 ? 2 : 3;
    const std::int64_t target = random.between(4, 12);
    const Lists lists = anyLists(random, triples, target, round % 4 == 0);
    CAPTURE(lists[0], lists[1], lists[2]);
    const MatchingReduction reduction = reduceMatching(lists);
    Solver solver(reduction.instance);
    solver.advance(UINT64_MAX);
    REQUIRE(solver.stopped() == Stop::kProof);
    const MatchingVerdict verdict = judge(reduction, solver.schedule().plan, solver.lowerBound());
    const bool solvable = matches(lists, target);
    seen.emplace(triples, solvable);
    REQUIRE(verdict.answer == (solvable ? Ruling::Answer::kYes : Ruling::Answer::kNo));
    if (!solvable) continue;
    CHECK(verdict.excess == 0);
    REQUIRE(verdict.entries.size() == 3 * std::size_t{triples});
    Numbers sums(triples);
    for (std::size_t place = 0; place < verdict.entries.size(); ++place) {
      const JobIndex job = verdict.entries[place].job;
      REQUIRE(job / triples == place % 3);
      sums[place / 3] += lists[place % 3][job % triples];
    }
    CHECK(sums == Numbers(triples, target));
  }
  CHECK(seen.size() == 4);
}

TEST_CASE("matching: in every order, the balances tell the timetable's lateness and cost") {
  Random random(23);
  for (int round = 0; round < 3; ++round) {
    const Lists lists =
        round < 2 ? drawMatching(2, 30, round == 0, 1) : anyLists(random, 2, 30, true);
    const MatchingReduction reduction = reduceMatching(lists);
    const Instance& instance = reduction.instance;
    std::vector<JobIndex> order{0, 1, 2, 3, 4, 5};
    int solvent = 0;
    int wrong = 0;
    do {
      const MatchingVerdict verdict = judge(reduction, pacedPlan(order), 0);
      Time overdraft = 0;
      Time units = 0;
      bool sound = verdict.entries.size() == order.size();
      for (const Entry& entry : verdict.entries) {
        overdraft = std::max(overdraft, -entry.balance);
        units += entry.job < 4 ? Time{entry.job / 2} + 1 : -3;
        sound = sound && entry.lateness == overdraft && entry.units == units &&
                entry.balance == units * reduction.unit + entry.change;
      }
      const Cost byArea = Cost{instance.batchTime()} * (verdict.area - reduction.leastArea);
      // Even the least overdraft costs more than all the area that it could save.
      sound = sound && (overdraft == 0 ? verdict.excess == byArea && byArea >= 0
                                       : verdict.excess > instance.weight(6) / 2);
      solvent += overdraft == 0 ? 1 : 0;
      wrong += sound ? 0 : 1;
    } while (std::next_permutation(order.begin(), order.end()));
    CHECK(wrong == 0);
    CHECK(solvent > 0);
    CHECK(solvent < 720);
  }
}

TEST_CASE("matching: a plan of another shape has no entries") {
  const MatchingReduction reduction = reduceMatching({{{5}, {8}, {13}}});
  const std::vector<Vehicle> vehicles(7);
  for (const Plan& plan : {Plan{{0, 3, 4, 1, 5, 2, 6}, {1, 3, 5, 7}, vehicles},
                           Plan{{3, 0, 1, 4, 5, 2, 6}, {1, 3, 5, 7}, vehicles},
                           Plan{{3, 0, 4, 1, 5, 2, 6}, {1, 3, 5, 6, 7}, vehicles}}) {
    const MatchingVerdict verdict = judge(reduction, plan, reduction.threshold);
    CHECK(verdict.entries.empty());
    CHECK(verdict.answer == Ruling::Answer::kUndecided);
  }
}

TEST_CASE("matching: the largest lists cost exactly Q, and one more is refused") {
  for (std::size_t triples = 1; triples <= kMostMatchingTriples; ++triples) {
    CAPTURE(triples);
    const std::int64_t target = largestMatchingTarget(triples);
    Lists lists{Numbers(triples, 1), Numbers(triples, 1), Numbers(triples, target - 2)};
    const MatchingReduction reduction = reduceMatching(lists);
    std::vector<JobIndex> order;
    for (std::size_t place = 0; place < 3 * triples; ++place) {
      order.push_back(static_cast<JobIndex>(place % 3 * triples + place / 3));
    }
    CHECK(judge(reduction, pacedPlan(order), 0).excess == 0);
    // The weights grow as B², so the next B would not fit.
    const Cost weight = reduction.instance.totalWeight();
    CHECK(weight * (target + 1) * (target + 1) > Cost{kLargestTotal} * target * target);
    ++lists[0][0];
    CHECK(matchingFault(lists).value().kind == MatchingFault::Kind::kTooLarge);
  }
  const Numbers huge(3, INT64_MAX);
  const Numbers many(kMostMatchingTriples + 1, 1);
  CHECK_THROWS_AS(reduceMatching({huge, huge, huge}), std::invalid_argument);
  CHECK_THROWS_AS(reduceMatching({many, many, many}), std::invalid_argument);
}

TEST_CASE("matching: drawn lists have a matching exactly when asked to") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const int triples = 2 + static_cast<int>(seed % 3);
    const auto target = 12 + static_cast<std::int64_t>(seed / 3);
    for (const bool solvable : {true, false}) {
      const Lists lists = drawMatching(triples, target, solvable, seed);
      CHECK(reduceMatching(lists).target == target);
      CHECK(matches(lists, target) == solvable);
    }
  }
  CHECK_THROWS_AS(drawMatching(1, 30, false, 1), std::invalid_argument);
  CHECK_THROWS_AS(drawMatching(2, 3, false, 1), std::invalid_argument);
}
