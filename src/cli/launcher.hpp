#pragma once

#include "census/tree.hpp"

namespace dualmem::cli {

/// The shard that mpirun, srun or a Slurm job array has given this process; else the whole class.
/// Ranks inside an array task divide that task's part among them.
[[nodiscard]] Shard shard_from_launcher();

}  // namespace dualmem::cli
