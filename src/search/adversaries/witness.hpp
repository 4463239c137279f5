// From a certificate to a gadget or a path that one can run.
#pragma once

#include "certificate/certificate.hpp"

namespace dualmem {

inline constexpr std::size_t max_witness_nodes = 20'000;

/// The first `nodes` nodes of the adversary that the agent visits. If it has not visited so many
/// after `move_limit` moves, the rest are added on both sides.
[[nodiscard]] Placement first_visited(const Table& table, const Adversary& adversary,
                                      std::size_t nodes, std::uint64_t move_limit);

/// The size of the least gadget that holds these nodes, or for a whole algorithm the least path.
[[nodiscard]] std::size_t nodes_needed(const Agent& agent, const Placement& part);
/// Such a gadget with more nodes on the right, or such a path with more on the left.
[[nodiscard]] Placement padded(const Agent& agent, Placement part, std::size_t nodes);

/// The certificate's gadget of exactly `nodes` nodes, or for a whole algorithm its path of 2 or
/// more. None for an undecided agent or a longer trap. Making it takes at most `move_limit` moves.
[[nodiscard]] std::optional<Placement> witness(const Agent& agent, const Certificate& certificate,
                                               std::size_t nodes, std::uint64_t move_limit);
/// The same for a proof's lower part, on the agent's own symbols even if the proof merges them.
[[nodiscard]] std::optional<Placement> witness(const Agent& agent, const Proof& proof,
                                               std::size_t nodes, std::uint64_t move_limit);

/// The gadget or path that is drawn as an example of a lower bound, or the trap itself.
[[nodiscard]] std::optional<Placement> example_gadget(const Agent& agent, const Proof& proof);

}  // namespace dualmem
