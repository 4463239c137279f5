#include "model/agent.hpp"

namespace dualmem {

Agent on_memory(Agent agent, Memory memory) {
  agent.table.set_memory(memory);
  if (agent.endpoints) agent.endpoints->entries.set_memory(memory);
  return agent;
}

bool completes(const Agent& agent, const Agent& partial) {
  if (!completes(agent.table, partial.table)) return false;
  return !partial.endpoints ||
         (agent.endpoints && completes(agent.endpoints->entries, partial.endpoints->entries));
}

std::vector<EndpointRule> all_endpoint_rules(TableClass table_class) {
  assert(table_class.entries() <= 6);
  std::vector<EndpointRule> rules;
  for_each_completion(
      Table(table_class), [&](const Table& entries) { rules.push_back({entries}); }, 1);
  return rules;
}

EndpointRule idle_rule(TableClass table_class) {
  EndpointRule rule{Table(table_class)};
  const std::vector<Entry> entries = entry_values(table_class, 1);
  for (unsigned i = 0; i < table_class.entries(); ++i) rule.entries[i] = entries[i];
  return rule;
}

}  // namespace dualmem
