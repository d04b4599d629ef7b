#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <malloc.h>

#include <cmath>
#include <string>
#include <utility>

#include "batchyard/bounds.hpp"
#include "batchyard/generate.hpp"
#include "batchyard/solver.hpp"
#include "convert.hpp"

namespace batchyard::bindings {
namespace {

Family familyNamed(const std::string& name) {
  if (name == "uniform") return Family::kUniform;
  if (name == "correlated") return Family::kCorrelated;
  if (name == "costed") return Family::kCosted;
  if (name == "fleet") return Family::kFleet;
  if (name == "unweighted") return Family::kUnweighted;
  if (name == "classes") return Family::kClasses;
  if (name == "proportional") return Family::kProportional;
  if (name == "decimals") return Family::kDecimals;
  if (name == "skewed") return Family::kSkewed;
  if (name == "alike") return Family::kAlike;
  throw std::invalid_argument("There is no family " + name + ".");
}

val nameOf(Stop stop) {
  switch (stop) {
    case Stop::kProof:
      return val("proof");
    case Stop::kGap:
      return val("gap");
    case Stop::kWorkLimit:
      return val("workLimit");
    case Stop::kRunning:
    case Stop::kRuleDone:
      break;
  }
  return val::null();
}

Focus focusNamed(const std::string& name) {
  if (name == "bound") return Focus::kBound;
  return name == "cost" ? Focus::kCost : Focus::kBoth;
}

Options optionsFrom(const val& packed, const Instance& instance) {
  Options options{
      .algorithm = algorithmNamed(packed["algorithm"].as<std::string>()),
      .gap = packed["gap"].as<double>(),
      .seed = static_cast<std::uint64_t>(wholeFrom(packed["seed"])),
      .memoryLimit = static_cast<std::uint64_t>(wholeFrom(packed["memoryBytes"])),
  };
  if (std::isfinite(packed["workLimit"].as<double>())) {
    options.workLimit = static_cast<Work>(wholeFrom(packed["workLimit"]));
  }
  if (!packed["start"].isUndefined()) options.start = planFrom(packed["start"], instance);
  return options;
}

/// A Solver that JavaScript advances in slices. `start` comes first, and can report a failure.
class SlicedSolver {
 public:
  val start(const val& packedInstance, const val& packedOptions) {
    return guarded([&] {
      Instance instance = instanceFrom(packedInstance);
      Options options = optionsFrom(packedOptions, instance);
      return solver_.emplace(std::move(instance), std::move(options)).stopped() == Stop::kRunning;
    });
  }

  val advance(std::uint32_t work) {
    return guarded([&] { return solver_.value().advance(work); });
  }

  val focusOn(const std::string& name) {
    return guarded([&] {
      solver_.value().focusOn(focusNamed(name));
      return val::undefined();
    });
  }

  val offer(const val& packedPlan) {
    return guarded([&] {
      Solver& solver = solver_.value();
      solver.offer(planFrom(packedPlan, solver.instance()));
      return val::undefined();
    });
  }

  val revision() const {
    return guarded([&] { return solver_.value().revision(); });
  }

  val plan() const {
    return guarded([&] { return packPlan(solver_.value().schedule().plan); });
  }

  /// All that can change while the schedule does not.
  val standing() const {
    return guarded([&] {
      const Solver& solver = solver_.value();
      val packed = val::object();
      packed.set("lowerBound", digitsOf(solver.lowerBound()));
      packed.set("work", static_cast<double>(solver.work()));
      packed.set("stopped", nameOf(solver.stopped()));
      return packed;
    });
  }

  val result() const {
    return guarded([&] {
      const Solver& solver = solver_.value();
      return packResult(solver.instance(), solver.schedule(), solver.lowerBound(),
                        solver.guarantee());
    });
  }

 private:
  std::optional<Solver> solver_;
};

val evaluatePlan(const val& packedInstance, const val& packedPlan) {
  return guarded([&] {
    const Instance instance = instanceFrom(packedInstance);
    const Schedule schedule = timetable(instance, planFrom(packedPlan, instance));
    return packResult(instance, schedule, lowerBound(instance), std::nullopt);
  });
}

val generateInstance(const val& recipe) {
  return guarded([&] {
    const Family family = familyNamed(recipe["family"].as<std::string>());
    const val price = recipe["price"];
    val packed = packInstance(generate({
        .family = family,
        .jobs = recipe["jobs"].as<JobIndex>(),
        .vehicles = wholeFrom(recipe["vehicles"]),
        .capacity = wholeFrom(recipe["capacity"]),
        .load = recipe["load"].as<double>(),
        .largest = wholeFrom(recipe["largest"]),
        .seed = static_cast<std::uint64_t>(wholeFrom(recipe["seed"])),
        .price = price.isUndefined() ? std::nullopt : std::optional(price.as<double>()),
        .returnShare = recipe["returnShare"].as<double>(),
    }));
    packed.set("timePlaces", placesOf(family).time);
    packed.set("weightPlaces", placesOf(family).weight);
    return packed;
  });
}

std::size_t heapBytes() {
  return emscripten_get_heap_size();
}

std::size_t allocatedBytes() {
  return static_cast<std::size_t>(mallinfo().uordblks);
}

}  // namespace

EMSCRIPTEN_BINDINGS(solving) {
  emscripten::class_<SlicedSolver>("Solver")
      .constructor<>()
      .function("start", &SlicedSolver::start)
      .function("advance", &SlicedSolver::advance)
      .function("focusOn", &SlicedSolver::focusOn)
      .function("offer", &SlicedSolver::offer)
      .function("revision", &SlicedSolver::revision)
      .function("plan", &SlicedSolver::plan)
      .function("standing", &SlicedSolver::standing)
      .function("result", &SlicedSolver::result);
  emscripten::function("evaluate", &evaluatePlan);
  emscripten::function("generate", &generateInstance);
  emscripten::function("heapBytes", &heapBytes);
  emscripten::function("allocatedBytes", &allocatedBytes);
}

}  // namespace batchyard::bindings
