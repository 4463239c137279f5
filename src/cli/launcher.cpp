#include "cli/launcher.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "census/plan.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

std::optional<std::uint64_t> variable(const char* name) {
  const char* const value = std::getenv(name);
  if (value == nullptr) return std::nullopt;
  const std::string_view text = value;
  const std::optional<std::uint64_t> number = whole_number(text);
  if (!number || *number > UINT32_MAX) {
    throw InputError(
        fmt::format("{}: {} is not a whole number; pass --shard I/N", name, quote(text)));
  }
  return number;
}

Shard checked(std::uint64_t index, std::uint64_t count, std::string_view source) {
  return parse_shard(fmt::format("{}/{}", index, count), source);
}

Shard rank() {
  // A batch script has SLURM_PROCID too, but only srun sets the size of a step.
  constexpr std::array<std::pair<const char*, const char*>, 3> launchers{
      {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
       {"PMI_RANK", "PMI_SIZE"},
       {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}}};
  for (const auto& [index_name, count_name] : launchers) {
    const auto index = variable(index_name);
    const auto count = variable(count_name);
    if (index && count) return checked(*index, *count, index_name);
  }
  return {};
}

Shard array_task() {
  const auto task = variable("SLURM_ARRAY_TASK_ID");
  const auto count = variable("SLURM_ARRAY_TASK_COUNT");
  if (!task || !count) return {};
  const std::uint64_t first = variable("SLURM_ARRAY_TASK_MIN").value_or(0);
  const std::uint64_t last = variable("SLURM_ARRAY_TASK_MAX").value_or(first + *count - 1);
  if (last + 1 != first + *count || *task < first) {
    throw InputError("the Slurm array has gaps, so its tasks are not shards; pass --shard I/N");
  }
  return checked(*task - first, *count, "SLURM_ARRAY_TASK_ID");
}

}  // namespace

Shard shard_from_launcher() {
  const Shard task = array_task();
  const Shard process = rank();
  return checked(task.index * process.count + process.index, task.count * process.count,
                 "the launcher");
}

}  // namespace dualmem::cli
