// Tables, gadgets and walks drawn in plain text. Every line is indented and ends in a line end.
// Those of a program or a large table are lists instead: see named_walk.hpp.
#pragma once

#include <cstdint>
#include <string>

#include "model/walk.hpp"

namespace dualmem {

/// One row per state, one column per symbol.
[[nodiscard]] std::string draw_table(const Table& table);

/// The nodes with their symbols, the port on each side, and a mark under the start node.
[[nodiscard]] std::string draw_gadget(const Agent& agent, const Placement& placement);

/// A space-time picture of the first `moves` moves: a row per configuration, with the entry read.
/// Of a wide gadget only the nodes near the walk are shown.
[[nodiscard]] std::string draw_trace(const Agent& agent, const Configuration& from,
                                     std::uint64_t moves);

/// "leaves to the left after 17 moves", and the like.
[[nodiscard]] std::string describe(const Walk& result);

/// `dualmem COMMAND AGENT OPTIONS`, as a shell takes it.
[[nodiscard]] std::string command_line(std::string_view command, const Agent& agent,
                                       std::string_view options);

/// The `dualmem run` line that repeats a walk.
[[nodiscard]] std::string run_command(const Agent& agent, const Placement& placement);

/// "1 move", "2 moves".
[[nodiscard]] std::string count_of(std::uint64_t count, std::string_view noun);

}  // namespace dualmem
