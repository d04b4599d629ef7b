#include "algorithms/rule.hpp"

namespace batchyard::rules {

/// Smith's rule on the round trips, dispatched as in Algorithm 1.
Rule wspt() {
  const auto plan = [](const Instance& instance) {
    return dispatch(instance, carry(instance, smithOrder(instance)));
  };
  return {.plan = plan};
}

}  // namespace batchyard::rules
