#include "program/tabulate.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "support/error.hpp"

namespace dualmem::program {
namespace {

struct Row {
  State number = 0;
  std::array<std::vector<Action>, 2> actions;  ///< For degree 1 and degree 2, by the node's code.
};
using Rows = std::map<Code, Row>;

void require_room(const Program& program, Code count, Code limit, std::string_view things) {
  if (count <= limit) return;
  throw LimitReached(
      "{}: on paths it has more than the limit of {} {}; explore and trees take any number",
      program.name(), limit, things);
}

Rows reachable_rows(const Program& program, Code symbols, const Progress& progress) {
  Rows rows{{0, {}}};
  std::vector<Code> found{0};
  for (std::size_t next = 0; next < found.size(); ++next) {
    if (progress) progress(next, found.size());
    for (const Port degree : {1U, 2U}) {
      for (Code node = 0, codes = program.node(degree).codes(); node < codes; ++node) {
        const Action action = program.step({found[next], node, degree});
        rows[found[next]].actions[degree - 1].push_back(action);
        if (action.port != no_port && rows.try_emplace(action.agent).second) {
          found.push_back(action.agent);
        }
      }
    }
    require_room(program, found.size(), max_states, "states");
    require_room(program, found.size() * symbols, max_entries, "entries");
  }
  State number = 0;
  for (auto& [code, row] : rows) row.number = number++;
  return rows;
}

Table table_of(const Rows& rows, TableClass table_class, Port degree) {
  Table table(table_class);
  for (const auto& [code, row] : rows) {
    const std::vector<Action>& actions = row.actions[degree - 1];
    for (unsigned symbol = 0; symbol < table_class.symbols; ++symbol) {
      const Action& action = actions[symbol % actions.size()];
      if (action.port == no_port) continue;
      table.set(row.number, static_cast<Symbol>(symbol),
                {rows.at(action.agent).number, static_cast<Symbol>(action.node),
                 static_cast<dualmem::Port>(action.port - 1)});
    }
  }
  return table;
}

std::vector<Legend::Values> describe_all(const Variables& variables) {
  std::vector<Legend::Values> names;
  names.reserve(variables.codes());
  for (Code code = 0; code < variables.codes(); ++code) names.push_back(variables.describe(code));
  return names;
}

}  // namespace

Agent blank_agent(const Program& program) {
  const Variables& endpoint = program.node(1);
  const Variables& inner = program.node(2);
  const Code symbols = std::max(endpoint.codes(), inner.codes());
  require_room(program, symbols, max_symbols, "symbols");
  const Table blank({1, static_cast<unsigned>(symbols), program.model().memory});
  Agent agent(blank, EndpointRule{blank});
  agent.legend = std::make_shared<const Legend>(Legend{
      program.name(), {program.agent().describe(0)}, describe_all(inner), describe_all(endpoint)});
  return agent;
}

void require_table(const Program& program) {
  if (program.has_table()) return;
  throw InputError(
      "{}: a program with {} has no table; run, worst, inspect, explore and trees take it",
      program.name(), program.model().token ? "a token" : "the port of entry");
}

Agent tabulate(const Program& program, const Progress& progress) {
  require_table(program);
  const Agent blank = blank_agent(program);
  const unsigned symbols = blank.table.symbols();
  const Rows rows = reachable_rows(program, symbols, progress);

  Legend legend = *blank.legend;
  legend.states.clear();
  for (const auto& [code, row] : rows) legend.states.push_back(program.agent().describe(code));
  const TableClass table_class{static_cast<unsigned>(rows.size()), symbols, program.model().memory};
  Agent agent(table_of(rows, table_class, 2), EndpointRule{table_of(rows, table_class, 1)});
  agent.table.stops = !is_complete(agent.table) || !is_complete(agent.endpoints->entries);
  agent.legend = std::make_shared<const Legend>(std::move(legend));
  return agent;
}

}  // namespace dualmem::program
