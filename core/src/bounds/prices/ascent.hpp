#pragma once

#include <cstdint>
#include <vector>

#include "batchyard/solver.hpp"

namespace batchyard {

/// Climbs a smooth function by limited-memory BFGS. The caller evaluates it, one point at a time.
class Ascent {
 public:
  using Vector = std::vector<double>;

  /// It learns the curvature from so many steps.
  explicit Ascent(std::size_t memory) : memory_(memory) {}

  /// The variables from `firstBounded` on stay at 0 or more.
  void start(Vector point, std::size_t firstBounded = SIZE_MAX);
  /// Where the function is wanted next.
  const Vector& trial() const { return trial_; }
  /// The highest point so far.
  const Vector& summit() const { return point_; }
  double height() const { return value_; }
  /// Takes the function at `trial`. `reach` is about the inverse of its curvature, by variable.
  Work report(double value, const Vector& gradient, const Vector& reach);

 private:
  /// A step, and how much the gradient fell over it.
  struct Bend {
    Vector step;
    Vector fall;
    double product;
  };

  void remember(const Vector& gradient);
  void aim(Vector reach);

  std::size_t memory_;
  std::size_t firstBounded_ = 0;
  Vector point_;
  double value_ = 0;
  Vector gradient_;
  std::vector<Bend> bends_;

  Vector direction_;
  /// What the gradient promises for the trial.
  double promised_ = 0;
  double length_ = 0;
  Vector trial_;
};

}  // namespace batchyard
