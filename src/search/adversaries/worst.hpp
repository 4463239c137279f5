// The exact worst gadget of a given size. The frontier of the lazy adversary holds every walk up to
// merging those with the same future, and a walk that can still go on only gets longer. So the
// worst gadget of n nodes is a trap, or else the slowest walk in the frontier of n nodes.
#pragma once

#include "certificate/certificate.hpp"
#include "support/progress.hpp"

namespace dualmem {

inline constexpr std::size_t max_worst_nodes = 30;

/// Needs a table without a reachable undefined entry. Raises LimitReached if the frontier would
/// outgrow its memory or a walk its move limit.
[[nodiscard]] Placement find_worst(const Table& table, std::size_t nodes,
                                   const Progress& progress = {});

}  // namespace dualmem
