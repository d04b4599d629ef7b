#pragma once

#include <optional>

#include "batchyard/instance.hpp"

namespace batchyard {

/// Whether the instance is in the paper's model: one vehicle and no batch cost.
bool inPaperModel(const Instance& instance);

/// (14): min{τ₁, …, τₙ, ⌊p/c⌋}. The paper calls it α, as it does the batching cost.
Time paperA(const Instance& instance);

/// (15): max{p, the c longest round trips summed}. With c > n it sums all n.
Time paperBeta(const Instance& instance);

/// Theorem 2's ratio 3β/(a + β), in the paper's model with c ≥ 2 and a + β > 0.
std::optional<double> theoremTwoRatio(const Instance& instance);

/// 2 in the paper's model, which is never above Theorem 2's ratio. docs/results.md has the proof.
std::optional<double> algorithmOneGuarantee(const Instance& instance);

/// Another name for algorithmOneGuarantee: the ratio is the same for every capacity.
std::optional<double> capacityRatio(const Instance& instance);

/// For the cheapest batching of Algorithm 1's trips, with one vehicle: 2 if batches are free, and 3
/// if no batch costs more than the one before it. docs/results.md has the proofs.
std::optional<double> rebatchedGuarantee(const Instance& instance);

}  // namespace batchyard
