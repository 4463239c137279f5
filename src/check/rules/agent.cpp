#include "check/rules/agent.hpp"

#include <algorithm>

namespace dualmem::check {
namespace {

/// The class of each name. Classes are numbered in the order of their first members, so state A
/// and symbol 0 stay what they are, and no class is empty.
struct Classes {
  std::vector<std::uint16_t> of;
  unsigned count = 0;
};

Classes read_classes(Line& line, unsigned names) {
  Classes classes;
  for (const std::string_view digits : items(line.word("a list of classes"), ',')) {
    const std::uint64_t number = parse_number(digits, max_names - 1);
    if (number > classes.count) reject("the classes are not numbered in order");
    if (number == classes.count) ++classes.count;
    classes.of.push_back(static_cast<std::uint16_t>(number));
  }
  if (classes.of.size() != names) reject("a list does not have one class for each name");
  return classes;
}

/// Any columns beyond the symbols' classes repeat those.
Table merged(const Table& table, const Classes& states, const Classes& symbols, unsigned columns) {
  std::vector<std::optional<Entry>> agreed(std::size_t{states.count} * symbols.count);
  for (std::size_t i = 0; i < table.entries.size(); ++i) {
    Entry entry = table.entries[i];
    entry.next = states.of[entry.next];
    entry.written = symbols.of[entry.written];
    const unsigned state = states.of[i / table.symbols];
    const unsigned symbol = symbols.of[i % table.symbols];
    std::optional<Entry>& known = agreed[state * symbols.count + symbol];
    if (known && known != entry) reject("two entries that are merged do not agree");
    known = entry;
  }
  Table result = table;
  result.states = states.count;
  result.symbols = columns;
  result.entries.clear();
  for (unsigned state = 0; state < states.count; ++state) {
    for (unsigned column = 0; column < columns; ++column) {
      result.entries.push_back(agreed[state * symbols.count + column % symbols.count].value());
    }
  }
  return result;
}

Agent read_merging(const Agent& agent, Line& line) {
  line.keyword("MERGE");
  const Classes states = read_classes(line, agent.table.states);
  const Classes inner = read_classes(line, agent.table.symbols);
  const Classes of_endpoints = agent.has_rule ? read_classes(line, agent.table.symbols) : inner;
  const unsigned columns = std::max(inner.count, of_endpoints.count);
  return {.table = merged(agent.table, states, inner, columns),
          .rule = merged(agent.rule, states, of_endpoints, columns),
          .has_rule = agent.has_rule};
}

bool take_setting(std::string_view& text, std::string_view setting) {
  if (!text.ends_with(setting)) return false;
  text.remove_suffix(setting.size());
  return true;
}

Agent parse_agent(std::string_view text) {
  const bool is_clean = take_setting(text, "+CLEAN");
  const bool has_rule = text.find('/') != std::string_view::npos;
  const Table table = parse_table(cut(text, '/'));
  Agent agent{table, has_rule ? parse_rule(text, table) : Table(table.states, table.symbols),
              has_rule};
  agent.table.is_clean = agent.rule.is_clean = is_clean;
  return agent;
}

}  // namespace

Agent parse_agent_of(const Shard& shard, std::string_view text) {
  Agent agent = parse_agent(text);
  if (agent.table.is_clean && shard.format < 3) malformed("clean memory needs format 3");
  if (agent.table.is_clean != shard.is_clean) {
    reject(quote(text) + " is about other memory than the file's class, which is " +
           (shard.is_clean ? "clean" : "dirty"));
  }
  if (agent.has_rule && !shard.has_endpoints) malformed(quote(text) + " is not a table");
  return agent;
}

Agent read_agent(Line& line) {
  std::string_view text = line.word("the table");
  const bool stops = take_setting(text, "+STOPS");
  Agent agent = parse_agent(text);
  agent.table.stops = stops;
  return line.rest().starts_with("MERGE ") ? read_merging(agent, line) : agent;
}

}  // namespace dualmem::check
