// A trap: some configuration recurs before the agent steps off. The walk is compared with a saved
// configuration, which is renewed whenever the time has doubled (Brent's method).
#include "check/rules/rules.hpp"

namespace dualmem::check {

std::optional<unsigned> leave(const Table& table, Word& nodes, std::int64_t position,
                              unsigned& state, Budget& budget) {
  for (std::uint64_t span = 8;; span *= 2) {
    const Word saved_nodes = nodes;
    const std::int64_t saved_position = position;
    const unsigned saved_state = state;
    for (std::uint64_t i = 0; i < span; ++i) {
      budget.spend();
      const unsigned side = table.move(state, nodes[static_cast<std::size_t>(position)]);
      position += direction(side);
      if (position < 0 || position >= static_cast<std::int64_t>(nodes.size())) return side;
      if (position == saved_position && state == saved_state && nodes == saved_nodes) return {};
    }
  }
}

Verdict check_trap(const Table& table, Line& line) {
  Word nodes = parse_fresh_word(line.word("the gadget"), table);
  const std::int64_t start = line.node("the start node", nodes.size());
  line.finish();
  unsigned state = 0;
  Budget budget;
  try {
    if (leave(table, nodes, start, state, budget)) reject("the agent escapes from the trap");
    return Verdict::looping;
  } catch (const UndefinedEntry&) {
    if (!table.stops) throw;
    return Verdict::stops;
  }
}

}  // namespace dualmem::check
