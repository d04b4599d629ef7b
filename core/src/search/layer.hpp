#pragma once

#include <span>
#include <vector>

#include "batchyard/solver.hpp"
#include "search/label.hpp"

namespace batchyard {

/// The undominated labels with the same number of jobs, grouped by their set of jobs.
class Layer {
 public:
  using Index = std::uint32_t;
  static constexpr Index kEnd = UINT32_MAX;

  struct Group {
    std::uint64_t hash;
    Weight weightLeft;
    Index firstLabel;
  };

  Layer(const Instance& instance, const LabelRules& rules);

  /// What one more label can take, with its share of every table.
  std::size_t bytesPerLabel() const;
  /// Empties the layer, and makes room for this many labels.
  void reset(std::size_t capacity);
  /// Gives all memory back.
  void release();

  /// The group of this set, made if need be. `hash` must depend on the set alone.
  Index groupOf(JobSet set, std::uint64_t hash, Weight weightLeft);
  /// Adds the label unless another dominates it, and drops those that it dominates.
  Work add(Index group, const Label& label, std::span<const Time> times);

  /// Groups are renumbered; labels keep their indices.
  template <class Wanted>
  void keepIf(Wanted wanted) {
    for (Group& each : groups_) {
      for (Index* link = &each.firstLabel; *link != kEnd;) {
        if (wanted(*link)) {
          link = &labels_[*link].next;
        } else {
          unlink(*link);
        }
      }
    }
    dropEmptyGroups();
    indexTwins(twins_.size());
  }

  std::size_t size() const { return size_; }
  /// Above every label's index.
  std::size_t indexLimit() const { return labels_.size(); }
  Index groupCount() const { return static_cast<Index>(groups_.size()); }
  const Group& group(Index group) const { return groups_[group]; }
  JobSet carried(Index group) const { return {&sets_[group * words_], words_}; }
  std::vector<std::uint64_t> carriedByAll() const;
  Index next(Index label) const { return labels_[label].next; }
  Label& label(Index label) { return labels_[label]; }
  std::span<const Time> vehicles(Index label) const {
    return {vehicles_.data() + label * fleetSize_, fleetSize_};
  }

  template <class Visit>
  void forEachLabel(Visit visit) const {
    for (const Group& each : groups_) {
      for (Index at = each.firstLabel; at != kEnd; at = labels_[at].next) visit(at);
    }
  }

 private:
  struct Twin {
    Index label = kEnd;
    std::uint32_t check = 0;
  };

  /// Takes the label that `link` points at out of its list.
  void unlink(Index& link);
  std::uint64_t twinHash(Index group, std::span<const Time> times) const;
  /// Whether a label of the set with the same vehicles dominates this one, or has given way to it.
  bool meetsTwin(Index group, const Label& label, std::span<const Time> times, std::uint64_t hash);
  void noteTwin(Index label, std::uint64_t hash);
  void indexTwins(std::size_t slots);
  void dropEmptyGroups();
  void rehash(std::size_t slots);

  const LabelRules* rules_;
  std::size_t words_;
  std::size_t fleetSize_;

  std::vector<Group> groups_;
  std::vector<std::uint64_t> sets_;
  /// Open addressing, at most half full.
  std::vector<Index> table_;

  std::vector<Label> labels_;
  std::vector<Time> vehicles_;
  /// For a fleet: each label's group, and the labels by their set and vehicles. An entry may be
  /// stale, so it is checked.
  std::vector<Index> owners_;
  std::vector<Twin> twins_;
  std::size_t twinCount_ = 0;
  Index firstFree_ = kEnd;
  std::size_t size_ = 0;
};

}  // namespace batchyard
