#include "bounds/prices/tariff_dual.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "bounds/prices/soft_min.hpp"

namespace batchyard {
namespace {

constexpr float kMostSubsidy = 1;

/// The last lanes repeat the last kind.
template <class ValueOf>
std::vector<float> byKind(const std::vector<TariffDual::Kind>& kinds, ValueOf valueOf) {
  std::vector<float> values(wholeLanes(kinds.size()));
  for (std::size_t at = 0; at < values.size(); ++at)
    values[at] = static_cast<float>(valueOf(kinds[std::min(at, kinds.size() - 1)]));
  return values;
}

}  // namespace

[[gnu::cold]] TariffDual::TariffDual(Setting setting)
    : setting_(std::move(setting)),
      falls_(setting_.kinds.size()),
      ripples_(falls_ + setting_.cells),
      surcharges_(ripples_ + setting_.cells),
      path_(setting_.scope.marks, setting_.cells, setting_.batchCells,
            setting_.capacity * setting_.scope.fewestBatches),
      fares_(byKind(setting_.kinds, [](const Kind& kind) { return kind.trip; }),
             byKind(setting_.kinds, [](const Kind& kind) { return 0.3 * kind.blur; }),
             setting_.cells),
      seats_(setting_.cells + 1),
      batches_(setting_.cells + 1),
      dues_(setting_.kinds.size()) {
  const std::size_t width = wholeLanes(setting_.kinds.size()) / kLanes;
  weights_.resize(width);
  counts_ = prizes_ = weights_;
  blurs_.assign(width, lanesOf(1));
  for (std::size_t at = 0; at < setting_.kinds.size(); ++at) {
    const Kind& kind = setting_.kinds[at];
    weights_[at / kLanes][at % kLanes] = static_cast<float>(kind.weight);
    counts_[at / kLanes][at % kLanes] = static_cast<float>(kind.count);
    blurs_[at / kLanes][at % kLanes] = static_cast<float>(kind.blur);
  }
  for (const Lanes blur : blurs_) sharpness_.push_back(0.5F / blur);
  // No floor helps a batch whose jobs can all have a vehicle.
  const std::size_t blocks =
      setting_.vehicles >= setting_.capacity ? 0 : (setting_.cells - 1) / setting_.blockCells + 1;
  prepaid_ = surcharges_ + blocks;
  gradient_.resize(prepaid_ + 2);
  estimateReach();
}

void TariffDual::estimateReach() {
  reach_.resize(gradient_.size());
  const auto cells = static_cast<double>(setting_.cells);
  const auto batchCells = static_cast<double>(setting_.batchCells);
  double jobs = 0;
  double meanTrip = 0;
  double everywhere = 0;
  double meanBlur = 0;
  for (std::size_t at = 0; at < setting_.kinds.size(); ++at) {
    const Kind& kind = setting_.kinds[at];
    reach_[at] = kind.blur / kind.count;
    jobs += kind.count;
    meanTrip += kind.count * (kind.trip + 0.1);
    meanBlur += kind.count * kind.blur;
    everywhere += kind.count * (kind.trip * kind.trip + 0.1) / kind.blur;
  }
  meanTrip /= jobs;
  meanBlur /= jobs;
  const double batches = jobs * meanBlur / setting_.batchBlur;
  for (std::size_t cell = 1; cell < setting_.cells; ++cell) {
    double byFall = everywhere / jobs;
    double byRipple = 1 / meanBlur;
    for (const Kind& kind : setting_.kinds) {
      const double leeway = batchCells + kind.due / 4;
      const double early = kind.due - static_cast<double>(cell);
      if (early < -leeway || early > kind.trip + leeway) continue;
      byFall += kind.count * std::min(kind.trip, leeway) * std::min(kind.trip, leeway) / kind.blur;
      byRipple += kind.count / kind.blur;
    }
    reach_[falls_ + cell] = 10 * batches / (byFall * cells);
    reach_[ripples_ + cell] = 2 / (byRipple * meanTrip);
  }
  reach_[prepaid_] = reach_[prepaid_ + 1] =
      setting_.batchCost > 0 ? setting_.batchBlur / batches : 0;
}

// A prize moves with the price of its own trip. Otherwise every change of π would have to be
// followed by one of all the prizes.
double TariffDual::ownTrip(const StepPrice& falling, const Kind& kind) const {
  return falling.upTo(kind.due) - falling.upTo(kind.due - kind.trip);
}

[[gnu::cold]] Ascent::Vector TariffDual::pointOf(const Tariff& tariff) const {
  Ascent::Vector point(gradient_.size());
  for (std::size_t at = 0; at < falls_; ++at)
    point[at] = tariff.prizes[at] - ownTrip(tariff.falling, setting_.kinds[at]);
  for (std::size_t cell = 1; cell < setting_.cells; ++cell) {
    point[falls_ + cell] = std::max(
        0.0, tariff.falling[cell] - (cell + 1 < setting_.cells ? tariff.falling[cell + 1] : 0));
    point[ripples_ + cell] = tariff.ripple[cell];
  }
  for (std::size_t block = 0; surcharges_ + block < prepaid_; ++block) {
    const std::size_t end = std::min(setting_.cells, (block + 1) * setting_.blockCells);
    for (std::size_t cell = 1; cell < end; ++cell)
      point[surcharges_ + block] += std::max(0.0, tariff.floors[block] - tariff.falling[cell]);
  }
  point[prepaid_] = std::max(0.0, tariff.prepaid);
  point[prepaid_ + 1] = std::max(0.0, -tariff.prepaid);
  return point;
}

Tariff TariffDual::tariffAt(const Ascent::Vector& point) const {
  std::vector<double> falling(setting_.cells);
  double price = 0;
  for (std::size_t cell = setting_.cells - 1; cell > 0; --cell)
    falling[cell] = price += point[falls_ + cell];
  const auto ripples = point.begin() + static_cast<std::ptrdiff_t>(ripples_);
  Tariff tariff{setting_.batchCells,
                StepPrice(std::move(falling)),
                StepPrice({ripples, ripples + static_cast<std::ptrdiff_t>(setting_.cells)}),
                setting_.blockCells,
                {},
                {},
                std::min(point[prepaid_], setting_.batchCost) - point[prepaid_ + 1],
                setting_.scope};
  for (const FareTable::Block& block : blocksOf(tariff.falling, point))
    tariff.floors.push_back(block.floor);
  for (std::size_t at = 0; at < falls_; ++at)
    tariff.prizes.push_back(point[at] + ownTrip(tariff.falling, setting_.kinds[at]));
  return tariff;
}

// A block's variable is what its floor adds to one vehicle's time, in which the fares are smooth.
std::vector<FareTable::Block> TariffDual::blocksOf(const StepPrice& falling,
                                                   const Ascent::Vector& point) const {
  std::vector<FareTable::Block> blocks;
  for (std::size_t at = surcharges_; at < prepaid_; ++at) {
    const std::size_t first = blocks.size() * setting_.blockCells;
    const std::size_t last = std::min(setting_.cells, first + setting_.blockCells) - 1;
    const auto floorFrom = [&](std::size_t from) {
      return (point[at] + falling.through(last) - falling.through(from)) /
             static_cast<double>(last - from);
    };
    std::size_t from = last - 1;
    while (from > 0 && floorFrom(from) >= falling[from]) --from;
    blocks.push_back({first, last + 1, from, floorFrom(from)});
  }
  return blocks;
}

double TariffDual::evaluate(const Ascent::Vector& point) {
  // 1. What a batch is worth at each deadline.
  const Tariff tariff = tariffAt(point);
  const StepPrice& falling = tariff.falling;
  const std::vector<FareTable::Block> blocks = blocksOf(falling, point);
  work_ = 8 * setting_.cells + path_.work() + fares_.fill(falling, tariff.ripple, blocks);
  for (std::size_t at = 0; at < falls_; ++at)
    prizes_[at / kLanes][at % kLanes] = static_cast<float>(tariff.prizes[at]);
  const double batchCost = setting_.batchCost - tariff.prepaid;
  std::vector<double> worths(setting_.cells + 1, batchCost);
  for (std::size_t cell = 0; cell < setting_.cells; ++cell)
    worths[cell] += fillBatch(cell, std::numeric_limits<float>::infinity());
  worths.back() += fillBatch(setting_.cells, static_cast<float>(batchCost / setting_.capacity));
  for (const auto& [first, end, from, floor] : blocks) {
    for (std::size_t cell = std::max(first, from + 1); cell < end; ++cell) {
      worths[cell] -= setting_.vehicles * (floor * static_cast<double>(cell - from) -
                                           falling.through(cell) + falling.through(from));
    }
  }

  // 2. The cheapest deadlines, and the prizes of the jobs.
  FareTable::Gradient byPaid{std::vector<double>(setting_.cells + 1),
                             std::vector<double>(setting_.cells + 1),
                             std::vector<double>(blocks.size())};
  double value = path_.choose(worths, setting_.batchBlur) -
                 setting_.vehicles * (falling.total() + tariff.ripple.total());
  batches_ = path_.batches();
  value += awardPrizes(tariff, byPaid);
  const double overpaid = std::max(0.0, point[prepaid_] - setting_.batchCost);
  value += (point[prepaid_] - overpaid) * setting_.scope.fewestBatches - overpaid -
           point[prepaid_ + 1] * setting_.scope.mostBatches;
  gradient_[prepaid_] = overpaid > 0 ? -1 : setting_.scope.fewestBatches - batchCount_;
  gradient_[prepaid_ + 1] = batchCount_ - setting_.scope.mostBatches;

  // 3. What those batches use, less what there is, is the gradient.
  work_ += fares_.differentiate(blocks, batches_, byPaid);
  differentiatePrices(blocks, byPaid);
  return value;
}

// Newton's method finds the price of a place at which the batch is just full.
double TariffDual::fillBatch(std::size_t cell, float dearestSeat) {
  const Lanes* const fares = fares_.faresAt(cell);
  Lanes* const taken = fares_.takenAt(cell);
  const auto deadline = static_cast<float>(std::min(cell, setting_.cells - 1));
  const auto capacity = static_cast<float>(setting_.capacity);
  // An empty batch could meet any mark, so under marks a place may be subsidised until one is
  // taken.
  const float cheapestSeat =
      setting_.scope.marks.empty() || cell == setting_.cells ? 0 : -kMostSubsidy;
  float& seat = seats_[cell];
  float low = cheapestSeat - 1;
  float stride = leastOf(blurs_[0]) / 2;
  float high = std::numeric_limits<float>::infinity();
  for (int tries = 0;; ++tries) {
    seat = std::min(seat, dearestSeat);
    Lanes costs{};
    Lanes jobs{};
    Lanes bend{};
    Lanes keenest{};
    for (std::size_t group = 0; group < weights_.size(); ++group) {
      const Lanes dearer = weights_[group] * deadline - prizes_[group] + fares[group] + seat;
      const Lanes share = softShare(dearer, sharpness_[group]);
      taken[group] = share * counts_[group];
      costs += taken[group] * (dearer + blurs_[group] * (share - 1));
      jobs += taken[group];
      bend += share * (1 - share) > 0 ? counts_[group] * sharpness_[group] : Lanes{};
      keenest = lesser(keenest, dearer - blurs_[group]);
    }
    work_ += 1 + weights_.size() / 2;
    const float takers = sumOf(jobs);
    const float places = seat > 0 ? capacity : seat < 0 ? 1 : std::clamp(takers, 1.0F, capacity);
    const float excess = takers - places;
    const double worth = sumOf(costs) - places * seat;
    if (std::abs(excess) < 1e-3F || seat == (excess < 0 ? cheapestSeat : dearestSeat)) return worth;
    (excess > 0 ? low : high) = seat;
    if (excess > 0) high = std::min(high, seat - leastOf(keenest));
    // Where no job is in doubt, the steps grow until one is.
    const float curvature = sumOf(bend);
    const float next =
        seat + (curvature > 0 ? excess / curvature : std::copysign(stride *= 4, excess));
    float safe = std::max(cheapestSeat, next > low && next < high ? next : (low + high) / 2);
    if (safe * seat < 0) safe = 0;
    if (std::abs(safe - seat) <= 3e-7F * std::abs(seat) || tries == 40) return worth;
    seat = safe;
  }
}

double TariffDual::awardPrizes(const Tariff& tariff, FareTable::Gradient& byPaid) {
  std::vector<Lanes> served(weights_.size());
  std::vector<Lanes> deadlines(weights_.size());
  filled_.assign(setting_.cells + 1, 0);
  weightDue_.assign(setting_.cells + 1, 0);
  batchCount_ = 0;
  for (std::size_t cell = 0; cell <= setting_.cells; ++cell) {
    if (batches_[cell] == 0) continue;
    Lanes* const taken = fares_.takenAt(cell);
    Lanes jobs{};
    Lanes weight{};
    for (std::size_t group = 0; group < served.size(); ++group) {
      served[group] += taken[group] *= static_cast<float>(batches_[cell]);
      deadlines[group] += taken[group] * static_cast<float>(cell);
      jobs += taken[group];
      weight += taken[group] * weights_[group];
    }
    const double batches =
        std::max(batches_[cell], cell < setting_.cells ? 0 : sumOf(jobs) / setting_.capacity);
    filled_[cell] = std::min<double>(batches, sumOf(jobs));
    weightDue_[cell] = sumOf(weight);
    batchCount_ += batches;
  }

  const auto last = static_cast<double>(setting_.cells - 1);
  const auto addPaid = [&](double time, double factor) {
    time = std::clamp(time, 0.0, last);
    const auto cell = static_cast<std::size_t>(time);
    byPaid.falling[cell] += factor * (1 - (time - static_cast<double>(cell)));
    byPaid.falling[cell + 1] += factor * (time - static_cast<double>(cell));
  };
  double value = 0;
  for (std::size_t at = 0; at < falls_; ++at) {
    const Kind& kind = setting_.kinds[at];
    value += kind.count * tariff.prizes[at];
    const double jobs = served[at / kLanes][at % kLanes];
    dues_[at] = (deadlines[at / kLanes][at % kLanes] + 0.01 * kind.due) / (jobs + 0.01);
    gradient_[at] = kind.count - jobs;
    addPaid(kind.due, gradient_[at]);
    addPaid(kind.due - kind.trip, -gradient_[at]);
  }
  return value;
}

std::vector<Scope> TariffDual::halves() const {
  return halvesOf(setting_.scope, filled_, weightDue_, setting_.batchCost);
}

void TariffDual::differentiatePrices(const std::vector<FareTable::Block>& blocks,
                                     FareTable::Gradient& byPaid) {
  for (std::size_t index = 0; index < blocks.size(); ++index) {
    const auto& [first, end, from, floor] = blocks[index];
    double batches = 0;
    for (std::size_t cell = std::max(first, from + 1); cell < end; ++cell) {
      const double vehicles = setting_.vehicles * batches_[cell];
      byPaid.floors[index] -= vehicles * static_cast<double>(cell - from);
      byPaid.falling[cell] += vehicles;
      byPaid.falling[from] -= vehicles;
      batches += batches_[cell];
    }
    const double bySurcharge = byPaid.floors[index] / static_cast<double>(end - 1 - from);
    gradient_[surcharges_ + index] = bySurcharge;
    reach_[surcharges_ + index] =
        0.3 * setting_.batchBlur / (setting_.vehicles * setting_.vehicles * (batches + 0.1));
    byPaid.falling[end - 1] += bySurcharge;
    byPaid.falling[from] -= bySurcharge;
  }
  double falling = -setting_.vehicles;
  double ripple = -setting_.vehicles;
  for (std::size_t cell = setting_.cells - 1; cell > 0; --cell) {
    gradient_[falls_ + cell] = falling += byPaid.falling[cell];
    gradient_[ripples_ + cell] = ripple += byPaid.ripple[cell];
  }
  for (std::size_t cell = 2; cell < setting_.cells; ++cell)
    gradient_[falls_ + cell] += gradient_[falls_ + cell - 1];
}

}  // namespace batchyard
