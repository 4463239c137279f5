// The bounds of the one-bit class, from the committed certificates, which are compiled in. They
// spare a command the search. Like any others they count only once accepted.
#pragma once

#include <string_view>

#include "certificate/accept.hpp"

namespace dualmem {

/// That of the tables, with upper bounds, or that of the whole algorithms.
[[nodiscard]] std::string_view one_bit_certificate(bool has_endpoints,
                                                   Memory memory = Memory::dirty);

/// Improves the verdict by the bouncers and potentials whose lines cover a relabelling of its
/// agent.
void add_known_bounds(AgentVerdict& verdict);

}  // namespace dualmem
