#pragma once

#include <vector>

#include "batchyard/solver.hpp"
#include "bounds/prices/scope.hpp"

namespace batchyard {

/// The cheapest sequence of deadlines that lie a batch time apart or more, and agree with the
/// marks.
class DeadlinePath {
 public:
  /// Breaking a mark costs the `fine`.
  DeadlinePath(const std::vector<Mark>& marks, std::size_t cells, std::size_t batchCells,
               double fine);

  /// `worths` has a batch's by cell, and last that of any batches after them. With a `blur`,
  /// choices that are that close are shared. Returns the cost.
  double choose(const std::vector<double>& worths, double blur);
  /// The cost if the machine is free only from this cell on, and there are no marks.
  double from(std::size_t cell) const { return cheapest_[std::min(cell, cells_) * counts_]; }
  /// How much of a batch falls in each cell, and after the last.
  std::vector<double> batches() const;
  Work work() const { return 2 * cells_ * counts_; }

 private:
  std::size_t after(std::size_t cell) const { return std::min(cells_, cell + batchCells_); }

  std::size_t cells_;
  std::size_t batchCells_;
  double fine_;
  /// Batches are counted up to one less than this, which is as far as the marks care.
  std::size_t counts_ = 1;
  /// By cell: how many must and may be due by its end.
  std::vector<std::size_t> fewest_;
  std::vector<std::size_t> most_;

  /// By cell, and then by the count so far: the cost from there on, and whether a batch is due.
  std::vector<double> cheapest_;
  std::vector<double> shares_;
};

}  // namespace batchyard
