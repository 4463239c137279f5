// The lines that settle one table under every endpoint rule. Each is found for one rule, and then
// loses as many entries as it can, so that it serves others too.
#pragma once

#include <string>

#include "model/table.hpp"

namespace dualmem {

/// The one line of a table with a trap of its own, in which the entries that are not read are
/// blank.
[[nodiscard]] std::optional<std::string> cover_by_trap(const Table& table);

/// Relabellings of the table, and of the endpoints' symbols, are left to the checker. `on_rule` is
/// called once for each rule, as its search ends.
[[nodiscard]] std::string cover_endpoint_rules(const Table& table,
                                               const std::function<void()>& on_rule);

}  // namespace dualmem
