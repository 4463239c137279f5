#include "cli/launcher.hpp"
#include "cli/options.hpp"
#include "present/text/census/census_report.hpp"

namespace dualmem::cli {
namespace {

void write_tables(const Plan& plan, const Census& census) {
  const std::string stem = (*plan.folder / file_stem(plan)).string();
  write_file(stem + ".json", json_line(census_json(plan, census)));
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
    write_file(stem + ".json", json_line(whole_census_json(census, true)));
  }
  print(json ? json_line(whole_census_json(census, false)) : whole_census_text(census, file));
  return census.counts.undecided == 0 ? ExitCode::proved : ExitCode::incomplete;
}

struct Enumerate : Command {
  const Number& states =
      add_number("--states", "States of the agent", {.least = 1}, one_bit_class.states);
  const Number& symbols =
      add_number("--symbols", "Symbols that a node can hold", {.least = 1}, one_bit_class.symbols);
  const Text& memory = add_memory(*this);
  const Text& out =
      add_text("--out", "Keep the certificate and tables in this folder, and resume from it");
  const Number& threads = add_threads(*this);
  const Text& shard =
      add_text("--shard", "Do only part I/N, from 0 (default: as mpirun or Slurm says)");
  const Number& shards = add_number(
      "--shards", "The number of shards; the launcher's rank or array task says which to do",
      {.least = 1, .most = check::max_shards});
  const bool& traps_first =
      add_flag("--traps-first",
               "Search each table for traps before a lower bound, as in the one-bit class; slower");
  const bool& upper_bounds =
      add_flag("--upper-bounds",
               "Also prove O(n²) moves where the solver finds a potential; implies --traps-first");
  const bool& endpoints = add_flag(
      "--endpoints", "Classify whole algorithms: each table with each rule for the endpoints");

  ExitCode run() const override {
    if (out == "") throw InputError("--out: the folder has no name");
    if (shard && shards) throw InputError("give --shard or --shards, not both");
    Plan plan{.table_class =
                  enumerable_class(*states, *symbols, memory_of(memory).value_or(Memory::dirty)),
              .traps_first = traps_first,
              .upper_bounds = upper_bounds,
              .threads = threads_for(threads.value_or(0)),
              .folder = out};
    plan.shard = shard ? parse_shard(*shard, "--shard") : shard_from_launcher(plan, shards);
    if (endpoints) return run_with_endpoints(plan, json);
    const Census census = take_census(plan, ProgressLine("searching").callback());
    if (plan.folder) write_tables(plan, census);
    print(json ? json_line(census_json(plan, census)) : census_text(plan, census));
    return census.counts.undecided == 0 ? ExitCode::proved : ExitCode::incomplete;
  }
};

Registration<Enumerate> command("enumerate",
                                "Classify every table of a class and check the certificates",
                                "dualmem enumerate --states 3 --symbols 2 --out out/3x2");

}  // namespace
}  // namespace dualmem::cli
