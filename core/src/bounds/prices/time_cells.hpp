#pragma once

#include <algorithm>
#include <cmath>

#include "model/grain.hpp"

namespace batchyard {

/// How many cells a batch takes, if `horizon` is to have about `cells` of them. They are ticks if
/// that comes near.
inline std::size_t cellsPerBatch(const Instance& instance, double horizon, std::size_t cells) {
  const double wanted =
      std::floor(static_cast<double>(instance.batchTime()) / horizon * static_cast<double>(cells));
  const Time ticks = instance.batchTime() / tickOf(instance);
  return static_cast<std::size_t>(1.5 * wanted >= static_cast<double>(ticks)
                                      ? static_cast<double>(ticks)
                                      : std::max(1.0, wanted));
}

}  // namespace batchyard
