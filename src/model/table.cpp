#include "model/table.hpp"

#include <algorithm>
#include <bitset>
#include <boost/container/small_vector.hpp>
#include <tuple>

namespace dualmem {

std::strong_ordering operator<=>(const Table& a, const Table& b) {
  const auto by_class = std::tie(a.class_, a.stops) <=> std::tie(b.class_, b.stops);
  if (std::is_neq(by_class)) return by_class;
  return std::lexicographical_compare_three_way(a.entries().begin(), a.entries().end(),
                                                b.entries().begin(), b.entries().end());
}

unsigned count_undefined(const Table& table) {
  return static_cast<unsigned>(std::ranges::count(table.entries(), std::optional<Entry>()));
}

bool completes(const Table& table, const Table& partial) {
  for (unsigned i = 0; i < table.size(); ++i) {
    if (partial[i] && partial[i] != table[i]) return false;
  }
  return true;
}

std::optional<unsigned> first_reachable_gap(const Table& table) {
  if (is_complete(table)) return std::nullopt;
  std::bitset<max_states> reached = 1;
  boost::container::small_vector<State, max_small_names> states{0};
  std::optional<unsigned> first;
  while (!states.empty()) {
    const unsigned row = table.index(states.back(), 0);
    states.pop_back();
    for (unsigned i = row; i < row + table.symbols(); ++i) {
      if (!table[i]) {
        first = std::min(i, first.value_or(i));
      } else if (!reached[table[i]->next]) {
        reached.set(table[i]->next);
        states.push_back(table[i]->next);
      }
    }
  }
  return first;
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
  for (unsigned i = count_undefined(partial); i > 0; --i) count *= partial.table_class().choices();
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
