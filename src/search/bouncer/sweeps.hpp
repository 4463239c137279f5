// Bouncers whose rows are crossed too often for rhythms to be listed.
//
// A sweep is a walk along a periodic row that itself repeats, and so leaves a periodic row behind.
// Sweeps are found by simulation. A round is a list of them, each back over what the last has left,
// that restores its first row. Each end of the row must turn one sweep of the round into the next
// for ever, and the fresh nodes for that are searched at each end by itself.
#pragma once

#include "certificate/certificate.hpp"

namespace dualmem {

/// A bouncer, or a trap if neither end grows.
struct Sweeps {
  std::size_t period = 0;  ///< Of the rows that are listed. Those that sweeps leave may be longer.
  std::size_t noise = 0;   ///< A sweep starts on so many nodes with any symbols; at most 16.
  std::size_t round = 0;   ///< The most sweeps until a row recurs, perhaps shifted or mirrored.
  std::size_t ragged = 0;  ///< The most visited nodes at an end that are not yet part of the row.
  /// The work for finding sweeps, and as much again for the ends. A step is about one move.
  std::uint64_t steps = 0;

  [[nodiscard]] Certificate operator()(const Table& table) const;
};

}  // namespace dualmem
