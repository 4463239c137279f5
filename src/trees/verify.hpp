// Checks an algorithm on every rooted port-labelled tree of one size. That is evidence about this
// size, and no proof for all n.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "support/progress.hpp"
#include "trees/every_memory.hpp"
#include "trees/monitors.hpp"

namespace dualmem::trees {

/// Algorithm 1 reads four dirty fields in a node, so it has far more runs than the others.
inline constexpr Node max_dirty_cleanmem_nodes = 8;

/// A run to repeat: it starts at node 0, and the order of the edges gives the ports.
struct Witness {
  EdgeList tree;
  TreeMemory memory;
  std::uint64_t moves;  ///< For a counterexample, the moment at which the statement is false.
};

struct Finding {
  Statement statement;
  std::optional<Witness> counterexample;  ///< The fewest nodes, and then the earliest moment.
};

struct VerifyOptions {
  Algorithm algorithm;
  Node nodes;
  bool dirty;
  bool monitors = false;  ///< They run on every size from 2 to `nodes`.
  unsigned threads = 0;   ///< 0 for all cores. The result does not depend on it.
  Progress progress = {};
};

struct Verification {
  Algorithm algorithm;
  Node nodes;
  bool dirty;
  std::uint64_t instances = 0;                                     ///< Trees.
  std::array<std::uint64_t, ending_count> runs = {};               ///< By their ending.
  std::array<std::optional<Witness>, ending_count> shortest = {};  ///< By their ending.
  std::optional<Witness> longest = {};                             ///< Among the runs that explore.
  std::vector<Finding> findings = {};

  [[nodiscard]] std::uint64_t total_runs() const;
  [[nodiscard]] const std::optional<Witness>& shortest_exploration() const;
  /// Every run explores its tree within the algorithm's bound.
  [[nodiscard]] bool runs_are_correct() const;
  /// So they do, and every monitored statement holds, as repaired where it has a repair.
  [[nodiscard]] bool holds() const;
};

[[nodiscard]] Verification verify(const VerifyOptions& options);

}  // namespace dualmem::trees
