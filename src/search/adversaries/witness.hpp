// From a certificate to a gadget that one can run.
#pragma once

#include "certificate/certificate.hpp"

namespace dualmem {

inline constexpr std::size_t max_witness_nodes = 20'000;

/// The first `nodes` nodes of the adversary that the agent visits. If it has not visited so many
/// after `move_limit` moves, the rest are added on both sides.
[[nodiscard]] Placement first_visited(const Table& table, const Adversary& adversary,
                                      std::size_t nodes, std::uint64_t move_limit);

/// The certificate's gadget of exactly `nodes` nodes: the first visited of its adversary, or a trap
/// padded on the right. None for an undecided table or a longer trap.
[[nodiscard]] std::optional<Placement> witness(const Table& table, const Certificate& certificate,
                                               std::size_t nodes, std::uint64_t move_limit);

}  // namespace dualmem
