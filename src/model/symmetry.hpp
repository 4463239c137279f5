// Renaming symbols, ports, or states other than A keeps a table's behaviour, because the adversary
// can rename its gadgets to match.
#pragma once

#include <array>
#include <vector>

#include "model/gadget.hpp"
#include "model/table.hpp"

namespace dualmem {

/// Maps old names to new ones. The default changes nothing.
struct Relabelling {
  std::array<State, max_states> states{0, 1, 2, 3, 4, 5, 6, 7};
  std::array<Symbol, max_symbols> symbols{0, 1, 2, 3, 4, 5, 6, 7};
  bool swaps_ports = false;
};

[[nodiscard]] Table relabel(const Table& table, const Relabelling& names);
[[nodiscard]] Gadget relabel(Gadget gadget, const Relabelling& names);

/// Every relabelling that keeps state A, the identity first.
[[nodiscard]] std::vector<Relabelling> all_relabellings(TableClass table_class);

/// The distinct relabelled tables in order, `table` among them. The first names the symmetry class.
[[nodiscard]] std::vector<Table> symmetry_class(const Table& table);

/// A relabelling that turns `table` into the first of its symmetry class.
[[nodiscard]] Relabelling relabelling_to_first(const Table& table);
[[nodiscard]] Relabelling inverse(const Relabelling& names);

/// The table that behaves from state A as `table` does from `start`.
[[nodiscard]] Table started_in(const Table& table, State start);

}  // namespace dualmem
