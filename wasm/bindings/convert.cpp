#include "convert.hpp"

#include <string>
#include <utility>

namespace batchyard::bindings {
namespace {

Time timeFrom(const val& digits) {
  return static_cast<Time>(parseCost(digits.as<std::string>()));
}

/// Packs `valueOf(item)` for each item.
template <class Items, class ValueOf>
val packEach(const Items& items, const ValueOf& valueOf) {
  std::vector<decltype(valueOf(items.front()))> values;
  values.reserve(items.size());
  for (const auto& item : items) values.push_back(valueOf(item));
  return pack(values);
}

val packTrips(const Instance& instance, const Schedule& schedule) {
  const std::vector<JobIndex> jobs = departureOrder(schedule);
  val trips = val::object();
  trips.set("jobs", pack(jobs));
  trips.set("vehicles", packEach(jobs, [&](JobIndex job) { return schedule.plan.vehicleOf[job]; }));
  trips.set("departs", packEach(jobs, [&](JobIndex job) { return schedule.times[job].depart; }));
  trips.set("arrives", packEach(jobs, [&](JobIndex job) { return schedule.times[job].arrive; }));
  trips.set("costs",
            packEach(jobs, [&](JobIndex job) { return jobCost(instance, schedule, job); }));
  return trips;
}

val packBatches(const Instance& instance, const Schedule& schedule) {
  const auto endOf = [&](Time start) { return start + instance.batchTime(); };
  val batches = val::object();
  batches.set("jobs", pack(schedule.plan.jobs));
  batches.set("batchEnds", pack(schedule.plan.batchEnds));
  batches.set("starts", pack(schedule.batchStarts));
  batches.set("ends", packEach(schedule.batchStarts, endOf));
  return batches;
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
             packEach(instance.jobs(), [](Job job) { return job.transportTime; }));
  packed.set("weights", packEach(instance.jobs(), [](Job job) { return job.weight; }));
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
  packed.set("meanWait", meanWait(schedule));
  packed.set("trips", packTrips(instance, schedule));
  packed.set("batches", packBatches(instance, schedule));
  return packed;
}

val failure(const char* kind, const char* message) {
  val packed = val::object();
  packed.set("failure", std::string(kind));
  packed.set("message", std::string(message));
  return packed;
}

}  // namespace batchyard::bindings
