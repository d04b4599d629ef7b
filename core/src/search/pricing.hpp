#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "bounds/prices/flow_bound.hpp"
#include "bounds/prices/flow_tuner.hpp"
#include "bounds/prices/priced_bound.hpp"
#include "bounds/prices/tariff_tuner.hpp"
#include "search/branching.hpp"
#include "search/incumbent.hpp"

namespace batchyard {

/// Raises the bound by pricing time, in ever finer rounds: first the flow's prices and then, for a
/// few hundred jobs at most, a tariff, and at last Branching.
class Pricing {
 public:
  /// There is no tariff if its tables could take more than `bytes`.
  Pricing(const Instance& instance, Incumbent& incumbent, std::uint64_t bytes);

  bool done() const { return done_; }
  /// Whether the rounds that gain most are still to come.
  bool urgent() const;
  Work step();

  /// The order of trips that the last flow suggests, once.
  std::vector<JobIndex> takeOrder() { return std::exchange(order_, {}); }
  /// The highest priced bound so far, if any.
  const std::shared_ptr<const PricedBound>& priced() const { return best_; }

 private:
  Work startFlowRound();
  Work stepFlow();
  bool tariffSuits() const;
  Work startTariffRound();
  Work stepTariff();
  void takePricedBound();

  const Instance& instance_;
  Incumbent& incumbent_;
  std::uint64_t bytes_;
  bool done_;
  /// Of the flow, and then of the tariff.
  std::size_t round_ = 0;

  std::optional<FlowTuner> flow_;
  std::optional<FlowBound> flowBound_;
  std::vector<JobIndex> order_;

  std::optional<TariffTuner> tariff_;
  std::shared_ptr<PricedBound> priced_;
  std::shared_ptr<const PricedBound> best_;

  std::optional<Branching> branching_;
  bool splitting_ = false;
};

}  // namespace batchyard
