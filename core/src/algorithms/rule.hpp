#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "batchyard/rules.hpp"

namespace batchyard {

/// An algorithm that makes its one plan at once. Each NAME.cpp in this folder defines
/// `Rule rules::NAME()`, and NAME is the algorithm's public name.
struct Rule {
  Plan (*plan)(const Instance&);
  /// Its worst-case ratio, on the instances where one is proved.
  std::optional<double> (*guarantee)(const Instance&) = nullptr;
};

struct NamedRule {
  std::string_view name;
  Rule (*define)();
};

/// Every rule, in the order of `Algorithm` after kBest. CMake writes it from registry.cpp.in.
std::span<const NamedRule> namedRules();

}  // namespace batchyard
