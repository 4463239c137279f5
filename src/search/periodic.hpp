// Guesses periodic adversaries. A gadget that has held the agent for long becomes the centre, and
// its first and last few nodes become the two words. The kernel tries all such guesses on 30 nodes,
// so that only those on which the agent stays slow reach the dearer proofs.
#pragma once

#include <vector>

#include "search/frontier.hpp"

namespace dualmem {

struct Guesses {
  std::size_t centres = 0;  ///< How many of the frontier's walks to extend, from the first on.
  unsigned max_period = 0;
  unsigned moves = 0;  ///< How long to watch each.
  std::size_t wanted = 0;
};

/// The most promising adversaries, the slowest first.
[[nodiscard]] std::vector<Adversary> slow_adversaries(const Frontier& frontier,
                                                      const Guesses& guesses);

/// Moves for each square of a node, in 256ths, since the walk had seen `nodes_before` nodes and its
/// moves were set to 0. It is 0 for a walk that stopped at an undefined entry.
[[nodiscard]] std::uint32_t slowness(const PackedTable& table, const PackedWalk& walk,
                                     unsigned nodes_before);
/// A walk below this is running away.
inline constexpr std::uint32_t least_slowness = 20;

/// The walk that is about to begin, on the 30 nodes around the start.
[[nodiscard]] PackedWalk pack(const Adversary& adversary);

}  // namespace dualmem
