#pragma once

#include <algorithm>
#include <vector>

#include "batchyard/solver.hpp"
#include "bounds/frontier.hpp"
#include "bounds/split.hpp"

namespace batchyard {

/// With one vehicle, a bound on all that follows a deadline, which knows that jobs are not a fluid.
///
/// What is finished at a deadline weighs no more than the best knapsack of that size. A dynamic
/// programme over time then chooses the deadlines. It forgets only that the knapsacks must be
/// nested, so one table serves every partial plan that has carried the jobs it was built without.
class TailTable {
 public:
  struct Entry {
    /// The least Σ uⱼ (job j's deadline − this one), with the spread cost of the later batches, if
    /// this deadline may be put off at the price of the fluid's unfinished weight p earlier.
    double cost;
    /// The fluid's unfinished weight, and its density.
    double unfinished;
    double density;
  };

  explicit TailTable(const Instance& instance);

  /// About what `build` takes, or 0 where no table can be built.
  Work buildWork() const { return buildWork_; }
  Work build(const Split& split, JobSet carried);
  void clear() { entries_.clear(); }
  bool empty() const { return entries_.empty(); }

  /// Times are counted in ticks: see `tickOf`.
  std::size_t ticksIn(Time time) const {
    return static_cast<std::size_t>(std::min(tick_ == 1 ? time : time / tick_, kMostTicks));
  }
  std::size_t indexOf(Time deadline) const { return ticksIn(deadline - origin_); }
  std::size_t batchTicks() const { return batchTicks_; }
  const Entry& operator[](std::size_t index) const { return entries_[std::min(index, last_)]; }
  double spreadCost() const { return spreadCost_; }

 private:
  static constexpr Time kMostTicks = 1 << 17;

  void fillFluid(const std::vector<Split::VehiclePart>& jobs);
  std::vector<double> leastUnfinished(const std::vector<Split::VehiclePart>& jobs) const;
  void chooseDeadlines(const std::vector<double>& unfinished);
  void allowDelay();

  const Instance& instance_;
  Time tick_;
  std::size_t batchTicks_ = 0;
  Work buildWork_ = 0;

  /// When the vehicle is back from the jobs that the table is built without.
  Time origin_ = 0;
  double spreadCost_ = 0;
  std::vector<Entry> entries_;
  /// From here on everything is finished, and was so p earlier.
  std::size_t last_ = 0;
};

}  // namespace batchyard
