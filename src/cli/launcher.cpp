#include "cli/launcher.hpp"

#include <unistd.h>

#include <cstdlib>

#include "census/certificate_file.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

namespace fs = std::filesystem;

std::string_view text_of(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::optional<std::uint64_t> variable(const char* name) {
  if (std::getenv(name) == nullptr) return std::nullopt;
  const std::optional<std::uint64_t> number = whole_number(text_of(name));
  if (!number || *number > UINT32_MAX) {
    throw InputError("{}: {} is not a whole number; pass --shard I/N", name, quote(text_of(name)));
  }
  return number;
}

Shard checked(std::uint64_t index, std::uint64_t count, std::string_view source) {
  return parse_shard(fmt::format("{}/{}", index, count), source);
}

/// The shell of `srun --pty` is task 0, and gives each command a process group of its own. Tasks of
/// a further srun inherit the terminal's variable, but the first of them leads their group.
bool is_from_pty_shell() {
  return variable("SLURM_PTY_PORT") && text_of("SLURM_PROCID") == "0" &&
         text_of("SLURM_TASK_PID") != std::to_string(::getpgrp());
}

/// sbatch hands on the variables of the step that it was called from. A batch script is the only
/// task on its node, and no step has more nodes than its job.
bool step_is_inherited() {
  if (text_of("SLURM_GTIDS") != "0") return false;
  const std::string_view tasks = text_of("SLURM_STEP_TASKS_PER_NODE");  // Such as 2(x3),1.
  return whole_number(tasks.substr(0, tasks.find_first_of("(,"))).value_or(1) > 1 ||
         variable("SLURM_STEP_NUM_NODES") > variable("SLURM_JOB_NUM_NODES").value_or(UINT32_MAX);
}

/// The variables that hold the rank of a process and, unless empty, the number of ranks.
struct Numbering {
  const char* index;
  const char* count = "";
};

/// `ranks` is their number, for a launcher that does not tell it.
std::optional<Shard> rank(std::optional<std::uint64_t> ranks) {
  // srun may give that shell an MPI rank too, but no mpirun gives its ranks a terminal to read.
  if (is_from_pty_shell() && ::isatty(STDIN_FILENO) != 0) return std::nullopt;
  // mpirun comes first, since it may start its daemons through srun.
  std::vector<Numbering> numberings{
      {"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"}, {"PMI_RANK", "PMI_SIZE"}, {"PMI_ID"}};
  // A batch script has SLURM_PROCID too, but only srun sets the size of a step.
  const bool has_step = variable("SLURM_STEP_NUM_TASKS").has_value();
  const bool pmix_repeats_srun = has_step && text_of("PMIX_RANK") == text_of("SLURM_PROCID");
  if (ranks || !pmix_repeats_srun) numberings.push_back({"PMIX_RANK"});
  if (has_step && !is_from_pty_shell() && !step_is_inherited()) {
    numberings.push_back({"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"});
  }
  for (const Numbering& names : numberings) {
    const auto index = variable(names.index);
    if (!index) continue;
    const auto count = variable(names.count) ? variable(names.count) : ranks;
    if (count) return checked(*index, *count, names.index);
    throw InputError(
        "{} gives this process a rank, but not the number of ranks; pass --shards N (in a job "
        "array, --shard I/N), or --shard 0/1 for the whole class",
        names.index);
  }
  return std::nullopt;
}

/// The numbers of a job array without gaps.
struct Tasks {
  std::uint64_t first, last;
  [[nodiscard]] std::uint64_t count() const { return last + 1 - first; }
};

std::optional<Tasks> submitted_tasks() {
  const std::uint64_t count = variable("SLURM_ARRAY_TASK_COUNT").value_or(0);
  const std::uint64_t first = variable("SLURM_ARRAY_TASK_MIN").value_or(0);
  const Tasks tasks{first, variable("SLURM_ARRAY_TASK_MAX").value_or(first + count - 1)};
  return count > 0 && tasks.count() == count ? std::optional(tasks) : std::nullopt;
}

/// The first array in a folder leaves an empty file such as `3x2.array-0-63`, which all its tasks
/// can make at once without harm.
fs::path record_of(const Plan& whole, Tasks tasks) {
  return whole.folder.value() /
         fmt::format("{}.array-{}-{}", file_stem(whole), tasks.first, tasks.last);
}

std::optional<Tasks> recorded_tasks(const Plan& whole) {
  for (const FolderFile& file : files_of_class(whole, R"(\.array-(\d{1,9})-(\d{1,9}))")) {
    if (file.numbers[0] <= file.numbers[1]) return Tasks{file.numbers[0], file.numbers[1]};
  }
  return std::nullopt;
}

void record_if_first(const Plan& whole, Tasks tasks, Shard shard) {
  if (!whole.folder || recorded_tasks(whole)) return;
  refuse_other_shards({.table_class = whole.table_class, .shard = shard, .folder = whole.folder});
  try {
    const DraftFile empty(record_of(whole, tasks));
  } catch (const OutputError&) {
    if (!fs::exists(record_of(whole, tasks))) throw;  // Otherwise another task holds its lock.
  }
}

/// The tasks among which `task` has its place.
Tasks tasks_around(const Plan& whole, std::uint64_t task) {
  const std::optional<Tasks> submitted = submitted_tasks();
  const std::optional<Tasks> recorded = recorded_tasks(whole);
  const bool is_part = recorded && (!submitted || submitted->count() != recorded->count());
  const std::optional<Tasks> tasks = is_part ? recorded : submitted;
  if (!tasks) {
    throw InputError(
        "the Slurm array has gaps, so its size is not the number of shards; pass --shards N, and "
        "task I does shard I/N");
  }
  if (tasks->first <= task && task <= tasks->last) return *tasks;
  throw InputError(
      "task {} is outside the array {}-{}{}", task, tasks->first, tasks->last,
      is_part ? fmt::format(" that began {}; name a new folder", record_of(whole, *tasks).string())
              : "");
}

}  // namespace

Shard shard_from_launcher(const Plan& whole, std::optional<std::uint64_t> shards) {
  const bool has_size = shards || variable("SLURM_ARRAY_TASK_COUNT");
  const auto task = has_size ? variable("SLURM_ARRAY_TASK_ID") : std::nullopt;
  const std::optional<Shard> launched = rank(task ? std::nullopt : shards);
  if (!task && !launched && shards) {
    throw InputError("--shards: no launcher has numbered this process; pass --shard I/N");
  }
  const Shard process = launched.value_or(Shard{});
  Tasks tasks{0, shards ? (*shards - 1) / process.count : 0};
  if (task && !shards) tasks = tasks_around(whole, *task);
  const Shard shard = checked((task.value_or(0) - tasks.first) * process.count + process.index,
                              shards.value_or(tasks.count() * process.count), "the launcher");
  if (task) record_if_first(whole, tasks, shard);
  return shard;
}

}  // namespace dualmem::cli
