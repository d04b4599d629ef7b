#pragma once

#include <vector>

#include "batchyard/solver.hpp"
#include "bounds/prices/lanes.hpp"

namespace batchyard {

/// Fills a batch with the jobs that gain most by it. Jobs that gain about as much as a place is
/// worth share the last places, which makes the batch's worth smooth.
class BatchFiller {
 public:
  /// By kind of job, in whole lanes.
  BatchFiller(const std::vector<float>& weights, const std::vector<float>& counts,
              const std::vector<float>& blurs, float capacity);

  /// The price of a place. Below 0 it is a subsidy, paid until one job takes it.
  struct Seat {
    float price = 0;
    float cheapest = 0;
    float dearest = 0;
  };

  void setPrizes(const std::vector<double>& prizes);
  /// Returns what the batch is worth, with how many of each kind it has `taken`. The search for the
  /// seat's price starts from the last.
  double fill(float deadline, const Lanes* fares, Seat& seat, Lanes* taken);

  const std::vector<Lanes>& weights() const { return weights_; }
  /// Since `setPrizes`.
  Work work() const { return work_; }

 private:
  /// How the jobs answer one price.
  struct Demand {
    float cost;
    float jobs;
    /// How fast `jobs` falls as the price rises, and by how much it must rise for there to be none.
    float fall;
    float margin;
  };

  Demand demandAt(float price, float deadline, const Lanes* fares, Lanes* taken);

  float capacity_;
  std::vector<Lanes> weights_;
  std::vector<Lanes> counts_;
  std::vector<Lanes> blurs_;
  std::vector<Lanes> sharpness_;
  std::vector<Lanes> prizes_;
  Work work_ = 0;
};

}  // namespace batchyard
