// An algorithm for the nodes of degree 2: a transition table, possibly partial.
#pragma once

#include <array>
#include <cassert>
#include <compare>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace dualmem {

using State = std::uint16_t;  ///< 0 is A, the start state.
using Symbol = std::uint16_t;
using Port = std::uint8_t;

inline constexpr unsigned max_states = 4096;
inline constexpr unsigned max_symbols = 4096;
inline constexpr unsigned max_entries = 1U << 21U;
/// A small table fits the vector kernel, and has few enough relabellings to list them.
inline constexpr unsigned max_small_names = 8;
inline constexpr unsigned max_small_entries = 16;

/// What the nodes hold at first: whatever the adversary likes, or symbol 0.
enum class Memory : std::uint8_t { dirty, clean };

/// All tables with so many states and symbols, on such memory.
struct TableClass {
  unsigned states = 2;
  unsigned symbols = 2;
  Memory memory = Memory::dirty;

  [[nodiscard]] constexpr unsigned entries() const { return states * symbols; }
  /// The values that one entry can take.
  [[nodiscard]] constexpr unsigned choices() const { return 2 * entries(); }
  [[nodiscard]] constexpr bool is_clean() const { return memory == Memory::clean; }
  /// On either memory.
  [[nodiscard]] constexpr bool is_one_bit() const { return states == 2 && symbols == 2; }
  [[nodiscard]] constexpr bool is_small() const {
    return states <= max_small_names && symbols <= max_small_names &&
           entries() <= max_small_entries;
  }
  friend auto operator<=>(const TableClass&, const TableClass&) = default;
};

inline constexpr TableClass one_bit_class{2, 2};

struct Entry {
  State next = 0;
  Symbol written = 0;
  Port port = 0;

  friend auto operator<=>(const Entry&, const Entry&) = default;
};

/// An undefined entry stands for any entry. Tables are ordered as their notation is, and are cheap
/// to copy at any size.
class Table {
 public:
  explicit Table(TableClass table_class = one_bit_class) : class_(table_class) {
    assert(size() <= max_entries);
    if (size() > max_small_entries) shared_ = std::make_shared<Entries>(size());
  }

  [[nodiscard]] TableClass table_class() const { return class_; }
  [[nodiscard]] unsigned states() const { return class_.states; }
  [[nodiscard]] unsigned symbols() const { return class_.symbols; }
  [[nodiscard]] unsigned size() const { return class_.entries(); }
  /// Entries are numbered row by row.
  [[nodiscard]] unsigned index(State state, Symbol symbol) const {
    return state * symbols() + symbol;
  }

  [[nodiscard]] std::span<const std::optional<Entry>> entries() const {
    return {shared_ ? shared_->data() : own_.data(), size()};
  }
  [[nodiscard]] const std::optional<Entry>& operator[](unsigned i) const { return entries()[i]; }
  [[nodiscard]] std::optional<Entry>& operator[](unsigned i) {
    if (!shared_) return own_[i];
    if (shared_.use_count() > 1) shared_ = std::make_shared<Entries>(*shared_);
    return (*shared_)[i];
  }
  [[nodiscard]] const std::optional<Entry>& at(State state, Symbol symbol) const {
    return entries()[index(state, symbol)];
  }
  void set(State state, Symbol symbol, Entry entry) { (*this)[index(state, symbol)] = entry; }
  void set_memory(Memory memory) { class_.memory = memory; }

  friend std::strong_ordering operator<=>(const Table& a, const Table& b);
  friend bool operator==(const Table& a, const Table& b) { return std::is_eq(a <=> b); }

  /// If set, an undefined entry is one on which the agent stops, as a program may.
  bool stops = false;

 private:
  using Entries = std::vector<std::optional<Entry>>;

  TableClass class_;
  std::array<std::optional<Entry>, max_small_entries> own_{};
  std::shared_ptr<Entries> shared_;  ///< In place of own_, if that is too short. Copied on write.
};

[[nodiscard]] unsigned count_undefined(const Table& table);
[[nodiscard]] inline bool is_complete(const Table& table) { return count_undefined(table) == 0; }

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
