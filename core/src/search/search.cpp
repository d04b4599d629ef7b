#include "search/search.hpp"

#include <algorithm>
#include <new>
#include <utility>

namespace batchyard {
namespace {

/// Most small instances are proved before the sweep would be of use.
constexpr Work kSweepDelay = 100'000;

}  // namespace

Search::Search(const Instance& original, std::vector<JobIndex> order, const Options& options,
               Incumbent& answer)
    : options_(options),
      answer_(answer),
      renumbering_(original, std::move(order)),
      incumbent_(renumbering_.instance(), renumbering_.fromOriginal(answer.schedule().plan)),
      construction_(renumbering_.instance(), incumbent_),
      sweep_(renumbering_.instance(), incumbent_, options.seed),
      beamAllowed_(Beam::suits(original)) {
  incumbent_.raiseBound(answer.bound());
}

Work Search::step(Focus focus) {
  if (answer_.cost() < incumbent_.cost()) {
    incumbent_.offer(renumbering_.fromOriginal(answer_.schedule().plan));
  }
  Work work = stepOneMethod(focus);
  if (incumbent_.cost() < answer_.cost()) {
    answer_.offer(renumbering_.toOriginal(incumbent_.schedule().plan));
    work += Work{4} * renumbering_.instance().size();
  }
  answer_.raiseBound(incumbent_.bound());
  return work;
}

Work Search::stepOneMethod(Focus focus) {
  if (construction_.roundsDone() == 0) return construction_.step();

  if (focus == Focus::kCost) return sweep_.step();
  if (focus == Focus::kBound && beamAllowed_) return stepBeam();

  if (100 * (kSweepDelay + sweepWork_) < sweepBudget_) {
    const Work work = sweep_.step();
    sweepWork_ += work;
    return work;
  }
  const Work work = beamAllowed_ ? stepBeam() : construction_.step();
  sweepBudget_ += work * sweepPercent();
  return work;
}

// The beam finds the optimum of a small instance by itself, and the sweep does better on a large
// one.
Work Search::sweepPercent() const {
  constexpr Work kMost = 200;
  if (!beamAllowed_ || (widening_ && widening_->exhausted())) return kMost;
  const Instance& instance = renumbering_.instance();
  const bool fleet = instance.usableVehicles() > 1;
  if (widening_ && widening_->closing()) return fleet ? 25 : 5;
  return std::min<Work>(kMost, instance.size() / 3 * (fleet ? 12 : 1));
}

Work Search::stepBeam() {
  try {
    if (!widening_) {
      widening_.emplace(renumbering_.instance(), incumbent_, construction_.setting(), options_);
    }
    return widening_->step();
  } catch (const std::bad_alloc&) {
    // The device has less memory than the limit allows. The other methods need very little.
    widening_.reset();
    beamAllowed_ = false;
    return 1;
  }
}

}  // namespace batchyard
