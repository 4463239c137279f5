// States that behave alike are merged, and so are symbols. The merged agent makes the same moves
// as the first on every path, and is often small enough for the dearer searches.
#pragma once

#include <vector>

#include "model/agent.hpp"

namespace dualmem {

/// The class of each state and symbol. Classes are numbered in the order of their first members.
struct Merging {
  using Classes = std::vector<std::uint16_t>;

  Classes states, symbols;
  Classes endpoint_symbols;  ///< Empty for a table by itself.
};

/// The coarsest one, by refining until the entries of each class agree. None if it merges nothing.
[[nodiscard]] std::optional<Merging> find_merging(const Agent& agent);

/// The same for a program or a large table. A small table is searched under its own names.
[[nodiscard]] std::optional<Merging> merging_for_search(const Agent& agent);

/// The kind of node that has fewer classes repeats them, so that both have the same symbols.
[[nodiscard]] Agent merged(const Agent& agent, const Merging& merging);

/// Nodes on which the agent walks as the merged one does on these.
[[nodiscard]] Placement lifted(Placement placement, const Merging& merging);

}  // namespace dualmem
