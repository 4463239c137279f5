#include "census/tree.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <mutex>
#include <random>

#include "check/rules/cases.hpp"

namespace dualmem {
namespace {

/// The used names, one bit for each, and the first unused one.
unsigned with_first_unused(unsigned used) { return used | 1U << std::countr_one(used); }

std::vector<Entry> values_up_to_unused_names(const Table& parent, unsigned entry) {
  unsigned states = 1;
  unsigned symbols = parent.table_class().is_clean() ? 1 : 0;
  Port ports = 1;
  for (unsigned i = 0; i < parent.size(); ++i) {
    if (!parent[i] && i != entry) continue;
    states |= 1U << i / parent.symbols();
    symbols |= 1U << i % parent.symbols();
    if (!parent[i]) continue;
    states |= 1U << parent[i]->next;
    symbols |= 1U << parent[i]->written;
    ports = 2;
  }
  std::vector<Entry> values = entry_values(parent.table_class(), ports);
  std::erase_if(values, [&](Entry value) {
    const bool has_state = (with_first_unused(states) >> value.next & 1U) != 0;
    const bool has_symbol = (with_first_unused(symbols) >> value.written & 1U) != 0;
    return !has_state || !has_symbol;
  });
  return values;
}

void grow_from(const Table& table, Strategy strategy, Children which, Recent& recent,
               const std::function<void(const TreeNode&)>& visit) {
  Attempt attempt(table, recent);
  const Certificate certificate = decide_node(attempt, strategy);
  const bool is_open = std::holds_alternative<Undecided>(certificate);
  const std::optional<unsigned> split = is_open ? attempt.entry_to_split() : std::nullopt;
  recent.remember(certificate);
  visit({table, split, certificate});
  if (!split) return;
  Table child = table;
  for (const Entry value : which == Children::all ? entry_values(table.table_class())
                                                  : values_up_to_unused_names(table, *split)) {
    child[*split] = value;
    grow_from(child, strategy, which, recent, visit);
  }
}

/// What has worked on a fixed sample of the class. Every unit begins with it, and so knows the most
/// useful traps without depending on another unit. In a large class it takes under a second.
Recent rehearse(TableClass table_class) {
  const auto samples = std::min<std::uint64_t>(30'000, count_tables(table_class) / 500);
  const std::vector<Entry> values = entry_values(table_class);
  std::mt19937 random;
  Recent recent;
  for (unsigned sample = 0; sample < samples; ++sample) {
    Table table(table_class);
    // The last entry is left to be split, which finds many times more traps than whole tables do.
    for (unsigned i = 0; i + 1 < table.size(); ++i) table[i] = values[random() % values.size()];
    grow_from(table, Strategy::cheap, Children::up_to_unused_names, recent, [](const TreeNode&) {});
  }
  return recent;
}

Recent rehearsed(TableClass table_class) {
  static std::mutex mutex;
  static std::map<TableClass, Recent> known;
  const std::scoped_lock lock(mutex);
  if (!known.contains(table_class)) known.emplace(table_class, rehearse(table_class));
  return known.at(table_class);
}

}  // namespace

unsigned unit_depth(TableClass table_class) {
  const unsigned entries = table_class.entries();
  if (entries <= one_bit_class.entries()) return std::min(entries, 2U);
  // With up to four levels below it a unit is small enough to balance, and large enough to share
  // what has worked. Row A alone would make too few units, and where it is the whole table its
  // orbits would cost more than they save.
  return std::max(entries - 4, table_class.states > 1 ? table_class.symbols + 1 : 3);
}

Table table_of(const check::Case& node) {
  Table table(
      {node.table.states, node.table.symbols, node.table.is_clean ? Memory::clean : Memory::dirty});
  for (unsigned i = 0; i < table.size(); ++i) {
    const check::Entry& entry = node.table.entries[i];
    if (entry.defined) table[i] = Entry{entry.next, entry.written, entry.port};
  }
  return table;
}

std::vector<Table> units(TableClass table_class, Shard shard) {
  std::vector<Table> found;
  std::uint64_t number = 0;
  const check::Shard whole{.states = table_class.states,
                           .symbols = table_class.symbols,
                           .depth = unit_depth(table_class),
                           .is_clean = table_class.is_clean()};
  check::visit_units(whole, [&](const check::Case& unit) {
    if (check::shard_of_unit(number++, shard.count) == shard.index) found.push_back(table_of(unit));
  });
  return found;
}

std::vector<Table> roots(TableClass table_class, Shard shard, Strategy strategy) {
  const auto is_leaf = [strategy](const Table& table) {
    const Recent nothing;
    Attempt attempt(table, nothing);
    return !first_reachable_gap(table) ||
           !std::holds_alternative<Undecided>(decide_node(attempt, strategy));
  };
  std::vector<Table> found;
  for (const Table& unit : units(table_class, shard)) {
    if (!found.empty() && completes(unit, found.back())) continue;
    // The root has as few of the unit's entries as will do. Those of the last root have not.
    Table root(table_class);
    for (unsigned i = 0; root != unit; ++i) {
      const bool was_tried = !found.empty() && completes(found.back(), root);
      if (!was_tried && is_leaf(root)) break;
      root[i] = unit[i];
    }
    found.push_back(root);
  }
  return found;
}

void grow(const Table& root, Strategy strategy, const std::function<void(const TreeNode&)>& visit,
          Children which) {
  Recent recent = strategy == Strategy::traps_first ? Recent{} : rehearsed(root.table_class());
  grow_from(root, strategy, which, recent, visit);
}

}  // namespace dualmem
