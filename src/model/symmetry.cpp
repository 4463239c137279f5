#include "model/symmetry.hpp"

#include <algorithm>

namespace dualmem {
namespace {

using Names = Relabelling::Names;

/// Every order of the names from `first` up to `end`, the identity first.
std::vector<Names> permutations(unsigned first, unsigned end) {
  assert(first <= end && end <= Names().size());
  std::vector<Names> all;
  Names names = Relabelling::same;
  do {
    all.push_back(names);
  } while (
      std::next_permutation(names.begin() + first, names.begin() + std::min(end, max_small_names)));
  return all;
}

Names inverse(const Names& names) {
  Names back{};
  for (const std::uint8_t name : Relabelling::same) back[names[name]] = name;
  return back;
}

}  // namespace

Gadget fresh_nodes(const Table& table) {
  const auto symbols = static_cast<Symbol>(fresh_symbols(table));
  Gadget nodes;
  nodes.reserve(std::size_t{2} * symbols);
  for (const Side side : {Side::right, Side::left}) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) nodes.push_back({symbol, side});
  }
  return nodes;
}

Gadget fresh_endpoints(const Agent& agent) {
  if (!agent.endpoints) return {};
  Gadget endpoints;
  for (const Node node : fresh_nodes(agent.table)) {
    if (node.port_zero == Side::left) endpoints.push_back({node.symbol, Side::left, true});
  }
  return endpoints;
}

std::vector<Relabelling> all_relabellings(const Agent& agent) {
  assert(agent.table.table_class().is_small());
  const unsigned first_renamed = agent.table.table_class().is_clean() ? 1 : 0;
  const std::vector<Names> of_symbols = permutations(first_renamed, agent.table.symbols());
  const std::vector<Names> of_endpoints = agent.endpoints ? of_symbols : permutations(0, 0);
  std::vector<Relabelling> all;
  for (const Names& states : permutations(1, agent.table.states())) {
    for (const Names& symbols : of_symbols) {
      for (const Names& endpoint_symbols : of_endpoints) {
        all.push_back({states, symbols, false, endpoint_symbols});
        all.push_back({states, symbols, true, endpoint_symbols});
      }
    }
  }
  return all;
}

Node relabel(Node node, const Relabelling& names) {
  if (node.is_endpoint) return {names.endpoint_symbols[node.symbol], node.port_zero, true};
  return {names.symbols[node.symbol], node.side_of(names.swaps_ports ? 1 : 0)};
}

Gadget relabel(Gadget gadget, const Relabelling& names) {
  for (Node& node : gadget) node = relabel(node, names);
  return gadget;
}

Table relabel(const Table& table, const Relabelling& names) {
  Table result(table.table_class());
  result.stops = table.stops;
  for (unsigned i = 0; i < table.size(); ++i) {
    if (!table[i]) continue;
    result.set(names.states[i / table.symbols()], names.symbols[i % table.symbols()],
               {names.states[table[i]->next], names.symbols[table[i]->written],
                static_cast<Port>(names.swaps_ports ? 1 - table[i]->port : table[i]->port)});
  }
  return result;
}

Agent relabel(const Agent& agent, const Relabelling& names) {
  Agent result(relabel(agent.table, names));
  if (agent.endpoints) {
    result.endpoints = {relabel(agent.endpoints->entries, {names.states, names.endpoint_symbols})};
  }
  return result;
}

std::vector<Table> symmetry_class(const Table& table) {
  std::vector<Table> tables;
  for (const Relabelling& names : all_relabellings(table)) tables.push_back(relabel(table, names));
  std::sort(tables.begin(), tables.end());
  tables.erase(std::unique(tables.begin(), tables.end()), tables.end());
  return tables;
}

Relabelling relabelling_to_first(const Table& table) {
  const auto renamed = [&](const Relabelling& names) { return relabel(table, names); };
  return std::ranges::min(all_relabellings(table), {}, renamed);
}

Relabelling inverse(const Relabelling& names) {
  return {inverse(names.states), inverse(names.symbols), names.swaps_ports,
          inverse(names.endpoint_symbols)};
}

}  // namespace dualmem
