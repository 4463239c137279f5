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
#include "trees/explorer.hpp"

namespace dualmem::trees {

inline constexpr Node max_verified_nodes = 12;
/// There are far fewer paths than trees, so a program is checked on longer ones.
inline constexpr Node max_verified_path_nodes = 20;
/// A program's run that is still finding no loop after so many moves is unfinished.
inline constexpr std::uint64_t max_verified_moves = 10'000'000;

/// The first values of the fields that a run has read. The others are shown clean.
template <typename Contents, typename FieldSet, Node capacity>
struct BasicChoices {
  std::array<Contents, capacity> memory = {};
  std::array<FieldSet, capacity> unread = {};  ///< Fields that could hold anything.
};
using Choices = BasicChoices<NodeMemory, Fields, max_verified_nodes>;
using ProgramChoices = BasicChoices<program::Code, program::VariableSet, max_verified_path_nodes>;

template <typename Chosen>
using RunVisitor = std::function<void(const RunResult& run, const Chosen& choices)>;

/// Runs start at node 0. Unless `dirty`, there is just the one on clean memory.
void for_each_run(Algorithm algorithm, const Tree& tree, bool dirty,
                  const RunVisitor<Choices>& visit);
/// Unless `ends_at_last_node`, a run is followed until it stops or repeats.
void for_each_run(program::Memo& memo, const Tree& tree, bool dirty, bool ends_at_last_node,
                  const RunVisitor<ProgramChoices>& visit);

}  // namespace dualmem::trees
