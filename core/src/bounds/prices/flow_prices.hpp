#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "bounds/prices/price_curve.hpp"

namespace batchyard {

/// What a batch's jobs pay for vehicle time. They cannot all travel at the last moment, so the
/// price is raised to `level` (κ) over the last `span` before the deadline.
struct Floor {
  double level = 0;
  double span = 0;
  /// Where the span begins, and the integral of π up to there.
  PriceCurve::Place start;
  double paidBefore = 0;
};

/// The prices of the flow bound. All three curves have the same knots, and π and μ end at 0.
struct FlowPrices {
  explicit FlowPrices(const std::vector<double>& knots)
      : vehicle(knots), machine(knots), floorShare(knots) {}

  /// The floor that raises one vehicle's time before the deadline by `budget` in all.
  Floor floorFor(PriceCurve::Place deadline, double budget) const {
    const double end = vehicle.knots()[deadline.knot] + deadline.past;
    double floor = vehicle.at(deadline);
    double span = 0;
    for (std::size_t knot = deadline.knot;; --knot) {
      const double fall = -vehicle.slopeAfter(knot);
      const double longer = end - vehicle.knots()[knot];
      const double needed = (vehicle.prices()[knot] - floor) * (span + longer) / 2;
      if (needed > budget && fall > 0) {
        span = std::min(longer, std::sqrt(span * span + 2 * budget / fall));
        const PriceCurve::Place start{knot, longer - span};
        return {vehicle.at(start), span, start, vehicle.upTo(start)};
      }
      budget = std::max(0.0, budget - needed);
      floor = vehicle.prices()[knot];
      span = longer;
      if (knot == 0) return {floor + (span > 0 ? budget / span : 0), span, {}, 0};
    }
  }

  /// ∫ max(π, κ) over a trip that leaves at `departure` and is back at the floor's deadline.
  double fare(const Floor& floor, double trip, PriceCurve::Place departure) const {
    if (trip <= floor.span) return floor.level * trip;
    return floor.level * floor.span + floor.paidBefore - vehicle.upTo(departure);
  }

  /// π, which never rises.
  PriceCurve vehicle;
  /// μ.
  PriceCurve machine;
  /// How much of a batch's cost its jobs pay by their trips, rather than by their places.
  PriceCurve floorShare;
};

}  // namespace batchyard
