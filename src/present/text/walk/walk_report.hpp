// The answers of `run`, `adversary` and `worst`: one walk on one gadget or path.
#pragma once

#include <string>

#include "present/text/json.hpp"
#include "subject/walks.hpp"

namespace dualmem {

[[nodiscard]] std::string walk_text(const WalkReport& report);
[[nodiscard]] Json walk_record(const WalkReport& report);

}  // namespace dualmem
