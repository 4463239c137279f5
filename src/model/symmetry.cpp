#include "model/symmetry.hpp"

#include <algorithm>

namespace dualmem {

Table relabel(const Table& table, const Relabelling& names) {
  Table result(table.table_class());
  for (unsigned i = 0; i < table.size(); ++i) {
    if (!table[i]) continue;
    result.set(names.states[i / table.symbols()], names.symbols[i % table.symbols()],
               {names.states[table[i]->next], names.symbols[table[i]->written],
                static_cast<Port>(names.swaps_ports ? 1 - table[i]->port : table[i]->port)});
  }
  return result;
}

Gadget relabel(Gadget gadget, const Relabelling& names) {
  for (Node& node : gadget) {
    node = {names.symbols[node.symbol], node.side_of(names.swaps_ports ? 1 : 0)};
  }
  return gadget;
}

std::vector<Relabelling> all_relabellings(TableClass table_class) {
  std::vector<Relabelling> all;
  Relabelling names;
  const auto states = names.states.begin();
  const auto symbols = names.symbols.begin();
  do {
    do {
      all.push_back({names.states, names.symbols, false});
      all.push_back({names.states, names.symbols, true});
    } while (std::next_permutation(symbols, symbols + std::min(table_class.symbols, max_symbols)));
  } while (std::next_permutation(states + 1, states + std::min(table_class.states, max_states)));
  return all;
}

std::vector<Table> symmetry_class(const Table& table) {
  std::vector<Table> tables;
  for (const Relabelling& names : all_relabellings(table.table_class())) {
    tables.push_back(relabel(table, names));
  }
  std::sort(tables.begin(), tables.end());
  tables.erase(std::unique(tables.begin(), tables.end()), tables.end());
  return tables;
}

Relabelling relabelling_to_first(const Table& table) {
  Relabelling best;
  Table first = table;
  for (const Relabelling& names : all_relabellings(table.table_class())) {
    const Table other = relabel(table, names);
    if (other >= first) continue;
    first = other;
    best = names;
  }
  return best;
}

Relabelling inverse(const Relabelling& names) {
  Relabelling back = names;
  for (State state = 0; state < max_states; ++state) back.states[names.states[state]] = state;
  for (Symbol symbol = 0; symbol < max_symbols; ++symbol)
    back.symbols[names.symbols[symbol]] = symbol;
  return back;
}

Table started_in(const Table& table, State start) {
  Relabelling names;
  std::swap(names.states[0], names.states[start]);
  return relabel(table, names);
}

}  // namespace dualmem
