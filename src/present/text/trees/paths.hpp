// What the answers of `run` and `inspect` have only for a program without a table. The JSON has the
// keys of a whole algorithm, with null for what only a table has.
#pragma once

#include <span>
#include <string>

#include "present/text/json.hpp"
#include "subject/walks.hpp"

namespace dualmem {

[[nodiscard]] std::string tableless_trace_text(const WalkReport& run);
/// The agent and its node on each arrival, up to the one after the last move that is recorded.
[[nodiscard]] Json tableless_trace_json(const WalkReport& run);

/// Of the sizes from 2 on.
[[nodiscard]] std::string worst_paths_text(std::span<const WalkReport> worst);
[[nodiscard]] Json worst_paths_record(std::span<const WalkReport> worst);

}  // namespace dualmem
