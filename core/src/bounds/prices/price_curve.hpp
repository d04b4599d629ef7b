#pragma once

#include <algorithm>
#include <vector>

namespace batchyard {

/// A price of time: straight between its knots, and level before the first and after the last.
class PriceCurve {
 public:
  /// A time, as a knot and the way from there.
  struct Place {
    std::size_t knot = 0;
    double past = 0;
  };

  /// The knots rise from 0.
  explicit PriceCurve(std::vector<double> knots)
      : knots_(std::move(knots)),
        prices_(knots_.size()),
        slopes_(knots_.size()),
        paid_(knots_.size()) {}

  void assign(const std::vector<double>& prices) {
    prices_ = prices;
    for (std::size_t knot = 0; knot + 1 < knots_.size(); ++knot) {
      const double width = knots_[knot + 1] - knots_[knot];
      slopes_[knot] = (prices_[knot + 1] - prices_[knot]) / width;
      paid_[knot + 1] = paid_[knot] + width * (prices_[knot] + prices_[knot + 1]) / 2;
    }
  }

  const std::vector<double>& knots() const { return knots_; }
  const std::vector<double>& prices() const { return prices_; }
  double slopeAfter(std::size_t knot) const { return slopes_[knot]; }
  double total() const { return paid_.back(); }

  /// The search starts from the knot `near`.
  Place placeOf(double time, std::size_t near = 0) const {
    while (near + 1 < knots_.size() && knots_[near + 1] <= time) ++near;
    while (near > 0 && knots_[near] > time) --near;
    return {near, time - knots_[near]};
  }
  double at(Place place) const {
    return prices_[place.knot] + slopes_[place.knot] * std::max(0.0, place.past);
  }
  /// The integral from 0.
  double upTo(Place place) const {
    return paid_[place.knot] + place.past * (prices_[place.knot] + at(place)) / 2;
  }

 private:
  std::vector<double> knots_;
  std::vector<double> prices_;
  std::vector<double> slopes_;
  std::vector<double> paid_;
};

/// Gathers the gradient, by a curve's prices, of a sum of its integrals.
class CurveGradient {
 public:
  explicit CurveGradient(const PriceCurve& curve)
      : knots_(curve.knots()), byPrice_(knots_.size()), byPaid_(knots_.size()) {}

  /// The sum has the term `factor` · `upTo(place)`.
  void add(PriceCurve::Place place, double factor) {
    const auto [knot, past] = place;
    byPaid_[knot] += factor;
    byPrice_[knot] += factor * past;
    if (past <= 0 || knot + 1 == knots_.size()) return;
    const double bend = factor * past * past / (2 * (knots_[knot + 1] - knots_[knot]));
    byPrice_[knot] -= bend;
    byPrice_[knot + 1] += bend;
  }

  /// With the term `factor` · `total()`.
  std::vector<double> withTotal(double factor) const {
    std::vector<double> gradient = byPrice_;
    for (std::size_t knot = knots_.size() - 1; knot > 0; --knot) {
      factor += byPaid_[knot];
      const double half = factor * (knots_[knot] - knots_[knot - 1]) / 2;
      gradient[knot] += half;
      gradient[knot - 1] += half;
    }
    return gradient;
  }

 private:
  const std::vector<double>& knots_;
  std::vector<double> byPrice_;
  std::vector<double> byPaid_;
};

}  // namespace batchyard
