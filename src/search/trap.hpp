// Finds a trap with the fewest nodes. The adversary fixes a node only when the agent first enters
// it, so gadgets that differ in unvisited nodes are tried once, and loops are detected exactly.
#pragma once

#include <optional>

#include "certificate/certificate.hpp"

namespace dualmem {

/// Only traps that read defined entries count. `max_nodes` inner nodes are at most 16, and that of
/// a whole algorithm may have the endpoint too. The search ends early once it needs more than
/// `max_walks` walks.
[[nodiscard]] std::optional<Trap> find_smallest_trap(const Agent& agent, std::size_t max_nodes,
                                                     std::size_t max_walks = SIZE_MAX);

/// An endpoint on which the agent starts and stops. A frontier has no room for this trap.
[[nodiscard]] std::optional<Trap> trap_on_endpoint(const Agent& agent);

}  // namespace dualmem
