// Which shard a process does, when a cluster's launcher has started it.
#pragma once

#include <optional>

#include "census/plan.hpp"

namespace dualmem::cli {

/// The shard that mpirun, srun or a Slurm job array has given this process; else the whole class.
/// Ranks inside an array task divide that task's part among them. If `shards` gives their number,
/// the launcher gives the index alone.
///
/// `whole` is the plan for the whole class. Its folder remembers the first array that ran there, so
/// a task submitted again gets its old shard. Raises InputError rather than guess.
[[nodiscard]] Shard shard_from_launcher(const Plan& whole, std::optional<std::uint64_t> shards);

}  // namespace dualmem::cli
