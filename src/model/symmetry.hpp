// What the adversary may put on a fresh node, and the renamings that follow from it. Renaming
// symbols, ports, or states other than A keeps an agent's behaviour, because the adversary can
// rename its nodes to match. So whoever changes the one must look at the other.
#pragma once

#include <array>
#include <vector>

#include "model/agent.hpp"

namespace dualmem {

/// The symbols that a fresh node may have are the first so many.
[[nodiscard]] inline unsigned fresh_symbols(const Table& table) {
  return table.table_class().is_clean() ? 1 : table.symbols();
}
/// Any of those, and port 0 on either side. The second half is the mirror image of the first.
[[nodiscard]] Gadget fresh_nodes(const Table& table);
/// The right endpoint with any of those; none for a table by itself.
[[nodiscard]] Gadget fresh_endpoints(const Agent& agent);

/// Maps the old names of a small table to new ones. The default changes nothing.
struct Relabelling {
  using Names = std::array<std::uint8_t, max_small_names>;
  static constexpr Names same{0, 1, 2, 3, 4, 5, 6, 7};

  Names states = same;
  Names symbols = same;
  bool swaps_ports = false;
  /// A symbol never moves from one node to another, so those of the endpoints are renamed apart.
  Names endpoint_symbols = same;
};

/// Every relabelling of such an agent that keeps state A, the identity first.
[[nodiscard]] std::vector<Relabelling> all_relabellings(const Agent& agent);

[[nodiscard]] Node relabel(Node node, const Relabelling& names);
[[nodiscard]] Gadget relabel(Gadget gadget, const Relabelling& names);
[[nodiscard]] Table relabel(const Table& table, const Relabelling& names);
[[nodiscard]] Agent relabel(const Agent& agent, const Relabelling& names);

/// The distinct relabelled tables in order, `table` among them. The first names the symmetry class.
[[nodiscard]] std::vector<Table> symmetry_class(const Table& table);

/// A relabelling that turns `table` into the first of its symmetry class.
[[nodiscard]] Relabelling relabelling_to_first(const Table& table);
[[nodiscard]] Relabelling inverse(const Relabelling& names);

}  // namespace dualmem
