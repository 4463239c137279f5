// A quick look at an agent whose cost no potential bounds. Nothing here is proved for all n.
#pragma once

#include <vector>

#include "search/adversaries/slowest.hpp"

namespace dualmem {

struct Observation {
  /// The slowest found on a few sizes, each twice the last. Empty if there was nothing to look for.
  std::vector<SlowWalk> walks;
  /// The last is far above the proved lower bound, and the walks grow faster than that does.
  bool is_far_above = false;
};

[[nodiscard]] Observation observe(const AgentVerdict& verdict);

}  // namespace dualmem
