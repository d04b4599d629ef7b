#include "model/sort_by.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

namespace batchyard {
namespace {

constexpr int kDigitBits = 11;
constexpr std::size_t kDigits = std::size_t{1} << kDigitBits;
/// Below this, clearing the counters costs more than moving the items.
constexpr std::size_t kFewItems = 256;

void insertionSort(std::vector<JobIndex>& items, std::vector<std::uint64_t>& keys) {
  for (std::size_t next = 1; next < items.size(); ++next) {
    const JobIndex item = items[next];
    const std::uint64_t key = keys[next];
    std::size_t at = next;
    for (; at > 0 && keys[at - 1] > key; --at) {
      items[at] = items[at - 1];
      keys[at] = keys[at - 1];
    }
    items[at] = item;
    keys[at] = key;
  }
}

}  // namespace

void sortByKeys(std::vector<JobIndex>& items, std::vector<std::uint64_t>& keys) {
  if (items.size() <= kFewItems) return insertionSort(items, keys);
  if (std::is_sorted(keys.begin(), keys.end())) return;

  // Counted from the least, keys on both sides of a power of two have no more digits than others.
  std::uint64_t least = keys.front();
  for (const std::uint64_t key : keys) least = std::min(least, key);
  std::uint64_t varying = 0;
  for (const std::uint64_t key : keys) varying |= key - least;
  std::vector<JobIndex> movedItems(items.size());
  std::vector<std::uint64_t> movedKeys(items.size());
  for (int shift = std::countr_zero(varying); shift < 64 && (varying >> shift) != 0;
       shift += kDigitBits) {
    const auto digitOf = [least, shift](std::uint64_t key) {
      return static_cast<std::size_t>((key - least) >> shift) & (kDigits - 1);
    };
    std::array<JobIndex, kDigits> next{};
    for (const std::uint64_t key : keys) ++next[digitOf(key)];
    JobIndex before = 0;
    for (JobIndex& count : next) before += std::exchange(count, before);
    for (std::size_t from = 0; from < items.size(); ++from) {
      const JobIndex to = next[digitOf(keys[from])]++;
      movedItems[to] = items[from];
      movedKeys[to] = keys[from];
    }
    items.swap(movedItems);
    keys.swap(movedKeys);
  }
}

}  // namespace batchyard
