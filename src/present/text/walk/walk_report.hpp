// The answers of `run`, `adversary` and `worst`: one walk on one gadget or path.
#pragma once

#include <cstdint>
#include <string>

#include "model/walk.hpp"
#include "present/text/json.hpp"

namespace dualmem {

struct WalkReport {
  Agent agent;
  Placement placement;
  Walk result;
  std::uint64_t trace_moves = 0;  ///< At most so many moves are listed.
  std::string_view adversary;     ///< The one that has found the placement, if any.
};

/// `which` comes before the word gadget or path: "the worst".
[[nodiscard]] std::string walk_text(const WalkReport& report, std::string_view which);
[[nodiscard]] Json walk_record(const WalkReport& report);

[[nodiscard]] Json values_json(const Legend::Values& values);

}  // namespace dualmem
