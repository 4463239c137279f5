// Flows, for walks without a formula. Every choice of blocks is simulated, and for those on which
// the agent is slow the situations of one block make a graph. The weights must then make all its
// paths to an outward exit positive. They are found as a perceptron finds its own: by adding the
// crossings of a path that is not positive, until there is none.
#pragma once

#include "certificate/certificate.hpp"

namespace dualmem {

struct Flows {
  std::size_t block = 1;     ///< Nodes in a block.
  unsigned memories = 1;     ///< An edge remembers as many of its last crossings as so many allow.
  std::size_t choices = 0;   ///< The most choices of blocks that are simulated.
  std::size_t tries = 0;     ///< The most of those that get a graph.
  unsigned corrections = 0;  ///< The most changes to the weights of one graph.

  [[nodiscard]] Certificate operator()(const Table& table) const;
};

/// The first `nodes` nodes that the agent visits, as the picks lay them. If it has not visited so
/// many after `move_limit` moves, the rest are arbitrary.
[[nodiscard]] Placement lay_blocks(const Table& table, const std::vector<Gadget>& picks,
                                   std::size_t nodes, std::uint64_t move_limit);

/// So many blocks on each side of the middle edge, with the agent just to the right of it. Blocks
/// in which it makes none of its first `move_limit` moves are those of state A.
[[nodiscard]] Placement lay_both_sides(const Table& table, const Flow& flow, std::size_t blocks,
                                       std::uint64_t move_limit);

}  // namespace dualmem
