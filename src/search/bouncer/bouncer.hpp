// Proves by induction that a periodic adversary holds the agent for an exact quadratic time.
//
// The walk is simulated, and the visited nodes are noted whenever the agent steps on a fresh one.
// Four such snapshots, equally far apart and with times that fit a parabola, suggest a formula.
// That is only a guess: it counts once a symbolic run leads from F(j) to F(j + 1).
#pragma once

#include <optional>

#include "certificate/certificate.hpp"
#include "search/kernel/visit.hpp"

namespace dualmem {

inline constexpr std::size_t usual_bouncer_nodes = 64;

/// The bouncer whose first three phases end soonest, if they end within the first
/// `max_nodes` nodes that the agent visits. Its adversary may have lost nodes that are never
/// entered.
[[nodiscard]] std::optional<Bouncer> prove_bouncer(const CodedTable& agent,
                                                   const Adversary& adversary,
                                                   std::size_t max_nodes = usual_bouncer_nodes,
                                                   State first_state = 0);

}  // namespace dualmem
