#pragma once

#include "batchyard/teaching/reduction.hpp"
#include "convert.hpp"

/// What the bindings of the two reductions share.
namespace batchyard::bindings {

/// For a value of up to 2^53.
inline void setWhole(val& object, const char* key, std::int64_t value) {
  object.set(key, static_cast<double>(value));
}

inline val packRuling(const Ruling& ruling) {
  val packed = val::object();
  setWhole(packed, "answer", static_cast<int>(ruling.answer));
  packed.set("cost", digitsOf(ruling.cost));
  packed.set("excess", digitsOf(ruling.excess));
  return packed;
}

}  // namespace batchyard::bindings
