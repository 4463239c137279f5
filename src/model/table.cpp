#include "model/table.hpp"

namespace dualmem {

bool is_complete(const Table& table) {
  for (unsigned i = 0; i < table.size(); ++i) {
    if (!table[i]) return false;
  }
  return true;
}

bool completes(const Table& table, const Table& partial) {
  for (unsigned i = 0; i < table.size(); ++i) {
    if (partial[i] && partial[i] != table[i]) return false;
  }
  return true;
}

std::optional<unsigned> first_reachable_gap(const Table& table) {
  unsigned reached = 1;
  const auto is_reached = [&](unsigned i) { return (reached >> (i / table.symbols()) & 1U) != 0; };
  for (unsigned before = 0; before != reached;) {
    before = reached;
    for (unsigned i = 0; i < table.size(); ++i) {
      if (table[i] && is_reached(i)) reached |= 1U << table[i]->next;
    }
  }
  for (unsigned i = 0; i < table.size(); ++i) {
    if (!table[i] && is_reached(i)) return i;
  }
  return std::nullopt;
}

std::vector<Entry> entry_values(TableClass table_class, Port ports) {
  std::vector<Entry> values;
  values.reserve(table_class.choices());
  for (State next = 0; next < static_cast<State>(table_class.states); ++next) {
    for (Symbol written = 0; written < static_cast<Symbol>(table_class.symbols); ++written) {
      for (Port port = 0; port < ports; ++port) values.push_back({next, written, port});
    }
  }
  return values;
}

void for_each_completion(Table partial, const std::function<void(const Table&)>& visit,
                         Port ports) {
  unsigned open = 0;
  while (open < partial.size() && partial[open]) ++open;
  if (open == partial.size()) return visit(partial);
  for (const Entry value : entry_values(partial.table_class(), ports)) {
    partial[open] = value;
    for_each_completion(partial, visit, ports);
  }
}

std::uint64_t count_completions(const Table& partial) {
  std::uint64_t count = 1;
  for (unsigned i = 0; i < partial.size(); ++i) {
    if (!partial[i]) count *= partial.table_class().choices();
  }
  return count;
}

std::uint64_t table_number(const Table& table) {
  std::uint64_t number = 0;
  for (unsigned i = 0; i < table.size(); ++i) {
    const Entry entry = table[i].value();
    number = (number * table.size() + table.index(entry.next, entry.written)) * 2 + entry.port;
  }
  return number;
}

std::vector<Table> all_tables(TableClass table_class) {
  std::vector<Table> tables;
  for_each_completion(Table(table_class), [&](const Table& table) { tables.push_back(table); });
  return tables;
}

std::uint64_t map_number(const Table& table) {
  std::uint64_t number = 0;
  for (unsigned i = 0; i < table.size(); ++i) {
    const Entry entry = table[i].value();
    number = number * table.size() + table.index(entry.next, entry.written);
  }
  return number;
}

}  // namespace dualmem
