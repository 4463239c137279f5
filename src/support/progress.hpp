#pragma once

#include <cstdint>
#include <functional>

namespace dualmem {

/// How long work tells its caller that `done` of `total` parts are finished. It may be empty, and
/// it is never called from two threads at once.
using Progress = std::function<void(std::uint64_t done, std::uint64_t total)>;

}  // namespace dualmem
