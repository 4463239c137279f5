// The atlas: one HTML page with its styles, its scripts and its data. The sources are in page/,
// where types.d.ts describes the data. Most of that is the JSON of other commands.
#pragma once

#include "present/text/json.hpp"
#include "subject/compare.hpp"

namespace dualmem {

/// The verdicts, costs and walks of the user's whole algorithms, and of those that every atlas has.
[[nodiscard]] Json atlas_programs(std::vector<Contender> programs, const Progress& progress);
/// All the rest, which is the same in every atlas.
[[nodiscard]] Json atlas_data();
[[nodiscard]] std::string atlas_page(const Json& data);

}  // namespace dualmem
