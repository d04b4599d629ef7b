#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "bounds/prices/scope.hpp"

namespace batchyard {

/// A price that is level within each cell of time. Cell k ends at k, so cell 0 has no length.
class StepPrice {
 public:
  StepPrice() = default;
  explicit StepPrice(std::vector<double> prices)
      : prices_(std::move(prices)), paid_(prices_.size()) {
    for (std::size_t cell = 1; cell < paid_.size(); ++cell)
      paid_[cell] = paid_[cell - 1] + prices_[cell];
  }

  std::size_t size() const { return prices_.size(); }
  double operator[](std::size_t cell) const { return prices_[cell]; }
  double through(std::size_t cell) const { return paid_[cell]; }
  double total() const { return paid_.back(); }

  /// The integral from 0. Time before 0 and after the last cell is free.
  double upTo(double time) const {
    if (time <= 0) return 0;
    if (time >= static_cast<double>(size() - 1)) return total();
    const auto cell = static_cast<std::uint32_t>(time);
    return paid_[cell] + (time - cell) * prices_[cell + 1];
  }

  /// The same price on so many cells that are `stretch` times as long.
  StepPrice resampled(std::size_t cells, double stretch) const {
    std::vector<double> prices(cells);
    for (std::size_t cell = 1; cell < cells; ++cell) {
      const double end = static_cast<double>(cell) * stretch;
      prices[cell] = std::max(0.0, upTo(end) - upTo(end - stretch));
    }
    return StepPrice(std::move(prices));
  }

 private:
  std::vector<double> prices_;
  std::vector<double> paid_;
};

/// The prices of the priced bound. Any that are not negative give a true bound.
struct Tariff {
  /// A batch takes `batchCells` cells.
  std::size_t batchCells = 1;
  /// The price of vehicle time, π, is a part that never rises and a ripple on it.
  StepPrice falling;
  StepPrice ripple;
  /// For the jobs of a batch, the falling part is raised to a floor, κ. Each run of `blockCells`
  /// deadlines has one.
  std::size_t blockCells = 1;
  std::vector<double> floors;
  /// uⱼ.
  std::vector<double> prizes;
  /// So much of each batch's cost is charged for the fewest batches instead. If it is negative, it
  /// is refunded for the most.
  double prepaid = 0;
  /// The bound is only for these schedules.
  Scope scope{};
};

}  // namespace batchyard
