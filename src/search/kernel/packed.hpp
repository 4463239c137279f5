// A walk on up to 30 nodes, packed into machine words: one bit of each word for each node, with
// higher bits further right. Bits 0 and 31 are left for the agent to step off onto.
//
// A whole algorithm's walk may have an endpoint on bit 0. That has its symbol and its port like any
// node, but is not one of `nodes`. So the kernel stops there, and finish_walk goes on.
#pragma once

#include <array>
#include <cstdint>

#include "model/gadget.hpp"
#include "model/table.hpp"

namespace dualmem {

using Bits = std::uint32_t;
inline constexpr unsigned max_packed_nodes = 30;
inline constexpr Bits endpoint_bit = 1;

/// Plane k holds bit k of every node's symbol.
using Planes = std::array<Bits, 3>;

[[nodiscard]] constexpr Bits first_nodes(unsigned count) { return ((Bits{1} << count) - 1) << 1U; }

[[nodiscard]] constexpr unsigned symbol_at(const Planes& planes, Bits at) {
  return ((planes[0] & at) != 0 ? 1U : 0U) | ((planes[1] & at) != 0 ? 2U : 0U) |
         ((planes[2] & at) != 0 ? 4U : 0U);
}

/// Sets a node's symbol, which must be 0, or else changes it by exclusive or.
constexpr void flip_symbol(Planes& planes, Bits at, unsigned symbol) {
  for (unsigned k = 0; k < planes.size(); ++k) planes[k] ^= at * (symbol >> k & 1U);
}

struct PackedWalk {
  Bits nodes = 0;  ///< The nodes of the gadget.
  Bits ports = 0;  ///< The nodes whose port 0 leads right.
  Planes symbols{};
  Bits at = 0;            ///< The agent's node.
  Bits seen = 0;          ///< The nodes on which the agent has moved.
  std::uint32_t row = 0;  ///< The state times the number of symbols.
  std::uint32_t moves = 0;

  [[nodiscard]] bool on_gadget() const { return (at & nodes) != 0; }
  [[nodiscard]] bool has_endpoint() const { return (ports & endpoint_bit) != 0; }
  [[nodiscard]] bool on_endpoint() const { return (at & ports & endpoint_bit) != 0; }
  [[nodiscard]] unsigned entry() const { return row + symbol_at(symbols, at); }
  [[nodiscard]] bool repeats(const PackedWalk& saved) const {
    return at == saved.at && row == saved.row && symbols == saved.symbols;
  }
  /// The node must be blank.
  void add_node(Bits where, Node node) {
    nodes |= where;
    ports |= node.port_zero == Side::right ? where : 0;
    flip_symbol(symbols, where, node.symbol);
  }
  friend bool operator==(const PackedWalk&, const PackedWalk&) = default;
};

/// A table as two rows of 16 bytes, each of which fits one byte shuffle.
struct PackedTable {
  /// An action is the symbol read xor the symbol written, with these two flags.
  static constexpr std::uint8_t port_flag = 8;
  static constexpr std::uint8_t defined_flag = 16;

  explicit PackedTable(const Table& table);

  [[nodiscard]] bool defines(unsigned entry) const { return actions[entry] != 0; }

  /// One move. False, with nothing changed, off the gadget or on an undefined entry.
  bool step(PackedWalk& walk) const {
    if (!walk.on_gadget()) return false;
    const unsigned entry = walk.entry();
    if (!defines(entry)) return false;
    flip_symbol(walk.symbols, walk.at, actions[entry]);
    walk.seen |= walk.at;
    const bool goes_right = ((walk.ports & walk.at) != 0) != ((actions[entry] & port_flag) != 0);
    walk.at = goes_right ? walk.at << 1U : walk.at >> 1U;
    walk.row = next_rows[entry];
    ++walk.moves;
    return true;
  }

  alignas(16) std::array<std::uint8_t, max_small_entries> next_rows{};
  alignas(16) std::array<std::uint8_t, max_small_entries> actions{};
  unsigned planes = 1;  ///< How many planes the symbols need.
};

/// Goes on with a walk until it ends, a configuration recurs or it has made `move_limit` moves in
/// all. True if a configuration recurs. A walk with an endpoint needs the `rule` for it.
[[nodiscard]] bool finish_walk(const PackedTable& table, PackedWalk& walk, std::uint32_t move_limit,
                               const PackedTable* rule = nullptr);

/// The gadget of the given nodes.
[[nodiscard]] Gadget unpack(Bits nodes, Bits ports, const Planes& symbols);

}  // namespace dualmem
