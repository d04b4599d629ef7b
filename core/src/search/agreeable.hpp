#pragma once

#include <optional>
#include <vector>

#include "batchyard/instance.hpp"
#include "model/sort_by.hpp"

namespace batchyard {

/// With one vehicle, and *agreeable* jobs, of which a shorter one is never lighter: the jobs from
/// short to long, and the heavier first among equal trips. Every pair is then under Precedence, so
/// the cheapest batching of this order is optimal.
inline std::optional<std::vector<JobIndex>> agreeableOrder(const Instance& instance) {
  if (instance.usableVehicles() > 1) return std::nullopt;
  // Most instances show at once that they are not, which saves the sorting.
  for (JobIndex job = 1; job < instance.size(); ++job) {
    const Cost longer = instance.transportTime(job) - instance.transportTime(job - 1);
    if (longer * (instance.weight(job) - instance.weight(job - 1)) > 0) return std::nullopt;
  }
  std::vector<JobIndex> order = indices(instance.size());
  sortBy(order, [&](JobIndex job) { return instance.totalWeight() - instance.weight(job); });
  sortBy(order, [&](JobIndex job) { return instance.transportTime(job); });
  for (std::size_t at = 1; at < order.size(); ++at) {
    if (instance.weight(order[at]) > instance.weight(order[at - 1])) return std::nullopt;
  }
  return order;
}

}  // namespace batchyard
