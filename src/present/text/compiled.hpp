// The answer of `compile`: a program's table on paths.
#pragma once

#include "present/text/prose.hpp"

namespace dualmem {

[[nodiscard]] std::string compiled_text(const Agent& agent);
[[nodiscard]] std::string compiled_json(const Agent& agent);

}  // namespace dualmem
