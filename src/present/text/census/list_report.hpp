// The answer of `list --json`.
#pragma once

#include <string>

#include "certificate/accept.hpp"

namespace dualmem {

/// One object, with its line end.
[[nodiscard]] std::string listed_json(const Agent& agent, const Accepted& found);

}  // namespace dualmem
