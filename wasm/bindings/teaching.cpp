#include <emscripten/bind.h>

#include <limits>
#include <string>

#include "batchyard/teaching/explain.hpp"
#include "batchyard/teaching/reduction.hpp"
#include "convert.hpp"
#include "ruling.hpp"

// wasm/src/protocol/teaching.ts has the shapes, and the names of the enumerations in order.
namespace batchyard::bindings {
namespace {

val packTheorem(const TheoremTwo& theorem) {
  val packed = val::object();
  packed.set("a", digitsOf(theorem.a));
  packed.set("beta", digitsOf(theorem.beta));
  packed.set("lowerBound", theorem.lowerBound);
  packed.set("upperBound", theorem.upperBound);
  packed.set("ratio", numberOrNull(theorem.ratio));
  return packed;
}

val explainInstance(const val& packedInstance) {
  return guarded([&] {
    const Instance instance = instanceFrom(packedInstance);
    const Explanation explanation = explain(instance);
    constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
    std::vector<double> ranks;
    for (const Rank& rank : explanation.order) {
      ranks.insert(ranks.end(),
                   {static_cast<double>(rank.job), rank.demand, rank.ratio.value_or(kNone)});
    }
    std::vector<Time> idles;
    std::vector<JobIndex> dispatches;
    for (const Dispatch& dispatch : explanation.dispatches) {
      idles.push_back(dispatch.idle);
      dispatches.insert(dispatches.end(), {dispatch.backlog ? 1U : 0U, dispatch.leftWaiting,
                                           dispatch.next.value_or(instance.size())});
    }
    val packed = val::object();
    packed.set("machineShare", explanation.machineShare);
    packed.set("ranks", pack(ranks));
    packed.set("idles", pack(idles));
    packed.set("dispatches", pack(dispatches));
    packed.set("result", packResult(instance, explanation.schedule, 0, std::nullopt));
    packed.set("hasBatchCost", instance.hasBatchCost());
    packed.set("theorem", explanation.theorem ? packTheorem(*explanation.theorem) : val::null());
    packed.set("ownRatio", numberOrNull(explanation.ownRatio));
    packed.set("rebatchedRatio", numberOrNull(explanation.rebatchedRatio));
    return packed;
  });
}

val reduce(const val& words, const val& capacity) {
  return guarded([&] {
    const Numbers numbers = unpack<std::int64_t>(words);
    val packed = val::object();
    if (const auto broken = brokenCondition(numbers)) {
      packed.set("broken", static_cast<int>(broken->kind));
      packed.set("index", broken->index);
      return packed;
    }
    try {
      const Reduction reduction = reduceThreePartition(numbers, wholeFrom(capacity));
      packed.set("instance", packInstance(reduction.instance));
      setWhole(packed, "triples", reduction.triples);
      setWhole(packed, "target", reduction.target);
      setWhole(packed, "padding", reduction.padding);
      packed.set("threshold", digitsOf(reduction.threshold));
    } catch (const std::length_error&) {
      packed.set("tooLarge", true);
    }
    return packed;
  });
}

val judgePlan(const val& words, const val& capacity, const val& plan, const std::string& bound) {
  return guarded([&] {
    const Reduction reduction =
        reduceThreePartition(unpack<std::int64_t>(words), wholeFrom(capacity));
    const Verdict verdict = judge(reduction, planFrom(plan, reduction.instance), parseCost(bound));
    val handovers = val::array();
    for (const Handover& handover : verdict.handovers) {
      val row = val::object();
      row.set("members", val::global("Array").call<val>("from", wordsOf(handover.members)));
      setWhole(row, "sum", handover.sum);
      setWhole(row, "arrival", handover.arrival);
      setWhole(row, "machineFree", handover.machineFree);
      handovers.call<void>("push", row);
    }
    val terms = val::array();
    for (const Cost term : verdict.terms) terms.call<void>("push", digitsOf(term));
    val packed = packRuling(verdict);
    packed.set("terms", terms);
    packed.set("fromLateness", digitsOf(verdict.fromLateness));
    packed.set("fromWeights", digitsOf(verdict.fromWeights));
    packed.set("handovers", handovers);
    return packed;
  });
}

val drawNumbers(int triples, int target, bool solvable, const val& seed) {
  return guarded([&] {
    return pack(
        drawThreePartition(triples, target, solvable, static_cast<std::uint64_t>(wholeFrom(seed))));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(teaching) {
  emscripten::function("explain", &explainInstance);
  emscripten::function("reduce", &reduce);
  emscripten::function("judge", &judgePlan);
  emscripten::function("drawNumbers", &drawNumbers);
}

}  // namespace batchyard::bindings
