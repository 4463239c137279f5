#include "census/list/case_tables.hpp"

#include <set>
#include <stdexcept>
#include <utility>

#include "census/tree.hpp"
#include "support/lists.hpp"

namespace dualmem {
namespace {

std::vector<unsigned> entries_split(const check::Case& node) {
  std::vector<unsigned> entries;
  for (std::uint64_t route = node.route; route != 0; route /= 16) {
    entries.insert(entries.begin(), static_cast<unsigned>(route % 16 - 1));
  }
  return entries;
}

/// If `name` is new, each relabelling gets a variant for every other unused name in its place.
void use_name(unsigned name, check::Names& names, decltype(&Relabelling::states) kind,
              std::vector<Relabelling>& all) {
  const unsigned used = std::exchange(names, names.with(name)).used;
  if ((used >> name & 1U) != 0) return;
  const std::size_t count = all.size();
  for (unsigned other = 0; other < names.count; ++other) {
    if ((names.used >> other & 1U) != 0) continue;
    for (std::size_t i = 0; i < count; ++i) {
      Relabelling variant = all[i];
      std::swap((variant.*kind)[name], (variant.*kind)[other]);
      all.push_back(variant);
    }
  }
}

/// Follows the splits as check::split has made them. The orbit of row A covers that row's names.
std::vector<Relabelling> with_unused_names(const check::Case& node, const Table& table,
                                           std::vector<Relabelling> all) {
  check::Names states{table.states(), 1};
  check::Names symbols{table.symbols(), node.table.fixed_symbols()};
  for (const unsigned i : entries_split(node)) {
    const Entry entry = table[i].value();
    states = states.with(i / table.symbols());
    symbols = symbols.with(i % table.symbols());
    if (node.is_orbit && i < table.symbols()) {
      states = states.with(entry.next);
      continue;
    }
    use_name(entry.next, states, &Relabelling::states, all);
    use_name(entry.written, symbols, &Relabelling::symbols, all);
  }
  return all;
}

}  // namespace

const std::vector<Relabelling>& CaseTables::orbit_of_row(const Table& table) {
  Table row(table.table_class());
  for (unsigned i = 0; i < table.symbols(); ++i) row[i] = table[i];
  if (std::exchange(row_, row) == row) return orbit_;
  orbit_.clear();
  std::set<Table> rows;
  for (const Relabelling& names : all_relabellings(table)) {
    if (rows.insert(relabel(row, names)).second) orbit_.push_back(names);
  }
  return orbit_;
}

std::vector<Table> CaseTables::of(const check::Case& node) {
  const Table table = table_of(node);
  std::vector<Relabelling> all(1);
  if (node.is_orbit) {
    all = orbit_of_row(table);
  } else if (node.route != 0) {
    all.push_back({.swaps_ports = true});
  }
  all = with_unused_names(node, table, std::move(all));
  auto tables = mapped(all, [&](const Relabelling& names) { return relabel(table, names); });
  if (tables.size() * count_completions(table) != node.weight) {
    throw std::logic_error("the tables of a case do not add up to its weight");
  }
  return tables;
}

std::optional<Table> merged(Table table, const Table& other) {
  for (unsigned i = 0; i < table.size(); ++i) {
    if (table[i] && other[i] && table[i] != other[i]) return std::nullopt;
    if (other[i]) table[i] = other[i];
  }
  return table;
}

}  // namespace dualmem
