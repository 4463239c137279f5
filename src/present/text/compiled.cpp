#include "present/text/compiled.hpp"

#include "present/text/json.hpp"

namespace dualmem {
namespace {

using Names = std::vector<Legend::Values>;

std::string memory_of(const Agent& agent) { return to_string(agent.table.table_class().memory); }

std::string names_text(std::string_view title, const Names& names) {
  std::string text = fmt::format("\n{}:\n", title);
  for (std::size_t i = 0; i < names.size(); ++i) {
    text += fmt::format("{:>7}  {}\n", i, names[i].empty() ? "no variables" : to_string(names[i]));
  }
  return text;
}

std::string entries_text(std::string_view title, const Table& table, std::size_t symbols) {
  std::string text = fmt::format("\n{}:\n  state  symbol  ->  state  symbol  port\n", title);
  for (unsigned i = 0; i < table.size(); ++i) {
    if (i % table.symbols() >= symbols) continue;
    text += fmt::format("{:>7}{:>8}  ->", i / table.symbols(), i % table.symbols());
    const std::optional<Entry>& entry = table[i];
    text += entry ? fmt::format("{:>7}{:>8}{:>6}\n", entry->next, entry->written, entry->port)
                  : "   stop\n";
  }
  return text;
}

Json names_json(const Names& names, std::size_t count) {
  Json list = Json::array();
  for (std::size_t i = 0; i < count; ++i) list.push_back(to_string(names[i % names.size()]));
  return list;
}

Json entries_json(const Table& table, bool with_ports) {
  Json rows = Json::array();
  for (unsigned i = 0; i < table.size(); ++i) {
    const std::optional<Entry>& entry = table[i];
    Json cell = entry ? Json::array({entry->next, entry->written}) : Json();
    if (entry && with_ports) cell.push_back(entry->port);
    rows[i / table.symbols()].push_back(std::move(cell));
  }
  return rows;
}

}  // namespace

std::string compiled_text(const Agent& agent) {
  const Legend& legend = *agent.legend;
  return fmt::format(
             "On paths, {} has {} and {}, on {} memory.\n"
             "The table's ports 0 and 1 are the program's ports 1 and 2.\n",
             legend.name, count_of(agent.table.states(), "state"),
             count_of(agent.table.symbols(), "symbol"), memory_of(agent)) +
         names_text("States", legend.states) + names_text("Symbols", legend.symbols) +
         names_text("Symbols of an endpoint", legend.endpoint_symbols) +
         entries_text("On an inner node", agent.table, legend.symbols.size()) +
         entries_text("On an endpoint", agent.endpoints->entries, legend.endpoint_symbols.size());
}

std::string compiled_json(const Agent& agent) {
  const Legend& legend = *agent.legend;
  const unsigned symbols = agent.table.symbols();
  return json_line({{"program", legend.name},
                    {"memory", memory_of(agent)},
                    {"states", agent.table.states()},
                    {"symbols", symbols},
                    {"inner", entries_json(agent.table, true)},
                    {"endpoint", entries_json(agent.endpoints->entries, false)},
                    {"state_names", names_json(legend.states, legend.states.size())},
                    {"symbol_names", names_json(legend.symbols, symbols)},
                    {"endpoint_symbol_names", names_json(legend.endpoint_symbols, symbols)}});
}

}  // namespace dualmem
