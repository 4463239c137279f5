// The answer of `enumerate`.
#pragma once

#include <string>

#include "census/census.hpp"
#include "present/text/json.hpp"

namespace dualmem {

[[nodiscard]] std::string census_text(const Plan& plan, const Census& census);
/// The same for the same plan, whatever the threads, the folder or an earlier run.
[[nodiscard]] std::string census_json(const Plan& plan, const Census& census);
[[nodiscard]] Json coefficients_json(const check::Counts& counts);
/// A line for each constant of the linear verdicts: so many, then `what`, then the bound.
[[nodiscard]] std::string constants_text(const check::Counts& counts, std::string_view what);

}  // namespace dualmem
