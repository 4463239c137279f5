// Looks among the completions of a partial whole algorithm for those that may be faster than
// quadratic. An entry is defined only once a walk reads it, so one trap rules out many.
#pragma once

#include <functional>

#include "certificate/accept.hpp"

namespace dualmem {

/// Visits partial algorithms that have no completion in common, each linear or undecided. For all
/// other completions the checker has accepted a trap or a lower bound.
void for_each_fast_agent(const Agent& partial,
                         const std::function<void(const Agent&, const Accepted&)>& visit);

}  // namespace dualmem
