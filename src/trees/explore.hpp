// One run of one algorithm on one tree.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "program/memo.hpp"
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

struct ProgramMoment {
  Node node;
  program::Situation situation;
  program::Action action;
  Node token_node;
};

inline constexpr std::uint64_t default_tree_move_limit = 2'000'000'000;
inline constexpr std::uint64_t max_traced_moment = 100'000;

struct ExploreOptions {
  std::uint64_t move_limit = default_tree_move_limit;
  std::uint64_t trace_moments = 0;  ///< So many moments are recorded, from t = 0.
  Progress progress;                ///< Counts visited nodes.
  bool ends_at_last_node = false;   ///< A program is not followed until it stops.
};

struct RunResult {
  Ending ending;
  std::uint64_t
      moves;  ///< For an agent that does not stop, until it enters the last unvisited node.
  Node visited;
  Node position;
  bool terminated;
  std::uint64_t period = 0;  ///< Of a loop.
};

struct Exploration : RunResult {
  std::vector<Moment> trace = {};
  std::vector<ProgramMoment> program_trace = {};
};

[[nodiscard]] Exploration explore(Algorithm algorithm, const Tree& tree, Node start,
                                  const TreeMemory& memory, const ExploreOptions& options = {});
[[nodiscard]] Exploration explore(program::Memo& memo, const Tree& tree, Node start,
                                  const ProgramMemory& memory, const ExploreOptions& options = {});

}  // namespace dualmem::trees
