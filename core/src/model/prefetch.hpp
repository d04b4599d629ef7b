#pragma once

#include <algorithm>
#include <vector>

#include "batchyard/numbers.hpp"

namespace batchyard {

/// A loop over a million jobs in some order spends its time waiting for memory. This asks early for
/// what it will need of the job a little further on.
template <class... Tables>
void prefetch(const std::vector<JobIndex>& order, std::size_t position, const Tables&... byJob) {
  const JobIndex job = order[std::min(position + 24, order.size() - 1)];
  (__builtin_prefetch(byJob.data() + job), ...);
}

/// `byJob` in this order. WebAssembly cannot prefetch, but a loop that only copies has many loads
/// under way at once.
template <class Item>
std::vector<Item> gathered(const std::vector<Item>& byJob, const std::vector<JobIndex>& order) {
  std::vector<Item> items(order.size());
  for (std::size_t at = 0; at < order.size(); ++at) items[at] = byJob[order[at]];
  return items;
}

}  // namespace batchyard
