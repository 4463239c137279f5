// The memory that the agent finds in the nodes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "trees/tree.hpp"

namespace dualmem::trees {

using TreeMemory = std::vector<NodeMemory>;

[[nodiscard]] TreeMemory clean_memory(const Tree& tree);

/// Every field takes a random admissible value.
[[nodiscard]] TreeMemory dirty_memory(const Tree& tree, std::uint64_t seed);

/// A memory on which the token algorithm or the rotor-router makes the most moves on this tree.
/// Algorithm 1 is correct on clean memory only, and is given that.
[[nodiscard]] TreeMemory worst_memory(Algorithm algorithm, const Tree& tree, Node start);

/// The fields that are not clean, as in "1.last=2,1.parent=1,3.root=true".
[[nodiscard]] std::string spell_memory(const Tree& tree, const TreeMemory& memory);

/// Applies settings spelled as above. A wrong one raises InputError.
void set_memory(const Tree& tree, std::string_view settings, TreeMemory& memory);

}  // namespace dualmem::trees
