#pragma once

#include <algorithm>
#include <numeric>
#include <utility>

#include "batchyard/instance.hpp"

namespace batchyard {

/// Every deadline is a multiple of the *tick*: the greatest common divisor of p and every qⱼ.
inline Time tickOf(const Instance& instance) {
  Time tick = instance.batchTime();
  for (JobIndex job = 0; job < instance.size() && tick != 1; ++job)
    tick = std::gcd(tick, instance.roundTrip(job));
  return tick;
}

/// The costs of any two plans differ by a multiple of this, which is at least 1.
inline Cost costGrainOf(const Instance& instance) {
  Weight weight = 0;
  for (JobIndex job = 0; job < instance.size() && weight != 1; ++job)
    weight = std::gcd(weight, instance.weight(job));
  Cost grain = Cost{weight} * tickOf(instance);
  for (JobIndex count = 0; count <= instance.linearFrom(); ++count) {
    Cost step = instance.batchingCost(count + 1) - instance.batchingCost(count);
    while (step != 0) grain = std::exchange(step, grain % step);
  }
  return std::max<Cost>(1, grain);
}

}  // namespace batchyard
