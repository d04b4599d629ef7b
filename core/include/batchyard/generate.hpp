#pragma once

#include <optional>

#include "batchyard/instance.hpp"

namespace batchyard {

/// The figures are those for a `largest` of 100, and grow in proportion to it.
enum class Family {
  kUniform,       ///< Transport times and weights are independent.
  kCorrelated,    ///< A weight is the transport time plus up to a tenth of `largest`.
  kCosted,        ///< Uniform, with λ = 2 · largest².
  kFleet,         ///< Uniform, with three vehicles unless told otherwise.
  kUnweighted,    ///< Every weight is 1.
  kClasses,       ///< Times are 5, 10, …, 60. Weights are 1, 2, 5 or 10, whatever `largest` is.
  kProportional,  ///< A weight is the transport time.
  kDecimals,      ///< Uniform, in thousandths of time and hundredths of weight. See `placesOf`.
  kSkewed,        ///< Times from 3 to 1018 and weights from 1 to 339, even on a logarithmic scale.
  kAlike,         ///< Times from 45 to 55, and weights from 8 to 12.
};

struct Recipe {
  Family family = Family::kUniform;
  JobIndex jobs = 20;
  /// 0 takes the family's own number.
  std::int64_t vehicles = 0;
  std::int64_t capacity = 4;
  /// Machine time per job over vehicle time per job. It sets the batch time.
  double load = 1;
  /// The scale. Uniform transport times and weights are drawn from 1 to this.
  std::int64_t largest = 100;
  std::uint64_t seed = 1;
  /// λ over the family's mean weight × mean round trip. Without it, the family's own λ holds.
  std::optional<double> price{};
  /// The return time over the family's mean transport time.
  double returnShare = 0.2;
};

/// How many digits of an integer stand after the decimal point. A cost has the sum of the two.
struct DecimalPlaces {
  int time = 0;
  int weight = 0;
};

DecimalPlaces placesOf(Family family);

/// The same recipe gives the same instance everywhere. Throws std::invalid_argument on a bad one.
Instance generate(const Recipe& recipe);

}  // namespace batchyard
