// The exact worst gadget or path of a given size. The frontier of the lazy adversary holds every
// walk up to merging those with the same future, and a walk that can still go on only gets longer.
// So the worst is a trap, or else the slowest walk in the frontier of that size.
#pragma once

#include "certificate/certificate.hpp"
#include "support/progress.hpp"

namespace dualmem {

inline constexpr std::size_t max_worst_nodes = 30;
/// Up to about 1.5 GB.
inline constexpr std::size_t max_worst_walks = std::size_t{1} << 24U;

/// For a whole algorithm, `nodes` counts the two endpoints. Raises InputError if the answer depends
/// on an undefined entry, and LimitReached if the walks are too many or too long.
[[nodiscard]] Placement find_worst(const Agent& agent, std::size_t nodes,
                                   const Progress& progress = {},
                                   std::size_t max_walks = max_worst_walks);

}  // namespace dualmem
