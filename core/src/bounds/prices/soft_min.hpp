#pragma once

#include <algorithm>
#include <cmath>

#include "bounds/prices/lanes.hpp"

namespace batchyard {

/// The share of a choice that goes to an option which is `dearer` than the other. It falls from 1
/// to 0 as that goes from −blur to blur; `sharpness` is 1/(2 · blur).
inline Lanes softShare(Lanes dearer, Lanes sharpness) {
  return lesser(lanesOf(1), greater(Lanes{}, 0.5F - dearer * sharpness));
}

/// The minimum whose derivative is `softShare`.
inline Lanes softLesser(Lanes a, Lanes b, Lanes blur, Lanes sharpness) {
  const Lanes least = lesser(a, b);
  const Lanes other = greater(Lanes{}, 0.5F - (greater(a, b) - least) * sharpness);
  return least - blur * other * other;
}

/// The same for one choice between an option and nothing.
struct SoftChoice {
  explicit SoftChoice(double dearer) : share(dearer < 0 ? 1 : 0), cost(share * dearer) {}
  SoftChoice(double dearer, double blur)
      : share(std::clamp(0.5 - dearer / (2 * blur), 0.0, 1.0)),
        cost(share * (dearer + blur * (share - 1))) {}

  double share;
  double cost;
};

/// Rounds tiny amounts to 0, before they turn subnormal and slow.
inline Lanes withoutDust(Lanes amounts) {
  return amounts < 1e-9F ? Lanes{} : amounts;
}

/// 2^−x for x ≥ 0, to six digits, and never below 2^−40. The library's powers and logarithms round
/// differently on each platform.
inline Lanes halvings(Lanes x) {
  x = lesser(x, lanesOf(40));
  // Adding 2^23 leaves the nearest whole number in the lowest bits.
  const Lanes shifted = x + 0x1p23F;
  const Lanes rest = (shifted - 0x1p23F) - x;
  const Lanes power =
      1 + rest * (0.69314718F +
                  rest * (0.24022349F +
                          rest * (0.05550357F + rest * (0.00966637F + rest * 0.00133908F))));
  return reinterpret_cast<Lanes>(reinterpret_cast<LaneBits>(power) -
                                 (reinterpret_cast<LaneBits>(shifted) << 23));
}

/// log₂ x for x > 0, to nine digits.
inline double doublings(double x) {
  int whole = 0;
  const double ratio = std::frexp(x, &whole) * 1.4142135623730951;
  const double y = (ratio - 1) / (ratio + 1);
  const double z = y * y;
  return whole - 0.5 +
         2.8853900817779268 * y * (1 + z * (1. / 3 + z * (1. / 5 + z * (1. / 7 + z / 9))));
}

}  // namespace batchyard
