// Runs an algorithm on every dirty memory of a small tree.
//
// The adversary gives a field its value only when the algorithm first reads it, and the search
// branches there over every admissible value. Memories that agree on the fields read give the same
// run, so the runs listed stand for all memories. Nothing is assumed about which fields are read.
#pragma once

#include <array>
#include <cstdint>
#include <functional>

#include "trees/explore.hpp"
#include "trees/profile.hpp"

namespace dualmem::trees {

inline constexpr Node max_verified_nodes = 12;

/// The first values of the fields that a run has read. The others are shown clean.
struct Choices {
  std::array<NodeMemory, max_verified_nodes> memory = {};
  std::array<Fields, max_verified_nodes> unread = {};  ///< Fields that could hold anything.
};

using RunVisitor = std::function<void(Ending ending, std::uint64_t moves, const Choices& choices)>;

/// Runs start at node 0. Unless `dirty`, there is just the one on clean memory.
void for_each_run(Algorithm algorithm, const Tree& tree, bool dirty, const RunVisitor& visit);

}  // namespace dualmem::trees
