#include "check/rules/cases.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace dualmem::check {
namespace {

using Permutation = std::array<std::uint8_t, max_small_names>;

/// Compares row A, once its names are replaced, with row A as it is.
std::strong_ordering compare_renamed(const Table& table, const Permutation& states,
                                     const Permutation& symbols, unsigned ports) {
  std::array<Entry, max_small_names> row{};
  for (unsigned symbol = 0; symbol < table.symbols; ++symbol) {
    const Entry& entry = table.entries[symbol];
    row[symbols[symbol]] = {true, states[entry.next], symbols[entry.written],
                            static_cast<std::uint8_t>(entry.port ^ ports)};
  }
  return std::lexicographical_compare_three_way(row.begin(), row.begin() + table.symbols,
                                                table.entries.begin(),
                                                table.entries.begin() + table.symbols);
}

/// How many rows are relabellings of the table's row A; 0 unless it is the first of them.
std::uint64_t orbit_size(const Table& table) {
  Permutation states{};
  std::iota(states.begin(), states.end(), 0);
  Permutation symbols = states;
  std::uint64_t relabellings = 0;
  std::uint64_t keeping = 0;  // The identity is one of these.
  do {
    do {
      for (unsigned ports = 0; ports < 2; ++ports, ++relabellings) {
        const std::strong_ordering order = compare_renamed(table, states, symbols, ports);
        if (std::is_lt(order)) return 0;
        if (std::is_eq(order)) ++keeping;
      }
    } while (std::next_permutation(symbols.begin() + table.fixed_symbols(),
                                   symbols.begin() + table.symbols));
  } while (std::next_permutation(states.begin() + 1, states.begin() + table.states));
  return relabellings / keeping;
}

void descend(const Shard& shard, Case node, unsigned level, const CaseVisitor& visit) {
  if (shard.format >= 2 && level == shard.symbols) {
    const unsigned entries = shard.states * shard.symbols;
    node.weight = orbit_size(node.table) * completions(entries, entries - level);
    node.is_orbit = true;
    if (node.weight == 0) return;
  }
  if (level == shard.depth) return visit(node);
  split(node, level, [&](const Case& child) { descend(shard, child, level + 1, visit); });
}

}  // namespace

std::uint64_t Names::share(unsigned name) const {
  if ((used >> name & 1U) != 0) return 1;
  const bool is_first_unused = name == static_cast<unsigned>(std::countr_one(used));
  return is_first_unused ? count - static_cast<unsigned>(std::popcount(used)) : 0;
}

std::uint64_t completions(unsigned class_entries, unsigned undefined) {
  std::uint64_t tables = 1;
  for (unsigned i = 0; i < undefined; ++i) tables *= 2 * std::uint64_t{class_entries};
  return tables;
}

void split(const Case& parent, unsigned entry, const CaseVisitor& visit) {
  if (parent.table.entries[entry].defined) reject("the entry to split is defined already");
  const Names states = parent.states.with(entry / parent.table.symbols);
  const Names symbols = parent.symbols.with(entry % parent.table.symbols);
  const std::uint64_t each = parent.weight / (2 * std::uint64_t{states.count} * symbols.count);
  Case child{.table = parent.table,
             .ports = {.count = 2, .used = 0b11},
             .route = 16 * parent.route + entry + 1,
             .is_orbit = parent.is_orbit};
  for (std::uint8_t next = 0; next < static_cast<std::uint8_t>(states.count); ++next) {
    for (std::uint8_t written = 0; written < static_cast<std::uint8_t>(symbols.count); ++written) {
      for (std::uint8_t port = 0; port < 2; ++port) {
        child.weight =
            each * states.share(next) * symbols.share(written) * parent.ports.share(port);
        if (child.weight == 0) continue;
        child.table.entries[entry] = {true, next, written, port};
        child.states = states.with(next);
        child.symbols = symbols.with(written);
        visit(child);
      }
    }
  }
}

void visit_units(const Shard& shard, const CaseVisitor& visit) {
  Table blank(shard.states, shard.symbols);
  blank.is_clean = shard.is_clean;
  const Case root{.table = blank,
                  .states = Names{shard.states}.with(0),  // The agent starts in state A.
                  .symbols = shard.is_clean ? Names{shard.symbols}.with(0) : Names{shard.symbols},
                  .ports = Names{2},
                  .weight = class_size(shard)};
  descend(shard, root, 0, visit);
}

bool extends(const Table& table, const Table& part) {
  const auto agrees = [](const Entry& given, const Entry& entry) {
    return !given.defined || given == entry;
  };
  return table.states == part.states && table.symbols == part.symbols &&
         std::equal(part.entries.begin(), part.entries.end(), table.entries.begin(), agrees);
}

}  // namespace dualmem::check
