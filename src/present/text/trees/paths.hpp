// The answers of `run`, `worst` and `inspect` for a program without a table. The JSON has the keys
// of a whole algorithm, with null for what only a table has.
#pragma once

#include <span>
#include <string>

#include "present/text/json.hpp"
#include "trees/paths.hpp"

namespace dualmem {

[[nodiscard]] std::string path_run_text(const program::Program& program,
                                        const trees::PathWalk& run);
[[nodiscard]] Json path_run_record(const program::Program& program, const trees::PathWalk& run);

[[nodiscard]] std::string worst_path_text(const trees::PathWalk& worst);
[[nodiscard]] Json worst_path_record(const trees::PathWalk& worst);

/// Of the sizes from 2 on.
[[nodiscard]] std::string worst_paths_text(std::span<const trees::PathWalk> worst);
[[nodiscard]] Json worst_paths_record(std::span<const trees::PathWalk> worst);

}  // namespace dualmem
