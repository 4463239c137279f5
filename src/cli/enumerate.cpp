#include <memory>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/launcher.hpp"
#include "cli/table_input.hpp"
#include "present/text/census/census_report.hpp"
#include "present/text/census/one_bit_results.hpp"
#include "present/text/census/whole_report.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/ordered_map.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::uint64_t states = one_bit_class.states;
  std::uint64_t symbols = one_bit_class.symbols;
  std::optional<std::string> memory;
  std::optional<std::string> out;
  std::optional<std::uint64_t> threads;
  std::optional<std::string> shard;
  std::optional<std::uint64_t> shards;
  bool traps_first = false;
  bool upper_bounds = false;
  bool endpoints = false;
};

Plan plan_of(const Arguments& arguments) {
  if (arguments.out && arguments.out->empty()) throw InputError("--out: the folder has no name");
  if (arguments.shard && arguments.shards) throw InputError("give --shard or --shards, not both");
  Plan plan{.table_class = enumerable_class(arguments.states, arguments.symbols,
                                            memory_of(arguments.memory).value_or(Memory::dirty)),
            .traps_first = arguments.traps_first,
            .upper_bounds = arguments.upper_bounds,
            .threads = static_cast<unsigned>(arguments.threads.value_or(available_threads())),
            .folder = arguments.out};
  plan.shard = arguments.shard ? parse_shard(*arguments.shard, "--shard")
                               : shard_from_launcher(plan, arguments.shards);
  return plan;
}

void write_tables(const Plan& plan, const Census& census) {
  const std::string stem = (*plan.folder / file_stem(plan)).string();
  write_file(stem + ".json", census_json(plan, census));
  if (plan.table_class != one_bit_class || plan.shard.count != 1) return;
  // They claim no upper bound that the certificate beside them lacks.
  const std::vector<AgentVerdict> verdicts =
      one_bit_verdicts(plan.upper_bounds ? Potentials::known : Potentials::none);
  write_file(stem + ".csv", one_bit_csv(verdicts));
  write_file(stem + ".md", one_bit_summary(verdicts));
}

/// That takes seconds, so it has neither shards nor a draft to resume from.
ExitCode run_with_endpoints(const Plan& plan, bool json) {
  if (plan.shard.count != 1) throw InputError("--endpoints: whole algorithms are not sharded");
  const WholeCensus census =
      take_whole_census(plan.table_class, plan.threads, ProgressLine("searching").callback());
  std::optional<std::filesystem::path> file;
  if (plan.folder) {
    const std::string stem = (*plan.folder / file_stem(plan)).string() + "-endpoints";
    write_file(file.emplace(stem + ".cert"), census.certificate);
    write_file(stem + ".json", whole_census_json(census, true));
  }
  print(json ? whole_census_json(census, false) : whole_census_text(census, file));
  return census.counts.undecided == 0 ? ExitCode::proved : ExitCode::incomplete;
}

ExitCode run(const Arguments& arguments, bool json) {
  const Plan plan = plan_of(arguments);
  if (arguments.endpoints) return run_with_endpoints(plan, json);
  const Census census = take_census(plan, ProgressLine("searching").callback());
  if (plan.folder) write_tables(plan, census);
  print(json ? census_json(plan, census) : census_text(plan, census));
  return census.counts.undecided == 0 ? ExitCode::proved : ExitCode::incomplete;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "enumerate",
      "Classify every table of a class and check the certificates",
      "dualmem enumerate --states 3 --symbols 2 --out out/3x2",
      {{"--states", &arguments->states, "States of the agent", false, 1},
       {"--symbols", &arguments->symbols, "Symbols that a node can hold", false, 1},
       memory_option(arguments->memory),
       {"--out", &arguments->out,
        "Keep the certificate and tables in this folder, and resume from it"},
       {"--threads", &arguments->threads, "Threads (default: one for each core)", false, 1, 1024},
       {"--shard", &arguments->shard,
        "Do only part I/N, from 0 (default: as mpirun or Slurm says)"},
       {"--shards", &arguments->shards,
        "The number of shards; the launcher's rank or array task says which to do", false, 1,
        check::max_shards},
       {"--traps-first", &arguments->traps_first,
        "Search each table for traps before a lower bound, as in the one-bit class; slower"},
       {"--upper-bounds", &arguments->upper_bounds,
        "Also prove O(n²) moves where the solver finds a potential; implies --traps-first"},
       {"--endpoints", &arguments->endpoints,
        "Classify whole algorithms: each table with each rule for the endpoints"}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
