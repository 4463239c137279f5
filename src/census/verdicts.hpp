// The verdict on one agent by itself. Every part of it has been accepted by the checker.
#pragma once

#include <vector>

#include "certificate/accept.hpp"
#include "support/deadline.hpp"

namespace dualmem {

/// Where a table's potential may come from. The solver takes longer than all the rest of a verdict.
enum class Potentials : std::uint8_t { none, known, solved };

inline constexpr std::uint64_t default_search_seconds = 20;

/// Decides a table or a whole algorithm of any class. Only a potential shows that a whole algorithm
/// explores, so for one of those the solver is asked whenever it is needed. The deadline holds
/// for programs and large tables only.
[[nodiscard]] AgentVerdict verdict_of(
    const Agent& agent, Potentials potentials = Potentials::known,
    const Deadline& deadline = Deadline(std::chrono::seconds(default_search_seconds)));

/// The same for a table whose certificate has been searched for already.
[[nodiscard]] AgentVerdict with_potential(const Table& table, const Certificate& lower,
                                          Potentials potentials);

/// The verdict's trap, if it has one: as a gadget, or for a whole algorithm on the shortest path.
[[nodiscard]] std::optional<Placement> least_trap(const AgentVerdict& verdict);

/// Whether a table's trap is known to be a smallest one, of every completion.
[[nodiscard]] bool has_smallest_trap(const AgentVerdict& verdict);

/// Enumerates the one-bit class and has the checker accept each table, in the order of
/// table_number.
[[nodiscard]] std::vector<AgentVerdict> one_bit_verdicts(Potentials potentials = Potentials::known);

}  // namespace dualmem
