// The schedule for agents that are too large for the vector kernel. Its searches run on the plain
// simulator, and each is bounded by its moves, whatever the size of the table.
#pragma once

#include "certificate/accept.hpp"
#include "support/deadline.hpp"

namespace dualmem {

/// Looks for a trap, and then for a bouncer or a flow. Adds what it has tried to the verdict.
void search_large(AgentVerdict& verdict, const Deadline& deadline);

}  // namespace dualmem
