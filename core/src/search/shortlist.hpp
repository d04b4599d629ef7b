#pragma once

#include <algorithm>
#include <limits>
#include <span>

#include "search/layer.hpp"

namespace batchyard {

/// The layer being filled. It keeps the most promising labels, and remembers the least bound of all
/// that it turned away for want of room.
class Shortlist {
 public:
  static constexpr double kNothingDropped = std::numeric_limits<double>::infinity();

  Shortlist(const Instance& instance, const LabelRules& rules) : layer_(instance, rules) {}

  /// A set's further labels are ranked up to `crowding` worse, so that a few sets cannot fill a
  /// layer.
  void startPass(std::size_t width, double crowding);
  /// Swaps the finished layer for `spent`, whose memory is used again.
  void handOver(Layer& spent);

  /// Labels above this key cannot beat the incumbent.
  void setUsefulUpTo(double key) { usefulUpTo_ = key; }
  double usefulUpTo() const { return usefulUpTo_; }
  /// No label with a higher key can get in.
  double limit() const { return std::min(usefulUpTo_, belowCut_); }

  /// The label's set is `parentSet` with the job of its move.
  Work add(const Label& label, std::span<const Time> vehicles, JobSet parentSet, std::uint64_t hash,
           Weight weightLeft);
  /// Notes a label that might be useful, but is not added.
  void drop(double key) { leastDropped_ = std::min(leastDropped_, key); }
  Work narrowTo(std::size_t width);

  std::size_t width() const { return width_; }
  double leastDropped() const { return leastDropped_; }
  Layer& layer() { return layer_; }

 private:
  /// By label index.
  std::vector<double> crowdedRanks();

  Layer layer_;
  std::vector<std::uint64_t> set_;
  std::size_t width_ = 0;
  double crowding_ = 0;
  double usefulUpTo_ = 0;
  double belowCut_ = kNothingDropped;
  double leastDropped_ = kNothingDropped;
};

}  // namespace batchyard
