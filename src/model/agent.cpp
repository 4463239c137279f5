#include "model/agent.hpp"

namespace dualmem {

bool completes(const Agent& agent, const Agent& partial) {
  if (!completes(agent.table, partial.table)) return false;
  return !partial.endpoints ||
         (agent.endpoints && completes(agent.endpoints->entries, partial.endpoints->entries));
}

std::vector<Entry> endpoint_entries(TableClass table_class) {
  std::vector<Entry> entries(table_class.entries());
  for (unsigned i = 0; i < table_class.entries(); ++i) {
    entries[i] = {static_cast<State>(i / table_class.symbols),
                  static_cast<Symbol>(i % table_class.symbols)};
  }
  return entries;
}

std::vector<EndpointRule> all_endpoint_rules(TableClass table_class) {
  assert(table_class.entries() <= 6);
  const std::vector<Entry> entries = endpoint_entries(table_class);
  std::vector<EndpointRule> rules{{Table(table_class)}};
  for (unsigned i = 0; i < table_class.entries(); ++i) {
    std::vector<EndpointRule> longer;
    for (EndpointRule& rule : rules) {
      for (const Entry entry : entries) {
        rule.entries[i] = entry;
        longer.push_back(rule);
      }
    }
    rules = std::move(longer);
  }
  return rules;
}

EndpointRule idle_rule(TableClass table_class) {
  EndpointRule rule{Table(table_class)};
  const std::vector<Entry> entries = endpoint_entries(table_class);
  for (unsigned i = 0; i < table_class.entries(); ++i) rule.entries[i] = entries[i];
  return rule;
}

}  // namespace dualmem
