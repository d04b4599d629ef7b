#pragma once

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "batchyard/rules.hpp"

namespace batchyard {

/// The same instance with its jobs numbered in Algorithm 1's order. Good plans then carry the jobs
/// roughly by number, which the search relies on and the cache likes.
class Renumbering {
 public:
  Renumbering(const Instance& original, std::vector<JobIndex> order)
      : originals_(std::move(order)), instance_(original.plant(), jobsOf(original)) {}

  const Instance& instance() const { return instance_; }

  /// The vehicles are renumbered too, from 0 without gaps.
  Plan fromOriginal(const Plan& original) const {
    std::vector<JobIndex> numbers(originals_.size());
    for (JobIndex job = 0; job < originals_.size(); ++job) numbers[originals_[job]] = job;
    Plan plan = renumbered(original, numbers);
    std::map<Vehicle, Vehicle> vehicles;
    for (const JobIndex job : plan.jobs) {
      const auto unused = static_cast<Vehicle>(vehicles.size());
      plan.vehicleOf[job] = vehicles.try_emplace(plan.vehicleOf[job], unused).first->second;
    }
    return plan;
  }

  Plan toOriginal(const Plan& plan) const { return renumbered(plan, originals_); }

 private:
  std::vector<Job> jobsOf(const Instance& original) const {
    std::vector<Job> jobs;
    jobs.reserve(originals_.size());
    for (const JobIndex job : originals_) jobs.push_back(original.jobs()[job]);
    return jobs;
  }

  static Plan renumbered(const Plan& from, const std::vector<JobIndex>& numbers) {
    Plan plan = from;
    for (JobIndex& job : plan.jobs) job = numbers[job];
    for (JobIndex job = 0; job < numbers.size(); ++job)
      plan.vehicleOf[numbers[job]] = from.vehicleOf[job];
    return plan;
  }

  std::vector<JobIndex> originals_;
  Instance instance_;
};

}  // namespace batchyard
