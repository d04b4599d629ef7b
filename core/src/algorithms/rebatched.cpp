#include "algorithms/rule.hpp"
#include "batchyard/guarantees.hpp"

namespace batchyard::rules {

/// Algorithm 1's trips, batched as cheaply as they can be.
Rule rebatched() {
  const auto plan = [](const Instance& instance) {
    return rebatch(instance, carry(instance, algorithmOneOrder(instance)));
  };
  return {.plan = plan, .guarantee = rebatchedGuarantee};
}

}  // namespace batchyard::rules
