#include "search/bouncer/rhythm.hpp"

#include <algorithm>
#include <cassert>

namespace dualmem {
namespace {

struct SteadySearch {
  /// Visits the node again in each state, after the crossings so far.
  void visit(const Steady& so_far, Code node, bool from_inside) {
    for (State state = 0; state < states; ++state) {
      const CodedTable::Move move = table.move(state, node);
      Steady next = so_far;
      Rhythm& entry = from_inside ? next.inner : next.outer;
      Rhythm& exit = move.direction < 0 ? next.inner : next.outer;
      entry = code.with(entry, state);
      if (move.direction == 0 || entry >> bits > 1) continue;
      exit = code.with(exit, move.next);
      if (exit >> bits > 1) continue;
      if (move.direction < 0 && move.node == next.node) found.push_back(next);
      visit(next, move.node, move.direction < 0);
    }
  }

  CodedTable table;
  State states;
  RhythmCode code;
  unsigned bits;
  std::vector<Steady> found;
};

}  // namespace

Rhythm RhythmCode::root(Rhythm rhythm) const {
  const unsigned bits = std::bit_width(rhythm) - 1;
  for (unsigned period = 2 * digit_; period < bits; period += 2 * digit_) {
    const Rhythm top = Rhythm{1} << (bits - period);
    if (bits % period == 0 && rhythm >> period == rhythm % top + top) return rhythm / top;
  }
  return rhythm;
}

std::vector<Steady> steady_nodes(const Table& table, unsigned bits) {
  assert(bits <= max_rhythm_bits);
  SteadySearch search{CodedTable(table), static_cast<State>(table.states()),
                      RhythmCode(table.states()), bits};
  for (const Code node : fresh_codes(table)) search.visit({silence, silence, node}, node, true);
  return std::move(search.found);
}

std::vector<Steady> bulk_of(std::vector<Steady> nodes, unsigned bits) {
  std::vector<bool> is_inner;
  std::vector<bool> is_outer;
  for (std::size_t dropped = 1; dropped > 0;) {
    is_inner.assign(std::size_t{2} << bits, false);
    is_outer = is_inner;
    for (const Steady& steady : nodes) is_inner[steady.inner] = is_outer[steady.outer] = true;
    dropped = std::erase_if(nodes, [&](const Steady& steady) {
      return !is_outer[steady.inner] || !is_inner[steady.outer];
    });
  }
  std::ranges::sort(nodes);
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  return nodes;
}

std::span<const Steady> beyond(const std::vector<Steady>& bulk, Rhythm inner) {
  // Clang 14 cannot compile the subrange that equal_range returns.
  return {std::ranges::lower_bound(bulk, inner, {}, &Steady::inner),
          std::ranges::upper_bound(bulk, inner, {}, &Steady::inner)};
}

}  // namespace dualmem
