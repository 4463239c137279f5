// The parts of an answer of `inspect` that only a program or a large table has.
#pragma once

#include <string>

#include "certificate/accept.hpp"

namespace dualmem {

/// The size of its table, and what merging has made of that.
[[nodiscard]] std::string describe_size(const AgentVerdict& verdict);

/// What the states and symbols of the proof stand for.
[[nodiscard]] std::string key_to_names(const AgentVerdict& verdict);

/// The trap, or a short path of the lower bound, with its walk and the command that replays it.
[[nodiscard]] std::string show_example(const AgentVerdict& verdict);

/// The searches that were made.
[[nodiscard]] std::string list_tried(const AgentVerdict& verdict);

}  // namespace dualmem
