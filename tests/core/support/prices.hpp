#pragma once

#include <algorithm>
#include <memory>

#include "batchyard/generate.hpp"
#include "batchyard/rules.hpp"
#include "bounds/prices/flow_tuner.hpp"
#include "bounds/prices/priced_bound.hpp"
#include "bounds/prices/tariff_tuner.hpp"
#include "tiny.hpp"

namespace tiny {

/// In turn: a plant of each family, one from `draw`, and either with numbers of 10^12.
inline batchyard::Instance anyShape(batchyard::Random& random, int round, int jobs,
                                    int mostVehicles) {
  constexpr int kFamilies = static_cast<int>(batchyard::Family::kAlike) + 1;
  const auto shaped = [&] {
    return batchyard::generate({.family = static_cast<batchyard::Family>(round / 2 % kFamilies),
                                .jobs = static_cast<batchyard::JobIndex>(jobs),
                                .vehicles = random.between(1, mostVehicles),
                                .capacity = random.between(1, jobs),
                                .load = 0.1 * (1 + random.below(20)),
                                .seed = random.next(),
                                .price = 5.0 * random.below(3)});
  };
  const batchyard::Instance instance =
      round % 2 == 0 ? shaped() : draw(random, jobs, mostVehicles, true);
  // The largest families leave no room for that factor.
  const bool fits = batchyard::Cost{instance.horizon()} * instance.totalWeight() < 50'000'000 &&
                    instance.horizon() < 500'000;
  return round % 3 == 0 && fits ? magnified(instance, random) : instance;
}

inline bool takesTariff(const batchyard::Instance& instance) {
  return instance.totalWeight() > 0 && instance.batchTime() > 0 &&
         instance.horizon() / instance.batchTime() < 300;
}

inline batchyard::FlowPrices tunedFlow(const batchyard::Instance& instance) {
  batchyard::FlowTuner tuner(instance, timetable(instance, algorithmOne(instance)));
  for (const std::size_t gaps : {4, 16}) {
    for (tuner.startRound(gaps, 20); !tuner.done();) tuner.step();
  }
  return tuner.prices();
}

/// Its cells are few, so that trips and batches seldom end on their edges.
inline batchyard::TariffTuner tunedTariff(const batchyard::Instance& instance,
                                          batchyard::Random& random) {
  const batchyard::Schedule schedule = timetable(instance, algorithmOne(instance));
  batchyard::TariffTuner tuner(instance, schedule, tunedFlow(instance));
  tuner.aimAt(schedule.cost());
  for (const double blur : {0.02, 0.002}) {
    for (tuner.startRound(16 + random.below(48), blur, 30); !tuner.done();) tuner.step();
  }
  return tuner;
}

inline std::shared_ptr<batchyard::PricedBound> certified(const batchyard::Instance& instance,
                                                         const batchyard::Tariff& tariff,
                                                         batchyard::Random& random) {
  auto bound = std::make_shared<batchyard::PricedBound>(instance, tariff, 8U << random.below(9));
  while (!bound->done()) bound->step();
  return bound;
}

}  // namespace tiny
