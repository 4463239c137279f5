// Upper bounds in the answers of `inspect`. Every figure is the checker's.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "census/verdicts.hpp"

namespace dualmem {

/// `3/2 m² + 3 m + 3/2`.
[[nodiscard]] std::string to_string(const MoveBound& bound);

/// What follows the table's name in the first lines. The verdict has a potential.
[[nodiscard]] std::string upper_headline(const TableVerdict& verdict);

/// The section on the potential; empty without one.
[[nodiscard]] std::string explain_potential(const TableVerdict& verdict);

/// Null without a potential.
[[nodiscard]] nlohmann::ordered_json upper_json(const TableVerdict& verdict);
[[nodiscard]] nlohmann::ordered_json upper_json(const MoveBound& bound, const std::string& line);

}  // namespace dualmem
