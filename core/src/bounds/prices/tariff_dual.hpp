#pragma once

#include <vector>

#include "bounds/prices/ascent.hpp"
#include "bounds/prices/batch_filler.hpp"
#include "bounds/prices/deadline_path.hpp"
#include "bounds/prices/fare_table.hpp"

namespace batchyard {

/// The priced bound with every choice blurred, as a smooth function of the prices. Times are in
/// cells, and costs in units of about one job's.
class TariffDual {
 public:
  /// Jobs that are all the same.
  struct Kind {
    double trip;
    double weight;
    double count;
    /// About when their batch is due.
    double due;
    double blur;
  };
  struct Setting {
    std::vector<Kind> kinds;
    std::size_t cells;
    std::size_t batchCells;
    std::size_t blockCells;
    double vehicles;
    double capacity;
    double batchCost;
    double batchBlur;
    Scope scope;
  };

  explicit TariffDual(Setting setting);

  /// The tariff has a prize for each kind.
  Ascent::Vector pointOf(const Tariff& tariff) const;
  Tariff tariffAt(const Ascent::Vector& point) const;
  /// The prizes come first, and no other variable may be negative.
  std::size_t firstBounded() const { return setting_.kinds.size(); }

  double evaluate(const Ascent::Vector& point);
  /// Of the last evaluation.
  const Ascent::Vector& gradient() const { return gradient_; }
  const Ascent::Vector& reach() const { return reach_; }
  const std::vector<double>& dues() const { return dues_; }
  /// The scope, cut in two where the batches are most in doubt. Empty if they are in none.
  std::vector<Scope> halves() const;
  Work work() const { return work_; }

 private:
  void estimateReach();
  std::vector<FareTable::Block> blocksOf(const StepPrice& falling,
                                         const Ascent::Vector& point) const;
  double ownTrip(const StepPrice& falling, const Kind& kind) const;
  std::vector<double> worthsOf(const Tariff& tariff, const std::vector<FareTable::Block>& blocks);
  double awardPrizes(const Tariff& tariff, FareTable::Gradient& byPaid);
  void differentiatePrices(const std::vector<FareTable::Block>& blocks,
                           FareTable::Gradient& byPaid);

  Setting setting_;
  /// Where each run of variables begins: the falls of π, its ripple, and the blocks' surcharges.
  std::size_t falls_;
  std::size_t ripples_;
  std::size_t surcharges_;
  /// The last two: what is prepaid of a batch, and what is refunded.
  std::size_t prepaid_ = 0;
  DeadlinePath path_;
  FareTable fares_;
  BatchFiller filler_;

  /// By cell, and once more for all time after the last: the price of a place in its batch, and how
  /// much of a batch is due there.
  std::vector<BatchFiller::Seat> seats_;
  std::vector<double> batches_;
  /// The batches that are not empty, and their weight.
  std::vector<double> filled_;
  std::vector<double> weightDue_;
  double batchCount_ = 0;
  std::vector<double> dues_;
  Ascent::Vector gradient_;
  Ascent::Vector reach_;
  Work work_ = 0;
};

}  // namespace batchyard
