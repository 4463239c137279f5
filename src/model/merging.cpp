#include "model/merging.hpp"

#include <algorithm>
#include <map>

namespace dualmem {
namespace {

using Classes = Merging::Classes;
/// What tells the members of one class from those of another.
using Signature = std::vector<std::uint32_t>;

unsigned count(const Classes& classes) {
  return classes.empty() ? 0 : std::ranges::max(classes) + 1U;
}

/// The first member of each class.
Classes first_members(const Classes& classes) {
  Classes members;
  for (std::size_t name = 0; name < classes.size(); ++name) {
    if (classes[name] == members.size()) members.push_back(static_cast<std::uint16_t>(name));
  }
  return members;
}

/// Appends each entry, with classes for names, to the signatures of its state and its symbol.
void describe(const Table& table, const Classes& states, const Classes& symbols,
              std::vector<Signature>& of_states, std::vector<Signature>& of_symbols) {
  for (unsigned i = 0; i < table.size(); ++i) {
    const std::optional<Entry>& entry = table[i];
    const std::uint32_t value =
        entry ? 1 + 2 * (states[entry->next] * max_symbols + symbols[entry->written]) + entry->port
              : 0;
    of_states[i / table.symbols()].push_back(value);
    of_symbols[i % table.symbols()].push_back(value);
  }
}

Classes classes_by(const std::vector<Signature>& signatures) {
  std::map<Signature, std::uint16_t> numbers;
  Classes classes;
  for (const Signature& signature : signatures) {
    classes.push_back(numbers.try_emplace(signature, numbers.size()).first->second);
  }
  return classes;
}

Merging refined(const Agent& agent, const Merging& old) {
  std::vector<Signature> of_states(old.states.size());
  std::vector<Signature> of_symbols(old.symbols.size());
  std::vector<Signature> of_endpoints(old.endpoint_symbols.size());
  describe(agent.table, old.states, old.symbols, of_states, of_symbols);
  if (agent.endpoints) {
    describe(agent.endpoints->entries, old.states, old.endpoint_symbols, of_states, of_endpoints);
  }
  return {classes_by(of_states), classes_by(of_symbols), classes_by(of_endpoints)};
}

unsigned count(const Merging& merging) {
  return count(merging.states) + count(merging.symbols) + count(merging.endpoint_symbols);
}

Table merged(const Table& table, const Classes& states, const Classes& symbols, unsigned columns) {
  const Classes first_states = first_members(states);
  const Classes first_symbols = first_members(symbols);
  Table result({count(states), columns, table.table_class().memory});
  result.stops = table.stops;
  for (unsigned i = 0; i < result.size(); ++i) {
    const Symbol symbol = first_symbols[i % columns % first_symbols.size()];
    if (const std::optional<Entry>& entry = table.at(first_states[i / columns], symbol)) {
      result[i] = {states[entry->next], symbols[entry->written], entry->port};
    }
  }
  return result;
}

}  // namespace

std::optional<Merging> find_merging(const Agent& agent) {
  // A round may split just one class, so the rounds of a large table are limited.
  constexpr std::uint64_t most_entries_read = 1U << 27U;
  const Table& table = agent.table;
  Merging merging{Classes(table.states()), Classes(table.symbols()),
                  Classes(agent.endpoints ? table.symbols() : 0)};
  for (std::uint64_t read = 0; read < most_entries_read; read += table.size()) {
    const unsigned classes_before = count(merging);
    merging = refined(agent, merging);
    if (count(merging) != classes_before) continue;
    const unsigned columns = std::max(count(merging.symbols), count(merging.endpoint_symbols));
    if (count(merging.states) * columns < table.size()) return merging;
    break;
  }
  return std::nullopt;
}

std::optional<Merging> merging_for_search(const Agent& agent) {
  return agent.is_plain() ? std::nullopt : find_merging(agent);
}

Agent merged(const Agent& agent, const Merging& merging) {
  const unsigned columns = std::max(count(merging.symbols), count(merging.endpoint_symbols));
  Agent result(merged(agent.table, merging.states, merging.symbols, columns));
  if (agent.endpoints) {
    result.endpoints = {
        merged(agent.endpoints->entries, merging.states, merging.endpoint_symbols, columns)};
  }
  return result;
}

Placement lifted(Placement placement, const Merging& merging) {
  const Classes inner = first_members(merging.symbols);
  const Classes of_endpoints = first_members(merging.endpoint_symbols);
  for (Node& node : placement.gadget) {
    const Classes& members = node.is_endpoint ? of_endpoints : inner;
    node.symbol = members[node.symbol % members.size()];
  }
  return placement;
}

}  // namespace dualmem
