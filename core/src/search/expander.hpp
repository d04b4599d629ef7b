#pragma once

#include <span>
#include <vector>

#include "bounds/estimator.hpp"
#include "bounds/first_batch_bound.hpp"
#include "bounds/prices/priced_estimator.hpp"
#include "search/precedence.hpp"
#include "search/shortlist.hpp"
#include "search/trail.hpp"

namespace batchyard {

/// How a pass chooses when it cannot keep every label. None of this is used to prove anything.
struct Taste {
  /// How much it dislikes vehicles that lag behind the machine, whose jobs are likely to wait.
  double lagAversion = 0;
  /// See Shortlist::startPass; as a share of the gap.
  double crowding = 0;
  /// Whether, once a proof is lost, a job tries only the first vehicle back and the tightest fit.
  bool hasty = false;
};

/// Turns the labels of one layer into those of the next: a job joins the open batch, or opens one.
class Expander {
 public:
  Expander(const Instance& instance, const LabelRules& rules, Estimator& estimator, Trail& trail,
           Shortlist& children);

  /// Keys count from `reference`, so that doubles resolve the last digits of a cost near it.
  void startPass(Cost reference, const Taste& taste, const PricedBound* prices);
  void startLayer(Layer& parents, JobIndex jobsLeft);
  bool layerDone() const { return group_ == parents_->groupCount(); }
  /// Expands a few labels of one set.
  Work step();

 private:
  struct Parent {
    Label label;
    std::span<const Time> vehicles;
    /// A job whose vehicle is back by this time would have caught the batch before.
    Time caughtUntil;
    /// The label's `paid`, on the scale of the keys.
    double base;
  };

  void loadSet();
  /// Returns false if the label turns out to be useless.
  bool expand(Parent& parent);
  void boundFirstBatch(Parent& parent);
  void chooseVehicles(const Parent& parent, const Estimator::Join& join);
  void addChild(const Parent& parent, const Estimator::Join& join, std::size_t vehicleRank,
                bool wanted);
  double lagPenalty(Time deadline) const;
  void keepClosed(Parent parent);

  const Instance& instance_;
  const LabelRules& rules_;
  Estimator& estimator_;
  Trail& trail_;
  Shortlist& children_;
  std::optional<PricedEstimator> priced_;
  FirstBatchBound firstBatch_;
  Precedence precedence_;
  std::vector<std::uint64_t> jobHashes_;

  Cost reference_ = 0;
  Taste taste_;
  Layer* parents_ = nullptr;
  JobIndex jobsLeft_ = 0;
  Layer::Index group_ = 0;
  Layer::Index label_ = 0;
  Work work_ = 0;

  /// The jobs that may be carried next; null until the set is loaded.
  const std::vector<JobIndex>* ready_ = nullptr;
  Weight weightLeft_ = 0;
  /// The set's labels with their batches closed. Most dominate one another, so they are gathered
  /// first.
  std::vector<Parent> closed_;
  std::vector<Time> childVehicles_;
};

}  // namespace batchyard
