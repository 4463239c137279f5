// The answer of `enumerate --endpoints`.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "census/whole/census.hpp"

namespace dualmem {

/// `file` is where the certificate is kept, if anywhere.
[[nodiscard]] std::string whole_census_text(const WholeCensus& census,
                                            const std::optional<std::filesystem::path>& file);

/// With `each_verdict`, the key `verdicts` maps each table that does not always loop to a character
/// for each endpoint rule: `-` if looping, `?` if undecided, or its place in `coefficients`.
[[nodiscard]] std::string whole_census_json(const WholeCensus& census, bool each_verdict);

}  // namespace dualmem
