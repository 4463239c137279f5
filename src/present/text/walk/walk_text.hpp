// Tables, gadgets and walks drawn in plain text. Every line is indented and ends in a line end.
// A program or a large table has lists instead, as a model checker gives a trace: the first values,
// and then what changes.
#pragma once

#include <cstdint>

#include "present/text/prose.hpp"

namespace dualmem {

/// In a program's own names. Any other agent has the variables `state` and `symbol`.
[[nodiscard]] Legend::Values values_of(const Agent& agent, State state);
[[nodiscard]] Legend::Values values_of(const Agent& agent, Node node);

/// One row per state, one column per symbol.
[[nodiscard]] std::string draw_table(const Table& table);

/// The nodes with their symbols, the port on each side, and a mark under the start node.
[[nodiscard]] std::string draw_gadget(const Agent& agent, const Placement& placement);

/// A space-time picture of the first `moves` moves: a row per configuration, with the entry read.
/// Of a wide gadget only the nodes near the walk are shown.
[[nodiscard]] std::string draw_trace(const Agent& agent, const Placement& placement,
                                     std::uint64_t moves);

/// "leaves to the left after 17 moves", and the like.
[[nodiscard]] std::string describe(const Walk& result);

/// `dualmem COMMAND AGENT OPTIONS`, as a shell takes it.
[[nodiscard]] std::string command_line(std::string_view command, const Agent& agent,
                                       std::string_view options);

/// The `dualmem run` line that repeats a walk.
[[nodiscard]] std::string run_command(const Agent& agent, const Placement& placement);

}  // namespace dualmem
