#include "algorithms/rule.hpp"
#include "model/sort_by.hpp"

namespace batchyard::rules {

/// The jobs in input order, dispatched as in Algorithm 1.
Rule fifo() {
  const auto plan = [](const Instance& instance) {
    return dispatch(instance, carry(instance, indices(instance.size())));
  };
  return {.plan = plan};
}

}  // namespace batchyard::rules
