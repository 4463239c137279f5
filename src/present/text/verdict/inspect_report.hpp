// The answer of `inspect`, for a table or a whole algorithm. Every figure is the checker's.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "census/observation.hpp"
#include "census/verdicts.hpp"

namespace dualmem {

/// One screen, or with `proof` all that a reader needs to follow the certificates by hand.
[[nodiscard]] std::string inspect_text(const AgentVerdict& verdict, bool proof = false,
                                       const Observation& seen = {});
[[nodiscard]] nlohmann::ordered_json inspect_record(const AgentVerdict& verdict,
                                                    bool with_relabellings = true,
                                                    const Observation& seen = {});

/// The rest of the table's symmetry class.
[[nodiscard]] std::vector<std::string> other_relabellings(const Table& table);

}  // namespace dualmem
