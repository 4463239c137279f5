// The answer of `compile`: a program's table on paths.
#pragma once

#include <string>

#include "program/tabulate.hpp"

namespace dualmem {

[[nodiscard]] std::string compiled_text(const program::Tabulation& compiled);
[[nodiscard]] std::string compiled_json(const program::Tabulation& compiled);

}  // namespace dualmem
