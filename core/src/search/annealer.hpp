#pragma once

#include <utility>
#include <vector>

#include "batchyard/random.hpp"
#include "batchyard/solver.hpp"
#include "search/window.hpp"

namespace batchyard {

/// Simulated annealing on one window.
class Annealer {
 public:
  Annealer(const Instance& instance, std::uint64_t seed);

  /// `heat` scales the first temperature: at 1 the window melts, and near 0 it only improves.
  void start(Window window, std::uint64_t moves, double heat);
  bool done() const { return stagesLeft_ == 0; }
  Work step();
  /// The window, with the best slots found.
  const Window& window() const { return window_; }

 private:
  /// The slots that a move has changed: from `first` up to, but without, `end`.
  struct Change {
    JobIndex first;
    JobIndex end;
  };

  bool chance(std::uint32_t percent) { return random_.below(100) < percent; }
  void tryMove();
  Change reorder(JobIndex first, JobIndex last);
  Change reassign(JobIndex first, JobIndex last);
  Change exchange(JobIndex first, JobIndex last);
  void trade(JobIndex one, JobIndex other, JobIndex first, JobIndex end);
  /// The cost of the trial slots, or infinity if it looks to rise by far more than is `allowed`.
  double evaluate(Change change, double allowed);
  double finalCost(const Cursor& cursor) const;
  void accept(Change change);

  Time batchTime_;
  JobIndex capacity_;
  std::vector<double> batchingCosts_;
  Random random_;

  Window window_;
  JobIndex size_ = 0;
  JobIndex vehicles_ = 0;
  JobIndex reach_ = 0;
  std::vector<Slot> slots_;
  std::vector<Slot> trial_;
  /// The state before each of `slots_`, and after the last.
  std::vector<Cursor> cursors_;
  std::vector<Time> backs_;
  std::vector<Time> back_;
  double cost_ = 0;
  double bestCost_ = 0;

  /// About what a move changes.
  double usualCost_ = 0;
  double temperature_ = 0;
  int stagesLeft_ = 0;
  std::uint64_t movesPerStage_ = 0;
  std::uint64_t movesLeft_ = 0;
  Work work_ = 0;
};

}  // namespace batchyard
