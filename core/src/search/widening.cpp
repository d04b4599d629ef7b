#include "search/widening.hpp"

#include <algorithm>
#include <utility>

namespace batchyard {
namespace {

/// Up to this width a pass is there to find a schedule, and beyond it to raise the bound.
constexpr std::size_t kWidestSeeking = 4096;
constexpr std::size_t kNarrowestForBound = 1024;

}  // namespace

Widening::Widening(const Instance& instance, Incumbent& incumbent, SplitTuner::Setting rootSetting,
                   const Options& options)
    : incumbent_(incumbent),
      beam_(instance, incumbent, std::move(rootSetting), options),
      random_(options.seed + 1),
      fleet_(instance.usableVehicles() > 1) {}

void Widening::consider(const std::shared_ptr<const PricedBound>& prices) {
  const bool first = !prices_;
  if (!prices || prices->bound() <= (first ? 0 : prices_->bound())) return;
  const double gap = relativeGap(incumbent_.cost(), prices->bound());
  if (first && gap > (fleet_ ? 0.8 : 0.5) * relativeGap(incumbent_.cost(), unpricedBound_)) return;
  prices_ = prices;
  if (!first) return;
  // What narrow passes could not do before, they may now.
  restarting_ = true;
  closing_ = exhausted_ = false;
  width_ = std::min<std::size_t>(width_, 64);
  provingWork_ = polishingWork_ = 0;
}

Work Widening::step(Focus focus) {
  const bool starts = std::exchange(restarting_, false) || beam_.done();
  const Work work = starts ? beam_.start(nextPass(focus)) : beam_.step();
  (polishing_ ? polishingWork_ : provingWork_) += work;
  if (beam_.done() && !polishing_) chooseNextWidth();
  return work;
}

Beam::Pass Widening::nextPass(Focus focus) {
  // One vehicle's bound ranks labels well as it is. A fleet's needs help, and a second look.
  const Taste fleetTaste{.lagAversion = 0.3, .crowding = 0.4, .hasty = true};
  const bool due = focus == Focus::kCost ? polishingWork_ < 4 * provingWork_
                                         : focus == Focus::kBoth && fleet_ && !closing_ &&
                                               polishingWork_ < provingWork_;
  polishing_ =
      exhausted_ || (width_ > 64 && due) || (focus == Focus::kCost && width_ > kWidestSeeking);
  if (!polishing_) {
    // Once a pass has brought no better schedule, a wide one is there for its bound alone.
    const bool forBoundOnly = width_ >= kNarrowestForBound && incumbent_.cost() == costBefore_;
    costBefore_ = incumbent_.cost();
    boundBefore_ = beam_.bound();
    const bool seeking = fleet_ && width_ <= kWidestSeeking && !forBoundOnly;
    return {width_, seeking ? fleetTaste : Taste{}, 0, forBoundOnly, prices_};
  }

  const auto batches = static_cast<std::uint32_t>(incumbent_.schedule().plan.batchEnds.size());
  Beam::Pass pass{std::clamp<std::size_t>(width_ / 16, 1, kWidestSeeking), fleetTaste, 0, false,
                  prices_};
  pass.keptBatches = std::min(batches - 1, random_.below(1 + random_.below(batches * 2 / 3 + 1)));
  pass.taste.lagAversion = fleet_ ? 0.007 * random_.below(100) : 0;
  return pass;
}

// A pass that proves costs no more for being too wide. So when the schedule has settled, and the
// gap would close in a few more passes at this rate, the passes in between are skipped.
void Widening::chooseNextWidth() {
  if (!prices_) unpricedBound_ = std::max(unpricedBound_, beam_.bound());
  exhausted_ = width_ >= beam_.widest();
  const Cost gap = incumbent_.cost() - beam_.bound();
  closing_ = width_ >= 256 && boundBefore_ > 0 && incumbent_.cost() == costBefore_ &&
             gap <= 4 * (beam_.bound() - boundBefore_);
  width_ = std::min(beam_.widest(), width_ * (closing_ ? 64 : 4));
}

}  // namespace batchyard
