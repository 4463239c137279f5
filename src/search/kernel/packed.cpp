#include "search/kernel/packed.hpp"

#include <bit>

namespace dualmem {
namespace {

bool step_from_endpoint(const PackedTable* rule, PackedWalk& walk) {
  if (!walk.on_endpoint()) return false;
  assert(rule != nullptr);
  walk.nodes |= endpoint_bit;
  const bool has_moved = rule->step(walk);
  walk.nodes &= ~endpoint_bit;
  return has_moved;
}

}  // namespace

PackedTable::PackedTable(const Table& table)
    : planes(std::max(1U, static_cast<unsigned>(std::bit_width(table.symbols() - 1)))) {
  unsigned index = 0;
  for (unsigned state = 0; state < table.states(); ++state) {
    for (unsigned symbol = 0; symbol < table.symbols(); ++symbol, ++index) {
      const std::optional<Entry>& entry = table[index];
      if (!entry) continue;
      next_rows[index] = static_cast<std::uint8_t>(entry->next * table.symbols());
      actions[index] = static_cast<std::uint8_t>((symbol ^ entry->written) | defined_flag |
                                                 (entry->port != 0 ? port_flag : 0U));
    }
  }
}

bool finish_walk(const PackedTable& table, PackedWalk& walk, std::uint32_t move_limit,
                 const PackedTable* rule) {
  for (std::uint64_t span = 8;; span *= 2) {
    const PackedWalk saved = walk;
    for (std::uint64_t i = 0; i < span; ++i) {
      if (walk.moves >= move_limit) return false;
      if (!table.step(walk) && !step_from_endpoint(rule, walk)) return false;
      if (walk.repeats(saved)) return true;
    }
  }
}

Gadget unpack(Bits nodes, Bits ports, const Planes& symbols) {
  Gadget gadget;
  gadget.reserve(static_cast<std::size_t>(std::popcount(nodes)));
  for (; nodes != 0; nodes &= nodes - 1) {
    const Bits at = nodes & (0 - nodes);
    gadget.push_back({static_cast<Symbol>(symbol_at(symbols, at)),
                      (ports & at) != 0 ? Side::right : Side::left});
  }
  return gadget;
}

}  // namespace dualmem
