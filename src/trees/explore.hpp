// One run of one algorithm on one tree.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "support/progress.hpp"
#include "trees/memory.hpp"

namespace dualmem::trees {

enum class Ending : std::uint8_t {
  explored,         ///< Every node is visited, and Algorithm 1 or 2 has stopped at the start.
  loops,            ///< A configuration has recurred.
  no_such_port,     ///< The agent asked for a port above the degree.
  stops_early,      ///< It stopped with nodes unvisited.
  stops_elsewhere,  ///< It visited every node and stopped away from the start.
  unfinished        ///< The limit on moves was reached.
};
inline constexpr std::size_t ending_count = 6;

[[nodiscard]] std::string_view to_string(Ending ending);

/// The paper's moment t: the t-th move and the action on the node that it reaches.
struct Moment {
  Node node;
  State state;  ///< On arrival.
  Token token;  ///< On arrival.
  Step<NodeMemory> step;
  Node token_node;  ///< Where the token is after the action, lying or held.
};

inline constexpr std::uint64_t default_tree_move_limit = 2'000'000'000;

struct ExploreOptions {
  std::uint64_t move_limit = default_tree_move_limit;
  std::uint64_t trace_moments = 0;  ///< So many moments are recorded, from t = 0.
  Progress progress;                ///< Counts visited nodes.
};

struct Exploration {
  Ending ending;
  std::uint64_t moves;  ///< For the rotor-router, until it enters the last unvisited node.
  Node visited;
  Node position;
  bool terminated;
  std::vector<Moment> trace;
};

[[nodiscard]] Exploration explore(Algorithm algorithm, const Tree& tree, Node start,
                                  const TreeMemory& memory, const ExploreOptions& options = {});

}  // namespace dualmem::trees
