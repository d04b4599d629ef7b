#pragma once

#include <optional>
#include <vector>

#include "batchyard/plan.hpp"

// A change of batches is written as a new slot for some jobs. Batch k is slot 2k + 1, which leaves
// the even slots for new batches.
namespace batchyard {

/// By job.
using Slots = std::vector<JobIndex>;

Slots slotsOf(const Plan& plan);

/// The plan with a batch for each slot in use, or nothing if one would be over-full.
std::optional<Plan> regrouped(const Instance& instance, Plan plan, const Slots& slotOf);

}  // namespace batchyard
