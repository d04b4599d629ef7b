#pragma once

#include <vector>

#include "batchyard/solver.hpp"
#include "bounds/prices/lanes.hpp"
#include "bounds/prices/tariff.hpp"

namespace batchyard {

/// The bound that a tariff certifies. Every job collects its prize, the fleet's time is credited,
/// and the cheapest sequence of deadlines is added, each with the batch that gains most there.
///
/// Time is cut into thin slices. Unless they are ticks, a batch pays for its delay as at the start
/// of its slice, and for its trips as at the end, by when they are back too.
class PricedBound {
 public:
  /// A run of slices with one floor. Its figures hold for every deadline in it.
  struct Slab {
    double earliest;
    double latest;
    /// The least that the batch and those after it are worth, without this batch's cost.
    double worth;
    /// The least of that from here on.
    double worthOnward;
    /// The least price of a place in the batch.
    double seat;
    /// When the floor begins, the floor, and what makes `surcharge` 0 there.
    double from;
    double floor;
    double offset;

    /// What the floor adds to one vehicle's time up to `time`, given `fallingUpTo` that time.
    double surcharge(double time, double fallingPaid) const {
      return time > from ? floor * time - fallingPaid - offset : 0;
    }
  };

  /// The batch time must be positive. There will be about so many slices.
  PricedBound(const Instance& instance, Tariff tariff, std::size_t slices);

  bool done() const { return done_; }
  Work step();

  /// The rest holds once done.
  Cost bound() const { return bound_; }
  /// The last has no end.
  const std::vector<Slab>& slabs() const { return slabs_; }
  /// By slab: the least that the batch loses if the job cannot be in it or, with a minus sign, if
  /// it must be.
  const float* gainsOf(JobIndex job) const { return &gains_[job * wholeLanes(slabs_.size())]; }
  double prize(JobIndex job) const { return tariff_.prizes[job]; }
  /// What the slabs count for each later batch.
  double batchCost() const { return batchCost_; }
  /// The most by which that exceeds what a batch costs.
  double overcharge() const { return std::max(0.0, -tariff_.prepaid); }
  double fallingUpTo(double time) const { return tariff_.falling.upTo(time * cellsPerTime_); }
  /// ∫ π from this time on.
  double priceFrom(double time) const { return whole_.total() - whole_.upTo(time * cellsPerTime_); }
  /// It exceeds the rounding of any sum of these figures over one plan.
  double margin() const { return margin_; }

 private:
  /// The slices from `firstSlice` up to `endSlice` end in the cells from `firstCell` to `lastCell`.
  /// After the cell `from`, they raise the falling price to `floor`.
  struct Block {
    std::size_t firstSlice;
    std::size_t endSlice;
    std::size_t firstCell;
    std::size_t lastCell;
    std::size_t from;
    double floor;
  };
  /// A job that may gain in the block in hand.
  struct Bidder {
    JobIndex job;
    double trip;
    /// Its cheapest fare among the trips that are back by the cell before the one in hand.
    double earlierFare;
    double gain;
  };

  std::size_t cellOf(std::size_t slice) const;
  double earliestIn(std::size_t slice) const;
  void cutBlocks();
  Work fillPlainFares();
  Work priceBlock(const Block& block);
  /// Raises `bestOutside` to the most that any other job gains there.
  std::vector<Bidder> biddersIn(const Block& block, double& bestOutside);
  double gainOf(JobIndex job, std::size_t slice, double fare) const;
  /// Returns the least that a batch of these bidders is worth, before any credit.
  double fillBatch(std::size_t slice, const std::vector<Bidder>& bidders);
  void choosePath();

  const Instance& instance_;
  Tariff tariff_;
  /// π: the falling price with its ripple.
  StepPrice whole_;
  double cellsPerTime_;
  std::size_t batchSlices_;
  std::size_t slices_;
  bool ticks_;
  /// What is not prepaid of a batch's cost.
  double batchCost_;
  /// No sum in the bound exceeds it.
  double scale_ = 0;
  double margin_ = 0;

  std::vector<Block> blocks_;
  std::size_t nextBlock_ = 0;
  bool done_ = false;
  /// The fares with no floor, by job and then by cell.
  std::vector<double> plain_;
  std::vector<double> keen_;
  /// By slice, and once more for all time after the last.
  std::vector<double> worths_;
  std::vector<std::size_t> slabOf_;
  std::vector<Slab> slabs_;
  std::vector<float> gains_;
  Cost bound_ = 0;
};

}  // namespace batchyard
