#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <vector>

namespace batchyard {

/// Four floats, which WebAssembly and every desktop processor handle in one instruction. Each lane
/// rounds as a single float does, so all platforms agree.
using Lanes = float __attribute__((vector_size(16)));
using LaneBits = std::int32_t __attribute__((vector_size(16)));
inline constexpr std::size_t kLanes = 4;

inline std::size_t wholeLanes(std::size_t count) {
  return (count + kLanes - 1) / kLanes * kLanes;
}

inline Lanes lanesOf(float value) {
  return Lanes{value, value, value, value};
}

inline Lanes lanesAt(const float* first) {
  Lanes lanes;
  std::memcpy(&lanes, first, sizeof lanes);
  return lanes;
}

inline std::vector<Lanes> inLanes(const std::vector<float>& values) {
  std::vector<Lanes> lanes(values.size() / kLanes);
  for (std::size_t group = 0; group < lanes.size(); ++group)
    lanes[group] = lanesAt(&values[group * kLanes]);
  return lanes;
}

inline void store(float* first, Lanes lanes) {
  std::memcpy(first, &lanes, sizeof lanes);
}

inline void addTo(float* first, Lanes lanes) {
  store(first, lanesAt(first) + lanes);
}

inline Lanes lesser(Lanes a, Lanes b) {
  return b < a ? b : a;
}

inline Lanes greater(Lanes a, Lanes b) {
  return a < b ? b : a;
}

/// Turns four rows of lanes into four columns.
inline std::array<Lanes, kLanes> transposed(const std::array<Lanes, kLanes>& rows) {
  const auto& [a, b, c, d] = rows;
  const Lanes lowAB{a[0], b[0], a[1], b[1]};
  const Lanes lowCD{c[0], d[0], c[1], d[1]};
  const Lanes highAB{a[2], b[2], a[3], b[3]};
  const Lanes highCD{c[2], d[2], c[3], d[3]};
  return {Lanes{lowAB[0], lowAB[1], lowCD[0], lowCD[1]},
          Lanes{lowAB[2], lowAB[3], lowCD[2], lowCD[3]},
          Lanes{highAB[0], highAB[1], highCD[0], highCD[1]},
          Lanes{highAB[2], highAB[3], highCD[2], highCD[3]}};
}

inline float leastOf(Lanes lanes) {
  const Lanes pairs = lesser(lanes, Lanes{lanes[2], lanes[3], lanes[0], lanes[1]});
  return pairs[1] < pairs[0] ? pairs[1] : pairs[0];
}

inline float sumOf(Lanes lanes) {
  return (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
}

}  // namespace batchyard
