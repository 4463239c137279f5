#pragma once

#include "search/certificate.hpp"

namespace dualmem {

/// The most telling certificate found for one table: a smallest trap, or else the slowest bouncer,
/// or else a return. It is still to be accepted.
[[nodiscard]] Certificate decide(const Table& table);

}  // namespace dualmem
