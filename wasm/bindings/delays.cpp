#include "batchyard/teaching/delays.hpp"

#include <emscripten/bind.h>

#include "convert.hpp"

// wasm/src/protocol/delays.ts has the shapes.
namespace batchyard::bindings {
namespace {

val packDelays(const val& packedInstance, const val& plan) {
  return guarded([&] {
    const Instance instance = instanceFrom(packedInstance);
    const Delays delays = delaysOf(instance, planFrom(plan, instance));
    std::vector<Time> rows;
    for (const Delay& delay : delays.jobs) {
      rows.insert(rows.end(), {delay.job, delay.vehicle, delay.machine, delay.complete});
    }
    val packed = val::object();
    packed.set("rows", pack(rows));
    packed.set("ofSums", digitsOf(delays.ofSums));
    packed.set("ofLarger", digitsOf(delays.ofLarger));
    packed.set("ofCompletions", digitsOf(delays.ofCompletions));
    return packed;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(delays) {
  emscripten::function("delays", &packDelays);
}

}  // namespace batchyard::bindings
