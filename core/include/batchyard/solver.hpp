#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "batchyard/schedule.hpp"

namespace batchyard {

/// The search, or a rule. Further rules have further values, which `algorithmNamed` gives.
enum class Algorithm { kBest, kPaper, kRebatched, kWspt, kFifo };

/// kBest, then every rule.
std::vector<Algorithm> allAlgorithms();
/// Its name in the package and the command, such as "best" or "paper".
std::string_view algorithmName(Algorithm algorithm);
/// Throws std::invalid_argument if there is none.
Algorithm algorithmNamed(std::string_view name);

/// Why a solver has stopped. Time limits and aborts are the caller's: it stops calling `advance`.
enum class Stop {
  kRunning,
  kProof,      ///< The bound has met the cost.
  kGap,        ///< The gap is as small as was asked for.
  kWorkLimit,  ///< The work limit is spent.
  kRuleDone,   ///< Every algorithm but kBest: the rule has run, without a proof.
};

/// What a search spends its work on. Two solvers of one instance can take a side each, and `offer`
/// each other their plans.
enum class Focus { kBoth, kBound, kCost };

/// A unit of work is roughly 10 ns. It counts operations, so it is the same on every platform.
using Work = std::uint64_t;

struct Options {
  Algorithm algorithm = Algorithm::kBest;
  /// Stop once (cost − bound)/cost is at most this.
  double gap = 0;
  Work workLimit = std::numeric_limits<Work>::max();
  std::uint64_t seed = 1;
  /// The bytes that the search may hold, besides a few arrays of n entries.
  std::uint64_t memoryLimit = std::uint64_t{256} << 20U;
  /// A plan for kBest to start from.
  std::optional<Plan> start{};
};

/// An anytime solver. From construction on it holds a valid schedule and a certified bound.
/// How the work is cut into calls of `advance` changes nothing in the result.
class Solver {
 public:
  /// Runs the rule asked for, or for kBest Algorithm 1. Throws std::invalid_argument on a bad
  /// start.
  explicit Solver(Instance instance, Options options = {});
  Solver(Solver&& other) noexcept;
  Solver& operator=(Solver&& other) noexcept;
  ~Solver();

  /// Does about this much more work. Returns whether there is more to do.
  bool advance(Work work);
  /// Holds from the next step on. It is kBoth at first.
  void focusOn(Focus focus);
  /// Takes a plan from elsewhere, if it is cheaper. Throws std::invalid_argument on a bad one.
  void offer(Plan plan);

  const Instance& instance() const;
  const Schedule& schedule() const;
  Cost lowerBound() const;
  bool optimal() const { return lowerBound() == schedule().cost(); }
  /// (cost − lowerBound)/cost.
  double gap() const;
  /// The rule's worst-case ratio where one is proved. kBest has its gap instead.
  std::optional<double> guarantee() const;
  Stop stopped() const;
  Work work() const;
  /// Rises whenever `schedule` changes.
  std::uint32_t revision() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// (cost − bound)/cost, and 0 for a cost of 0.
double relativeGap(Cost cost, Cost bound);

}  // namespace batchyard
