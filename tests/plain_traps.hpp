// The search for traps on the plain simulator: the reference for tests and benchmarks.
#pragma once

#include "certificate/certificate.hpp"
#include "model/walk.hpp"

namespace dualmem {

/// A trap of up to `max_nodes` nodes that contains the given gadget.
inline std::optional<Trap> extend(const Table& table, const Placement& placement,
                                  std::size_t max_nodes) {
  const Outcome outcome = walk(table, placement).outcome;
  if (outcome == Outcome::loops) return placement;
  const bool exits = outcome == Outcome::exits_left || outcome == Outcome::exits_right;
  if (!exits || placement.gadget.size() == max_nodes) return std::nullopt;
  for (Symbol symbol = 0; symbol < static_cast<Symbol>(table.symbols()); ++symbol) {
    for (const Side side : {Side::right, Side::left}) {
      Placement longer = placement;
      const bool on_left = outcome == Outcome::exits_left;
      longer.gadget.insert(on_left ? longer.gadget.begin() : longer.gadget.end(), {symbol, side});
      longer.start += on_left ? 1 : 0;
      if (std::optional<Trap> trap = extend(table, longer, max_nodes)) return trap;
    }
  }
  return std::nullopt;
}

/// A trap of the same size as that of find_smallest_trap.
inline std::optional<Trap> find_smallest_trap_plain(const Table& table, std::size_t max_nodes) {
  for (std::size_t nodes = 1; nodes <= max_nodes; ++nodes) {
    for (Symbol symbol = 0; symbol < static_cast<Symbol>(table.symbols()); ++symbol) {
      if (std::optional<Trap> trap = extend(table, {{{symbol, Side::right}}, 0}, nodes))
        return trap;
    }
  }
  return std::nullopt;
}

}  // namespace dualmem
