// The answers of `compare`. Each form says what is counted, and which points are exact.
#pragma once

#include <string>

#include "present/figure/plot.hpp"
#include "present/text/json.hpp"
#include "subject/compare.hpp"

namespace dualmem {

/// An array with an object for each point, algorithm by algorithm.
[[nodiscard]] Json comparison_records(const Comparison& comparison);
/// The same rows and keys.
[[nodiscard]] std::string comparison_csv(const Comparison& comparison);

/// A row for each size, and a column for each algorithm.
[[nodiscard]] std::string comparison_text(const Comparison& comparison);
[[nodiscard]] std::string comparison_latex(const Comparison& comparison);

[[nodiscard]] Plot comparison_plot(const Comparison& comparison);

}  // namespace dualmem
