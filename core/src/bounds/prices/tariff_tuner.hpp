#pragma once

#include <memory>
#include <vector>

#include "batchyard/schedule.hpp"
#include "bounds/prices/flow_prices.hpp"
#include "bounds/prices/tariff_dual.hpp"

namespace batchyard {

/// Looks for a tariff that makes the priced bound high. Each round may have more cells than the
/// last, and choices that are less blurred.
class TariffTuner {
 public:
  /// Where a round has ended, in the tuner's own units.
  struct Progress {
    Tariff tariff;
    std::vector<double> dues;
    /// See TariffDual::halves.
    std::vector<Scope> halves;
  };

  /// Takes its first prices from the flow's, and its scales from the schedule.
  TariffTuner(const Instance& instance, const Schedule& schedule, const FlowPrices& flow);

  /// How far the cells reach, in the instance's time.
  static double horizonOf(const Instance& instance, const Schedule& schedule);

  void startRound(std::size_t cells, double blur, int steps);
  /// Goes on from a round that had the cells of the last.
  void resume(Progress progress, double blur, int steps);
  Progress progress() const { return {tariff_, dual_->dues(), dual_->halves()}; }
  /// A round ends early when it closes little of the gap to this cost.
  void aimAt(Cost cost);
  bool done() const { return stepsLeft_ == 0; }
  Work step();
  /// Once done. Its costs are the instance's.
  Tariff tariff() const;

 private:
  void startFrom(const FlowPrices& flow);
  void cutInto(std::size_t cells);
  void start(double blur, int steps);

  const Instance& instance_;
  double horizon_;
  double batches_;
  /// About what one job costs.
  double unit_;
  std::vector<std::size_t> kindOf_;

  TariffDual::Setting setting_{};
  /// With a prize for each kind.
  Tariff tariff_;
  /// A copy of the tuner shares it until its next round.
  std::shared_ptr<TariffDual> dual_;
  Ascent ascent_{16};
  int stepsLeft_ = 0;
  double aim_ = 0;
  double lastHeight_ = 0;
};

}  // namespace batchyard
