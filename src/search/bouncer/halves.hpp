// Adversaries that no guess would hit, put together from two halves that are found apart.
//
// A half is what lies beyond one edge, and it must answer that edge's rhythm for ever. It does so
// if its ragged end can keep growing by fresh nodes while its oldest nodes become steady, and that
// is a cycle in a finite graph. Any two halves with one rhythm make an adversary, so the work is
// the sum of two searches, where guessing takes their product.
#pragma once

#include "certificate/certificate.hpp"

namespace dualmem {

/// A bouncer or a return, or a trap if neither half grows.
struct Halves {
  unsigned bits = 0;     ///< Of a rhythm. With two states, each crossing takes one.
  unsigned ragged = 0;   ///< The most visited nodes that are not yet steady; at most 8.
  std::size_t ends = 0;  ///< The most ragged ends that are followed.
  std::size_t bouncer_nodes = 0;
  /// The largest closure that a return may need. With any, a steady node may take several rounds
  /// of one rhythm for each of the other, as a digit of a counter does.
  std::size_t contexts = 0;

  [[nodiscard]] Certificate operator()(const Table& table) const;
};

}  // namespace dualmem
