#pragma once

#include <span>
#include <vector>

#include "batchyard/solver.hpp"
#include "bounds/prices/flow_prices.hpp"

namespace batchyard {

/// The bound that some prices certify: each job takes the deadline at which its delay, its trip and
/// its share of a batch cost least, and all the time of the fleet and the machine is credited.
///
/// Time is cut into thin slices. A batch pays for its delay as at the start of its slice, and for
/// its trips as at the end, by when they are back too.
class FlowBound {
 public:
  FlowBound(const Instance& instance, FlowPrices prices, std::size_t slicesPerKnot);

  bool done() const { return next_ == byTrip_.size(); }
  Work step();
  /// Once done.
  Cost bound() const;

 private:
  struct Slice {
    /// It holds the whole deadlines from `first` to `last`.
    double first;
    double last;
    /// What each job pays for its place.
    double seat;
    Floor floor;
  };
  /// No job of the class pays less at `deadline` than `fare` + `rate` · (its trip − the shortest).
  struct Corner {
    double deadline;
    double fare;
    double rate;
  };

  void cutSlices(std::size_t slicesPerKnot);
  void startClass();
  void addCorners(std::span<const Corner> run, double spread);

  const Instance& instance_;
  FlowPrices prices_;
  double batchCost_;
  /// The price of all the time of the fleet and the machine.
  double credit_;
  std::vector<Slice> slices_;
  std::vector<JobIndex> byTrip_;

  std::size_t next_ = 0;
  std::size_t classEnd_ = 0;
  double shortest_ = 0;
  std::vector<Corner> corners_;
  double sum_ = 0;
};

}  // namespace batchyard
