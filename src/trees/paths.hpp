// Programs on paths, without a table: what is left for those with a token or the port of entry.
// Every result is exact for its size, and says nothing of other sizes.
#pragma once

#include <vector>

#include "model/walk.hpp"
#include "support/deadline.hpp"
#include "trees/explore.hpp"

namespace dualmem::trees {

/// As for a whole algorithm, the walk is done when it has visited every node. A loop's moves are
/// counted until it is noticed, which may be after the first repeat.
struct PathWalk {
  Agent names;  ///< The program's blank_agent.
  Placement placement;
  Walk walk;
  std::vector<ProgramMoment> trace = {};
};

/// `names` is the program's blank_agent, on the memory that is wanted.
[[nodiscard]] PathWalk walk_path(const program::Program& program, const Agent& names,
                                 const Placement& placement, ExploreOptions options = {});

/// Over every port labelling, start and memory: a walk that fails, or else the slowest walk.
/// Raises LimitReached if a walk is unfinished and none fails.
[[nodiscard]] PathWalk worst_path(const program::Program& program, const Agent& names, Node nodes,
                                  const Progress& progress = {});

/// The same on 2 nodes, on 3, and so on, until a walk fails, or the next size would take more than
/// about a million runs, or the deadline has passed, or `most_nodes` are reached.
[[nodiscard]] std::vector<PathWalk> worst_paths(const program::Program& program, const Agent& names,
                                                const Deadline& deadline = {},
                                                std::size_t most_nodes = SIZE_MAX);

}  // namespace dualmem::trees
