#pragma once

#include <cstddef>
#include <stdexcept>
#include <vector>

#include "batchyard/numbers.hpp"

namespace batchyard {

/// The limit on Σ (τⱼ + τ + p), and on Σ wⱼ.
inline constexpr std::int64_t kLargestTotal = 1'000'000'000'000'000'000;
/// The limit on their product, and on α(n). It leaves 20 bits for the bounds' arithmetic.
inline constexpr Cost kLargestCost = Cost{10'000'000'000'000'000} * 10'000'000'000'000'000;
inline constexpr std::size_t kMostJobs = 1'000'000;

/// The refusal of an α(n) above kLargestCost.
struct BatchCostTooLarge : std::invalid_argument {
  BatchCostTooLarge() : std::invalid_argument("batchCost exceeds 10^32. Scale it down.") {}
};

struct Job {
  Time transportTime = 0;  ///< τⱼ
  Weight weight = 1;       ///< wⱼ
};

/// Everything but the jobs.
struct Plant {
  std::int64_t vehicles = 1;  ///< m
  Time returnTime = 0;        ///< τ
  std::int64_t capacity = 1;  ///< c
  Time batchTime = 0;         ///< p
  /// α(1), α(2), …, whose last step repeats. So {λ} costs λ a batch, and {} costs nothing.
  std::vector<Cost> batchCost{};
};

/// A problem (m, c) | τ | Σ wⱼCⱼ + α(b). It is checked once, when built, and never changes.
class Instance {
 public:
  /// Throws std::invalid_argument, naming the job and the field.
  Instance(Plant plant, std::vector<Job> jobs);

  const Plant& plant() const { return plant_; }
  const std::vector<Job>& jobs() const { return jobs_; }
  JobIndex size() const { return static_cast<JobIndex>(jobs_.size()); }

  Time transportTime(JobIndex job) const { return jobs_[job].transportTime; }
  Weight weight(JobIndex job) const { return jobs_[job].weight; }
  /// qⱼ = τⱼ + τ: how long the job occupies a vehicle.
  Time roundTrip(JobIndex job) const { return jobs_[job].transportTime + plant_.returnTime; }

  Time returnTime() const { return plant_.returnTime; }
  Time batchTime() const { return plant_.batchTime; }
  /// min(m, n) and min(c, n), but at least 1: all that a schedule can use.
  JobIndex usableVehicles() const;
  JobIndex usableCapacity() const;
  /// ⌈n/c⌉.
  JobIndex fewestBatches() const { return (size() + usableCapacity() - 1) / usableCapacity(); }

  /// α(batches), for at most n batches.
  Cost batchingCost(std::size_t batches) const;
  bool hasBatchCost() const { return batchingCost(size()) > 0; }
  /// From this many batches on, each further batch costs the same. It is 0 for α(b) = λb.
  JobIndex linearFrom() const { return linearFrom_; }

  Weight totalWeight() const { return totalWeight_; }
  /// Σ (τⱼ + τ + p). No plan ends later.
  Time horizon() const { return horizon_; }

 private:
  void checkJobs();
  void checkBatchCost();

  Plant plant_;
  std::vector<Job> jobs_;
  Weight totalWeight_ = 0;
  Time horizon_ = 0;
  JobIndex linearFrom_ = 0;
};

}  // namespace batchyard
