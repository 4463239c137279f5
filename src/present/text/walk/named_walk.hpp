// Walks in a program's own names, as a model checker gives a trace: the first values, and then what
// changes. A large table has the variables `state` and `symbol`.
#pragma once

#include <string>

#include "model/walk.hpp"

namespace dualmem {

[[nodiscard]] Legend::Values values_of(const Agent& agent, State state);
[[nodiscard]] Legend::Values values_of(const Agent& agent, Node node);

/// A line for each run of like nodes, up to a screenful.
[[nodiscard]] std::string list_nodes(const Agent& agent, const Placement& placement);

/// A line for each of the first `moves` moves.
[[nodiscard]] std::string list_moves(const Agent& agent, Configuration now, std::uint64_t moves);

}  // namespace dualmem
