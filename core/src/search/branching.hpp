#pragma once

#include <optional>
#include <vector>

#include "bounds/prices/priced_bound.hpp"
#include "bounds/prices/tariff_tuner.hpp"
#include "search/incumbent.hpp"

namespace batchyard {

/// The priced bound is low where it mixes several rhythms of batches, none of which could do alone.
/// So the schedules are split, by their number of batches or by when one of them is due, and each
/// part gets a tariff of its own. The least of their bounds holds for all.
class Branching {
 public:
  /// For the tariffs of all its parts.
  static constexpr std::uint64_t kMostBytes = 12'000'000;

  /// The tuner must have finished a round, whose cells are kept.
  Branching(const Instance& instance, Incumbent& incumbent, TariffTuner tuner);

  bool done() const { return done_; }
  Work step();

 private:
  struct Part {
    Cost bound;
    TariffTuner::Progress progress;
    /// Breaks ties, so that every platform takes the same part next.
    std::size_t number;
  };

  void startHalf();
  void finishHalf();

  const Instance& instance_;
  Incumbent& incumbent_;
  TariffTuner tuner_;
  std::optional<PricedBound> priced_;

  /// A heap, least bound first. That one is being split.
  std::vector<Part> parts_;
  std::vector<Part> halves_;
  std::size_t numbered_ = 0;
  bool done_ = false;
};

}  // namespace batchyard
