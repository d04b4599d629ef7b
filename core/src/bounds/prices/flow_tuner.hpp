#pragma once

#include <optional>
#include <vector>

#include "batchyard/schedule.hpp"
#include "bounds/prices/ascent.hpp"
#include "bounds/prices/flow_choices.hpp"
#include "bounds/prices/flow_prices.hpp"

namespace batchyard {

/// Looks for prices that make the flow bound high. Each round has more knots than the last, and
/// choices that are less blurred. Nothing here need be exact, since any prices give a true bound.
class FlowTuner {
 public:
  /// The jobs must be numbered in Algorithm 1's order, and have some weight.
  FlowTuner(const Instance& instance, const Schedule& schedule);

  /// There are so many `gaps` between knots: a power of two.
  void startRound(std::size_t gaps, int steps);
  bool done() const { return stepsLeft_ == 0; }
  Work step();

  /// Once done.
  const FlowPrices& prices() const { return *prices_; }
  /// The jobs by when those prices would have them leave.
  std::vector<JobIndex> order() const;

 private:
  void adopt(const Ascent::Vector& point);
  double evaluate(const Ascent::Vector& point, Ascent::Vector& gradient);
  double weightLeftAt(double time) const;

  const Instance& instance_;
  double batchCost_;
  double earliest_;
  double horizon_;
  double offset_;
  /// The deadlines of the first schedule's batches, and the weight from each on.
  std::vector<double> deadlines_;
  std::vector<double> weightsLeft_;
  FlowChoices choices_;

  std::optional<FlowPrices> prices_;
  Ascent ascent_{64};
  Ascent::Vector reach_;
  int stepsLeft_ = 0;
};

}  // namespace batchyard
