// Seeded inputs for property tests.
#pragma once

#include <random>

#include "model/symmetry.hpp"

namespace dualmem {

inline unsigned below(std::mt19937& random, std::size_t bound) {
  return static_cast<unsigned>(random() % bound);
}

/// Leaves about one entry in `gap_odds` undefined; none if that is 0.
inline Table random_table(std::mt19937& random, TableClass in, unsigned gap_odds = 0) {
  Table table(in);
  for (unsigned i = 0; i < table.size(); ++i) {
    if (gap_odds != 0 && below(random, gap_odds) == 0) continue;
    table[i] =
        Entry{static_cast<State>(below(random, in.states)),
              static_cast<Symbol>(below(random, in.symbols)), static_cast<Port>(below(random, 2))};
  }
  return table;
}

inline Gadget random_gadget(std::mt19937& random, std::size_t nodes, unsigned symbols) {
  Gadget gadget(nodes);
  for (Node& node : gadget) {
    node = {static_cast<Symbol>(below(random, symbols)), static_cast<Side>(below(random, 2))};
  }
  return gadget;
}

/// The table that behaves from state A as `table` does from `start`.
inline Table started_in(const Table& table, State start) {
  Relabelling names;
  std::swap(names.states[0], names.states[start]);
  return relabel(table, names);
}

}  // namespace dualmem
