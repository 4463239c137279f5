// The answers of `run`, `adversary` and `worst`: one walk on one gadget or path.
#pragma once

#include <cstdint>
#include <string>

#include "model/walk.hpp"

namespace dualmem {

struct WalkReport {
  Agent agent;
  Placement placement;
  Walk result;
  std::uint64_t trace_moves = 0;  ///< At most so many moves are listed.
};

/// `subject` names the gadget: "the worst gadget".
[[nodiscard]] std::string walk_text(const WalkReport& report, std::string_view subject);
[[nodiscard]] std::string walk_json(const WalkReport& report);

}  // namespace dualmem
