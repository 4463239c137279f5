#include "cli/tableless.hpp"

#include "cli/console.hpp"
#include "cli/walk_output.hpp"
#include "present/text/trees/paths.hpp"
#include "program/lua/load.hpp"
#include "program/tabulate.hpp"
#include "support/error.hpp"

namespace dualmem::cli {

std::optional<Tableless> read_tableless(const std::string& argument,
                                        const std::optional<std::string>& rule) {
  if (!program::is_program_file(argument)) return std::nullopt;
  const program::Program program = program::load_program(argument);
  if (program.has_table()) return std::nullopt;
  if (rule) throw InputError("--endpoints: a program has its own rule for the endpoints");
  return Tableless{program, blank_agent(program)};
}

ExitCode print_run(const Tableless& given, const Placement& placement, std::uint64_t move_limit,
                   std::uint64_t trace_moves, bool json) {
  const trees::PathWalk run =
      trees::walk_path(given.program, given.names, placement,
                       {move_limit, trace_moves, ProgressLine("nodes visited").callback()});
  print(json ? json_line(path_run_record(given.program, run)) : path_run_text(given.program, run));
  return run.walk.outcome == Outcome::unfinished ? ExitCode::incomplete : ExitCode::proved;
}

ExitCode print_worst(const Tableless& given, std::uint64_t nodes, bool json) {
  require_room_for_endpoints(given.names, nodes);
  const trees::PathWalk worst =
      trees::worst_path(given.program, given.names, nodes, ProgressLine("searching").callback());
  print(json ? json_line(worst_path_record(worst)) : worst_path_text(worst));
  return ExitCode::proved;
}

}  // namespace dualmem::cli
