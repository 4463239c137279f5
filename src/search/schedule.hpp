// What the search tries, and when: the stages in order, until one gives a certificate. What they
// return is still to be accepted.
#pragma once

#include "search/glance.hpp"
#include "support/deadline.hpp"

namespace dualmem {

enum class Strategy : std::uint8_t {
  /// Only the cheapest searches, so that a hard table stays undecided.
  cheap,
  /// The first certificate found, on as partial a table as can be.
  quick,
  /// The same, but a lower bound only where a short search for traps has failed.
  traps_then_quick,
  /// A lower bound only where a long search for traps has failed, and then the slowest bouncer.
  traps_first,
};

/// Traps of up to so many nodes are searched exhaustively under Strategy::traps_first.
[[nodiscard]] std::size_t exhaustive_trap_nodes(TableClass table_class);

/// For a node of a census. While an entry is left to split, only the cheap stages are tried.
[[nodiscard]] Certificate decide_node(Attempt& attempt, Strategy strategy);

/// For a small table by itself.
[[nodiscard]] Certificate decide(const Table& table, Strategy strategy = Strategy::traps_first,
                                 const Deadline& deadline = {});

}  // namespace dualmem
