#pragma once

#include <optional>

#include "batchyard/plan.hpp"

// The one change that would help a plan most. Each candidate is timed in full, so this is for
// instances that are worked by hand.
namespace batchyard {

struct Advice {
  enum class Kind {
    kJoin,   ///< `job` moves into batch `target`.
    kAlone,  ///< `job` becomes a batch that runs before batch `target`, or last if there is none.
    kSwap,   ///< `job` and job `target` change places, and keep their vehicles.
    kCarry,  ///< `job` takes vehicle `target`.
    kMerge,  ///< Batch `target`, which `job` opens, takes in the next.
  };
  Kind kind = Kind::kJoin;
  JobIndex job = 0;
  /// Batches are counted before the change.
  JobIndex target = 0;
  Cost saving = 0;
};

/// The change that saves most, if any saves something. `plan` names every vehicle.
std::optional<Advice> bestChange(const Instance& instance, const Plan& plan);

/// The swap that saves most, among those of jobs that stand as close together as will help.
std::optional<Advice> nearestSwap(const Instance& instance, const Plan& plan);

}  // namespace batchyard
