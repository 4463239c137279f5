// The answer of `inspect`.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "census/verdicts.hpp"

namespace dualmem {

/// The grid, and the paper's equations beside it if they fit, or else below it.
[[nodiscard]] std::string both_notations(const Table& table);

/// One screen, or with `proof` all that a reader needs to follow the certificates by hand.
[[nodiscard]] std::string inspect_text(const TableVerdict& verdict, bool proof = false);
[[nodiscard]] nlohmann::ordered_json inspect_record(const TableVerdict& verdict);
/// The record as one line.
[[nodiscard]] std::string inspect_json(const TableVerdict& verdict);

}  // namespace dualmem
