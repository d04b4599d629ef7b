#include "search/annealer.hpp"

#include <algorithm>
#include <bit>

#include "model/batch_steps.hpp"

namespace batchyard {
namespace {

constexpr std::size_t kMostSlots = 1024;
constexpr int kStages = 40;
constexpr double kCooling = 0.91;
constexpr std::uint64_t kMovesPerStep = 256;

/// About an exponential variate, from the position and the following bits of a word's leading 1.
/// A logarithm would round differently on each platform.
double exponential(std::uint64_t bits) {
  const int zeros = std::countl_zero(bits | 1U);
  return 0.7 * (zeros + static_cast<double>(bits & 0xffU) / 256);
}

void swapJobs(Slot& a, Slot& b) {
  std::swap(a.roundTrip, b.roundTrip);
  std::swap(a.weight, b.weight);
  std::swap(a.job, b.job);
}

}  // namespace

Annealer::Annealer(const Instance& instance, std::uint64_t seed)
    : batchTime_(instance.batchTime()),
      capacity_(instance.usableCapacity()),
      batchingCosts_(batchingCostTable(instance)),
      random_(seed) {}

void Annealer::start(Window window, std::uint64_t moves, double heat) {
  window_ = std::move(window);
  // Only a giant batch makes a window this large, and it is left as it is.
  if (window_.slots.size() > kMostSlots) return;
  slots_ = trial_ = window_.slots;
  size_ = static_cast<JobIndex>(slots_.size());
  vehicles_ = static_cast<JobIndex>(window_.vehiclesBack.size());
  cursors_.assign(size_ + 1, window_.start);
  backs_ = back_ = window_.vehiclesBack;
  backs_.resize(std::size_t{size_ + 1} * vehicles_);
  accept({0, size_});
  bestCost_ = cost_;

  // A move shifts a job by about a batch or a trip, so its cost is about that times a weight.
  const Cursor& end = cursors_.back();
  const JobIndex batches = end.batches - window_.start.batches;
  reach_ = std::min(size_, 2 * (size_ / batches + vehicles_ + 1));
  const double perBatch = static_cast<double>(end.deadline - window_.start.deadline) / batches;
  const double meanWeight = static_cast<double>(window_.start.weightLeft - end.weightLeft) / size_;
  temperature_ = heat * meanWeight * perBatch;
  stagesLeft_ = kStages;
  movesLeft_ = movesPerStage_ = moves / kStages + 1;
}

Work Annealer::step() {
  if (done()) return 1;
  work_ = 0;
  const std::uint64_t moves = std::min(kMovesPerStep, movesLeft_);
  for (std::uint64_t move = 0; move < moves; ++move) tryMove();
  movesLeft_ -= moves;
  if (movesLeft_ == 0) {
    --stagesLeft_;
    movesLeft_ = movesPerStage_;
    temperature_ *= kCooling;
  }
  return 6 * moves + work_ / 2;
}

void Annealer::tryMove() {
  const JobIndex first = random_.below(size_);
  const JobIndex farthest = chance(12) ? size_ : reach_;
  const JobIndex last = std::min(size_ - 1, first + 1 + random_.below(1 + random_.below(farthest)));
  const Change change = vehicles_ > 1 && chance(25) ? reassign(first, last) : reorder(first, last);

  if (evaluate(change) <= cost_ + temperature_ * exponential(random_.next())) {
    accept(change);
    if (cost_ >= bestCost_) return;
    bestCost_ = cost_;
    window_.slots = slots_;
  } else {
    std::copy(slots_.begin() + change.first, slots_.begin() + change.end, &trial_[change.first]);
  }
}

// Toggles a wait, swaps two jobs, or moves one of them to the other's place.
Annealer::Change Annealer::reorder(JobIndex first, JobIndex last) {
  Slot* const early = &trial_[first];
  Slot* const late = &trial_[last];
  if (chance(8)) {
    early->waits = !early->waits;
    return {first, first + 1};
  }
  const bool forwards = chance(50);
  Slot& moved = forwards ? *late : *early;
  if (chance(40)) {
    swapJobs(*early, *late);
    if (vehicles_ > 1 && chance(25)) std::swap(early->vehicle, late->vehicle);
  } else {
    std::rotate(early, forwards ? early + 1 : late, late + 1);
    if (vehicles_ > 1 && chance(30)) moved.vehicle = random_.below(vehicles_);
  }
  if (chance(10)) moved.waits = !moved.waits;
  return {first, last + 1};
}

// Gives a job another vehicle, or lets two vehicles trade their jobs over a stretch.
Annealer::Change Annealer::reassign(JobIndex first, JobIndex last) {
  const JobIndex one = trial_[first].vehicle;
  JobIndex other = trial_[last].vehicle;
  const bool alone = chance(10);
  if (alone || one == other) other = (one + 1 + random_.below(vehicles_ - 1)) % vehicles_;
  if (alone) {
    trial_[first].vehicle = other;
    return {first, first + 1};
  }
  const JobIndex end = chance(45) ? last + 1 : size_;
  JobIndex at = first;
  if (end == size_ && chance(50)) {
    swapJobs(trial_[first], trial_[last]);
    at = last + 1;
  }
  for (; at < end; ++at) {
    JobIndex& vehicle = trial_[at].vehicle;
    if (vehicle == one || vehicle == other) vehicle = one + other - vehicle;
  }
  return {first, end};
}

double Annealer::evaluate(Change change) {
  Cursor cursor = cursors_[change.first];
  Time* const back = back_.data();
  const Time* known = &backs_[std::size_t{change.first} * vehicles_];
  for (JobIndex vehicle = 0; vehicle < vehicles_; ++vehicle) back[vehicle] = known[vehicle];
  const Time batchTime = batchTime_;
  const JobIndex capacity = capacity_;
  const auto add = [&](const Slot& slot) {
    cursor.add(slot, back[slot.vehicle] += slot.roundTrip, batchTime, capacity);
  };
  JobIndex at = change.first;
  for (; at < change.end; ++at) add(trial_[at]);

  // Once the state is as it was, so is the rest of the window.
  known = &backs_[std::size_t{at} * vehicles_];
  bool sameVehicles = true;
  for (JobIndex vehicle = 0; vehicle < vehicles_; ++vehicle)
    sameVehicles &= back[vehicle] == known[vehicle];
  for (; at < size_; ++at) {
    const Cursor& old = cursors_[at];
    if (sameVehicles && cursor.deadline == old.deadline && cursor.room == old.room &&
        cursor.heldWeight == old.heldWeight) {
      work_ += at - change.first;
      const JobIndex batches = cursors_.back().batches + window_.batchesAfter;
      return cost_ + (cursor.cost - old.cost) +
             (batchingCosts_[batches + cursor.batches - old.batches] - batchingCosts_[batches]);
    }
    add(trial_[at]);
  }
  work_ += at - change.first;
  return finalCost(cursor);
}

double Annealer::finalCost(const Cursor& cursor) const {
  Time excess = std::max<Time>(0, cursor.deadline - window_.latestDeadline);
  for (JobIndex vehicle = 0; vehicle < vehicles_; ++vehicle) {
    excess = std::max(excess, back_[vehicle] - window_.latestBack[vehicle]);
  }
  // Every later job has been charged up to the deadline, though its own time stays as it was.
  const Time late = excess - (cursor.deadline - window_.start.deadline);
  return cursor.cost + static_cast<double>(cursor.weightLeft) * static_cast<double>(late) +
         batchingCosts_[cursor.batches + window_.batchesAfter];
}

void Annealer::accept(Change change) {
  std::copy(trial_.begin() + change.first, trial_.begin() + change.end, &slots_[change.first]);
  Cursor cursor = cursors_[change.first];
  Time* back = &backs_[std::size_t{change.first} * vehicles_];
  for (JobIndex at = change.first; at < size_; ++at, back += vehicles_) {
    Time* const next = back + vehicles_;
    for (JobIndex vehicle = 0; vehicle < vehicles_; ++vehicle) next[vehicle] = back[vehicle];
    const Slot& slot = slots_[at];
    cursor.add(slot, next[slot.vehicle] += slot.roundTrip, batchTime_, capacity_);
    cursors_[at + 1] = cursor;
  }
  std::copy(back, back + vehicles_, back_.begin());
  cost_ = finalCost(cursor);
  work_ += Work{size_ - change.first} * (2 + vehicles_ / 4);
}

}  // namespace batchyard
