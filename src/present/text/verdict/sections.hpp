// The sections of an answer of `inspect`. They explain an accepted proof so that a reader can
// follow it by hand.
#pragma once

#include "certificate/accept.hpp"
#include "present/text/walk/walk_text.hpp"
#include "search/adversaries/witness.hpp"

namespace dualmem {

/// The adversary or the trap, and the beginning of a walk on it, in a dozen lines.
[[nodiscard]] std::string summarise(const Agent& agent, const Certificate& certificate);

/// The sections on the gadget, the walk and the proof.
[[nodiscard]] std::string explain(const Agent& agent, const Certificate& certificate);

/// Two sentences on the gadget, not yet broken into lines.
[[nodiscard]] std::string describe_blocks(const Flow& flow);

/// The weights, the rule that the checker has verified, and the bound that follows.
[[nodiscard]] std::string explain_flow(const Flow& flow);

/// The section on the potential; empty without one.
[[nodiscard]] std::string explain_potential(const AgentVerdict& verdict);

// Only a program or a large table has the rest.

/// The size of its table, and what merging has made of that.
[[nodiscard]] std::string describe_size(const AgentVerdict& verdict);

/// What the states and symbols of the proof stand for.
[[nodiscard]] std::string key_to_names(const AgentVerdict& verdict);

/// The trap, or a short path of the lower bound, with its walk and the command that replays it.
[[nodiscard]] std::string show_example(const AgentVerdict& verdict);

/// The searches that were made.
[[nodiscard]] std::string list_tried(const AgentVerdict& verdict);

}  // namespace dualmem
