#pragma once

#include <array>
#include <optional>
#include <vector>

#include "batchyard/teaching/reduction.hpp"

namespace batchyard {

/// The lists x, y and z of Numerical 3-Dimensional Matching. They fix t and B.
using Lists = std::array<Numbers, 3>;

/// Why some lists cannot be reduced.
struct MatchingFault {
  enum class Kind {
    kCount,        ///< Each list must have the same t numbers, with t ≥ 1.
    kNotPositive,  ///< Each number must be above 0.
    kTooLarge,     ///< B must be at most `largestMatchingTarget`.
    kSum,          ///< They must add up to tB, for a whole B.
  };

  Kind kind = Kind::kCount;
  /// The number at fault, where there is one.
  std::size_t list = 0;
  std::size_t index = 0;
};

/// The first fault, if any. A number too large for any triple is none: it makes the answer no.
std::optional<MatchingFault> matchingFault(const Lists& lists);

/// With more triples, not even B = 3 fits.
inline constexpr std::size_t kMostMatchingTriples = 11;

/// The largest B whose weights add up to at most kLargestTotal, or 0 if there are too many triples.
std::int64_t largestMatchingTarget(std::size_t triples);

/// Shuffled lists that have a matching, or that narrowly have none.
/// Throws std::invalid_argument unless 2 ≤ triples ≤ 6 and 12 ≤ target ≤ 1000.
Lists drawMatching(int triples, std::int64_t target, bool solvable, std::uint64_t seed);

/// Capacity 2: the lists have a matching exactly when some schedule costs at most `threshold`.
struct MatchingReduction {
  /// The jobs of x, of y and of z, and then the 3t + 1 pacers.
  Instance instance;
  std::int64_t triples = 0;  ///< t
  std::int64_t target = 0;   ///< B
  Time unit = 0;             ///< K
  Time spare = 0;            ///< s
  Time leastArea = 0;        ///< V
  Cost threshold = 0;        ///< Q
};

/// Throws std::invalid_argument if the lists have a fault.
MatchingReduction reduceMatching(const Lists& lists);

/// The k-th batch after the first pacer's.
struct Entry {
  JobIndex job = 0;   ///< The one beside the pacer.
  Time balance = 0;   ///< ℓₖ: ks, less the transport times of such jobs so far.
  Time units = 0;     ///< uₖ: the nearest whole number of Ks.
  Time change = 0;    ///< eₖ = ℓₖ − Kuₖ
  Time lateness = 0;  ///< The batch's start, less L + kp.
};

struct MatchingVerdict : Ruling {
  /// Empty unless a pacer runs first and alone, and every other batch is a pacer and another job.
  /// With the answer yes, each three in a row are a triple of the matching.
  std::vector<Entry> entries;
  /// Σ ℓₖ. If no balance is negative, the excess is p(area − V).
  Time area = 0;
};

/// Throws std::invalid_argument if the plan does not fit the instance.
MatchingVerdict judge(const MatchingReduction& reduction, Plan plan, Cost lowerBound);

}  // namespace batchyard
