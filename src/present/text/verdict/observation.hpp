// What `inspect` says of walks that it has only observed.
#pragma once

#include <string>

#include "census/observation.hpp"
#include "present/text/json.hpp"

namespace dualmem {

/// Empty unless the verdict is undecided, or the walks are far above its bound.
[[nodiscard]] std::string observation_text(const AgentVerdict& verdict, const Observation& seen);
/// Null if nothing was observed.
[[nodiscard]] Json observation_record(const Observation& seen);

}  // namespace dualmem
