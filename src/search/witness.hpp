// From a certificate to a gadget that one can run.
#pragma once

#include "model/symmetry.hpp"
#include "search/certificate.hpp"

namespace dualmem {

inline constexpr std::size_t max_witness_nodes = 20'000;

/// The certificate's gadget of exactly `nodes` nodes: for a bouncer or a return, the first nodes of
/// the adversary that the agent visits; a trap, padded on the right. None for an undecided table or
/// a longer trap. If the agent has not visited so many nodes after `move_limit` moves, the rest are
/// added on both sides.
[[nodiscard]] std::optional<Placement> witness(const Table& table, const Certificate& certificate,
                                               std::size_t nodes, std::uint64_t move_limit);

/// The certificate for the relabelled table.
[[nodiscard]] Certificate relabel(Certificate certificate, const Relabelling& names);

}  // namespace dualmem
