#pragma once

#include "search/beam.hpp"

namespace batchyard {

/// Chooses the beam's passes: ever wider ones in search of a proof and, between them, narrower ones
/// that solve the end of the incumbent again.
class Widening {
 public:
  Widening(const Instance& instance, Incumbent& incumbent, SplitTuner::Setting rootSetting,
           const Options& options);

  Work step(Focus focus);
  /// Takes these prices for later passes, if they are worth what they add to a label's time.
  void consider(const std::shared_ptr<const PricedBound>& prices);
  /// Whether this pass is expected to prove the incumbent.
  bool closing() const { return closing_; }
  /// Whether the widest pass that memory allows has ended without a proof.
  bool exhausted() const { return exhausted_; }

 private:
  Beam::Pass nextPass(Focus focus);
  void chooseNextWidth();

  Incumbent& incumbent_;
  Beam beam_;
  Random random_;
  bool fleet_;
  std::shared_ptr<const PricedBound> prices_;
  /// The highest bound of a pass that had no prices.
  Cost unpricedBound_ = 0;
  bool restarting_ = false;

  std::size_t width_ = 4;
  bool closing_ = false;
  bool exhausted_ = false;
  bool polishing_ = false;
  Work provingWork_ = 0;
  Work polishingWork_ = 0;
  /// When the last full pass began.
  Cost costBefore_ = 0;
  Cost boundBefore_ = 0;
};

}  // namespace batchyard
