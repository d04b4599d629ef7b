#pragma once

#include <span>
#include <vector>

#include "batchyard/solver.hpp"

namespace batchyard {

/// Lets lots of alike jobs choose among deadlines, given the fares of a few trips. A lot spreads
/// itself over the deadlines that are nearly its cheapest, which makes the total smooth.
class FlowChoices {
 public:
  /// The jobs must be numbered in Algorithm 1's order.
  FlowChoices(const Instance& instance, const Schedule& schedule);

  /// A deadline that costs a job more by `blur` · weight · (completion + `offset`) is chosen half
  /// as often. The deadlines come in whole lanes.
  void setDeadlines(const std::vector<double>& deadlines, double blur, double offset);
  const std::vector<double>& deadlines() const { return deadlines_; }
  /// Rising. A lot's fare is interpolated between theirs.
  const std::vector<double>& trips() const { return trips_; }

  void setFare(std::size_t trip, std::size_t deadline, double fare) {
    fares_[trip * deadlines_.size() + deadline] = static_cast<float>(fare);
  }
  /// Returns the sum of weight times deadline, and of the fares.
  double choose();
  /// How many jobs pay that fare.
  double chosen(std::size_t trip, std::size_t deadline) const {
    return chosen_[trip * deadlines_.size() + deadline];
  }
  Work work() const { return deadlines_.size() * (lots_.size() / 8 + 2 * trips_.size() + 8); }

  /// A deadline for each job, so that each class of trips flows as its lots have chosen.
  std::vector<double> dueTimes() const;

 private:
  struct Lot {
    std::size_t tripClass = 0;
    double count = 0;
    double roundTrip = 0;
    double weight = 0;
    /// In the first schedule.
    double completion = 0;
    /// Its round trip lies `beyond` of the way from this one of `trips` to the next.
    std::size_t trip = 0;
    float beyond = 0;
  };

  void addLots(const Instance& instance, const Schedule& schedule, std::span<const JobIndex> jobs);
  /// Fills `shares` with how the lot spreads, up to a factor: their sum. Returns its cost a job.
  double spread(const Lot& lot, std::vector<float>& shares, float& sum) const;

  std::vector<std::vector<JobIndex>> classes_;
  std::vector<Lot> lots_;
  std::vector<double> trips_;
  double meanWeight_;

  std::vector<double> deadlines_;
  std::vector<float> roughDeadlines_;
  double blur_ = 0;
  double offset_ = 0;
  std::vector<float> fares_;
  std::vector<float> chosen_;
};

}  // namespace batchyard
