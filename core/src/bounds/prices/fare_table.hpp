#pragma once

#include <span>
#include <vector>

#include "batchyard/solver.hpp"
#include "bounds/prices/lanes.hpp"
#include "bounds/prices/tariff.hpp"

namespace batchyard {

/// What each trip pays to be back by each deadline, at the cheapest time, and how that changes with
/// the prices. Times that are nearly as cheap share the trip, which makes it smooth.
class FareTable {
 public:
  /// The deadlines from `first` up to, but without, `end` raise the price after `from` to `floor`.
  struct Block {
    std::size_t first;
    std::size_t end;
    std::size_t from;
    double floor;
  };
  /// By the integrals of the two prices up to each cell, and by each block's floor.
  struct Gradient {
    std::vector<double> falling;
    std::vector<double> ripple;
    std::vector<double> floors;
  };

  /// The trips are in cells. They and the cells come in whole lanes.
  FareTable(const std::vector<float>& trips, const std::vector<float>& blurs, std::size_t cells);

  Work fill(const StepPrice& falling, const StepPrice& ripple, std::span<const Block> blocks);
  /// After the last cell they are 0.
  const Lanes* faresAt(std::size_t cell) const { return &fares_[cell * width_]; }

  /// The caller says how many trips take each fare, at the cells that it has `used`.
  Lanes* takenAt(std::size_t cell) { return &taken_[cell * width_]; }
  Work differentiate(std::span<const Block> blocks, const std::vector<double>& used,
                     Gradient& gradient);

 private:
  void gather(const StepPrice& price, std::vector<Lanes>& table, bool barsEarlyEnds) const;
  void scatter(const std::vector<Lanes>& table, std::vector<double>& gradient) const;
  template <bool kKeepsShares>
  void raise(const Block& block);
  void differentiateBlock(const Block& block, std::size_t index, const std::vector<double>& used,
                          Gradient& gradient);

  std::size_t cells_;
  std::size_t width_;
  std::size_t padding_ = 0;
  std::vector<Lanes> trips_;
  std::vector<Lanes> blurs_;
  std::vector<Lanes> sharpness_;
  std::vector<double> fallingPaid_;

  /// All by cell, then by trip. First the two prices of a trip that ends just then.
  std::vector<Lanes> falling_;
  std::vector<Lanes> ripple_;
  /// The fares with no floor, and with it.
  std::vector<Lanes> plain_;
  std::vector<Lanes> fares_;
  /// How much of a trip that must be back by then comes back just then.
  std::vector<Lanes> shares_;
  std::vector<Lanes> taken_;
  std::vector<Lanes> takenPlain_;
  std::vector<Lanes> byFalling_;
  std::vector<Lanes> byRipple_;
  std::vector<Lanes> running_;
};

}  // namespace batchyard
