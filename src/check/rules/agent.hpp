// What a line is about: a table, perhaps an endpoint rule, its settings, and perhaps a merging of
// its states and symbols. docs/proofs/certificates.md says why a claim about the merged agent
// carries over.
#pragma once

#include "check/syntax.hpp"

namespace dualmem::check {

/// The settings are those of the table. Without a rule, that has no defined entry.
struct Agent {
  Table table;
  Table rule;
  bool has_rule = false;
};

/// In a file: reads `TABLE` or `TABLE/RULE`, which has `+clean` just if the file's class has.
[[nodiscard]] Agent parse_agent_of(const Shard& shard, std::string_view text);

/// A leaf by itself lets `+clean`, `+stops` and `merge STATES SYMBOLS [ENDPOINT_SYMBOLS]` follow.
/// The result is the merged agent, which makes the same moves.
[[nodiscard]] Agent read_agent(Line& line);

}  // namespace dualmem::check
