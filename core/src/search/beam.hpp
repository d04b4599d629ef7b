#pragma once

#include <vector>

#include "batchyard/random.hpp"
#include "bounds/split_tuner.hpp"
#include "search/expander.hpp"
#include "search/incumbent.hpp"

namespace batchyard {

/// The exact search. A pass builds plans job by job, and keeps `width` labels in each layer. It
/// yields a schedule, and a bound: the least that it dropped. So a pass that drops nothing is a
/// proof.
class Beam {
 public:
  struct Pass {
    std::size_t width = 1;
    Taste taste{};
    /// So many of the incumbent's first batches stay as they are. Such a pass proves nothing.
    std::size_t keptBatches = 0;
    /// Whether it ends once it can raise the bound no further, and so finds no schedule.
    bool forBoundOnly = false;
    /// A further bound for the labels.
    std::shared_ptr<const PricedBound> prices{};
  };

  /// Beyond this size, even a narrow pass is slower than the improvement method.
  static bool suits(const Instance& instance);

  /// The jobs must be numbered so that good plans carry them roughly in order.
  Beam(const Instance& instance, Incumbent& incumbent, SplitTuner::Setting rootSetting,
       const Options& options);

  /// The most that fits the memory limit.
  std::size_t widest() const { return widest_; }
  Work start(const Pass& pass);
  bool done() const { return done_; }
  Work step();
  /// The highest that its passes have proved.
  Cost bound() const { return bound_; }

 private:
  Work seedFromIncumbent(std::size_t batches);
  Work turnLayer();
  Work shortenTrail();
  Work retune();
  void finish();
  void raiseBound(double leastKey);

  const Instance& instance_;
  Incumbent& incumbent_;
  Random random_;
  LabelRules rules_;
  SplitTuner::Setting rootSetting_;
  SplitTuner tuner_;
  Estimator estimator_;
  Trail trail_;
  Layer parents_;
  Shortlist children_;
  Expander expander_;
  std::size_t widest_;
  std::size_t longestTrail_;

  std::shared_ptr<const PricedBound> prices_;
  bool done_ = true;
  bool proving_ = false;
  bool forBoundOnly_ = false;
  Cost reference_ = 0;
  Cost bound_ = 0;
  JobIndex jobsLeft_ = 0;
};

}  // namespace batchyard
