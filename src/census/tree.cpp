#include "census/tree.hpp"

#include <algorithm>

#include "check/check.hpp"

namespace dualmem {
namespace {

/// For each name, how many names it stands for. The first unused one stands for all of those.
template <std::size_t size>
std::array<unsigned, size> shares(const std::array<bool, size>& used, unsigned count) {
  std::array<unsigned, size> share{};
  const auto first_unused = std::find(used.begin(), used.end(), false) - used.begin();
  for (unsigned name = 0; name < count; ++name) {
    ++share[used[name] ? name : static_cast<unsigned>(first_unused)];
  }
  return share;
}

}  // namespace

std::vector<Branch> children(const Branch& parent, unsigned entry) {
  const Table& table = parent.table;
  std::array<bool, max_states> states{true};
  std::array<bool, max_symbols> symbols{};
  std::array<bool, 2> ports{};
  for (unsigned i = 0; i < table.size(); ++i) {
    if (table[i] || i == entry) states[i / table.symbols()] = symbols[i % table.symbols()] = true;
    if (table[i]) states[table[i]->next] = symbols[table[i]->written] = ports[0] = ports[1] = true;
  }
  const auto state_shares = shares(states, table.states());
  const auto symbol_shares = shares(symbols, table.symbols());
  const auto port_shares = shares(ports, 2);
  const std::uint64_t each = parent.weight / table.table_class().choices();
  std::vector<Branch> found;
  found.reserve(table.table_class().choices());
  for (State next = 0; next < static_cast<State>(table.states()); ++next) {
    for (Symbol written = 0; written < static_cast<Symbol>(table.symbols()); ++written) {
      for (Port port = 0; port < 2; ++port) {
        const unsigned share = state_shares[next] * symbol_shares[written] * port_shares[port];
        if (share == 0) continue;
        found.push_back({table, each * share});
        found.back().table[entry] = Entry{next, written, port};
      }
    }
  }
  return found;
}

unsigned unit_depth(TableClass table_class) {
  // Three levels below a unit make parts small enough to balance and large enough to share
  // witnesses.
  return std::min(table_class.entries(), std::max(table_class.entries(), 5U) - 3);
}

UnitCursor::UnitCursor(TableClass table_class, Shard shard)
    : shard_(shard),
      depth_(unit_depth(table_class)),
      pending_{{{Table(table_class), count_tables(table_class)}, 0}} {}

std::optional<Branch> UnitCursor::next() {
  while (!pending_.empty()) {
    const auto [branch, level] = pending_.back();
    pending_.pop_back();
    if (level < depth_) {
      const std::vector<Branch> below = children(branch, level);
      for (std::size_t i = below.size(); i-- > 0;) pending_.emplace_back(below[i], level + 1);
    } else if (check::shard_of_unit(number_++, shard_.count) == shard_.index) {
      return branch;
    }
  }
  return std::nullopt;
}

std::vector<Branch> units(TableClass table_class) {
  std::vector<Branch> found;
  UnitCursor cursor(table_class, {});
  while (const std::optional<Branch> unit = cursor.next()) found.push_back(*unit);
  return found;
}

}  // namespace dualmem
