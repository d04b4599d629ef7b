#include "batchyard/generate.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "batchyard/random.hpp"

namespace batchyard {
namespace {

constexpr std::int64_t kLargestDraw = 1'000'000'000;

/// Equally likely values: a range, or a list.
class Spread {
 public:
  Spread(std::int64_t low, std::int64_t high) : low_(low), high_(high) {}
  explicit Spread(std::vector<std::int64_t> listed)
      : high_(static_cast<std::int64_t>(listed.size()) - 1), listed_(std::move(listed)) {}

  std::int64_t draw(Random& random) const {
    const std::int64_t drawn = random.between(low_, high_);
    return listed_.empty() ? drawn : listed_[static_cast<std::size_t>(drawn)];
  }

  double mean() const {
    if (listed_.empty()) return static_cast<double>(low_ + high_) / 2;
    const std::int64_t total = std::accumulate(listed_.begin(), listed_.end(), std::int64_t{0});
    return static_cast<double>(total) / static_cast<double>(listed_.size());
  }

 private:
  std::int64_t low_ = 0;
  std::int64_t high_ = 0;
  std::vector<std::int64_t> listed_;
};

/// All that tells one family from another.
struct FamilyShape {
  Spread time;
  Spread weight;
  /// Whether the transport time is added to the weight that is drawn.
  bool weightAddsTime = false;
  /// What the plant is sized by.
  double meanTime = time.mean();
  std::int64_t vehicles = 1;
  Cost batchCost = 0;
};

std::int64_t percentOf(std::int64_t largest, double percent) {
  return std::max<std::int64_t>(1, std::llround(percent * static_cast<double>(largest) / 100));
}

Spread twelveMultiplesOf(std::int64_t step) {
  std::vector<std::int64_t> values;
  for (std::int64_t value = step; value <= 12 * step; value += step) values.push_back(value);
  return Spread(std::move(values));
}

/// A hundred steps of 6%. They are multiplied out, because std::pow differs between libraries.
Spread growingFrom(double percent, std::int64_t largest) {
  std::vector<std::int64_t> values(101);
  for (std::int64_t& value : values) {
    value = percentOf(largest, percent);
    percent *= 1.06;
  }
  return Spread(std::move(values));
}

FamilyShape shapeOf(Family family, std::int64_t largest) {
  const Spread even(1, largest);
  // Half a unit below the true mean, but shared seeds and links depend on it.
  const double half = static_cast<double>(largest) / 2;
  switch (family) {
    case Family::kUniform:
      return {.time = even, .weight = even, .meanTime = half};
    case Family::kCorrelated:
      return {.time = even, .weight = {0, largest / 10}, .weightAddsTime = true, .meanTime = half};
    case Family::kCosted:
      return {
          .time = even, .weight = even, .meanTime = half, .batchCost = Cost{2} * largest * largest};
    case Family::kFleet:
      return {.time = even, .weight = even, .meanTime = half, .vehicles = 3};
    case Family::kUnweighted:
      return {.time = even, .weight = {1, 1}};
    case Family::kClasses:
      return {.time = twelveMultiplesOf(percentOf(largest, 5)),
              .weight = Spread({1, 1, 1, 2, 2, 5, 10})};
    case Family::kProportional:
      return {.time = even, .weight = {0, 0}, .weightAddsTime = true};
    case Family::kDecimals:
      return {.time = {1000, 1000 * largest}, .weight = {100, 100 * largest}};
    case Family::kSkewed:
      return {.time = growingFrom(3, largest), .weight = growingFrom(1, largest)};
    case Family::kAlike:
      return {.time = {percentOf(largest, 45), percentOf(largest, 55)},
              .weight = {percentOf(largest, 8), percentOf(largest, 12)}};
  }
  throw std::invalid_argument("There is no such family.");
}

void checkRatio(double ratio, const char* refusal) {
  if (std::isnan(ratio) || ratio < 0 || ratio > 1000) throw std::invalid_argument(refusal);
}

Plant plantFor(const Recipe& recipe, const FamilyShape& shape) {
  Plant plant;
  plant.vehicles = recipe.vehicles == 0 ? shape.vehicles : recipe.vehicles;
  plant.capacity = recipe.capacity;
  if (plant.vehicles < 1) throw std::invalid_argument("vehicles must be at least 1.");
  if (plant.capacity < 1) throw std::invalid_argument("capacity must be at least 1.");
  checkRatio(recipe.returnShare, "returnShare must be from 0 to 1000.");
  checkRatio(recipe.price.value_or(0), "price must be from 0 to 1000.");
  // Rounded down, but in doubles 0.58 × 50 falls just short of 29.
  plant.returnTime = static_cast<Time>(recipe.returnShare * shape.meanTime + 1e-6);

  const double roundTrip = shape.meanTime + static_cast<double>(plant.returnTime);
  const double batchTime = std::round(recipe.load * static_cast<double>(plant.capacity) *
                                      roundTrip / static_cast<double>(plant.vehicles));
  if (std::isnan(batchTime) || recipe.load < 0 || batchTime > static_cast<double>(kLargestTotal)) {
    throw std::invalid_argument("load must be 0 or more, and give a batch time of at most 10^18.");
  }
  plant.batchTime = static_cast<Time>(batchTime);

  const double meanWeight = shape.weight.mean() + (shape.weightAddsTime ? shape.time.mean() : 0);
  const Cost batchCost = recipe.price
                             ? static_cast<Cost>(std::round(*recipe.price * meanWeight * roundTrip))
                             : shape.batchCost;
  if (batchCost > 0) plant.batchCost = {batchCost};
  return plant;
}

}  // namespace

DecimalPlaces placesOf(Family family) {
  return family == Family::kDecimals ? DecimalPlaces{.time = 3, .weight = 2} : DecimalPlaces{};
}

Instance generate(const Recipe& recipe) {
  if (recipe.jobs > kMostJobs) throw std::invalid_argument("jobs must be at most a million.");
  if (recipe.largest < 1 || recipe.largest > kLargestDraw) {
    throw std::invalid_argument("largest must be from 1 to 10^9.");
  }
  const FamilyShape shape = shapeOf(recipe.family, recipe.largest);
  Plant plant = plantFor(recipe, shape);
  Random random(recipe.seed);
  std::vector<Job> jobs(recipe.jobs);
  for (Job& job : jobs) {
    job.transportTime = shape.time.draw(random);
    job.weight = shape.weight.draw(random) + (shape.weightAddsTime ? job.transportTime : 0);
  }
  return {std::move(plant), std::move(jobs)};
}

}  // namespace batchyard
