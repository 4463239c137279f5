// Upper bounds in words.
#pragma once

#include <string>

#include "certificate/accept.hpp"

namespace dualmem {

/// The section on the potential; empty without one.
[[nodiscard]] std::string explain_potential(const AgentVerdict& verdict);

}  // namespace dualmem
