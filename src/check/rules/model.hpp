// The checker's own model: tables, nodes, adversaries and the one rule by which the agent moves.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "check/failure.hpp"

namespace dualmem::check {

/// A side is one of these two, and 1 - side is the other.
inline constexpr unsigned left = 0;
inline constexpr unsigned right = 1;

inline constexpr unsigned max_names = 4096;  ///< Of states, and of symbols.
inline constexpr unsigned max_entries = 1U << 21U;
/// Of a class, whose relabellings are listed, and of a table with a return.
inline constexpr unsigned max_small_names = 8;

/// Bit 0 is the side that port 0 leads to, and bits 1 to 12 are the symbol. A move keeps the rest.
using Node = char16_t;
using Word = std::u16string;
inline constexpr unsigned symbol_bits = 2 * (max_names - 1);
/// Marks the right endpoint, whose only port is 0 and leads left. It is the last node of its word.
inline constexpr unsigned endpoint_bit = 2 * max_names;
/// No node is this, or anything above it.
inline constexpr Node past_nodes = 2 * endpoint_bit;

[[nodiscard]] constexpr unsigned symbol_of(Node node) { return (node & symbol_bits) >> 1U; }
[[nodiscard]] constexpr unsigned port_zero_of(Node node) { return node & 1U; }
[[nodiscard]] constexpr bool is_endpoint(Node node) { return (node & endpoint_bit) != 0; }

struct Entry {
  bool defined = false;
  std::uint16_t next = 0;
  std::uint16_t written = 0;
  std::uint8_t port = 0;

  friend auto operator<=>(const Entry&, const Entry&) = default;
};

/// A to Z, and then AA, AB and so on.
[[nodiscard]] inline std::string state_name(unsigned state) {
  return (state < 26 ? "" : state_name(state / 26 - 1)) + static_cast<char>('A' + state % 26);
}

struct UndefinedEntry : Failure {
  UndefinedEntry(unsigned state, unsigned symbol)
      : Failure(Status::rejected, "the agent reads the undefined entry " + state_name(state) +
                                      std::to_string(symbol)) {}
};

struct Table {
  Table() = default;
  /// No entry is defined.
  Table(unsigned state_count, unsigned symbol_count)
      : states(state_count), symbols(symbol_count), entries(std::size_t{states} * symbols) {}

  /// A node that the agent has not visited has one of the first so many symbols.
  [[nodiscard]] unsigned fresh_symbols() const { return is_clean ? 1 : symbols; }
  /// The first so many symbols are never renamed, since the adversary cannot rename its nodes too.
  [[nodiscard]] unsigned fixed_symbols() const { return is_clean ? 1 : 0; }

  /// Updates the state and the agent's node, and returns the side by which the agent leaves it.
  unsigned move(unsigned& state, Node& node) const {
    const unsigned symbol = symbol_of(node);
    const Entry& entry = (is_endpoint(node) ? *endpoints : *this).entries[state * symbols + symbol];
    if (!entry.defined) throw UndefinedEntry(state, symbol);
    state = entry.next;
    node = static_cast<Node>((node & ~symbol_bits) | (entry.written * 2U));
    return port_zero_of(node) ^ entry.port;
  }

  unsigned states = 0;
  unsigned symbols = 0;
  std::vector<Entry> entries;  ///< Row by row.
  /// What the agent reads on an endpoint, all with port 0. Without it no word may hold one.
  const Table* endpoints = nullptr;
  bool is_clean = false;  ///< Every node starts with symbol 0.
  bool stops = false;     ///< An undefined entry is not any entry, but one that ends the walk.
};

/// Position 0 is the centre's first node.
struct Adversary {
  std::array<Word, 2> words;  ///< For each side, from the centre outwards.
  Word centre;
  std::int64_t start = 0;

  [[nodiscard]] std::int64_t width() const { return static_cast<std::int64_t>(centre.size()); }
  [[nodiscard]] bool in_centre(std::int64_t position) const {
    return position >= 0 && position < width();
  }
  /// The place in its side's word of a position outside the centre.
  [[nodiscard]] std::size_t phase(std::int64_t position) const {
    return position < 0 ? static_cast<std::size_t>(-1 - position) % words[left].size()
                        : static_cast<std::size_t>(position - width()) % words[right].size();
  }
  [[nodiscard]] Node at(std::int64_t position) const {
    if (in_centre(position)) return centre[static_cast<std::size_t>(position)];
    return words[position < 0 ? left : right][phase(position)];
  }
};

[[nodiscard]] constexpr std::int64_t direction(unsigned side) { return side == right ? 1 : -1; }

}  // namespace dualmem::check
