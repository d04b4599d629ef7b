#pragma once

#include <utility>

#include "batchyard/schedule.hpp"

namespace batchyard {

/// The best schedule and the best bound so far, which all parts of the search share.
class Incumbent {
 public:
  /// Any two costs must differ by a multiple of `grain`.
  Incumbent(const Instance& instance, Plan plan, Cost grain = 1)
      : instance_(instance), schedule_(timetable(instance, std::move(plan))), grain_(grain) {}

  /// Keeps the plan if it is cheaper, and returns its cost.
  Cost offer(Plan plan) {
    Schedule offered = timetable(instance_, std::move(plan));
    const Cost offeredCost = offered.cost();
    if (offeredCost < cost()) {
      schedule_ = std::move(offered);
      ++revision_;
    }
    return offeredCost;
  }

  void raiseBound(Cost bound) {
    if (bound > bound_) bound_ = bound + (cost() - bound) % grain_;
  }

  const Schedule& schedule() const { return schedule_; }
  Cost cost() const { return schedule_.cost(); }
  /// The most that a better schedule can cost.
  Cost nextCost() const { return cost() - grain_; }
  Cost bound() const { return bound_; }
  std::uint32_t revision() const { return revision_; }

 private:
  const Instance& instance_;
  Schedule schedule_;
  Cost grain_;
  Cost bound_ = 0;
  std::uint32_t revision_ = 0;
};

}  // namespace batchyard
