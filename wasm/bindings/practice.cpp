#include "batchyard/teaching/practice.hpp"

#include <emscripten/bind.h>

#include "batchyard/teaching/advice.hpp"
#include "batchyard/teaching/mistakes.hpp"
#include "convert.hpp"

// wasm/src/protocol/practice.ts has the shapes.
namespace batchyard::bindings {
namespace {

val drawPractice(int practice, const val& seed) {
  return guarded([&] {
    return packInstance(practiceInstance(static_cast<Practice>(practice),
                                         static_cast<std::uint64_t>(wholeFrom(seed))));
  });
}

val costsOfMistakes(const val& instance, bool planGiven, const val& unitWeight) {
  return guarded([&] {
    val costs = val::array();
    for (const auto& cost :
         mistakenCosts(instanceFrom(instance), planGiven, wholeFrom(unitWeight))) {
      costs.call<void>("push", cost ? digitsOf(*cost) : val::null());
    }
    return costs;
  });
}

val ratiosOfMistakes(const val& instance) {
  return guarded([&] {
    val ratios = val::array();
    for (const auto& ratio : mistakenRatios(instanceFrom(instance))) {
      ratios.call<void>("push", numberOrNull(ratio));
    }
    return ratios;
  });
}

val reviewOfOrder(const val& instance, const val& order) {
  return guarded([&] {
    const OrderReview review = reviewOrder(instanceFrom(instance), unpack<JobIndex>(order));
    val packed = val::object();
    packed.set("steps", pack(review.steps));
    packed.set("mistakes", pack(review.mistakes));
    return packed;
  });
}

val advise(const val& packedInstance, const val& packedPlan, bool swapsOnly) {
  return guarded([&] {
    const Instance instance = instanceFrom(packedInstance);
    const Plan plan = planFrom(packedPlan, instance);
    const Advice advice = (swapsOnly ? nearestSwap : bestChange)(instance, plan).value_or(Advice{});
    val packed = val::object();
    packed.set("kind", static_cast<int>(advice.kind));
    packed.set("job", advice.job);
    packed.set("target", advice.target);
    packed.set("saving", digitsOf(advice.saving));
    return packed;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(practice) {
  emscripten::function("drawPractice", &drawPractice);
  emscripten::function("mistakenCosts", &costsOfMistakes);
  emscripten::function("mistakenRatios", &ratiosOfMistakes);
  emscripten::function("reviewOrder", &reviewOfOrder);
  emscripten::function("advise", &advise);
}

}  // namespace batchyard::bindings
