// The memory that the agent finds in the nodes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "trees/tree.hpp"

namespace dualmem::trees {

using TreeMemory = std::vector<NodeMemory>;
/// Zeros are clean memory.
using ProgramMemory = std::vector<program::Code>;

[[nodiscard]] TreeMemory clean_memory(const Tree& tree);

/// Every field takes a random admissible value.
[[nodiscard]] TreeMemory dirty_memory(const Tree& tree, std::uint64_t seed);
[[nodiscard]] ProgramMemory dirty_memory(const program::Program& program, const Tree& tree,
                                         std::uint64_t seed);

/// A memory on which the token algorithm or the rotor-router makes the most moves on this tree.
/// Algorithm 1 is correct on clean memory only, and is given that.
[[nodiscard]] TreeMemory worst_memory(Algorithm algorithm, const Tree& tree, Node start);

/// The fields that are not clean, as in "1.last=2,1.parent=1,3.root=true".
[[nodiscard]] std::string spell_memory(const Tree& tree, const TreeMemory& memory);
/// Text that would be misread there is given by its place in the list, from 1: "1.mark=#2".
[[nodiscard]] std::string spell_memory(const program::Program& program, const Tree& tree,
                                       const ProgramMemory& memory);

/// Applies settings spelled as above. A wrong one raises InputError.
void set_memory(const Tree& tree, std::string_view settings, TreeMemory& memory);
void set_memory(const program::Program& program, const Tree& tree, std::string_view settings,
                ProgramMemory& memory);

}  // namespace dualmem::trees
