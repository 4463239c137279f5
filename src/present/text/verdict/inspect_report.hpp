// The answer of `inspect`, for a table or a whole algorithm. Every figure is the checker's.
#pragma once

#include <string>

#include "census/observation.hpp"
#include "census/verdicts.hpp"
#include "present/text/json.hpp"
#include "subject/walks.hpp"

namespace dualmem {

/// One screen, or with `proof` all that a reader needs to follow the certificates by hand.
[[nodiscard]] std::string inspect_text(const AgentVerdict& verdict, bool proof = false,
                                       const Observation& seen = {});
[[nodiscard]] Json inspect_record(const AgentVerdict& verdict, bool with_relabellings = true,
                                  const Observation& seen = {});

/// For a program without a table: its worst walks on the sizes from 2 on. The record has the keys
/// of a whole algorithm, with null for what only a table has.
[[nodiscard]] std::string worst_paths_text(std::span<const WalkReport> worst);
[[nodiscard]] Json worst_paths_record(std::span<const WalkReport> worst);

/// The rest of the table's symmetry class.
[[nodiscard]] std::vector<std::string> other_relabellings(const Table& table);

}  // namespace dualmem
