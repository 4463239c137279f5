// Guesses periodic adversaries. A gadget that has held the agent for long becomes the centre, and
// its first and last few nodes become the two words. The kernel tries all such guesses on 30 nodes,
// so that only those on which the agent stays slow reach the dearer proofs.
#pragma once

#include <vector>

#include "search/kernel/frontier.hpp"

namespace dualmem {

/// The slowness of the rotor-router's n^2/2, and of most bouncers that are easy to prove.
inline constexpr std::uint32_t plain_slowness = 128;
inline constexpr std::uint32_t utmost_slowness = 65'535;

struct Guesses {
  std::size_t centres = 0;  ///< How many of the frontier's walks to extend, from the first on.
  unsigned max_period = 0;
  unsigned moves = 0;  ///< How long to watch each.
  std::size_t wanted = 0;
  /// Guesses are ranked by how near their slowness is to this.
  std::uint32_t ideal = plain_slowness;
};

/// The adversaries that rank highest, in order.
[[nodiscard]] std::vector<Adversary> slow_adversaries(const Frontier& frontier,
                                                      const Guesses& guesses);

/// Moves for each square of a node, in 256ths, since the walk had seen `nodes_before` nodes and its
/// moves were set to 0. It is 0 for a walk that stopped at an undefined entry.
[[nodiscard]] std::uint32_t slowness(const PackedTable& table, const PackedWalk& walk,
                                     unsigned nodes_before);
/// A walk below this is running away.
inline constexpr std::uint32_t least_slowness = 20;

[[nodiscard]] constexpr std::uint32_t distance(std::uint32_t a, std::uint32_t b) {
  return a > b ? a - b : b - a;
}

/// The walk that is about to begin, on the 30 nodes around the start.
[[nodiscard]] PackedWalk pack(const Adversary& adversary);

}  // namespace dualmem
