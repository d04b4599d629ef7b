#include <algorithm>
#include <cmath>
#include <cstddef>

#include "batchyard/rules.hpp"
#include "model/prefetch.hpp"
#include "model/sort_by.hpp"

namespace batchyard {
namespace {

/// Whether (q_a + extra/divisor)/w_a < (q_b + extra/divisor)/w_b, by cross-multiplying.
class ExactRatioOrder {
 public:
  ExactRatioOrder(const Instance& instance, Time extra, std::int64_t divisor)
      : instance_(instance), whole_(extra / divisor), rest_(extra % divisor), divisor_(divisor) {}

  bool operator()(JobIndex a, JobIndex b) const {
    const Cost lead = Cost{instance_.roundTrip(a) + whole_} * instance_.weight(b) -
                      Cost{instance_.roundTrip(b) + whole_} * instance_.weight(a);
    // The fraction moves the sum by less than a weight, so a larger lead decides alone. Clamping it
    // keeps the product within 128 bits for any capacity.
    const auto clamped = static_cast<Time>(std::clamp<Cost>(lead, -kLargestTotal, kLargestTotal));
    return Cost{clamped} * divisor_ < Cost{rest_} * (instance_.weight(a) - instance_.weight(b));
  }

 private:
  const Instance& instance_;
  Time whole_;
  Time rest_;
  std::int64_t divisor_;
};

/// Rounding moves a key by at most 1, so only runs of such close keys can be out of order.
void settleCloseKeys(const Instance& instance, const ExactRatioOrder& smaller,
                     const std::vector<std::uint64_t>& keys, std::vector<JobIndex>& order) {
  const auto before = [&](JobIndex a, JobIndex b) {
    return a < b ? !smaller(b, a) : a != b && smaller(a, b);
  };
  for (std::size_t begin = 0, end = 1; begin < order.size(); begin = end++) {
    bool sorted = true;
    for (; end < order.size() && keys[end] - keys[end - 1] <= 1; ++end) {
      prefetch(order, end, instance.jobs());
      sorted = sorted && before(order[end - 1], order[end]);
    }
    if (sorted) continue;
    std::sort(order.begin() + static_cast<std::ptrdiff_t>(begin),
              order.begin() + static_cast<std::ptrdiff_t>(end), before);
  }
}

}  // namespace

std::vector<JobIndex> smithOrder(const Instance& instance, Time extra, std::int64_t divisor) {
  const auto numeratorOf = [&](Time roundTrip) {
    return static_cast<double>(roundTrip) * static_cast<double>(divisor) +
           static_cast<double>(extra);
  };
  Time longest = 0;
  Weight heaviest = 0;
  for (JobIndex job = 0; job < instance.size(); ++job) {
    longest = std::max(longest, instance.roundTrip(job));
    heaviest = std::max(heaviest, instance.weight(job));
  }

  // Unequal fractions a/b < c/d differ by at least 1/(bc) of the larger. So where such products are
  // small, that many bits and one more tell all ratios apart, and equal ones round alike.
  constexpr int kFractionBits = 52;
  constexpr int kMostExactBits = 36;
  constexpr int kRoughBits = 24;
  int productBits = 0;
  std::frexp(numeratorOf(longest) * static_cast<double>(heaviest), &productBits);
  const bool exact = productBits < kMostExactBits;
  const int ignoredBits = kFractionBits - (exact ? productBits + 1 : kRoughBits);

  std::vector<JobIndex> order;
  std::vector<std::uint64_t> keys;
  order.reserve(instance.size());
  keys.reserve(instance.size());
  for (JobIndex job = 0; job < instance.size(); ++job) {
    if (instance.weight(job) == 0) continue;
    const auto weight = static_cast<double>(instance.weight(job));
    order.push_back(job);
    keys.push_back(bitsOf(numeratorOf(instance.roundTrip(job)) / weight) >> ignoredBits);
  }
  sortByKeys(order, keys);
  if (!exact) settleCloseKeys(instance, {instance, extra, divisor}, keys, order);

  for (JobIndex job = 0; job < instance.size(); ++job) {
    if (instance.weight(job) == 0) order.push_back(job);
  }
  return order;
}

}  // namespace batchyard
