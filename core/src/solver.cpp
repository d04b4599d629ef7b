#include "batchyard/solver.hpp"

#include <stdexcept>
#include <string>
#include <utility>

#include "algorithms/rule.hpp"
#include "batchyard/bounds.hpp"
#include "search/search.hpp"

namespace batchyard {
namespace {

/// Up to this size every rule is instant, so the search starts from the best of them. Above it, the
/// search builds better plans in the same time.
constexpr JobIndex kInstantJobs = 2000;

const NamedRule& namedRule(Algorithm algorithm) {
  const std::size_t place = static_cast<std::size_t>(algorithm) - 1;
  if (place >= namedRules().size()) throw std::invalid_argument("There is no such algorithm.");
  return namedRules()[place];
}

Rule ruleOf(Algorithm algorithm) {
  return namedRule(algorithm).define();
}

}  // namespace

std::vector<Algorithm> allAlgorithms() {
  std::vector<Algorithm> all(1 + namedRules().size());
  for (std::size_t at = 0; at < all.size(); ++at) all[at] = static_cast<Algorithm>(at);
  return all;
}

std::string_view algorithmName(Algorithm algorithm) {
  return algorithm == Algorithm::kBest ? "best" : namedRule(algorithm).name;
}

Algorithm algorithmNamed(std::string_view name) {
  for (const Algorithm algorithm : allAlgorithms()) {
    if (algorithmName(algorithm) == name) return algorithm;
  }
  throw std::invalid_argument("There is no algorithm " + std::string(name) + ".");
}

double relativeGap(Cost cost, Cost bound) {
  return cost == 0 ? 0 : static_cast<double>(cost - bound) / static_cast<double>(cost);
}

struct Solver::State {
  State(Instance givenInstance, Options givenOptions)
      : instance(std::move(givenInstance)),
        options(std::move(givenOptions)),
        incumbent(instance, firstPlan()) {}

  Plan firstPlan() {
    if (options.algorithm != Algorithm::kBest) return ruleOf(options.algorithm).plan(instance);
    order = algorithmOneOrder(instance);
    return dispatch(instance, carry(instance, order));
  }

  Work step() {
    if (search) return search->step(focus);
    search.emplace(instance, std::move(order), options, incumbent);
    return Work{20} * instance.size();
  }

  Instance instance;
  Options options;
  /// Algorithm 1's order, kept from the first plan until the search takes it.
  std::vector<JobIndex> order;
  Incumbent incumbent;
  std::optional<Search> search;
  Focus focus = Focus::kBoth;
  Work work = 0;
};

Solver::Solver(Instance instance, Options options)
    : state_(std::make_unique<State>(std::move(instance), std::move(options))) {
  State& state = *state_;
  if (state.options.algorithm != Algorithm::kBest) {
    state.incumbent.raiseBound(batchyard::lowerBound(state.instance));
    return;
  }
  state.incumbent.raiseBound(simpleBound(state.instance));
  if (state.options.start) state.incumbent.offer(*state.options.start);
  if (state.instance.size() > kInstantJobs) return;
  for (const Algorithm rule : allAlgorithms()) {
    if (rule == Algorithm::kBest || rule == Algorithm::kPaper) continue;
    state.incumbent.offer(ruleOf(rule).plan(state.instance));
  }
}

Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

bool Solver::advance(Work work) {
  const Work before = state_->work;
  while (stopped() == Stop::kRunning && state_->work - before < work) {
    state_->work += state_->step();
  }
  return stopped() == Stop::kRunning;
}

void Solver::focusOn(Focus focus) {
  state_->focus = focus;
}

void Solver::offer(Plan plan) {
  state_->incumbent.offer(std::move(plan));
}

Stop Solver::stopped() const {
  if (optimal()) return Stop::kProof;
  if (state_->options.algorithm != Algorithm::kBest) return Stop::kRuleDone;
  if (state_->options.gap > 0 && gap() <= state_->options.gap) return Stop::kGap;
  return state_->work >= state_->options.workLimit ? Stop::kWorkLimit : Stop::kRunning;
}

std::optional<double> Solver::guarantee() const {
  if (state_->options.algorithm == Algorithm::kBest) return std::nullopt;
  const Rule rule = ruleOf(state_->options.algorithm);
  return rule.guarantee ? rule.guarantee(instance()) : std::nullopt;
}

const Instance& Solver::instance() const {
  return state_->instance;
}

const Schedule& Solver::schedule() const {
  return state_->incumbent.schedule();
}

Cost Solver::lowerBound() const {
  return state_->incumbent.bound();
}

double Solver::gap() const {
  return relativeGap(schedule().cost(), lowerBound());
}

Work Solver::work() const {
  return state_->work;
}

std::uint32_t Solver::revision() const {
  return state_->incumbent.revision();
}

}  // namespace batchyard
