// The kernel: one table on many gadgets at once, a gadget in each vector lane. Highway picks the
// widest instructions of the machine at run time.
#pragma once

#include <bit>
#include <cassert>
#include <optional>
#include <string>

#include "search/kernel/packed.hpp"

namespace dualmem {

/// Packed walks, stored field by field.
struct alignas(64) Lanes {
  static constexpr unsigned capacity = 32;
  using Field = std::array<std::uint32_t, capacity>;

  Field nodes{}, ports{}, at{}, seen{}, row{}, moves{};
  std::array<Field, 3> symbols{};
  unsigned size = 0;

  /// The kernel needs exactly one bit in `at`, even in a lane that is not in use.
  Lanes() { at.fill(1); }

  [[nodiscard]] bool full() const { return size == capacity; }
  /// A lane without nodes stands still.
  void clear() {
    nodes.fill(0);
    size = 0;
  }
  void push(const PackedWalk& walk) {
    assert(!full());
    set(size++, walk);
  }
  void set(unsigned i, const PackedWalk& walk) {
    nodes[i] = walk.nodes;
    ports[i] = walk.ports;
    for (unsigned k = 0; k < symbols.size(); ++k) symbols[k][i] = walk.symbols[k];
    at[i] = walk.at;
    seen[i] = walk.seen;
    row[i] = walk.row;
    moves[i] = walk.moves;
  }
  [[nodiscard]] PackedWalk operator[](unsigned i) const {
    return {nodes[i], ports[i], {symbols[0][i], symbols[1][i], symbols[2][i]}, at[i], seen[i],
            row[i],   moves[i]};
  }
};

/// Lets every walk make up to `steps` moves, an even number.
void run_lanes(const PackedTable& table, Lanes& lanes, unsigned steps);
/// The same, one walk after another: the reference, and the fallback without vector instructions.
void run_lanes_plain(const PackedTable& table, Lanes& lanes, unsigned steps);

/// A lane whose walk repeats a configuration within `steps` moves. Each is compared, after every
/// second move, with how it was after 0, 4, 12, 28, ... moves. The first to match is taken, and of
/// those the lowest. So the result does not depend on the width of the vectors.
[[nodiscard]] std::optional<unsigned> first_loop(const PackedTable& table, const Lanes& lanes,
                                                 unsigned steps);
[[nodiscard]] std::optional<unsigned> first_loop_plain(const PackedTable& table, const Lanes& lanes,
                                                       unsigned steps);

/// After 4, 12, 28, ... moves.
[[nodiscard]] constexpr bool is_time_to_save(unsigned moves) {
  return std::has_single_bit(moves + 4);
}

/// The instruction set that run_lanes uses on this machine.
[[nodiscard]] std::string lane_instructions();

}  // namespace dualmem
