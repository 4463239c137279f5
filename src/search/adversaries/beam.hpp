// A beam search: the lazy adversary keeps only its slowest walks after every node, and each size of
// gadget gives guesses at a periodic adversary.
#pragma once

#include "search/bouncer/periodic.hpp"

namespace dualmem {

/// A trap or a bouncer.
struct Beam {
  unsigned nodes = 0;
  std::size_t width = 0;
  std::size_t bouncer_nodes = 0;  ///< A bouncer must show three phases on so many nodes.
  Guesses guesses;                ///< Without any, the search is for traps alone.
  bool wants_slowest = false;     ///< Or else the first bouncer will do.

  [[nodiscard]] Certificate operator()(const Table& table) const;
};

}  // namespace dualmem
