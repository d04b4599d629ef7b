#include "algorithms/rule.hpp"
#include "batchyard/guarantees.hpp"

namespace batchyard::rules {

/// Algorithm 1's trips, batched as cheaply as they can be.
Rule rebatched() {
  const auto plan = [](const Instance& instance) {
    return rebatch(instance, carry(instance, algorithmOneOrder(instance)));
  };
  // With one vehicle, Algorithm 1's batches are among those that rebatching tries.
  return {.plan = plan, .guarantee = algorithmOneGuarantee};
}

}  // namespace batchyard::rules
