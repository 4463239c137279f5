#include "search/bouncer/rhythm.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace dualmem {
namespace {

struct SteadySearch {
  /// Visits the node again in each state. `near` has the crossings so far of the edge by which the
  /// agent comes, and `far` those of the other.
  void visit(Rhythm near, Rhythm far, Code node, bool from_inside) {
    if (near >> bits > 0) return;
    for (State state = 0; state < states; ++state) {
      const CodedTable::Move move = table.move(state, node);
      const bool goes_inside = move.direction < 0;
      const bool turns = goes_inside == from_inside;
      const Rhythm entry = code.with(near, state);
      const Rhythm exit = code.with(turns ? entry : far, move.next);
      const Rhythm other = turns ? far : entry;
      if (move.direction == 0 || (entry | exit) >> bits > 1) continue;
      if (goes_inside && move.node == first) found.push_back({exit, other, first});
      visit(exit, other, move.node, goes_inside);
    }
  }

  CodedTable table;
  State states;
  RhythmCode code;
  unsigned bits;
  Code first = 0;  ///< The node as it was at first.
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
  for (const Code node : fresh_codes(table)) {
    search.first = node;
    search.visit(silence, silence, node, true);
  }
  return std::move(search.found);
}

Bulk::Bulk(std::vector<Steady> nodes, unsigned bits)
    : nodes_(std::move(nodes)), firsts_((std::size_t{2} << bits) + 1) {
  std::vector<bool> is_inner;
  std::vector<bool> is_outer;
  for (std::size_t dropped = 1; dropped > 0;) {
    is_inner.assign(firsts_.size(), false);
    is_outer = is_inner;
    for (const Steady& steady : nodes_) is_inner[steady.inner] = is_outer[steady.outer] = true;
    dropped = std::erase_if(nodes_, [&](const Steady& steady) {
      return !is_outer[steady.inner] || !is_inner[steady.outer];
    });
  }
  std::ranges::sort(nodes_);
  nodes_.erase(std::unique(nodes_.begin(), nodes_.end()), nodes_.end());
  for (const Steady& steady : nodes_) ++firsts_[steady.inner + 1];
  std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
}

}  // namespace dualmem
