#include "convert.hpp"

#include <algorithm>
#include <cstring>
#include <new>
#include <string>
#include <utility>

namespace batchyard::bindings {
namespace {

Time timeFrom(const val& digits) {
  return static_cast<Time>(parseCost(digits.as<std::string>()));
}

template <class Items, class ValueOf>
auto mapped(const Items& items, const ValueOf& valueOf) {
  std::vector<decltype(valueOf(items.front()))> values(items.size());
  for (std::size_t at = 0; at < items.size(); ++at) values[at] = valueOf(items[at]);
  return values;
}

/// Packs integers of 0 or more in one, two or four words each: as few as hold the largest. Fresh
/// memory is what takes the time with a million jobs, so it narrows them in place.
template <class Item>
val packNarrowly(std::vector<Item> items) {
  Item bits = 0;
  for (const Item item : items) bits |= item;
  const auto narrowTo = [&](auto narrow) {
    auto* const bytes = reinterpret_cast<char*>(items.data());
    for (std::size_t at = 0; at < items.size(); ++at) {
      narrow = static_cast<decltype(narrow)>(items[at]);
      std::memcpy(bytes + at * sizeof narrow, &narrow, sizeof narrow);
    }
    return wordsOf(items).template call<val>("slice", 0, items.size() * (sizeof narrow / 4));
  };
  if (bits <= UINT32_MAX) return narrowTo(std::uint32_t{});
  return bits <= INT64_MAX ? narrowTo(std::int64_t{}) : pack(items);
}

val packTrips(const Instance& instance, const Schedule& schedule) {
  const std::vector<JobIndex> jobs = departureOrder(schedule);
  // Each table is visited once, since in this order every visit is a wait for memory.
  std::vector<Time> departs(jobs.size());
  std::vector<Time> arrives(jobs.size());
  std::vector<Cost> costs(jobs.size());
  for (std::size_t trip = 0; trip < jobs.size(); ++trip) {
    const JobTimes& times = schedule.times[jobs[trip]];
    departs[trip] = times.depart;
    arrives[trip] = times.arrive;
    costs[trip] = times.complete;
  }
  const auto weights = mapped(jobs, [&](JobIndex job) { return instance.weight(job); });
  for (std::size_t trip = 0; trip < jobs.size(); ++trip) costs[trip] *= weights[trip];

  val trips = val::object();
  trips.set("jobs", pack(jobs));
  trips.set("vehicles",
            packNarrowly(mapped(jobs, [&](JobIndex job) { return schedule.plan.vehicleOf[job]; })));
  trips.set("departs", packNarrowly(std::move(departs)));
  trips.set("arrives", packNarrowly(std::move(arrives)));
  trips.set("costs", packNarrowly(std::move(costs)));
  return trips;
}

val packBatches(const Instance& instance, const Schedule& schedule) {
  const auto endOf = [&](Time start) { return start + instance.batchTime(); };
  val batches = val::object();
  batches.set("jobs", pack(schedule.plan.jobs));
  batches.set("batchEnds", pack(schedule.plan.batchEnds));
  batches.set("starts", packNarrowly(schedule.batchStarts));
  batches.set("ends", packNarrowly(mapped(schedule.batchStarts, endOf)));
  return batches;
}

const char* kindOf(const std::exception& error) {
  if (dynamic_cast<const BatchCostTooLarge*>(&error) != nullptr) return "batchingCost";
  if (dynamic_cast<const std::invalid_argument*>(&error) != nullptr) return "input";
  return dynamic_cast<const std::bad_alloc*>(&error) != nullptr ? "memory" : "core";
}

}  // namespace

std::int64_t wholeFrom(const val& number) {
  return static_cast<std::int64_t>(number.as<double>());
}

Instance instanceFrom(const val& packed) {
  Plant plant{
      .vehicles = wholeFrom(packed["vehicles"]),
      .returnTime = timeFrom(packed["returnTime"]),
      .capacity = wholeFrom(packed["capacity"]),
      .batchTime = timeFrom(packed["batchTime"]),
      .batchCost = unpack<Cost>(packed["batchCost"]),
  };
  const auto transportTimes = unpack<Time>(packed["transportTimes"]);
  const auto weights = unpack<Weight>(packed["weights"]);
  std::vector<Job> jobs(transportTimes.size());
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    jobs[job] = {transportTimes[job], weights.at(job)};
  }
  return {std::move(plant), std::move(jobs)};
}

Plan planFrom(const val& packed, const Instance& instance) {
  Plan plan{
      .jobs = unpack<JobIndex>(packed["jobs"]),
      .batchEnds = unpack<JobIndex>(packed["batchEnds"]),
      .vehicleOf = unpack<Vehicle>(packed["vehicles"]),
  };
  return assignOpenVehicles(instance, std::move(plan));
}

val digitsOf(Cost value) {
  return val(toString(value));
}

val numberOrNull(std::optional<double> value) {
  return value ? val(*value) : val::null();
}

val packInstance(const Instance& instance) {
  const Plant& plant = instance.plant();
  val packed = val::object();
  packed.set("vehicles", static_cast<double>(plant.vehicles));
  packed.set("returnTime", digitsOf(plant.returnTime));
  packed.set("capacity", static_cast<double>(plant.capacity));
  packed.set("batchTime", digitsOf(plant.batchTime));
  packed.set("batchCost", pack(plant.batchCost));
  packed.set("transportTimes",
             pack(mapped(instance.jobs(), [](Job job) { return job.transportTime; })));
  packed.set("weights", pack(mapped(instance.jobs(), [](Job job) { return job.weight; })));
  return packed;
}

val packPlan(const Plan& plan) {
  val packed = val::object();
  packed.set("jobs", pack(plan.jobs));
  packed.set("batchEnds", pack(plan.batchEnds));
  packed.set("vehicles", pack(plan.vehicleOf));
  return packed;
}

val packResult(const Instance& instance, const Schedule& schedule, Cost bound,
               std::optional<double> guarantee) {
  val packed = val::object();
  packed.set("cost", digitsOf(schedule.cost()));
  packed.set("lowerBound", digitsOf(bound));
  packed.set("guarantee", numberOrNull(guarantee));
  packed.set("weightedCompletion", digitsOf(schedule.weightedCompletion));
  packed.set("batchingCost", digitsOf(schedule.batchingCost));
  packed.set("makespan", digitsOf(schedule.makespan));
  packed.set("machineUse", machineUse(instance, schedule));
  packed.set("vehicleUse", vehicleUse(instance, schedule));
  packed.set("meanWait", meanWait(schedule));
  packed.set("trips", packTrips(instance, schedule));
  packed.set("batches", packBatches(instance, schedule));
  return packed;
}

val failureOf(const std::exception& error) {
  val packed = val::object();
  packed.set("failure", std::string(kindOf(error)));
  packed.set("message", std::string(error.what()));
  return packed;
}

}  // namespace batchyard::bindings
