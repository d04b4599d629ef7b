#include "batchyard/teaching/matching.hpp"

#include <emscripten/bind.h>

#include <string>

#include "convert.hpp"
#include "ruling.hpp"

// wasm/src/protocol/teaching.ts has the shapes, and the names of the enumerations in order.
namespace batchyard::bindings {
namespace {

Lists listsFrom(const val& packed) {
  return {unpack<std::int64_t>(packed[0]), unpack<std::int64_t>(packed[1]),
          unpack<std::int64_t>(packed[2])};
}

val reduceLists(const val& packedLists) {
  return guarded([&] {
    const Lists lists = listsFrom(packedLists);
    val packed = val::object();
    if (const auto fault = matchingFault(lists)) {
      setWhole(packed, "fault", static_cast<int>(fault->kind));
      setWhole(packed, "list", static_cast<std::int64_t>(fault->list));
      setWhole(packed, "index", static_cast<std::int64_t>(fault->index));
      setWhole(packed, "mostTriples", kMostMatchingTriples);
      setWhole(packed, "largestTarget", largestMatchingTarget(lists[0].size()));
      return packed;
    }
    const MatchingReduction reduction = reduceMatching(lists);
    packed.set("instance", packInstance(reduction.instance));
    packed.set("threshold", digitsOf(reduction.threshold));
    setWhole(packed, "triples", reduction.triples);
    setWhole(packed, "target", reduction.target);
    setWhole(packed, "unit", reduction.unit);
    setWhole(packed, "spare", reduction.spare);
    setWhole(packed, "leastArea", reduction.leastArea);
    return packed;
  });
}

val judgeLists(const val& packedLists, const val& plan, const std::string& bound) {
  return guarded([&] {
    const MatchingReduction reduction = reduceMatching(listsFrom(packedLists));
    const MatchingVerdict verdict =
        judge(reduction, planFrom(plan, reduction.instance), parseCost(bound));
    val entries = val::array();
    for (const Entry& entry : verdict.entries) {
      val row = val::object();
      setWhole(row, "job", entry.job);
      setWhole(row, "balance", entry.balance);
      setWhole(row, "units", entry.units);
      setWhole(row, "change", entry.change);
      setWhole(row, "lateness", entry.lateness);
      entries.call<void>("push", row);
    }
    val packed = packRuling(verdict);
    packed.set("entries", entries);
    setWhole(packed, "area", verdict.area);
    return packed;
  });
}

val drawLists(int triples, int target, bool solvable, const val& seed) {
  return guarded([&] {
    val packed = val::array();
    for (const Numbers& list :
         drawMatching(triples, target, solvable, static_cast<std::uint64_t>(wholeFrom(seed)))) {
      packed.call<void>("push", pack(list));
    }
    return packed;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(matching) {
  emscripten::function("reduceLists", &reduceLists);
  emscripten::function("judgeLists", &judgeLists);
  emscripten::function("drawLists", &drawLists);
}

}  // namespace batchyard::bindings
