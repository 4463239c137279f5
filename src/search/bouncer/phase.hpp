// One phase of a bouncer, run symbolically from F(j) to F(j + 1) by the rules of the checker.
#pragma once

#include <optional>
#include <vector>

#include "certificate/certificate.hpp"
#include "search/kernel/visit.hpp"

namespace dualmem {

/// Walking towards `side` in `state`, the agent crosses one copy of `before` in `moves` moves and
/// leaves `after`, with `context` behind it both times. Words are spelled from left to right.
struct ShiftRule {
  Side side = Side::right;
  State state = 0;
  Gadget context, before, after;
  std::uint64_t moves = 0;
};

/// A run of single moves, or one shift, and the configuration that it leads to.
struct PhaseStep {
  std::uint64_t single_moves = 0;
  std::optional<ShiftRule> shift;
  Formula left, right;        ///< The visited nodes on each side of the agent.
  Side facing = Side::right;  ///< The agent is on the nearest node of this side.
  State state = 0;
};

/// The contexts that the phase needs, if it leads to F(j + 1) at the bouncer's cost. The bouncer's
/// own contexts are ignored. `first` is the position on the adversary of F(0)'s first node.
[[nodiscard]] std::optional<std::vector<std::size_t>> find_contexts(const CodedTable& agent,
                                                                    const Bouncer& bouncer,
                                                                    std::int64_t first);

/// The steps of an accepted bouncer's phase, for people to follow.
[[nodiscard]] std::vector<PhaseStep> explain_phase(const CodedTable& agent, const Bouncer& bouncer);

}  // namespace dualmem
