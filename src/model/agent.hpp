// An agent: a table for the inner nodes, and perhaps a rule for the endpoints.
#pragma once

#include <optional>
#include <vector>

#include "model/gadget.hpp"
#include "model/legend.hpp"
#include "model/table.hpp"

namespace dualmem {

/// An endpoint has port 0 only. So its rule is a table whose ports are all 0.
struct EndpointRule {
  Table entries;

  friend auto operator<=>(const EndpointRule&, const EndpointRule&) = default;
};

/// Without an endpoint rule the agent walks on gadgets, and is done when it steps off. With one it
/// is a whole algorithm: it walks on paths, and is done when it has visited every node.
struct Agent {
  Agent(const Table& inner, const std::optional<EndpointRule>& rule = std::nullopt)
      : table(inner), endpoints(rule) {}

  /// The entries that the agent reads on this kind of node.
  [[nodiscard]] const Table& table_for(Node node) const {
    assert(endpoints || !node.is_endpoint);
    return node.is_endpoint ? endpoints->entries : table;
  }
  /// Small, and not made from a program. So it is spelled out, and has letters for its states.
  [[nodiscard]] bool is_plain() const { return !legend && table.table_class().is_small(); }
  friend auto operator<=>(const Agent&, const Agent&) = default;

  Table table;
  std::optional<EndpointRule> endpoints;
  std::shared_ptr<const Legend> legend;  ///< Only that of a program has one.
};

/// The same entries, on such memory.
[[nodiscard]] Agent on_memory(Agent agent, Memory memory);

/// Whether `agent` has every entry that `partial` defines.
[[nodiscard]] bool completes(const Agent& agent, const Agent& partial);

/// Whether an entry that the agent may read is undefined.
[[nodiscard]] inline bool is_partial(const Agent& agent) {
  return first_reachable_gap(agent.table) ||
         (agent.endpoints && !is_complete(agent.endpoints->entries));
}

/// The complete rules of a class of at most 6 entries, in the order of their notation.
[[nodiscard]] std::vector<EndpointRule> all_endpoint_rules(TableClass table_class);

/// The rule that changes nothing: `A0A1_B0B1`.
[[nodiscard]] EndpointRule idle_rule(TableClass table_class);

}  // namespace dualmem
