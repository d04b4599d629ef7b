#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <exception>
#include <optional>
#include <stdexcept>
#include <vector>

#include "batchyard/schedule.hpp"

/// Values on their way between the core and JavaScript. wasm/src/protocol/packed.ts has their
/// shapes.
namespace batchyard::bindings {

using emscripten::val;

/// The bytes of `items` as a Uint32Array. It is a view, valid only until the heap next grows.
template <class Item>
val wordsOf(const std::vector<Item>& items) {
  constexpr std::size_t kWordBytes = sizeof(std::uint32_t);
  static_assert(sizeof(Item) % kWordBytes == 0);
  const auto* words = reinterpret_cast<const std::uint32_t*>(items.data());
  return val(emscripten::typed_memory_view(items.size() * sizeof(Item) / kWordBytes, words));
}

/// A copy of `items` as a Uint32Array: two words for a Time, four for a Cost, the lowest first.
template <class Item>
val pack(const std::vector<Item>& items) {
  return wordsOf(items).template call<val>("slice");
}

template <class Item>
std::vector<Item> unpack(const val& words) {
  std::vector<Item> items(words["byteLength"].as<std::size_t>() / sizeof(Item));
  wordsOf(items).template call<void>("set", words);
  return items;
}

/// A whole number of up to 2^53.
std::int64_t wholeFrom(const val& number);
Instance instanceFrom(const val& packed);
/// Jobs with no vehicle of their own get the one that is free first.
Plan planFrom(const val& packed, const Instance& instance);

/// Decimal digits, which JavaScript reads with `BigInt`.
val digitsOf(Cost value);
val numberOrNull(std::optional<double> value);
val packInstance(const Instance& instance);
val packPlan(const Plan& plan);
val packResult(const Instance& instance, const Schedule& schedule, Cost bound,
               std::optional<double> guarantee);

val failureOf(const std::exception& error);

/// A C++ exception would reach JavaScript without its message, so every binding runs inside this.
/// `unwrap` in wasm/src/worker/failures.ts throws the failure again.
template <class Action>
val guarded(const Action& action) {
  try {
    return val(action());
  } catch (const std::exception& error) {
    return failureOf(error);
  }
}

}  // namespace batchyard::bindings
