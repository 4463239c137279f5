// An algorithm for the nodes of degree 2: a transition table, possibly partial.
#pragma once

#include <array>
#include <cassert>
#include <compare>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace dualmem {

using State = std::uint8_t;  ///< 0 is A, the start state.
using Symbol = std::uint8_t;
using Port = std::uint8_t;

inline constexpr unsigned max_states = 8;
inline constexpr unsigned max_symbols = 8;
inline constexpr unsigned max_entries = 16;

/// All tables with so many states and symbols.
struct TableClass {
  unsigned states = 2;
  unsigned symbols = 2;

  [[nodiscard]] constexpr unsigned entries() const { return states * symbols; }
  /// The values that one entry can take.
  [[nodiscard]] constexpr unsigned choices() const { return 2 * entries(); }
  friend auto operator<=>(const TableClass&, const TableClass&) = default;
};

inline constexpr TableClass one_bit_class{2, 2};

struct Entry {
  State next = 0;
  Symbol written = 0;
  Port port = 0;

  friend auto operator<=>(const Entry&, const Entry&) = default;
};

/// An undefined entry stands for any entry. Tables are ordered as their notation is.
class Table {
 public:
  explicit Table(TableClass table_class = one_bit_class) : class_(table_class) {
    assert(class_.entries() <= max_entries);
  }

  [[nodiscard]] TableClass table_class() const { return class_; }
  [[nodiscard]] unsigned states() const { return class_.states; }
  [[nodiscard]] unsigned symbols() const { return class_.symbols; }
  [[nodiscard]] unsigned size() const { return class_.entries(); }
  /// Entries are numbered row by row.
  [[nodiscard]] unsigned index(State state, Symbol symbol) const {
    return state * symbols() + symbol;
  }

  [[nodiscard]] const std::optional<Entry>& operator[](unsigned i) const { return entries_[i]; }
  [[nodiscard]] std::optional<Entry>& operator[](unsigned i) { return entries_[i]; }
  [[nodiscard]] const std::optional<Entry>& at(State state, Symbol symbol) const {
    return entries_[index(state, symbol)];
  }
  void set(State state, Symbol symbol, Entry entry) { entries_[index(state, symbol)] = entry; }

  friend auto operator<=>(const Table&, const Table&) = default;

 private:
  TableClass class_;
  std::array<std::optional<Entry>, max_entries> entries_{};
};

[[nodiscard]] bool is_complete(const Table& table);

/// Whether `table` has every entry that `partial` defines.
[[nodiscard]] bool completes(const Table& table, const Table& partial);

/// The first undefined entry in a row that the agent can reach from state A. Without one, all
/// completions of the table behave alike.
[[nodiscard]] std::optional<unsigned> first_reachable_gap(const Table& table);

/// The values that an entry can take, in the order of their notation. A rule has one port.
[[nodiscard]] std::vector<Entry> entry_values(TableClass table_class, Port ports = 2);
/// In the order of their notation.
void for_each_completion(Table partial, const std::function<void(const Table&)>& visit,
                         Port ports = 2);
/// At most 12 entries may be undefined.
[[nodiscard]] std::uint64_t count_completions(const Table& partial);
[[nodiscard]] inline std::uint64_t count_tables(TableClass table_class) {
  return count_completions(Table(table_class));
}

/// The complete tables of a class are numbered in the order of their notation.
[[nodiscard]] std::uint64_t table_number(const Table& table);
[[nodiscard]] std::vector<Table> all_tables(TableClass table_class);

/// The number of the map (state, symbol) -> (state, symbol) that is left when ports are dropped.
[[nodiscard]] std::uint64_t map_number(const Table& table);

}  // namespace dualmem
