#include "batchyard/guarantees.hpp"

#include <algorithm>

#include "model/sort_by.hpp"

namespace batchyard {
namespace {

/// Whether a step of α is above the one before, among the n batches that a schedule can have.
bool batchesGetDearer(const Instance& instance) {
  const auto step = [&](std::size_t count) {
    return instance.batchingCost(count) - instance.batchingCost(count - 1);
  };
  const std::size_t last =
      std::min<std::size_t>(instance.size(), instance.plant().batchCost.size());
  for (std::size_t count = 2; count <= last; ++count) {
    if (step(count) > step(count - 1)) return true;
  }
  return false;
}

}  // namespace

bool inPaperModel(const Instance& instance) {
  return instance.plant().vehicles == 1 && !instance.hasBatchCost();
}

Time paperA(const Instance& instance) {
  Time least = instance.batchTime() / instance.plant().capacity;
  for (const Job& job : instance.jobs()) least = std::min(least, job.transportTime);
  return least;
}

Time paperBeta(const Instance& instance) {
  std::vector<JobIndex> order = indices(instance.size());
  sortBy(order, [&](JobIndex job) { return instance.transportTime(job); });
  Time longest = 0;
  for (JobIndex taken = 0; taken < std::min(instance.usableCapacity(), instance.size()); ++taken) {
    longest += instance.roundTrip(order[order.size() - 1 - taken]);
  }
  return std::max(longest, instance.batchTime());
}

std::optional<double> theoremTwoRatio(const Instance& instance) {
  if (!inPaperModel(instance) || instance.plant().capacity < 2) return std::nullopt;
  const Time a = paperA(instance);
  const Time beta = paperBeta(instance);
  if (a + beta == 0) return std::nullopt;
  return 3 * static_cast<double>(beta) / static_cast<double>(a + beta);
}

std::optional<double> algorithmOneGuarantee(const Instance& instance) {
  if (!inPaperModel(instance)) return std::nullopt;
  return 2;
}

std::optional<double> capacityRatio(const Instance& instance) {
  return algorithmOneGuarantee(instance);
}

std::optional<double> rebatchedGuarantee(const Instance& instance) {
  // With one vehicle, Algorithm 1's batches are among those that rebatching tries.
  if (inPaperModel(instance)) return algorithmOneGuarantee(instance);
  if (instance.plant().vehicles > 1 || batchesGetDearer(instance)) return std::nullopt;
  return 3;
}

}  // namespace batchyard
