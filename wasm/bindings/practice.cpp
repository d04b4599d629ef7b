#include "batchyard/teaching/practice.hpp"

#include <emscripten/bind.h>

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

}  // namespace

EMSCRIPTEN_BINDINGS(practice) {
  emscripten::function("drawPractice", &drawPractice);
}

}  // namespace batchyard::bindings
