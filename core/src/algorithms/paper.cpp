#include "algorithms/rule.hpp"
#include "batchyard/guarantees.hpp"

namespace batchyard::rules {

/// Algorithm 1, which rules/algorithm_one.cpp sets out step by step.
Rule paper() {
  return {.plan = algorithmOne, .guarantee = algorithmOneGuarantee};
}

}  // namespace batchyard::rules
