#pragma once

#include <vector>

#include "batchyard/numbers.hpp"

namespace batchyard {

/// Whether the batch with this `number`, counted from 1, is due by the end of this cell.
struct Mark {
  JobIndex number;
  std::size_t cell;
  bool due;
};

/// Some of the schedules: those with so many batches that agree with the marks.
struct Scope {
  JobIndex fewestBatches = 0;
  JobIndex mostBatches = 0;
  std::vector<Mark> marks{};
};

/// Cuts a scope in two where a blend of schedules is most in doubt, or returns nothing if it is in
/// none. By cell, and last for all later time, the blend has so many `batches`, and so much
/// `weight` due. A batch costs `batchCost`, in units of about one job's cost.
std::vector<Scope> halvesOf(const Scope& scope, const std::vector<double>& batches,
                            const std::vector<double>& weight, double batchCost);

}  // namespace batchyard
