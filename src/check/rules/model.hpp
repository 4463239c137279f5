// The checker's own model: tables, nodes, adversaries and the one rule by which the agent moves.
#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "check/failure.hpp"

namespace dualmem::check {

/// A side is one of these two, and 1 - side is the other.
inline constexpr unsigned left = 0;
inline constexpr unsigned right = 1;

/// Bit 0 is the side that port 0 leads to, and bits 1 to 3 are the symbol. A move keeps the rest.
using Node = char;
using Word = std::string;
inline constexpr unsigned symbol_bits = 0b1110;
/// Marks the right endpoint, whose only port is 0 and leads left. It is the last node of its word.
inline constexpr unsigned endpoint_bit = 64;

[[nodiscard]] constexpr unsigned symbol_of(Node node) {
  return (static_cast<unsigned char>(node) & symbol_bits) >> 1U;
}
[[nodiscard]] constexpr unsigned port_zero_of(Node node) {
  return static_cast<unsigned char>(node) & 1U;
}
[[nodiscard]] constexpr bool is_endpoint(Node node) {
  return (static_cast<unsigned char>(node) & endpoint_bit) != 0;
}

inline constexpr unsigned max_names = 8;  ///< Of states, and of symbols.
inline constexpr unsigned max_entries = 16;

struct Entry {
  bool defined = false;
  std::uint8_t next = 0;
  std::uint8_t written = 0;
  std::uint8_t port = 0;

  friend auto operator<=>(const Entry&, const Entry&) = default;
};

[[noreturn]] inline void reject_undefined(unsigned state, unsigned symbol) {
  reject(std::string("the agent reads the undefined entry ") + static_cast<char>('A' + state) +
         std::to_string(symbol));
}

struct Table {
  unsigned states = 0;
  unsigned symbols = 0;
  std::array<Entry, max_entries> entries{};  ///< Row by row.
  /// What the agent reads on an endpoint, all with port 0. Without it no word may hold one.
  const Table* endpoints = nullptr;

  /// Updates the state and the agent's node, and returns the side by which the agent leaves it.
  unsigned move(unsigned& state, Node& node) const {
    const unsigned bits = static_cast<unsigned char>(node);
    const unsigned symbol = symbol_of(node);
    const Entry& entry = (is_endpoint(node) ? *endpoints : *this).entries[state * symbols + symbol];
    if (!entry.defined) reject_undefined(state, symbol);
    state = entry.next;
    node = static_cast<Node>((bits & ~symbol_bits) | (entry.written * 2U));
    return (bits & 1U) ^ entry.port;
  }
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
