// Checks an algorithm on every rooted port-labelled tree of one size. That is evidence about this
// size, and no proof for all n.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "support/progress.hpp"
#include "trees/every_memory.hpp"
#include "trees/explorer.hpp"
#include "trees/monitors.hpp"

namespace dualmem::trees {

/// Algorithm 1 reads four dirty fields in a node, so it has far more runs than the others.
inline constexpr Node max_dirty_cleanmem_nodes = 8;

/// A run to repeat: it starts at node 0, and the order of the edges gives the ports.
struct Witness {
  EdgeList tree;
  std::string settings;  ///< Of the memory, as spell_memory gives them.
  std::uint64_t moves;   ///< For a counterexample, the moment at which the statement is false.
};

struct Finding {
  Statement statement;
  std::optional<Witness> counterexample;  ///< The fewest nodes, and then the earliest moment.
};

struct VerifyOptions {
  Explorer algorithm;
  Node nodes;
  bool dirty;
  bool monitors = false;  ///< They run on every size from 2 to `nodes`.
  unsigned threads = 0;   ///< 0 for all cores. The result does not depend on it.
  Progress progress = {};
  std::optional<Port> max_degree = {};
  bool ends_at_last_node = false;  ///< A program is not followed until it stops.
};

struct Verification {
  Explorer algorithm;
  Node nodes;
  bool dirty;
  std::optional<Port> max_degree = {};
  std::uint64_t instances = 0;                                     ///< Trees.
  std::array<std::uint64_t, ending_count> runs = {};               ///< By their ending.
  std::array<std::optional<Witness>, ending_count> shortest = {};  ///< By their ending.
  std::optional<Witness> longest = {};                             ///< Among the runs that explore.
  std::vector<Finding> findings = {};
  std::uint64_t stops = 0;  ///< Runs in which the agent explores and stops.
  std::uint64_t stops_at_start = 0;

  [[nodiscard]] std::uint64_t total_runs() const;
  [[nodiscard]] const std::optional<Witness>& shortest_exploration() const;
  /// Every run explores its tree within the algorithm's bound.
  [[nodiscard]] bool runs_are_correct() const;
  /// So they do, and every monitored statement holds, as repaired where it has a repair.
  [[nodiscard]] bool holds() const;
  /// A program has reached the limit on moves, and has failed in no other run.
  [[nodiscard]] bool is_open() const;
};

[[nodiscard]] Verification verify(const VerifyOptions& options);

/// Tries every size up to `options.nodes`. The result is for the first that does not hold, if any.
[[nodiscard]] Verification verify_up_to(const VerifyOptions& options);

}  // namespace dualmem::trees
